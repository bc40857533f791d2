package org.porolith.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Minimises x'H x/2 + g'x under linear limits, for a dense and positive definite H, by the dual active-set method of Goldfarb
 * and Idnani (1983). It starts from the free minimum and takes in one broken limit at a time, so it needs no feasible start.
 */
public final class QuadraticProgram {
    private static final double ROUND_OFF = 1e-11;

    /** Rows that are orthonormal in H, of which the first span the active limits; and those limits on them, by column. */
    private final double[][] basis;

    private final double[][] triangle;
    private final double[] x;
    private final double[] multipliers;
    private final List<Limit> active = new ArrayList<>();

    /** The largest x so far, which sets the round-off in it. */
    private double reach;

    private QuadraticProgram(RealMatrix hessian, RealVector gradient) {
        int n = gradient.getDimension();
        CholeskyDecomposition factors =
                new CholeskyDecomposition(hessian.add(hessian.transpose()).scalarMultiply(0.5), 1, 0);
        basis = factors.getSolver().solve(factors.getL()).transpose().getData();
        x = factors.getSolver().solve(gradient.mapMultiply(-1)).toArray();
        triangle = new double[n][];
        multipliers = new double[n];
    }

    /**
     * The minimum.
     *
     * @throws Infeasible with the names of some limits that contradict one another
     */
    public static double[] solve(RealMatrix hessian, RealVector gradient, List<Limit> limits) {
        QuadraticProgram program = new QuadraticProgram(hessian, gradient);
        for (int round = 0; round < 50 * (limits.size() + 1); round++) {
            Optional<Limit> worst = program.mostBroken(limits);
            if (worst.isEmpty()) {
                return program.x;
            }
            program.takeIn(worst.get());
        }
        throw new IllegalStateException("the active set did not settle; the problem is scaled too badly");
    }

    /** The x that minimises |J x + r|² + weight |x - centre|², where the weight is positive. */
    public static double[] leastSquares(
            RealMatrix j, RealVector r, double weight, RealVector centre, List<Limit> limits) {
        RealMatrix hessian = j.transpose()
                .multiply(j)
                .add(MatrixUtils.createRealIdentityMatrix(centre.getDimension()).scalarMultiply(weight));
        return solve(hessian, j.preMultiply(r).combine(1, -weight, centre), limits);
    }

    /** An equality is turned so that it is broken from below. */
    private Optional<Limit> mostBroken(List<Limit> limits) {
        RealVector at = new ArrayRealVector(x, false);
        Optional<Limit> worst = Optional.empty();
        reach = Math.max(reach, at.getNorm());
        double most = 0;
        for (Limit limit : limits) {
            double norm = limit.weights().getNorm();
            double lack = limit.least() - limit.weights().dotProduct(at);
            double broken = limit.exact() ? Math.abs(lack) : lack;
            if (broken > ROUND_OFF * (norm * reach + Math.abs(limit.least())) && broken > most * norm) {
                most = broken / norm;
                worst = Optional.of(
                        lack > 0
                                ? limit
                                : new Limit(limit.name(), limit.weights().mapMultiply(-1), -limit.least(), true));
            }
        }
        return worst;
    }

    private void takeIn(Limit limit) {
        double[] normal = limit.weights().toArray();
        double own = 0;
        while (true) {
            int count = active.size();
            double[] along = new double[x.length];
            Arrays.setAll(along, i -> dot(basis[i], normal, 0));
            double[] relief = relief(along);
            double free = dot(along, along, count);
            double full = free > ROUND_OFF * ROUND_OFF * dot(along, along, 0)
                    ? (limit.least() - dot(normal, x, 0)) / free
                    : Double.POSITIVE_INFINITY;
            int leaving = -1;
            double step = full;
            for (int k = 0; k < count; k++) {
                if (!active.get(k).exact() && relief[k] > 0 && multipliers[k] / relief[k] < step) {
                    step = multipliers[k] / relief[k];
                    leaving = k;
                }
            }
            if (Double.isInfinite(step)) {
                throw new Infeasible(Stream.concat(
                                Stream.of(limit),
                                IntStream.range(0, count)
                                        .filter(k -> relief[k] != 0)
                                        .mapToObj(active::get))
                        .map(Limit::name)
                        .distinct()
                        .toList());
            }
            for (int k = 0; k < count; k++) {
                multipliers[k] -= step * relief[k];
            }
            for (int i = count; i < x.length && Double.isFinite(full); i++) {
                for (int j = 0; j < x.length; j++) {
                    x[j] += step * along[i] * basis[i][j];
                }
            }
            own += step;
            if (leaving < 0) {
                add(limit, along, own);
                return;
            }
            drop(leaving);
        }
    }

    /** How fast each active multiplier falls as the new one grows. */
    private double[] relief(double[] along) {
        double[] relief = Arrays.copyOf(along, active.size());
        double least = ROUND_OFF * Math.sqrt(dot(along, along, 0));
        for (int k = relief.length - 1; k >= 0; k--) {
            relief[k] = Math.abs(relief[k]) > least ? relief[k] / triangle[k][k] : 0;
            for (int i = 0; i < k; i++) {
                relief[i] -= relief[k] * triangle[k][i];
            }
        }
        return relief;
    }

    private void add(Limit limit, double[] along, double multiplier) {
        int count = active.size();
        triangle[count] = along;
        multipliers[count] = multiplier;
        active.add(limit);
        for (int i = x.length - 2; i >= count; i--) {
            rotate(i, count);
        }
    }

    private void drop(int leaving) {
        active.remove(leaving);
        System.arraycopy(triangle, leaving + 1, triangle, leaving, active.size() - leaving);
        System.arraycopy(multipliers, leaving + 1, multipliers, leaving, active.size() - leaving);
        for (int k = leaving; k < active.size(); k++) {
            rotate(k, k);
        }
    }

    /** Turns a row of the basis and the next, so that a column of the triangle has nothing in the second. */
    private void rotate(int row, int column) {
        double length = Math.sqrt(Math.pow(triangle[column][row], 2) + Math.pow(triangle[column][row + 1], 2));
        if (length == 0) {
            return;
        }
        double cos = triangle[column][row] / length;
        double sin = triangle[column][row + 1] / length;
        for (int k = column; k < active.size(); k++) {
            double first = triangle[k][row];
            triangle[k][row] = cos * first + sin * triangle[k][row + 1];
            triangle[k][row + 1] = cos * triangle[k][row + 1] - sin * first;
        }
        for (int j = 0; j < x.length; j++) {
            double first = basis[row][j];
            basis[row][j] = cos * first + sin * basis[row + 1][j];
            basis[row + 1][j] = cos * basis[row + 1][j] - sin * first;
        }
    }

    private static double dot(double[] a, double[] b, int from) {
        double sum = 0;
        for (int i = from; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
