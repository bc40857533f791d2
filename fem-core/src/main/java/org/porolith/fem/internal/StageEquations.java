package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.porolith.fem.internal.Effort.Phase;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.internal.sparse.Vectors;

/** The equations of one implicit stage, and their factors. A linear model is assembled once, and keeps its factors while τ stays the same. */
final class StageEquations {
    final Equations equations;
    final CheckedSolver solver;
    final boolean linear;
    final boolean hasTangents;
    /** The τ in the matrix. Equal steps may differ in their last digits, and share one. */
    double matrixTau = Double.NaN;

    private final Cells cells;
    private final Unknowns unknowns;
    private final Effort effort;
    private final boolean anyFree;
    /** The offsets plus the matrix times some values of the prescribed unknowns, and those values; none at first. */
    private final double[] lift;

    private double @Nullable [] lifted;

    private boolean holdsElastic;
    private boolean formed;
    private boolean factored;
    private boolean solidChanged = true;

    StageEquations(Cells cells, BlockSolver blockSolver, boolean evenSteps, Effort effort, double[] x) {
        this.cells = cells;
        this.effort = effort;
        unknowns = cells.unknowns;
        linear = cells.model.isLinear();
        anyFree = IntStream.range(0, x.length).anyMatch(i -> !unknowns.held[i]);
        hasTangents = cells.model.media().stream()
                .allMatch(medium -> medium.isLinear() || medium.solid().hasTangent());
        cells.body.elasticOnly = !hasTangents;
        equations = effort.measure(Phase.ASSEMBLY, () -> new Equations(cells));
        lift = new double[linear ? x.length : 0];
        solver = new CheckedSolver(blockSolver, cells, equations, evenSteps, effort);
        effort.run(Phase.ANALYSIS, () -> blockSolver.analyse(equations.jacobian, Optional.of(cells.layout)));
        linearise(linear ? new double[x.length] : x);
    }

    void addLoads(double time, double tau, double[] known) {
        Balance balance = solver.balance;
        balance.clear();
        cells.loads.forces(time, (slot, force) -> balance.apply(slot, -force, known));
        cells.loads.apply(Loads.Role.INFLOW, time, (slot, rate) -> balance.apply(slot, tau * rate, known));
        double share = cells.unreleased(time);
        for (int slot = 0; slot < cells.holding.length && share > 0; slot++) {
            balance.apply(slot, -share * cells.holding[slot], known);
        }
        formed &= !equations.transferAt(time);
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
    double[] solveAtOnce(double[] prescribed, double tau, double[] known, double[] x) {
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

    void findResidual(double tau, double[] known, double[] x, double[] residual) {
        form(tau);
        equations.jacobian.multiply(cells.workers, x, residual);
        equations.addOffsets(matrixTau, residual);
        Vectors.add(cells.workers, 1, known, residual);
    }

    void solveFor(double[] b, double[] x) {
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

    /** The elastic stiffness never changes, so it is assembled once. */
    void linearise(double[] x) {
        boolean sameSolid = cells.body.elasticOnly && holdsElastic;
        if (sameSolid && !cells.model.advectsHeat()) {
            effort.run(Phase.ASSEMBLY, () -> equations.updateForces(x));
            return;
        }
        formed = false;
        holdsElastic = false;
        solidChanged |= !cells.model.hasLinearSolids() && !sameSolid;
        effort.run(Phase.ASSEMBLY, () -> equations.linearise(x));
        holdsElastic = cells.body.elasticOnly;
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
