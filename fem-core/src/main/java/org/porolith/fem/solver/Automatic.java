package org.porolith.fem.solver;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.internal.sparse.Layout;
import org.porolith.fem.internal.sparse.Workers;

/**
 * Chooses between the direct and the iterative solver, for each pattern. It factors unless that would not fit or, in a
 * solid body, would take much longer. If iterating then turns out slow, and the factors fit, it goes over to them.
 */
final class Automatic implements BlockSolver {
    /** Operations of a factorisation for each stored entry of the matrix, above which iterating is usually faster. */
    private static final double WORTH_ITERATING = 6000;

    /** About the operations of a factorisation that take as long as an iteration does, for each stored entry. */
    private static final double PER_ITERATION = 150;

    /** Iterations on one right-hand side that are put up with, however cheap the factors are. */
    private static final int PATIENCE = 80;

    private final Supplier<DenseKernels> kernels;
    private final Workers workers;
    private final double memory;
    private BlockSolver chosen;
    /** Set while the iterative solver has the direct one to fall back on. */
    private @Nullable Supplier<Multifrontal> fallback;

    private String history = "";

    /** The memory is what a simulation may use, in bytes. */
    Automatic(Supplier<DenseKernels> kernels, Workers workers, double memory) {
        this.kernels = kernels;
        this.workers = workers;
        this.memory = memory;
        chosen = new Multifrontal(kernels, workers);
    }

    @Override
    public Needs needs(Layout layout) {
        return choose(layout, Fill.of(layout));
    }

    private Needs choose(Layout layout, Fill fill) {
        Needs direct = new Multifrontal(kernels, workers).needs(layout, fill);
        Needs iterative = new Iterative(kernels, workers, 0).needs(layout);
        boolean slow = layout.isSpatial() && effort(layout, fill) > WORTH_ITERATING;
        boolean iterate =
                direct.bytes() > memory ? iterative.bytes() < direct.bytes() : slow && iterative.bytes() <= memory;
        return iterate ? iterative : direct;
    }

    private static double effort(Layout layout, Fill fill) {
        return fill.operations() * (layout.isSymmetric() ? 1 : 2) / layout.entries();
    }

    @Override
    public void analyse(CoupledMatrix matrix, Optional<Layout> layout) {
        Multifrontal direct = new Multifrontal(kernels, workers);
        chosen = direct;
        fallback = null;
        history = "";
        layout.ifPresent(given -> {
            Fill fill = Fill.of(given);
            if (choose(given, fill).iterative()) {
                boolean fits = direct.needs(given, fill).bytes() <= memory;
                double patience =
                        fits ? Math.max(PATIENCE, effort(given, fill) / PER_ITERATION) : Double.POSITIVE_INFINITY;
                chosen = new Iterative(kernels, workers, (int) Math.min(Iterative.MAX_ITERATIONS, patience));
                fallback = !fits
                        ? null
                        : () -> {
                            direct.analyse(matrix, layout);
                            direct.factor();
                            return direct;
                        };
            }
        });
        chosen.analyse(matrix, layout);
    }

    @Override
    public void factor(boolean solidChanged, BlockMatrix fixedStress) {
        try {
            chosen.factor(solidChanged, fixedStress);
        } catch (SolveFailure failure) {
            fallBack(failure);
        }
    }

    @Override
    public int solve(double[] b, double[] sizes, double tolerance) {
        try {
            return chosen.solve(b, sizes, tolerance);
        } catch (SolveFailure failure) {
            fallBack(failure);
            return chosen.solve(b, sizes, tolerance);
        }
    }

    private void fallBack(SolveFailure failure) {
        if (!tryAnotherWay()) {
            throw failure;
        }
    }

    @Override
    public boolean tryAnotherWay() {
        Supplier<Multifrontal> direct = fallback;
        if (direct == null) {
            return false;
        }
        fallback = null;
        history = ", after the iterative solver proved slow";
        // The levels of the multigrid make room for the factors.
        chosen = new Multifrontal(kernels, workers);
        chosen = direct.get();
        return true;
    }

    @Override
    public boolean isIterative() {
        return chosen.isIterative();
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public String description() {
        return chosen.description() + history;
    }
}
