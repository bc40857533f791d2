package org.porolith.fem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The direct solver (Duff and Reid, 1983). Separate subtrees run on separate threads, and then the top of the tree. */
final class Multifrontal implements LinearSolver {
    /** Operations below which waking a thread costs more than it saves. */
    private static final double WORTH_SHARING = 2e7;

    private static final int SUBTREES_PER_THREAD = 4;

    private final DenseKernels kernels;
    private final Workers workers;
    private final List<Lane> lanes = new ArrayList<>();
    private Lane top = new Lane(List.of(), Set.of(), 0, true);
    private Elimination elimination;
    private int[] order = {};
    private double[] x = {};

    Multifrontal(DenseKernels kernels, Workers workers) {
        this.kernels = kernels;
        this.workers = workers;
        this.elimination = new SignedCholesky(kernels.blas(), 0);
    }

    @Override
    public void analyse(SparseMatrix pattern, boolean symmetric) {
        Analysis analysis = new Analysis(pattern, symmetric, workers.threads());
        order = analysis.order;
        x = new double[order.length];
        elimination = symmetric
                ? new SignedCholesky(kernels.blas(), order.length)
                : new PivotedLu(kernels.blas(), kernels.lapack().get(), order.length);
        lanes.clear();
        Set<Front> shared = new HashSet<>();
        for (List<Front> subtrees : share(analysis.roots)) {
            lanes.add(new Lane(subtrees, Set.of(), order.length, symmetric));
            shared.addAll(subtrees);
        }
        top = new Lane(analysis.roots, shared, order.length, symmetric);
    }

    /** Splits the heaviest subtree until there are a few for each thread, and deals them out, heaviest first. */
    private List<List<Front>> share(List<Front> roots) {
        int threads = workers.threads();
        if (threads == 1 || roots.stream().mapToDouble(Front::work).sum() < WORTH_SHARING) {
            return List.of();
        }
        List<Front> subtrees = new ArrayList<>(roots);
        while (true) {
            subtrees.sort(Comparator.comparingDouble(Front::work).reversed());
            List<List<Front>> hands =
                    Stream.<List<Front>>generate(ArrayList::new).limit(threads).toList();
            double[] load = new double[threads];
            for (Front subtree : subtrees) {
                int lightest = 0;
                for (int i = 1; i < threads; i++) {
                    lightest = load[i] < load[lightest] ? i : lightest;
                }
                hands.get(lightest).add(subtree);
                load[lightest] += subtree.work();
            }
            boolean even = Arrays.stream(load).max().orElseThrow()
                    < 1.15 * Arrays.stream(load).sum() / threads;
            if (even
                    || subtrees.size() >= SUBTREES_PER_THREAD * threads
                    || subtrees.get(0).children.isEmpty()) {
                return hands;
            }
            subtrees.addAll(subtrees.remove(0).children);
        }
    }

    @Override
    public void factor(SparseMatrix matrix) {
        workers.run(lanes.size(), i -> lanes.get(i).factor(elimination, matrix.values()));
        top.factor(elimination, matrix.values());
    }

    @Override
    public void solve(double[] b) {
        for (int i = 0; i < order.length; i++) {
            x[i] = b[order[i]];
        }
        workers.run(lanes.size(), i -> lanes.get(i).forward(elimination, x));
        lanes.forEach(top::collect);
        top.forward(elimination, x);
        top.backward(elimination, x);
        workers.run(lanes.size(), i -> lanes.get(i).backward(elimination, x));
        for (int i = 0; i < order.length; i++) {
            b[order[i]] = x[i];
        }
    }

    @Override
    public String description() {
        return "multifrontal " + (elimination instanceof PivotedLu ? "LU" : "LDLt") + " on " + kernels.name();
    }
}
