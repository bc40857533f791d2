package org.porolith.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The law v_k = Σ G_i v_(k-i) + Σ E_i e_(k-i), for the errors e.
 *
 * @param inputGains G_1 onwards
 * @param errorGains E_0 onwards
 * @param integrating whether v is the inputs' move, and not their departure from the initial ones
 */
public record LinearLaw(List<RealMatrix> inputGains, List<RealMatrix> errorGains, boolean integrating) {
    /** A controller with no past. */
    public Controller start() {
        return scheduled(now -> 1);
    }

    /** The same, with a factor on E_0. */
    Controller scheduled(ToDoubleFunction<Controller.Sample> factor) {
        int inputs = errorGains.get(0).getRowDimension();
        Past moves = new Past(inputGains.size(), inputs);
        Past errors = new Past(errorGains.size(), errorGains.get(0).getColumnDimension());
        List<RealVector> origin = new ArrayList<>(1);
        return now -> {
            if (origin.isEmpty()) {
                origin.add(now.previous());
            }
            moves.add(now.previous().subtract(origin.get(0)));
            if (integrating) {
                origin.set(0, now.previous());
            }
            errors.add(now.errors());
            RealVector more = errorGains.get(0).operate(now.errors()).mapMultiply(factor.applyAsDouble(now) - 1);
            return errors.weighed(errorGains, moves.weighed(inputGains, origin.get(0)))
                    .add(more);
        };
    }
}
