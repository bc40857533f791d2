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
    final boolean linear;
    /** The τ in the matrix. Equal steps may differ in their last digits, and share one. */
    double matrixTau = Double.NaN;

    private final Cells cells;
    private final Unknowns unknowns;
    private final Effort effort;
    private final CheckedSolver solver;
    private final double[] residual;
    private final double[] correction;
    private boolean factored;

    Newton(Cells cells, LinearSolver linearSolver, Effort effort, double[] x) {
        this.cells = cells;
        this.effort = effort;
        unknowns = cells.unknowns;
        linear = cells.model.isLinear();
        equations = effort.measure(Phase.ASSEMBLY, () -> new Equations(cells));
        residual = new double[unknowns.free()];
        correction = new double[unknowns.free()];
        solver = new CheckedSolver(linearSolver, equations.jacobian, unknowns);
        linearise(linear ? new double[x.length] : x);
        effort.run(Phase.ANALYSIS, () -> linearSolver.analyse(equations.jacobian, cells.isSymmetric()));
    }

    /**
     * Solves the stage that ends at a time.
     *
     * @param tau the weight in s of the stage's own flow
     * @param content the known part of the content, in the scalar rows
     * @param x a first guess, and the solution
     * @return by prescribed unknown, what its equation lacks: the support's force, or the content that left there
     * @throws SolveFailure if it does not converge
     */
    double[] solve(double time, double tau, double[] content, double[] x) {
        double[] known = content.clone();
        cells.loads.forces(time, (slot, force) -> unknowns.add(slot, -force, known));
        cells.loads.apply(Loads.Role.INFLOW, time, (slot, rate) -> unknowns.add(slot, tau * rate, known));
        double share = cells.unreleased(time);
        for (int slot = 0; slot < cells.holding.length && share > 0; slot++) {
            unknowns.add(slot, -share * cells.holding[slot], known);
        }
        factored &= !equations.transferAt(time);
        if (linear) {
            // Solving for the whole, not for a correction, spares a product with the matrix.
            unknowns.prescribe(time, cells.body.initial, x);
            Arrays.fill(x, 0, residual.length, 0);
            Arrays.setAll(residual, row -> equations.residualOfPrescribed(row, x, tau, known[row]));
            correct(tau, x);
        } else {
            iterate(time, tau, known, x);
        }
        double[] lacking = new double[x.length];
        for (int row = residual.length; row < x.length; row++) {
            lacking[row] = equations.residual(row, x, tau, known[row]);
        }
        return lacking;
    }

    /** By scalar unknown: the rate at which content leaves it in a state at a time. */
    double[] netDrain(double time, double[] x) {
        if (cells.model.advectsHeat()) {
            linearise(x);
        }
        factored &= !equations.transferAt(time);
        double[] drain = new double[x.length];
        Arrays.setAll(drain, row -> unknowns.group(row) == 0 ? 0 : equations.drain(row, x));
        cells.loads.apply(Loads.Role.INFLOW, time, (slot, rate) -> unknowns.add(slot, -rate, drain));
        return drain;
    }

    private void iterate(double time, double tau, double[] known, double[] x) {
        // Before the boundary moves, so that the first iteration spreads that move through the body.
        linearise(x);
        unknowns.prescribe(time, cells.body.initial, x);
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
        if (residual.length == 0) {
            return;
        }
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
        factored = false;
        effort.run(Phase.ASSEMBLY, () -> equations.linearise(x));
    }

    private void factor(double tau) {
        if (!(Math.abs(tau - matrixTau) <= 1e-10 * tau)) {
            matrixTau = tau;
            factored = false;
        }
        if (!factored) {
            effort.run(Phase.FACTORIZATION, () -> {
                equations.formJacobian(matrixTau);
                solver.factor();
            });
            factored = true;
        }
    }

    /** Makes the next solve use a matrix with this τ, if that suits it. */
    void resumeWith(double tau) {
        factored &= tau == matrixTau;
        matrixTau = tau;
    }
}
