package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.porolith.fem.internal.Effort.Phase;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.solver.SolveFailure;

/** Solves one implicit stage. A linear model is assembled once, and keeps its factors while τ stays the same. */
final class Newton {
    private static final int MAX_ITERATIONS = 25;
    private static final double TOLERANCE = 1e-11;
    /** Forces that balance, such as the initial stress's, leave a round-off well under this share of the tolerance. */
    private static final double ROUND_OFF_SHARE = 1e-2;

    final Equations equations;
    final CheckedSolver solver;
    final boolean linear;
    /** The τ in the matrix. Equal steps may differ in their last digits, and share one. */
    double matrixTau = Double.NaN;

    private final Cells cells;
    private final Unknowns unknowns;
    private final Effort effort;
    private final boolean anyFree;
    private final double[] residual;
    private final double[] correction;
    /** The offsets plus the matrix times some values of the prescribed unknowns, and those values; none at first. */
    private final double[] lift;

    private double @Nullable [] lifted;

    private double lastMisfit;
    private boolean formed;
    private boolean factored;
    private boolean solidChanged = true;

    Newton(Cells cells, BlockSolver blockSolver, boolean evenSteps, Effort effort, double[] x) {
        this.cells = cells;
        this.effort = effort;
        unknowns = cells.unknowns;
        linear = cells.model.isLinear();
        anyFree = IntStream.range(0, x.length).anyMatch(i -> !unknowns.held[i]);
        equations = effort.measure(Phase.ASSEMBLY, () -> new Equations(cells));
        residual = new double[linear ? 0 : x.length];
        correction = new double[linear ? 0 : x.length];
        lift = new double[linear ? x.length : 0];
        solver = new CheckedSolver(blockSolver, cells, equations, evenSteps, effort);
        effort.run(Phase.ANALYSIS, () -> blockSolver.analyse(equations.jacobian, Optional.of(cells.layout)));
        linearise(linear ? new double[x.length] : x);
    }

    /**
     * Solves the stage that ends at a time.
     *
     * @param tau the weight in s of the stage's own flow
     * @param known the known part of the content, in the scalar rows; it is overwritten
     * @param x a first guess, and the solution
     * @return for each of the prescribed unknowns, what its equation lacks: the support's force, or the content that left there
     * @throws SolveFailure if it does not converge
     */
    double[] solve(double time, double tau, double[] known, double[] x) {
        Balance balance = solver.balance;
        balance.clear();
        cells.loads.forces(time, (slot, force) -> balance.apply(slot, -force, known));
        cells.loads.apply(Loads.Role.INFLOW, time, (slot, rate) -> balance.apply(slot, tau * rate, known));
        double share = cells.unreleased(time);
        for (int slot = 0; slot < cells.holding.length && share > 0; slot++) {
            balance.apply(slot, -share * cells.holding[slot], known);
        }
        formed &= !equations.transferAt(time);
        double[] prescribed = unknowns.prescribedAt(time, cells.body.initial);
        return linear ? solveAtOnce(prescribed, tau, known, x) : iterate(prescribed, tau, known, x);
    }

    /** By scalar unknown: the rate at which content leaves it in a state at a time. */
    double[] netDrain(double time, double[] x) {
        if (cells.model.advectsHeat()) {
            linearise(x);
        }
        formed &= !equations.transferAt(time);
        double[] drain = equations.drain(x);
        cells.loads.apply(Loads.Role.INFLOW, time, (slot, rate) -> unknowns.add(slot, -rate, drain));
        return drain;
    }

    /** Solves for the whole, not for a correction, so that the solutions of all the steps are alike. */
    private double[] solveAtOnce(double[] prescribed, double tau, double[] known, double[] x) {
        form(tau);
        if (!Arrays.equals(prescribed, lifted)) {
            Arrays.fill(x, 0);
            unknowns.prescribe(prescribed, x);
            equations.jacobian.multiply(cells.workers, x, lift);
            equations.addOffsets(matrixTau, lift);
            lifted = prescribed;
        }
        // The equations want minus all this.
        Vectors.combine(cells.workers, -1, known, -1, lift, known);
        solveFor(known, x);
        unknowns.prescribe(prescribed, x);
        return Arrays.stream(unknowns.prescribed)
                .mapToDouble(row -> -(anyFree ? solver.residual : known)[row])
                .toArray();
    }

    private double[] iterate(double[] prescribed, double tau, double[] known, double[] x) {
        // Before the boundary moves, so that the first iteration spreads that move through the body.
        linearise(x);
        unknowns.prescribe(prescribed, x);
        for (int iteration = 0; ; iteration++) {
            form(tau);
            equations.jacobian.multiply(cells.workers, x, residual);
            equations.addOffsets(matrixTau, residual);
            Vectors.add(cells.workers, 1, known, residual);
            if (iteration > 0 && hasConverged(x, iteration)) {
                return Arrays.stream(unknowns.prescribed)
                        .mapToDouble(row -> residual[row])
                        .toArray();
            }
            solveFor(residual, correction);
            Vectors.add(cells.workers, -1, correction, x);
            linearise(x);
        }
    }

    private void solveFor(double[] b, double[] x) {
        if (!anyFree) {
            return;
        }
        if (!factored) {
            effort.run(Phase.FACTORIZATION, () -> solver.factor(solidChanged));
            factored = true;
            solidChanged = false;
        }
        effort.run(Phase.SOLVE, () -> solver.solve(b, x));
    }

    private boolean hasConverged(double[] x, int iteration) {
        Terms.Misfit misfit = solver.terms.misfit(residual, unknowns.largest(x), equations.forceSize, ROUND_OFF_SHARE);
        boolean improving = iteration == 1 || misfit.value() < lastMisfit / 2;
        lastMisfit = misfit.value();
        if (misfit.value() <= TOLERANCE && solver.isBalanced(residual, misfit.value(), improving)) {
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
        formed = false;
        solidChanged |= !cells.model.hasLinearSolids();
        effort.run(Phase.ASSEMBLY, () -> equations.linearise(x));
    }

    private void form(double tau) {
        if (!(Math.abs(tau - matrixTau) <= 1e-10 * tau)) {
            matrixTau = tau;
            formed = false;
        }
        if (!formed) {
            equations.formJacobian(matrixTau);
            formed = true;
            factored = false;
            lifted = null;
        }
    }

    /** Makes the next solve use a matrix with this τ, if that suits it. */
    void resumeWith(double tau) {
        formed &= tau == matrixTau;
        matrixTau = tau;
    }
}
