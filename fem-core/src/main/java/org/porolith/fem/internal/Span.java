package org.porolith.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.internal.sparse.Workers;
import org.porolith.meshes.internal.Mapping;

/**
 * The span of a linear run's earlier solutions, which the next one lies very close to (Fischer, 1998). The best
 * combination is fitted to a sketch of the equations: a few sums of them, with random signs. So a guess takes one pass
 * over the stored vectors, and their products with the matrix need not be kept.
 */
final class Span {
    /** When it is full, it starts again from the last solution. */
    static final int CAPACITY = 24;

    /** Of all the vectors together, so that a checkpoint can hold them. */
    private static final int MOST_ENTRIES = 100_000_000;

    private static final int SKETCH = 1024;

    /** A sketch that keeps less than this share of its length, once the earlier ones are taken out, adds nothing. */
    private static final double DEPENDENT = 1e-12;

    private final CoupledMatrix matrix;
    private final Workers workers;
    /** What each solution added to its guess. None is ever changed, so a checkpoint may share them. */
    private final List<double[]> vectors = new ArrayList<>();
    /** Those that are independent, and the QR factors of their sketches, by columns. */
    private final List<double[]> used = new ArrayList<>();

    private final List<double[]> q = new ArrayList<>();
    private final List<double[]> r = new ArrayList<>();
    /** By row: a random sign over the root of the diagonal. */
    private double[] weights = {};

    private boolean stale = true;

    Span(CoupledMatrix matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
    }

    /** Notes that the matrix has new values. The vectors are still good. */
    void matrixChanged() {
        stale = true;
    }

    List<double[]> vectors() {
        return List.copyOf(vectors);
    }

    /** Starts again from some vectors. */
    void reset(List<double[]> first) {
        vectors.clear();
        vectors.addAll(first);
        stale = true;
    }

    /** Sets x to the best guess for a right-hand side. */
    void guess(double[] b, double[] x) {
        if (stale) {
            sketchAll(x);
        }
        Arrays.fill(x, 0);
        Vectors.add(workers, Vectors.backSubstitute(r, takeOut(sketch(b))), used, x);
    }

    /** Takes over what a solution added to the last guess, given its product with the matrix. */
    void add(double[] added, double[] product, double[] solution) {
        if (vectors.size() >= Math.min(CAPACITY, MOST_ENTRIES / added.length)) {
            reset(List.of(solution.clone()));
        } else {
            vectors.add(added);
            extend(added, product);
        }
    }

    private void sketchAll(double[] scratch) {
        weights = weights.length == 0 ? new double[matrix.size()] : weights;
        SplittableRandom random = new SplittableRandom(1);
        for (int row = 0; row < weights.length; row++) {
            weights[row] = matrix.held[row] ? 0 : Math.copySign(matrix.scale(row), random.nextInt());
        }
        Stream.of(used, q, r).forEach(List::clear);
        for (double[] vector : vectors) {
            matrix.multiply(workers, vector, scratch);
            extend(vector, scratch);
        }
        stale = false;
    }

    private void extend(double[] vector, double[] product) {
        double[] sketch = sketch(product);
        double before = Mapping.length(sketch);
        double[] column = Arrays.copyOf(takeOut(sketch), q.size() + 1);
        column[q.size()] = Mapping.length(sketch);
        if (column[q.size()] > DEPENDENT * before) {
            Vectors.scale(1 / column[q.size()], sketch);
            used.add(vector);
            q.add(sketch);
            r.add(column);
        }
    }

    /** Takes the earlier sketches out of one, twice for the sake of round-off, and returns how much of each it had. */
    private double[] takeOut(double[] sketch) {
        double[] shares = new double[q.size()];
        for (int i = 0; i < 2 * shares.length; i++) {
            double share = Vectors.dot(Workers.ALONE, q.get(i % shares.length), sketch);
            Vectors.add(Workers.ALONE, -share, q.get(i % shares.length), sketch);
            shares[i % shares.length] += share;
        }
        return shares;
    }

    private double[] sketch(double[] rows) {
        double[] sketch = new double[SKETCH];
        for (int row = 0; row < rows.length; row++) {
            sketch[row & (SKETCH - 1)] += weights[row] * rows[row];
        }
        return sketch;
    }
}
