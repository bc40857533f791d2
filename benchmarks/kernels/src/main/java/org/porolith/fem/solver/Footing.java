package org.porolith.fem.solver;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.porolith.fem.Simulation;
import org.porolith.fem.Stepping;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.internal.sparse.Layout;
import org.porolith.fem.internal.sparse.Workers;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Meshes;

/** A synthetic block under a footing, with the matrix of one of its steps. It is in the solver's package to reach its parts. */
final class Footing {
    static final Workers WORKERS = new Workers(Runtime.getRuntime().availableProcessors());

    final CoupledMatrix matrix;
    final Layout layout;
    final BlockMatrix fixedStress;

    /** Takes the cells along each side, as 160x160 or 12x12x12. */
    Footing(String cells) {
        Tap tap = new Tap();
        Simulation.of(model(cells, 1), Stepping.backwardEuler().withStep(100), new BuiltIn(tap))
                .advanceTo(100);
        matrix = Objects.requireNonNull(tap.matrix);
        layout = tap.layout.orElseThrow();
        fixedStress = Objects.requireNonNull(tap.fixedStress);
    }

    /** The last cell along each axis is {@code grading} times as long as the first. */
    static Model model(String cells, double grading) {
        double[][] lines = Arrays.stream(cells.split("x", -1))
                .map(count -> Meshes.graded(0, 10, Integer.parseInt(count), grading))
                .toArray(double[][]::new);
        Model.Builder model = lines.length == 2
                ? Model.planeStrain(Meshes.rectangle(lines[0], lines[1]).of(CellType.QUAD9))
                : Model.of(Meshes.box(lines[0], lines[1], lines[2]).of(CellType.HEX27), Geometry.THREE_DIMENSIONAL);
        String up = Axis.of(lines.length - 1).label();
        return model.material(Medium.of(Stiffness.isotropic(1e10, 0.25))
                        .withField(Field.PORE_PRESSURE, Tensor.isotropic(0.8), 1e-10, Tensor.isotropic(1e-13)))
                .boundary(up + "_min", Condition.fixed())
                .boundary("x_min", Condition.fixed(Axis.X))
                .boundary(up + "_max", Condition.normalPressure(1e6), Condition.porePressure(0))
                .build();
    }

    /** A rough right-hand side. */
    double[] load() {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, matrix.size())
                .mapToDouble(i -> matrix.held[i] ? 0 : random.nextDouble() / matrix.scale(i))
                .toArray();
    }

    /** The direct solver, with its factors. */
    Multifrontal factored() {
        Multifrontal direct = new Multifrontal(DenseKernels::best, WORKERS);
        direct.analyse(matrix, Optional.of(layout));
        direct.factor();
        return direct;
    }

    /** Keeps what the kernel hands to a solver. */
    private static final class Tap implements BlockSolver {
        private final BlockSolver solver = new Automatic(DenseKernels::best, WORKERS, Double.POSITIVE_INFINITY);

        @Nullable
        CoupledMatrix matrix;

        Optional<Layout> layout = Optional.empty();

        @Nullable
        BlockMatrix fixedStress;

        @Override
        public Needs needs(Layout given) {
            return solver.needs(given);
        }

        @Override
        public void analyse(CoupledMatrix given, Optional<Layout> itsLayout) {
            matrix = given;
            layout = itsLayout;
            solver.analyse(given, itsLayout);
        }

        @Override
        public void factor(boolean solidChanged, BlockMatrix given) {
            fixedStress = given;
            solver.factor(solidChanged, given);
        }

        @Override
        public int solve(double[] b, double[] sizes, double tolerance) {
            return solver.solve(b, sizes, tolerance);
        }

        @Override
        public boolean isIterative() {
            return solver.isIterative();
        }

        @Override
        public Workers workers() {
            return WORKERS;
        }

        @Override
        public String description() {
            return solver.description();
        }
    }
}
