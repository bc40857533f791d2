package org.porolith.fem.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.internal.sparse.Workers;

/**
 * Gauss-Seidel sweeps that solve for all of a vertex's unknowns at once. A sweep reads the stored triangle once: each row
 * is used for its own vertex and, while it is in the cache, as a column for the earlier ones.
 */
final class GaussSeidel {
    private final BlockMatrix a;
    private final Workers workers;
    /** By vertex: the inverse of its diagonal block, with zeros for what is held. */
    private final double[] inverses;

    GaussSeidel(BlockMatrix a, boolean[] held, Workers workers) {
        this.a = a;
        this.workers = workers;
        inverses = new double[a.size() * a.height];
        a.pattern.inAnyOrder(workers, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                invert(vertex, held);
            }
        });
    }

    /** Gauss-Jordan elimination in place. The blocks of a definite matrix need no pivoting. */
    private void invert(int vertex, boolean[] held) {
        int n = a.height;
        int at = vertex * n * n;
        int source = a.diagonal(vertex * n);
        for (int i = 0; i < n * n; i++) {
            inverses[at + i] = held[vertex * n + i / n] || held[vertex * n + i % n] ? 0 : a.values[source + i];
        }
        for (int k = 0; k < n; k++) {
            if (held[vertex * n + k]) {
                continue;
            }
            double reciprocal = 1 / inverses[at + k * n + k];
            if (!Double.isFinite(reciprocal)) {
                throw new SolveFailure(
                        "the equations are singular: the body may be free to move, or a field undetermined");
            }
            inverses[at + k * n + k] = 1;
            for (int j = 0; j < n; j++) {
                inverses[at + k * n + j] *= reciprocal;
            }
            for (int i = 0; i < n; i++) {
                double factor = inverses[at + i * n + k];
                for (int j = 0; j < n && i != k; j++) {
                    inverses[at + i * n + j] =
                            (j == k ? 0 : inverses[at + i * n + j]) - factor * inverses[at + k * n + j];
                }
            }
        }
    }

    /** Sweeps forward from x = 0, and leaves in {@code excess} what A x then has over b, where it is not held. */
    void forward(double[] b, double[] x, double[] excess) {
        Arrays.fill(excess, 0, a.size(), 0);
        a.pattern.inOrder(workers, false, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                a.gather(a.pattern.start[vertex], a.pattern.start[vertex + 1] - 1, x, 0, excess, a.height * vertex);
                relax(vertex, b, x, excess);
            }
        });
    }

    /** Sweeps backward from x. */
    void backward(double[] b, double[] x, double[] scratch) {
        Arrays.fill(scratch, 0, a.size(), 0);
        a.pattern.inOrder(workers, true, (from, to) -> {
            for (int vertex = to - 1; vertex >= from; vertex--) {
                a.gatherBackward(
                        a.pattern.start[vertex], a.pattern.start[vertex + 1] - 1, x, scratch, a.height * vertex);
                relax(vertex, b, x, scratch);
            }
        });
    }

    /** Takes, in {@code sums}, what the other vertices add to one's equations, and adds its own share to the earlier ones'. */
    private void relax(int vertex, double[] b, double[] x, double[] sums) {
        int n = a.height;
        int own = n * vertex;

        if (n == 3) {
            double r0 = b[own] - sums[own];
            double r1 = b[own + 1] - sums[own + 1];
            double r2 = b[own + 2] - sums[own + 2];
            for (int i = own; i < own + 3; i++) {
                x[i] = inverses[3 * i] * r0 + inverses[3 * i + 1] * r1 + inverses[3 * i + 2] * r2;
                sums[i] = 0;
            }
        } else {
            for (int i = own; i < own + n; i++) {
                x[i] = 0;
                for (int j = 0; j < n; j++) {
                    x[i] += inverses[n * i + j] * (b[own + j] - sums[own + j]);
                }
            }
            Arrays.fill(sums, own, own + n, 0);
        }
        a.scatter(a.pattern.start[vertex], a.pattern.start[vertex + 1] - 1, x, own, sums, 0);
    }

    /** Multiplies a vertex's entries, which lie a stride apart from a place on, by a factor and its inverse block. */
    void divide(int vertex, double factor, double[] entries, int place, int stride, double[] scratch) {
        int n = a.height;
        for (int j = 0; j < n; j++) {
            scratch[j] = factor * entries[place + j * stride];
        }
        for (int i = 0; i < n; i++) {
            double sum = 0;
            for (int j = 0; j < n; j++) {
                sum += inverses[(vertex * n + i) * n + j] * scratch[j];
            }
            entries[place + i * stride] = sum;
        }
    }

    /** The greatest eigenvalue of D⁻¹ A, from below, by the power method. */
    double spectralRadius() {
        double[] x = new SplittableRandom(1).doubles(a.size(), -1, 1).toArray();
        double[] y = new double[x.length];
        double[] scratch = new double[a.height];
        double radius = 1;
        for (int iteration = 0; iteration <= 10; iteration++) {
            double[] force = x.clone();
            for (int vertex = 0; vertex < a.pattern.rows(); vertex++) {
                divide(vertex, 1, x, vertex * a.height, 1, scratch);
            }
            Arrays.fill(y, 0);
            a.addProduct(workers, x, y, 0);
            radius = Vectors.dot(workers, x, y) / Vectors.dot(workers, x, force);
            System.arraycopy(y, 0, x, 0, y.length);
        }
        return radius;
    }
}
