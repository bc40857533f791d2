package org.porolith.fem.material.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.porolith.meshes.internal.Mapping;

/**
 * Solves six equations at a point. They must be scaled so that their slope is the identity while the solid is elastic. After a
 * success, the equations were last evaluated at the root.
 */
public final class Root {
    private static final double EXACT = 1e-13;

    /** What an iteration may stop at when it gains no more. */
    private static final double ROUND_OFF = 1e-10;

    /** The same two without a slope. Such a law may jump a little where a part of it turns from loading to unloading. */
    private static final double CLOSE = 1e-8;

    private static final double JUMP = 1e-5;
    private static final int MAX_NEWTON = 80;
    private static final int MAX_BROYDEN = 2000;

    /** On an edge of a yield surface the slope is singular, and this share of the elastic one picks a solution. */
    private static final double FLOOR = 1e-8;

    /** Six equations. */
    @FunctionalInterface
    public interface Equations {
        /** Sets the residuals at x, and returns the size of their terms. */
        double evaluate(double[] x, double[] residuals);
    }

    private final Equations equations;
    private final double[] x;
    private final double[] residuals = new double[6];
    private double size;
    private double norm;

    private Root(Equations equations, double[] x) {
        this.equations = equations;
        this.x = x;
        evaluate();
    }

    /** Newton's method from a guess, which becomes the root. The slope is asked for at the last evaluation. */
    public static boolean byNewton(Equations equations, Supplier<RealMatrix> slope, double[] x) {
        Root root = new Root(equations, x);
        double before = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_NEWTON && Double.isFinite(root.norm); i++) {
            if (root.norm <= (root.norm < before / 2 ? EXACT : ROUND_OFF) * root.size) {
                return true;
            }
            before = root.norm;
            root.search(solverOf(slope.get()));
        }
        return false;
    }

    /** The factors of a slope that may be singular. */
    public static DecompositionSolver solverOf(RealMatrix slope) {
        RealMatrix floored = slope.copy();
        for (int i = 0; i < 6; i++) {
            floored.addToEntry(i, i, FLOOR);
        }
        return new LUDecomposition(floored, 0).getSolver();
    }

    /** Backs off along Newton's step until the residual does not grow. It stays level across an apex. */
    private void search(DecompositionSolver slope) {
        double[] start = x.clone();
        double[] elastic = residuals.clone();
        double before = norm;
        double[] step = slope.solve(new ArrayRealVector(residuals)).toArray();
        double length = Mapping.length(step);
        for (double share = Math.min(1, 4 * (Mapping.length(x) + norm) / length);
                share * length > before / 64;
                share /= 2) {
            move(start, share, step);
            if (norm <= before * (1 + 1e-9)) {
                return;
            }
        }
        move(start, 1, elastic);
    }

    /** Broyden's method from a guess, which becomes the root. It never steps against the residual, so it finds stable roots. */
    public static boolean byBroyden(Equations equations, double[] x) {
        Root root = new Root(equations, x);
        double[] inverse = new double[36];
        double[] step = new double[6];
        double[] before = new double[6];
        double damping = 1;
        restart(inverse, damping);
        for (int i = 0; i < MAX_BROYDEN && Double.isFinite(root.norm); i++) {
            if (root.norm <= (i < 12 ? CLOSE : JUMP) * root.size) {
                return true;
            }
            multiply(inverse, root.residuals, step);
            if (!(Mapping.dot(step, root.residuals) > 0) || Mapping.length(step) > 1e3 * root.norm) {
                restart(inverse, damping);
                multiply(inverse, root.residuals, step);
            }
            System.arraycopy(root.residuals, 0, before, 0, 6);
            root.move(x, 1, step);
            if (root.norm < Mapping.length(before)) {
                learn(inverse, step, before, root.residuals);
            } else {
                // A residual that turned round was overshot. One that did not is on the way down a softening branch.
                damping = Mapping.dot(before, root.residuals) < 0 ? damping / 2 : Math.min(8, 1.5 * damping);
                restart(inverse, damping);
            }
        }
        return false;
    }

    private static void restart(double[] inverse, double damping) {
        Arrays.setAll(inverse, i -> i % 7 == 0 ? damping : 0);
    }

    /** The least change to the slope that fits the last step, made on its inverse. */
    private static void learn(double[] inverse, double[] step, double[] before, double[] after) {
        double[] fall = new double[6];
        double[] expected = new double[6];
        Arrays.setAll(fall, i -> before[i] - after[i]);
        multiply(inverse, fall, expected);
        double along = Mapping.dot(step, expected);
        for (int j = 0; j < 6; j++) {
            double weight = 0;
            for (int i = 0; i < 6; i++) {
                weight += step[i] * inverse[6 * i + j] / along;
            }
            for (int i = 0; i < 6; i++) {
                inverse[6 * i + j] += (step[i] - expected[i]) * weight;
            }
        }
    }

    /** Sets the product of a matrix of six rows, given row by row, with a vector. */
    public static void multiply(double[] matrix, double[] vector, double[] product) {
        for (int i = 0; i < 6; i++) {
            double sum = 0;
            for (int j = 0; j < 6; j++) {
                sum += matrix[6 * i + j] * vector[j];
            }
            product[i] = sum;
        }
    }

    private void move(double[] from, double share, double[] step) {
        for (int i = 0; i < 6; i++) {
            x[i] = from[i] - share * step[i];
        }
        evaluate();
    }

    private void evaluate() {
        size = equations.evaluate(x, residuals);
        norm = Mapping.length(residuals);
    }
}
