package org.porolith.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import no.uib.cipr.matrix.sparse.BiCGstab;
import no.uib.cipr.matrix.sparse.GMRES;
import no.uib.cipr.matrix.sparse.ILU;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.fem.solver.LinearSolver;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.fem.solver.Solvers;
import org.porolith.fem.solver.SparseMatrix;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Meshes;

class NewtonTest {
    private static final Column COLUMN = Column.STANDARD;

    /** Gives up on any strain increment beyond a size, and on any stress beyond a strength. */
    private record Fussy(double largestIncrement, double strength) implements SolidLaw {
        @Override
        public Stiffness elasticStiffness() {
            return Column.ELASTIC;
        }

        @Override
        public void update(MaterialPoint point) {
            Column.ELASTIC.update(point);
            if (Math.abs(point.strainIncrement[1]) > largestIncrement || -point.stress[1] > strength) {
                point.stress[1] = Double.NaN;
            }
        }
    }

    /** Solves directly, then spoils the answer by a factor. */
    private record Sloppy(LinearSolver exact, double factor) implements LinearSolver {
        @Override
        public void analyse(SparseMatrix pattern, boolean symmetric) {
            exact.analyse(pattern, symmetric);
        }

        @Override
        public void factor(SparseMatrix matrix) {
            exact.factor(matrix);
        }

        @Override
        public void solve(double[] b) {
            exact.solve(b);
            // The last unknown is a pore pressure, whose equation is tiny beside the forces.
            b[b.length - 1] *= factor;
        }

        @Override
        public String description() {
            return "a sloppy solver";
        }
    }

    private static Model ramped(SolidLaw solid) {
        return Model.planeStrain(Meshes.rectangle(1, 1).cells(2, 2).of(CellType.QUAD9))
                .material(Medium.of(solid))
                .boundary("x_min", Condition.fixed(Axis.X))
                .boundary("x_max", Condition.fixed(Axis.X))
                .boundary("y_min", Condition.fixed(Axis.Y))
                .boundary(
                        "y_max",
                        new Condition.NormalPressure(History.table(new double[] {0, 100}, new double[] {0, 12e6})))
                .build();
    }

    @Test
    void convergesQuicklyToTheClosedForm() {
        Simulation simulation = Simulation.of(
                ramped(new StiffeningSolid(2000)), Stepping.backwardEuler().withStep(25));
        // 12 MPa = 12 GPa e (1 + 2000 e).
        assertEquals(-5e-4, simulation.runTo(100).strain(0).yy(), 1e-12);
        assertTrue(
                simulation.statistics().solves() <= 4 * 6,
                simulation.statistics().toString());
        assertTrue(simulation.statistics().solver().contains("LU"));
    }

    @Test
    void cutsAStepThatFailsAndRestoresTheState() {
        Simulation simulation = Simulation.of(ramped(new Fussy(1e-4, 1e9)));
        Snapshot end = simulation.runTo(100);
        assertTrue(simulation.statistics().rejectedSteps() > 0);
        assertEquals(-1e-3, end.strain(0).yy(), 1e-12);
        assertEquals(-12e6, end.stress(0).yy(), 1e-2);
    }

    @Test
    void aFailureKeepsTheLastConvergedStep() {
        Simulation simulation = Simulation.of(ramped(new Fussy(1, 7e6)));
        String message =
                assertThrows(SolveFailure.class, () -> simulation.runTo(100)).getMessage();
        assertTrue(message.startsWith("after t = 58.33"), message);
        assertEquals(-7e6, simulation.snapshot().stress(0).yy(), 10);
    }

    @Test
    void refinementRepairsASlightlyWrongSolver() {
        Model model = COLUMN.model(10).build();
        assertArrayEquals(
                Column.pressures(model, Simulation.of(model).runTo(100)),
                Column.pressures(
                        model,
                        Simulation.of(model, Stepping.sdirk(), new Sloppy(Solvers.direct(1), 1.001))
                                .runTo(100)),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2.2, Double.NaN})
    void aWrongSolverIsCaughtInTheFieldThatItSpoils(double factor) {
        Simulation simulation =
                Simulation.of(COLUMN.model(10).build(), Stepping.sdirk(), new Sloppy(Solvers.direct(1), factor));
        assertTrue(assertThrows(SolveFailure.class, () -> simulation.runTo(100))
                .getMessage()
                .contains("a sloppy solver left a relative residual"));
        assertEquals(0, simulation.time());
    }

    @Test
    void everySolverGivesTheSameAnswer() {
        Model model = COLUMN.model(10).build();
        double[] direct = Column.pressures(model, Simulation.of(model).runTo(100));
        for (LinearSolver solver : List.of(
                Solvers.direct(1), Solvers.krylov(GMRES::new, ILU::new), Solvers.krylov(BiCGstab::new, ILU::new))) {
            assertArrayEquals(
                    direct,
                    Column.pressures(
                            model,
                            Simulation.of(model, Stepping.sdirk(), solver).runTo(100)),
                    1e-2,
                    solver.description());
        }
    }

    @Property(tries = 30, seed = "1")
    void aBodyThatIsFreeToSlideIsRefused(@ForAll @IntRange(min = 1, max = 40) int cells) {
        Model model = Model.planeStrain(
                        Meshes.rectangle(1, 3).cells(cells, cells).of(CellType.QUAD9))
                .material(Medium.of(Column.ELASTIC))
                .boundary("y_min", Condition.fixed(Axis.Y))
                .boundary("x_max", Condition.normalPressure(1e6))
                .build();
        assertTrue(assertThrows(SolveFailure.class, () -> Simulation.of(model).runTo(1))
                .getMessage()
                .contains("free to slide along x"));
    }
}
