package org.porolith.fem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.internal.sparse.Layout;
import org.porolith.fem.internal.sparse.Workers;

/** The direct solver (Duff and Reid, 1983). Threads take separate subtrees, and then share each front at the top. */
final class Multifrontal implements BlockSolver {
    /** Work below which waking a thread costs more than it saves. */
    private static final double WORTH_SHARING = 5e7;

    private static final int SUBTREES_PER_THREAD = 6;

    private final Supplier<DenseKernels> kernels;
    private final Workers workers;
    private @Nullable Factors factors;

    Multifrontal(Supplier<DenseKernels> kernels, Workers workers) {
        this.kernels = kernels;
        this.workers = workers;
    }

    /** The storage for one pattern. */
    private final class Factors {
        final CoupledMatrix matrix;
        final Analysis analysis;
        final Elimination elimination;
        final Lane[] lanes;
        final Lane top;
        /** By position. */
        final double[] x;

        final double[] scale;

        Factors(CoupledMatrix matrix, Optional<Layout> layout) {
            this.matrix = matrix;
            Analysis[] made = new Analysis[1];
            // The first time, the BLAS takes a tenth of a second to load.
            workers.both(
                    () -> made[0] = new Analysis(matrix, layout, workers), () -> Objects.requireNonNull(kernels.get()));
            analysis = made[0];
            int size = analysis.order.length;
            x = new double[size];
            scale = new double[size];
            boolean symmetric = matrix.isSymmetric();
            elimination = symmetric
                    ? new SignedCholesky(kernels.get().blas(), size)
                    : new PivotedLu(kernels.get().blas(), kernels.get().lapack().get(), size);
            List<List<Front>> hands = share(analysis.roots);
            lanes = new Lane[hands.size()];
            workers.run(lanes.length, (lane, i) -> lanes[i] = new Lane(hands.get(i), Set.of(), size, symmetric));
            top = new Lane(
                    analysis.roots, hands.stream().flatMap(List::stream).collect(Collectors.toSet()), size, symmetric);
        }
    }

    @Override
    public Needs needs(Layout layout) {
        return needs(layout, Fill.of(layout));
    }

    /** The factors, the threads' stacks and vectors, and the lists of each front's blocks. */
    Needs needs(Layout layout, Fill fill) {
        double entries = fill.entries() + fill.waiting() * Math.min(3, workers.threads() / 2.0 + 1);
        double vectors = 12.0 * layout.unknowns() * (workers.threads() + 6);
        return new Needs(
                false,
                layout.otherBytes() + (layout.isSymmetric() ? 8 : 17) * entries + vectors + 3 * layout.entries());
    }

    @Override
    public void analyse(CoupledMatrix matrix, Optional<Layout> layout) {
        // The old factors may be needed no longer, and their memory is.
        factors = null;
        factors = new Factors(matrix, layout);
    }

    /** Its analysis. */
    Analysis analysis() {
        return Objects.requireNonNull(factors).analysis;
    }

    /** Splits the heaviest subtree until there are a few for each thread, and deals them out, heaviest first. */
    private List<List<Front>> share(List<Front> roots) {
        int threads = workers.threads();
        if (threads == 1 || roots.stream().mapToDouble(root -> root.work).sum() < WORTH_SHARING) {
            return List.of();
        }
        List<Front> subtrees = new ArrayList<>(roots);
        while (true) {
            subtrees.sort(Comparator.comparingDouble(front -> -front.work));
            List<List<Front>> hands = Stream.<List<Front>>generate(ArrayList::new)
                    .limit(Math.min(threads, subtrees.size()))
                    .toList();
            double[] load = new double[hands.size()];
            for (Front subtree : subtrees) {
                int lightest = 0;
                for (int i = 1; i < load.length; i++) {
                    lightest = load[i] < load[lightest] ? i : lightest;
                }
                hands.get(lightest).add(subtree);
                load[lightest] += subtree.work;
            }
            boolean even = Arrays.stream(load).max().orElseThrow()
                    < 1.06 * Arrays.stream(load).sum() / threads;
            if (even
                    || subtrees.size() >= SUBTREES_PER_THREAD * threads
                    || subtrees.get(0).children.isEmpty()) {
                return hands;
            }
            subtrees.addAll(subtrees.remove(0).children);
        }
    }

    @Override
    public void factor(boolean solidChanged, BlockMatrix fixedStress) {
        factor();
    }

    /** Factors the matrix's present values, scaled to a unit diagonal. */
    void factor() {
        Factors own = Objects.requireNonNull(factors);
        for (int i = 0; i < own.scale.length; i++) {
            own.scale[i] = own.matrix.scale(own.analysis.order[i]);
        }
        workers.run(
                own.lanes.length,
                (lane, i) -> own.lanes[i].factor(own.analysis, own.scale, own.elimination, Workers.ALONE));
        own.top.factor(own.analysis, own.scale, own.elimination, workers);
    }

    @Override
    public int solve(double[] b, double[] sizes, double tolerance) {
        solve(b);
        return 1;
    }

    /** Overwrites the right-hand side with the solution. */
    void solve(double[] b) {
        Factors own = Objects.requireNonNull(factors);
        int[] order = own.analysis.order;
        double[] x = own.x;
        workers.inRanges(order.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                x[i] = own.scale[i] * b[order[i]];
            }
        });
        workers.run(own.lanes.length, (lane, i) -> own.lanes[i].forward(own.elimination, x));
        for (Lane lane : own.lanes) {
            own.top.collect(lane);
        }
        own.top.forward(own.elimination, x);
        own.top.backward(own.elimination, x);
        workers.run(own.lanes.length, (lane, i) -> own.lanes[i].backward(own.elimination, x));
        Arrays.fill(b, 0);
        workers.inRanges(order.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                b[order[i]] = own.scale[i] * x[i];
            }
        });
    }

    @Override
    public boolean isIterative() {
        return false;
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public String description() {
        return "multifrontal " + (factors == null || factors.matrix.isSymmetric() ? "LDLt" : "LU") + " on "
                + kernels.get().name();
    }
}
