package org.porolith.fem;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.porolith.fem.internal.MeshLayout;
import org.porolith.fem.internal.OutsideSolver;
import org.porolith.fem.internal.Supports;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;
import org.porolith.fem.solver.LinearSolver;

/**
 * What simulating a model will take, in its largest stage.
 *
 * @param unknowns the number of equations
 * @param iterative whether the solver will iterate, in place of factoring
 * @param bytes about the memory that Java will need
 */
public record Forecast(int unknowns, boolean iterative, long bytes) {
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
        BlockSolver.Needs[] needs = new BlockSolver.Needs[1];
        inner.workers().both(() -> Supports.check(model), () -> needs[0] = inner.needs(MeshLayout.of(model, largest)));
        return new Forecast(Supports.check(model), needs[0].iterative(), (long) needs[0].bytes());
    }
}
