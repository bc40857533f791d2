package org.porolith.fem.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.internal.sparse.Incidence;
import org.porolith.fem.internal.sparse.Layout;
import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.internal.sparse.Workers;

/** One level of a multigrid for a definite matrix, with all those below it. The last is factored. */
final class Multigrid {
    /** A level with n unknowns is factored if n² is at most this many times the entries of the whole matrix. */
    private static final double FACTORED = 10;

    /** A level that keeps more than this share of the unknowns is not worth having. */
    private static final double LEAST_COARSENING = 0.8;

    /** A level that has less than this share of the entries above it is cycled twice, which keeps the rate from falling. */
    private static final double CHEAP = 0.2;

    /** An approximate inverse. */
    interface Cycle {
        /** Sets the first entries of x from those of b; zero where they are held. */
        void apply(double[] b, double[] x);
    }

    private final Supplier<DenseKernels> kernels;
    private final Workers workers;
    /** The most unknowns of a level that is factored. */
    private final double coarsest;

    /** The entries are those of the whole coupled matrix, beside whose work the last level's should be small. */
    Multigrid(Supplier<DenseKernels> kernels, Workers workers, double entries) {
        coarsest = Math.max(500, Math.sqrt(FACTORED * entries));
        this.kernels = kernels;
        this.workers = workers;
    }

    /** For displacements: from quadratic cells to linear ones, and then by aggregation with the rigid motions. */
    Cycle forSolid(BlockMatrix a, boolean[] held, Layout layout) {
        boolean[] isCorner = layout.corners();
        int[] corners =
                IntStream.range(0, a.pattern.rows()).filter(v -> isCorner[v]).toArray();
        if (corners.length == a.pattern.rows() || a.size() <= coarsest) {
            return aggregated(
                    a,
                    held,
                    Modes.rigid(layout, IntStream.range(0, a.pattern.rows()).toArray()));
        }
        return new Level(
                a,
                new GaussSeidel(a, held, workers),
                Incidence.of(a.pattern, true),
                Coarsening.toCorners(layout, corners));
    }

    /** By smoothed aggregation. */
    Cycle aggregated(BlockMatrix a, boolean[] held, Modes modes) {
        if (a.size() <= coarsest) {
            return factored(a, held);
        }
        GaussSeidel smoother = new GaussSeidel(a, held, workers);
        Incidence above = Incidence.of(a.pattern, true);
        Aggregates aggregates = new Aggregates(a, above, held, modes);
        if (aggregates.seeds.length == 0 || aggregates.seeds.length * modes.count() > LEAST_COARSENING * a.size()) {
            if (aggregates.seeds.length > 0 && a.size() <= 10 * coarsest) {
                return factored(a, held);
            }
            double[] scratch = new double[a.size()];
            return (b, x) -> {
                smoother.forward(b, x, scratch);
                smoother.backward(b, x, scratch);
            };
        }
        return new Level(
                a,
                smoother,
                above,
                new SmoothedAggregation(aggregates, modes, a, held).smooth(above, smoother, workers));
    }

    /** A cycle that is applied again to what it leaves over. */
    Cycle twice(BlockMatrix a, Cycle cycle) {
        if (cycle instanceof Factored) {
            return cycle;
        }
        double[] rest = new double[a.size()];
        double[] more = new double[a.size()];
        return (b, x) -> {
            cycle.apply(b, x);
            Arrays.fill(rest, 0);
            a.addProduct(workers, x, rest, 0);
            Vectors.combine(workers, 1, b, -1, rest, rest);
            cycle.apply(rest, more);
            Vectors.add(workers, 1, more, x);
        };
    }

    private Cycle factored(BlockMatrix a, boolean[] held) {
        return new Factored(a, held);
    }

    private final class Factored implements Cycle {
        private final Multifrontal direct = new Multifrontal(kernels, workers);
        private final double[] own;

        Factored(BlockMatrix a, boolean[] held) {
            own = new double[a.size()];
            direct.analyse(CoupledMatrix.of(a, held), Optional.empty());
            direct.factor();
        }

        @Override
        public void apply(double[] b, double[] x) {
            System.arraycopy(b, 0, own, 0, own.length);
            direct.solve(own);
            System.arraycopy(own, 0, x, 0, own.length);
        }
    }

    private final class Level implements Cycle {
        private final GaussSeidel smoother;
        private final BlockMatrix prolongation;
        private final Cycle below;
        private final double[] excess;
        private final double[] coarseB;
        private final double[] coarseX;

        Level(BlockMatrix a, GaussSeidel smoother, Incidence above, Coarsening coarsening) {
            this.smoother = smoother;
            prolongation = coarsening.prolongation();
            BlockMatrix coarse = Products.galerkin(a, above, prolongation, coarsening.pieces(), workers);

            boolean[] held = new boolean[coarse.size()];
            for (int i = 0; i < held.length; i++) {
                held[i] = coarse.values[coarse.diagonal(i)] == 0;
            }
            Cycle once = aggregated(coarse, held, coarsening.modes());
            below = coarse.values.length < CHEAP * a.values.length ? twice(coarse, once) : once;
            excess = new double[a.size()];
            coarseB = new double[held.length];
            coarseX = new double[held.length];
        }

        @Override
        public void apply(double[] b, double[] x) {
            smoother.forward(b, x, excess);
            Arrays.fill(coarseB, 0);
            prolongation.addColumns(workers, excess, 0, coarseB, 0);
            below.apply(coarseB, coarseX);
            Vectors.scale(-1, coarseX);
            prolongation.addRows(workers, coarseX, 0, x, 0);
            smoother.backward(b, x, excess);
        }
    }
}
