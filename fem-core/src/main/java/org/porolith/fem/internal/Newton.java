package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.Locale;
import org.porolith.fem.internal.Effort.Phase;
import org.porolith.fem.solver.LinearSolver;
import org.porolith.fem.solver.SolveFailure;

/** Solves one implicit stage. A linear model is assembled once, and keeps its factors while τ stays the same. */
final class Newton {
    private static final int MAX_ITERATIONS = 25;
    private static final double TOLERANCE = 1e-11;

    /** Forces that balance, such as the initial stress's, leave a round-off well under this share of the tolerance. */
    private static final double ROUND_OFF_SHARE = 1e-2;

    final Equations equations;
    final Loads loads;
    final boolean linear;

    private final Unknowns unknowns;
    private final Effort effort;
    private final CheckedSolver solver;
    private final double[] residual;
    private final double[] correction;
    private double factoredTau = Double.NaN;

    Newton(Cells cells, LinearSolver linearSolver, Effort effort) {
        this.effort = effort;
        unknowns = cells.unknowns;
        linear = cells.allLinear();
        equations = effort.measure(Phase.ASSEMBLY, () -> new Equations(cells));
        loads = new Loads(cells.model, unknowns);
        residual = new double[unknowns.free()];
        correction = new double[unknowns.free()];
        solver = new CheckedSolver(linearSolver, equations.jacobian, unknowns);
        linearise(new double[unknowns.size()]);
        effort.run(Phase.ANALYSIS, () -> linearSolver.analyse(equations.jacobian, cells.allSymmetric()));
    }

    /**
     * Solves the stage that ends at a time.
     *
     * @param tau the weight in s of the stage's own flow
     * @param content the known part of the content, in the scalar rows
     * @param x a first guess, and the solution
     * @throws SolveFailure if it does not converge
     */
    void solve(double time, double tau, double[] content, double[] x) {
        double[] known = content.clone();
        loads.subtract(time, known);
        if (linear) {
            // Solving for the whole, not for a correction, spares a product with the matrix.
            unknowns.prescribe(time, x);
            Arrays.fill(x, 0, residual.length, 0);
            Arrays.setAll(residual, row -> equations.residualOfPrescribed(row, x, tau, known[row]));
            correct(tau, x);
            return;
        }
        // Before the boundary moves, so that the first iteration spreads that move through the body.
        linearise(x);
        unknowns.prescribe(time, x);
        for (int iteration = 0; ; iteration++) {
            Arrays.setAll(residual, row -> equations.residual(row, x, tau, known[row]));
            if (iteration > 0 && hasConverged(x, iteration)) {
                return;
            }
            correct(tau, x);
            linearise(x);
        }
    }

    private void correct(double tau, double[] x) {
        factor(tau);
        effort.run(Phase.SOLVE, () -> solver.solve(residual, correction));
        for (int i = 0; i < correction.length; i++) {
            x[i] -= correction[i];
        }
    }

    private boolean hasConverged(double[] x, int iteration) {
        CheckedSolver.Misfit misfit =
                solver.misfit(residual, unknowns.largest(x, x.length), equations.forceSize, ROUND_OFF_SHARE);
        if (misfit.value() <= TOLERANCE) {
            return true;
        }
        if (iteration == MAX_ITERATIONS || Double.isNaN(misfit.value())) {
            throw new SolveFailure(String.format(
                    Locale.ROOT,
                    "Newton's method left a relative residual of %.1e in the equations for %s after %d iterations",
                    misfit.value(),
                    unknowns.groupName(misfit.group()),
                    iteration));
        }
        return false;
    }

    private void linearise(double[] x) {
        factoredTau = Double.NaN;
        effort.run(Phase.ASSEMBLY, () -> equations.linearise(x));
    }

    private void factor(double tau) {
        // Without scalar fields the matrix does not depend on τ. Equal steps may differ in their last digits.
        double wanted = unknowns.groupCount() == 1 ? 1 : tau;
        if (!(Math.abs(wanted - factoredTau) <= 1e-10 * wanted)) {
            factoredTau = Double.NaN;
            effort.run(Phase.FACTORIZATION, () -> {
                equations.formJacobian(tau);
                solver.factor();
            });
            factoredTau = wanted;
        }
    }
}
