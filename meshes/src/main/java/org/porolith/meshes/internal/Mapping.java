package org.porolith.meshes.internal;

/** The map from a reference cell to a cell or a face in space, at one point at a time. A plane cell is 1 deep in z. */
public final class Mapping {
    /** Where the nodes are. */
    @FunctionalInterface
    public interface Coordinates {
        /** A node's x, y or z. */
        double of(int node, int axis);
    }

    /** The most nodes that a cell has. */
    public static final int MOST_NODES = 27;

    private static final double[] ALONG_Z = {0, 0, 1};

    /** The point. */
    public final double[] position = new double[3];
    /** By reference axis: the derivative of the position along it. */
    public final double[][] tangents = new double[3][3];
    /** By reference axis: the cross product of the other two tangents. Over the determinant it is that axis's gradient. */
    public final double[][] cofactors = new double[3][3];
    /** A cell's volume per reference volume; negative if it is inside out. */
    public double determinant;

    private final double[] origin = new double[3];
    /** By node, then axis. They count from the first node, so that map coordinates cost no digits. */
    private final double[] offsets = new double[3 * MOST_NODES];

    /** A mapping with no cell yet. */
    public Mapping() {}

    /** Takes the nodes of a cell or a face. */
    public void enter(int[] nodes, Coordinates coordinates) {
        for (int axis = 0; axis < 3; axis++) {
            origin[axis] = coordinates.of(nodes[0], axis);
            for (int a = 0; a < nodes.length; a++) {
                offsets[3 * a + axis] = coordinates.of(nodes[a], axis) - origin[axis];
            }
        }
    }

    /** Moves to the point where the shape functions are as {@link Shape#at} gave them. */
    public void moveTo(double[][] functions) {
        blend(functions[0], position);
        for (int k = 0; k < 3; k++) {
            position[k] += origin[k];
            if (k + 1 < functions.length) {
                blend(functions[k + 1], tangents[k]);
            } else {
                System.arraycopy(ALONG_Z, 0, tangents[k], 0, 3);
            }
        }
        cross(tangents[1], tangents[2], cofactors[0]);
        cross(tangents[2], tangents[0], cofactors[1]);
        cross(tangents[0], tangents[1], cofactors[2]);
        determinant = dot(tangents[2], cofactors[2]);
    }

    /** Three sums at once, so that none waits for its own last addition. */
    private void blend(double[] weights, double[] result) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int a = 0; a < weights.length; a++) {
            x += weights[a] * offsets[3 * a];
            y += weights[a] * offsets[3 * a + 1];
            z += weights[a] * offsets[3 * a + 2];
        }
        result[0] = x;
        result[1] = y;
        result[2] = z;
    }

    /** A face's outward normal, times its area per reference area. */
    public double[] normal() {
        return cofactors[2];
    }

    /** Fills in the gradients of a cell's functions, by axis and then node. */
    public void differentiate(double[][] functions, double[][] gradients) {
        for (int axis = 0; axis + 1 < functions.length; axis++) {
            double[] gradient = gradients[axis];
            double first = cofactors[0][axis] / determinant;
            double second = cofactors[1][axis] / determinant;
            double third = functions.length > 3 ? cofactors[2][axis] / determinant : 0;
            double[] last = functions[functions.length - 1];
            for (int a = 0; a < last.length; a++) {
                gradient[a] = first * functions[1][a] + second * functions[2][a] + third * last[a];
            }
        }
    }

    /** The scalar product, over the length of the first. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The length of a vector. */
    public static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Sets the vector product. */
    public static void cross(double[] a, double[] b, double[] product) {
        product[0] = a[1] * b[2] - a[2] * b[1];
        product[1] = a[2] * b[0] - a[0] * b[2];
        product[2] = a[0] * b[1] - a[1] * b[0];
    }
}
