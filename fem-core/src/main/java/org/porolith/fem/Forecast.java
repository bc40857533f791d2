package org.porolith.fem;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.porolith.fem.internal.MeshLayout;
import org.porolith.fem.internal.OutsideSolver;
import org.porolith.fem.internal.Supports;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;
import org.porolith.fem.solver.LinearSolver;
import org.porolith.fem.solver.SolveFailure;

/** What simulating a model will take, in its largest stage. A {@link Simulation} that starts from it repeats none of its work. */
public final class Forecast {
    final Model model;
    /** The first period's, if that is the largest. */
    final Optional<MeshLayout> first;

    private final int unknowns;
    private final BlockSolver.Needs needs;

    private Forecast(Model model, int unknowns, BlockSolver.Needs needs, Optional<MeshLayout> first) {
        this.model = model;
        this.unknowns = unknowns;
        this.needs = needs;
        this.first = first;
    }

    /**
     * Foretells it for a solver, which is not used up. This is quick, since nothing is assembled.
     *
     * @throws org.porolith.fem.solver.SolveFailure if a part is free to move, or nothing fixes a steady field
     */
    public static Forecast of(Model model, LinearSolver solver) {
        BlockSolver inner = OutsideSolver.unlessBuiltIn(solver);
        Period largest = model.periods().stream()
                .max(Comparator.comparingLong(
                        period -> IntStream.range(0, model.mesh().cellCount())
                                .filter(period::holds)
                                .count()))
                .orElseThrow();
        int[] unknowns = new int[1];
        MeshLayout[] layout = new MeshLayout[1];
        inner.workers()
                .both(() -> unknowns[0] = Supports.check(model), () -> layout[0] = MeshLayout.of(model, largest));
        return new Forecast(
                model,
                unknowns[0],
                inner.needs(layout[0]),
                Optional.of(layout[0])
                        .filter(any -> largest.equals(model.periods().get(0))));
    }

    /** The number of equations. */
    public int unknowns() {
        return unknowns;
    }

    /** Whether the solver will iterate, in place of factoring. */
    public boolean iterative() {
        return needs.iterative();
    }

    /** About the memory that the process will need. */
    public long bytes() {
        return (long) needs.bytes();
    }

    /**
     * The number of equations that a model has, in its largest stage; quick, since nothing is assembled.
     *
     * @throws SolveFailure if a part is free to move, or nothing fixes a steady field; the message names it
     */
    public static int unknownsOf(Model model) {
        return Supports.check(model);
    }
}
