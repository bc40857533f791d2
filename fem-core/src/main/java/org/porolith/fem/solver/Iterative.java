package org.porolith.fem.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.internal.sparse.Layout;
import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.internal.sparse.Workers;

/**
 * GMRES, preconditioned from the left by {@link FixedStress}. What it minimises is then close to the error itself, and
 * each group's counts against that group's size. A small residual alone would not show a wrong pressure in a permeable
 * lens, whose equations have large terms that cancel.
 */
final class Iterative implements BlockSolver {
    /** It gives up after this many iterations on one right-hand side. */
    static final int MAX_ITERATIONS = 2000;

    private static final int RESTART = 40;

    /** An error may be this many times its estimate before the tolerance is tightened, down to a least share of it. */
    private static final double TRUSTED = 10;

    private static final double LEAST_TRUST = 1e-3;

    /** A group is resolved no further than this share of the largest, by the root of its energy. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Supplier<DenseKernels> kernels;
    private final Workers workers;
    private final int maxIterations;
    private @Nullable Work work;

    Iterative(Supplier<DenseKernels> kernels, Workers workers, int maxIterations) {
        this.kernels = kernels;
        this.workers = workers;
        this.maxIterations = maxIterations;
    }

    @Override
    public Needs needs(Layout layout) {
        // The levels, with what building them takes, and the vectors of GMRES. Below quadratic cells the levels are
        // small.
        boolean[] corners = layout.corners();
        double share = (double) IntStream.range(0, corners.length)
                        .filter(v -> corners[v])
                        .count()
                / corners.length;
        return new Needs(
                true,
                layout.otherBytes()
                        + (4 + 25 * share * share) * layout.entries()
                        + 8.0 * layout.unknowns() * (RESTART + 20));
    }

    @Override
    public void analyse(CoupledMatrix matrix, Optional<Layout> layout) {
        work = new Work(matrix, layout);
    }

    @Override
    public void factor(boolean solidChanged, BlockMatrix fixedStress) {
        Work own = Objects.requireNonNull(work);
        own.preconditioner.update(solidChanged, fixedStress);
        own.measureGroups();
    }

    @Override
    public int solve(double[] b, double[] sizes, double tolerance) {
        return Objects.requireNonNull(work).solve(b, sizes, tolerance);
    }

    @Override
    public boolean isIterative() {
        return true;
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public String description() {
        return "GMRES with fixed-stress multigrid";
    }

    /** The storage for one pattern. */
    private final class Work {
        final FixedStress preconditioner;

        private final CoupledMatrix matrix;
        private final Gmres gmres = new Gmres(workers);
        private final double[] x;
        private final double[] error;
        private final double[] plain;
        private final double[] product;
        /** By group: its free unknowns, and the root of a typical diagonal entry. */
        private final int[] counts;

        private final double[] energyRoot;

        Work(CoupledMatrix matrix, Optional<Layout> layout) {
            this.matrix = matrix;
            preconditioner = new FixedStress(matrix, layout, kernels, workers);
            x = new double[matrix.size()];
            error = new double[x.length];
            plain = new double[x.length];
            product = new double[x.length];
            counts = new int[matrix.groups()];
            energyRoot = new double[counts.length];
        }

        void measureGroups() {
            Arrays.fill(counts, 0);
            double[] exponents = new double[counts.length];
            for (int i = 0; i < x.length; i++) {
                if (!matrix.held[i]) {
                    counts[matrix.group(i)]++;
                    exponents[matrix.group(i)] += Math.getExponent(matrix.diagonal(i));
                }
            }
            Arrays.setAll(energyRoot, group -> Math.pow(2, exponents[group] / (2 * Math.max(1, counts[group]))));
        }

        int solve(double[] b, double[] known, double tolerance) {
            Arrays.fill(x, 0);
            preconditioner.apply(b, error);
            int iterations = 1;
            if (Arrays.stream(known).allMatch(size -> size == 0)) {
                // The first application gives no size to a field that only the solid drives.
                System.arraycopy(error, 0, x, 0, x.length);
                estimateError(b);
                iterations++;
            }
            double target = tolerance;
            while (true) {
                double[] weights = weights(known);
                weigh(error, weights, false, plain);
                double estimate = Math.sqrt(Vectors.dot(workers, plain, plain));
                if (estimate <= target) {
                    Vectors.add(workers, 1, error, x);
                    break;
                }
                System.arraycopy(plain, 0, error, 0, x.length);
                Gmres.Result result = gmres.solve((v, y) -> apply(v, weights, y), error, RESTART, target);
                // Where the preconditioner is poor, the error turns out larger than its estimate, and so will what is
                // left of it.
                double underrated = Math.sqrt(Vectors.dot(workers, error, error)) / estimate;
                target = Math.min(target, tolerance * Math.max(LEAST_TRUST, TRUSTED / underrated));
                iterations += result.iterations();
                weigh(error, weights, true, plain);
                Vectors.add(workers, 1, plain, x);
                Arrays.fill(error, 0);
                double[] now = weights(known);
                if (result.residual() <= target
                        && IntStream.range(0, now.length).allMatch(g -> now[g] <= 10 * weights[g])) {
                    break;
                }
                if (iterations >= maxIterations || !Double.isFinite(result.residual())) {
                    throw new SolveFailure(String.format(
                            Locale.ROOT,
                            "the iterative solver left a relative error of %.1e after %d iterations; thin cells and nearly incompressible solids slow it down, so try the direct solver",
                            result.residual(),
                            iterations));
                }
                estimateError(b);
                iterations++;
            }
            System.arraycopy(x, 0, b, 0, x.length);

            return iterations;
        }

        private void estimateError(double[] b) {
            matrix.multiply(workers, x, product);
            Vectors.combine(workers, 1, b, -1, product, product);
            preconditioner.apply(product, error);
        }

        private void apply(double[] v, double[] weights, double[] y) {
            weigh(v, weights, true, plain);
            matrix.multiply(workers, plain, product);
            preconditioner.apply(product, y);
            weigh(y, weights, false, y);
        }

        /** By group: what turns the length of its errors into their root mean square over its size. */
        private double[] weights(double[] known) {
            double[] solved = Vectors.largest(x, matrix.split, counts.length - 1);
            double[] left = Vectors.largest(error, matrix.split, counts.length - 1);
            double[] sizes = new double[counts.length];
            double floor = 1e-140;
            for (int group = 0; group < sizes.length; group++) {
                sizes[group] = Math.max(known[group], Math.max(solved[group], left[group]));
                floor = Math.max(floor, NEGLIGIBLE * energyRoot[group] * sizes[group]);
            }
            for (int group = 0; group < sizes.length; group++) {
                sizes[group] =
                        1 / (Math.max(sizes[group], floor / energyRoot[group]) * Math.sqrt(Math.max(1, counts[group])));
            }
            return sizes;
        }

        private void weigh(double[] from, double[] weights, boolean undo, double[] to) {
            for (int group = 0; group < weights.length; group++) {
                double factor = undo ? 1 / weights[group] : weights[group];
                int end = group == 0 ? matrix.split : from.length;
                int stride = group == 0 ? 1 : weights.length - 1;
                for (int i = group == 0 ? 0 : matrix.split + group - 1; i < end; i += stride) {
                    to[i] = factor * from[i];
                }
            }
        }
    }
}
