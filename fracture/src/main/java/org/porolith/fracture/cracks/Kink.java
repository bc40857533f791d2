package org.porolith.fracture.cracks;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The F-criterion of Shen and Stephansson (1994) at a tip, with the intensities of a short kink to first order.
 *
 * @param criterion the greatest F; the tip grows from 1
 * @param angle where that is, in rad anticlockwise from straight ahead
 */
public record Kink(double criterion, double angle) {
    private static final int WIDEST = 100;
    private static final int SCAN = 4;

    static Kink of(Xy intensity, Ground.Toughness toughness) {
        DoubleUnaryOperator f = angle -> {
            double c = Math.cos(angle / 2);
            double n = Math.sin(angle / 2);
            double opening = Math.max(0, c * c * (intensity.x() * c - 3 * intensity.y() * n)) / toughness.tension();
            double sliding = c * (intensity.x() * n * c + intensity.y() * (1 - 3 * n * n)) / toughness.shear();
            return opening * opening + sliding * sliding;
        };
        // F has a lobe for tension and one for shear. Of equal ones, that nearest to straight ahead is taken.
        double best = 0;
        for (int degrees = -WIDEST; degrees <= WIDEST; degrees += SCAN) {
            best = f.applyAsDouble(Math.toRadians(degrees)) > f.applyAsDouble(best) ? Math.toRadians(degrees) : best;
        }
        double step = Math.toRadians(SCAN);
        double widest = Math.toRadians(WIDEST);
        double angle = new BrentOptimizer(1e-10, 1e-9)
                .optimize(
                        new MaxEval(200),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(f::applyAsDouble),
                        new SearchInterval(Math.max(-widest, best - step), Math.min(widest, best + step), best))
                .getPoint();
        angle = f.applyAsDouble(angle) > f.applyAsDouble(best) * (1 + 1e-14) ? angle : best;
        return new Kink(f.applyAsDouble(angle), angle);
    }
}
