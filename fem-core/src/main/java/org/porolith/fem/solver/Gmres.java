package org.porolith.fem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.internal.sparse.Workers;

/** One cycle of GMRES (Saad and Schultz, 1986). It keeps its vectors for the next. */
final class Gmres {
    /** Sets y to the product with x. */
    interface Operator {
        void apply(double[] x, double[] y);
    }

    /** How a cycle ended. */
    record Result(int iterations, double residual) {}

    private final Workers workers;
    private final List<double[]> basis = new ArrayList<>();

    Gmres(Workers workers) {
        this.workers = workers;
    }

    /** Overwrites b with the best solution in at most some iterations, or with the first whose residual meets a target. */
    Result solve(Operator operator, double[] b, int most, double target) {
        double[][] columns = new double[most][];
        double[] cosines = new double[most];
        double[] sines = new double[most];
        double[] right = new double[most + 1];
        right[0] = Math.sqrt(Vectors.dot(workers, b, b));
        System.arraycopy(b, 0, vector(0, b.length), 0, b.length);
        double length = right[0];
        int k = 0;
        for (; k < most && Math.abs(right[k]) > target; k++) {
            Vectors.scale(1 / length, basis.get(k));
            double[] next = vector(k + 1, b.length);
            operator.apply(basis.get(k), next);
            double[] column = new double[k + 1];
            for (int i = 0; i <= k; i++) {
                column[i] = Vectors.dot(workers, next, basis.get(i));
                Vectors.add(workers, -column[i], basis.get(i), next);
            }
            length = Math.sqrt(Vectors.dot(workers, next, next));
            for (int i = 0; i < k; i++) {
                double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
                column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
                column[i] = upper;
            }
            double pivot = Math.hypot(column[k], length);
            cosines[k] = column[k] / pivot;
            sines[k] = length / pivot;
            column[k] = pivot;
            columns[k] = column;
            right[k + 1] = -sines[k] * right[k];
            right[k] *= cosines[k];
        }
        Arrays.fill(b, 0);
        Vectors.add(workers, Vectors.backSubstitute(Arrays.asList(columns), Arrays.copyOf(right, k)), basis, b);
        return new Result(k, Math.abs(right[k]));
    }

    private double[] vector(int index, int length) {
        if (index == basis.size()) {
            basis.add(new double[length]);
        }
        return basis.get(index);
    }
}
