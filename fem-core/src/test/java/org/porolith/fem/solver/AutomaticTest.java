package org.porolith.fem.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.porolith.fem.Forecast;
import org.porolith.fem.Simulation;
import org.porolith.fem.Stepping;
import org.porolith.fem.internal.MeshLayout;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.internal.sparse.Workers;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Meshes;

class AutomaticTest {
    private static Model block(double height, int cells) {
        return Model.of(
                        Meshes.box(1, 1, height).cells(cells, cells, cells).of(CellType.HEX27),
                        Geometry.THREE_DIMENSIONAL)
                .material(Medium.of(Stiffness.isotropic(1e10, 0)))
                .boundary("x_min", Condition.fixed())
                .boundary("z_max", Condition.normalPressure(1))
                .build();
    }

    private static Model square(int cells) {
        return Model.planeStrain(Meshes.rectangle(1, 1).cells(cells, cells).of(CellType.QUAD9))
                .material(Medium.of(Stiffness.isotropic(1e10, 0)))
                .boundary("x_min", Condition.fixed())
                .build();
    }

    private static LinearSolver within(double bytes) {
        return new BuiltIn(new Automatic(DenseKernels::best, new Workers(2), bytes));
    }

    @Test
    void iteratesOnlyOnLargeSolidBodiesOrWhereTheFactorsDoNotFit() {
        assertFalse(Forecast.of(block(1, 6), within(1e10)).iterative());
        assertTrue(Forecast.of(block(1, 14), within(1e10)).iterative());
        Forecast factored = Forecast.of(square(150), within(1e10));
        assertFalse(factored.iterative());
        Forecast squeezed = Forecast.of(square(150), within(0.99 * factored.bytes()));
        assertTrue(squeezed.iterative() && squeezed.bytes() < factored.bytes());
    }

    /** With no Poisson effect the plate bends as a beam does: by q L⁴ / (8 E I), and a little for shear. */
    @Test
    void goesOverToFactorsWhenThinCellsSlowTheIteration() {
        Model plate = block(0.01, 12);
        assertTrue(Forecast.of(plate, within(1e10)).iterative());
        Simulation simulation = Simulation.of(plate, Stepping.sdirk(), within(1e10));
        assertEquals(-1.5e-4, simulation.runTo(1).at(1, 0.3, 0.005).displacement(Axis.Z), 1e-6);
        assertTrue(simulation.statistics().solver().endsWith("after the iterative solver proved slow"));
    }

    @Test
    void saysWhatToDoWhenItCannotIterateToTheEnd() {
        Simulation simulation = Simulation.of(
                block(0.01, 6), Stepping.sdirk(), new BuiltIn(new Iterative(DenseKernels::best, Workers.ALONE, 30)));
        assertTrue(assertThrows(SolveFailure.class, () -> simulation.runTo(1))
                .getMessage()
                .endsWith("try the direct solver"));
    }

    @Test
    void foretellsTheFactorsOfBlocksClosely() {
        for (Model model : List.of(block(1, 7), square(50))) {
            Multifrontal direct = new Multifrontal(DenseKernels::best, Workers.ALONE);
            Simulation.of(model, Stepping.sdirk(), new BuiltIn(direct));
            double foretold =
                    Fill.of(MeshLayout.of(model, model.periods().get(0))).entries();
            assertEquals(1, foretold / direct.analysis().sum(PackedPanel::size), 0.15);
        }
    }

    /** Every straight cut through the middle of a ring with long spokes is far worse than one round it. */
    @Test
    void seeksSeparatorsThatNoPlaneGives() {
        Model model = Model.planeStrain(Meshes.ring(Meshes.graded(1, 1000, 120, 1000), 12, CellType.QUAD9))
                .material(Medium.of(Stiffness.isotropic(1e10, 0)))
                .boundary("outer", Condition.fixed())
                .build();
        Multifrontal direct = new Multifrontal(DenseKernels::best, Workers.ALONE);
        Simulation.of(model, Stepping.sdirk(), new BuiltIn(direct));
        assertTrue(direct.analysis().roots.get(0).pivots <= 2 * 2 * 12 + 8);
    }
}
