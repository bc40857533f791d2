package org.porolith.fem.solver;

import java.util.List;
import java.util.Locale;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.AMG;
import no.uib.cipr.matrix.sparse.CG;
import org.porolith.fem.Simulation;
import org.porolith.fem.Statistics;
import org.porolith.fem.Stepping;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Meshes;

/** Sets MTJ's algebraic multigrid, under its conjugate gradients, beside ours: on an elastic block, to the same answer. */
public final class MtjMultigrid {
    private MtjMultigrid() {}

    /** MTJ's cycle starts from whatever its result vector holds, which would make it no fixed operator. */
    private static final class FromZero extends AMG {
        @Override
        public Vector apply(Vector b, Vector x) {
            return super.apply(b, x.zero());
        }
    }

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        System.out.println("| cells | unknowns | solver | set-up, s | solve, s |\n|---|---|---|---|---|");
        for (CellType type : List.of(CellType.HEX8, CellType.HEX27)) {
            for (int nodes : new int[] {12, 24}) {
                int cells = type == CellType.HEX8 ? nodes : nodes / 2;
                Model model = Model.of(
                                Meshes.box(1, 1, 1).cells(cells, cells, cells).of(type), Geometry.THREE_DIMENSIONAL)
                        .material(Medium.of(Stiffness.isotropic(1e10, 0.25)))
                        .boundary("z_min", Condition.fixed())
                        .boundary("x_max", Condition.normalPressure(1e6))
                        .build();
                for (LinearSolver solver :
                        List.of(Solvers.krylov(CG::new, matrix -> new FromZero()), Solvers.iterative(1))) {
                    System.out.println("| " + cells + "³ " + type.label() + " | " + run(model, solver) + " |");
                }
            }
        }
    }

    private static String run(Model model, LinearSolver solver) {
        Simulation simulation = Simulation.of(model, Stepping.sdirk(), solver);
        String outcome = "";
        try {
            simulation.advanceTo(1);
        } catch (SolveFailure failure) {
            outcome = ", and failed " + failure.getMessage();
        }
        Statistics work = simulation.statistics();
        return String.format(
                Locale.ROOT,
                "%d | %s | %.2f | %.2f%s",
                work.unknowns(),
                work.solver(),
                work.seconds().factorization(),
                work.seconds().solve(),
                outcome);
    }
}
