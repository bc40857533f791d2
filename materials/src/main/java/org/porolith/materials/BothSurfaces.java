package org.porolith.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.material.internal.Root;
import org.porolith.fem.solver.SolveFailure;

/**
 * Two surfaces that hold at once, with flow on either or both (Koiter, 1953). Where both flow, the unknown is the part of the
 * trial stress that the second relaxes: without it, the first must return to the stress that the second returns to with it.
 *
 * @param first the one that is tried first
 * @param second the other
 */
record BothSurfaces(YieldSurface first, YieldSurface second) implements YieldSurface {
    private static final int STAGES = 30;
    private static final double GROWTH = 1.25;
    private static final int MOST_TURNS = 20_000;
    private static final double MET = 1e-11;

    @Override
    public Optional<Return> returnOf(Tensor trial) {
        Optional<Return> onFirst = first.returnOf(trial);
        if (second.returnOf(onFirst.map(Return::stress).orElse(trial)).isEmpty()) {
            return onFirst;
        }
        Optional<Return> onSecond = second.returnOf(trial);
        if (onSecond.isPresent() && first.returnOf(onSecond.get().stress()).isEmpty()) {
            return onSecond;
        }
        return Optional.of(onBoth(trial, new double[6])
                .or(() -> onSecond.flatMap(
                        guess -> onBoth(trial, trial.plus(-1, guess.stress()).toArray())))
                .or(() -> byDegrees(trial))
                .or(() -> inTurn(trial))
                .orElseThrow(() -> new SolveFailure("a stress could not be returned to two yield surfaces at once")));
    }

    /** Far outside, Newton's method needs a good guess. So the trial stress grows from none, which is admissible. */
    private Optional<Return> byDegrees(Tensor trial) {
        double[] relaxed = new double[6];
        Optional<Return> found = Optional.empty();
        for (int stage = STAGES; stage >= 0; stage--) {
            double[] guess = Tensor.ZERO.plus(GROWTH, Tensor.of(relaxed, 0)).toArray();
            found = onBoth(Tensor.ZERO.plus(Math.pow(GROWTH, -stage), trial), guess);
            relaxed = guess;
        }
        return found;
    }

    /** The last resort flows on one surface after the other, as smaller steps would. It is not backward Euler, but as accurate. */
    private Optional<Return> inTurn(Tensor trial) {
        List<Return> returns = new ArrayList<>();
        Tensor stress = trial;
        while (returns.size() < MOST_TURNS) {
            Return one = orElastic(first, stress);
            Return two = orElastic(second, one.stress());
            returns.addAll(List.of(one, two));
            stress = two.stress();
            Tensor gap = stress.plus(-1, one.stress());
            if (gap.dot(gap) <= MET * MET * trial.dot(trial)) {
                return Optional.of(new Return(stress, change -> {
                    Tensor passed = change;
                    for (Return each : returns) {
                        passed = each.slope().apply(passed);
                    }
                    return passed;
                }));
            }
        }
        return Optional.empty();
    }

    /** The guess becomes the stress that the second relaxes. */
    private Optional<Return> onBoth(Tensor trial, double[] guess) {
        Return[] last = new Return[2];
        Root.Equations equations = (x, residuals) -> {
            Tensor relaxed = Tensor.of(x, 0);
            last[0] = orElastic(first, trial.plus(-1, relaxed));
            last[1] = orElastic(second, last[0].stress().plus(1, relaxed));
            System.arraycopy(last[1].stress().plus(-1, last[0].stress()).toArray(), 0, residuals, 0, 6);
            return Math.sqrt(trial.dot(trial));
        };
        if (!Root.byNewton(equations, () -> slope(last[0], last[1]), guess)) {
            return Optional.empty();
        }
        DecompositionSolver solver = Root.solverOf(slope(last[0], last[1]));
        return Optional.of(new Return(last[0].stress(), change -> {
            Tensor passed = last[0].slope().apply(change);
            double[] outside = passed.plus(-1, last[1].slope().apply(passed)).toArray();
            Tensor relaxed =
                    Tensor.of(solver.solve(new ArrayRealVector(outside)).toArray(), 0);
            return last[0].slope().apply(change.plus(-1, relaxed));
        }));
    }

    private static Return orElastic(YieldSurface surface, Tensor trial) {
        return surface.returnOf(trial).orElseGet(() -> Return.elastic(trial));
    }

    private static RealMatrix slope(Return one, Return two) {
        RealMatrix slope = MatrixUtils.createRealMatrix(6, 6);
        for (int j = 0; j < 6; j++) {
            double[] unit = new double[6];
            unit[j] = 1;
            Tensor passed = one.slope().apply(Tensor.of(unit, 0));
            slope.setColumn(
                    j,
                    passed.plus(1, two.slope().apply(Tensor.of(unit, 0).plus(-1, passed)))
                            .toArray());
        }
        return slope;
    }
}
