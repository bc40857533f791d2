package org.porolith.meshes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A reference cell: its nodes, sides, shape functions and integration points. It spans -1 to 1 on each axis, and a
 * simplex is the corner of that at -1. Its arrays are shared and must not be changed.
 *
 * <p>A node or a side is written as the digits of its corners. Sides are in Abaqus's order and face outwards. The other
 * nodes follow the corners in VTK's order.
 */
public final class Shape {
    private static final String HEX_EDGES = "01 12 23 30 45 56 67 74 04 15 26 37";

    public static final Shape LINE2 = new Shape(new int[][] {{-1}, {1}}, 0, "", List.of());
    public static final Shape LINE3 = LINE2.with("01", List.of());
    public static final Shape TRI3 = new Shape(new int[][] {{-1, -1}, {1, -1}, {-1, 1}}, 2, "01 12 20", List.of(LINE2));
    public static final Shape TRI6 = TRI3.with("01 12 20", List.of(LINE3));
    public static final Shape QUAD4 =
            new Shape(new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}, 0, "01 12 23 30", List.of(LINE2));
    public static final Shape QUAD8 = QUAD4.with("01 12 23 30", List.of(LINE3));
    public static final Shape QUAD9 = QUAD4.with("01 12 23 30 0123", List.of(LINE3));
    public static final Shape TET4 = new Shape(
            new int[][] {{-1, -1, -1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}, 3, "021 013 123 203", List.of(TRI3));
    public static final Shape TET10 = TET4.with("01 12 20 03 13 23", List.of(TRI6));
    public static final Shape HEX8 = new Shape(extruded(QUAD4), 0, "0321 4567 0154 1265 2376 3047", List.of(QUAD4));
    public static final Shape HEX20 = HEX8.with(HEX_EDGES, List.of(QUAD8));
    public static final Shape HEX27 = HEX8.with(HEX_EDGES + " 0374 1265 0154 3267 0123 4567 01234567", List.of(QUAD9));
    public static final Shape WEDGE6 = new Shape(extruded(TRI3), 2, "021 345 0143 1254 2035", List.of(TRI3, QUAD4));

    private static final List<Shape> CELLS =
            List.of(TRI3, TRI6, QUAD4, QUAD8, QUAD9, TET4, TET10, HEX8, HEX20, HEX27, WEDGE6);

    public final int dimension;
    public final int corners;
    public final int nodes;
    /** How many of the first axes span a simplex: 0, 2 or 3. */
    public final int simplexAxes;
    /** The same cell with corners only. */
    public final Shape linear;
    /** By node, then axis. */
    public final int[][] positions;
    /** The shape of each side. */
    public final List<Shape> sides;
    /** By side: its nodes, in the order of its own shape. */
    public final int[][] sideNodes;
    /** The nodes in the order that turns the cell inside out. */
    public final int[] mirrored;
    /** By point: three coordinates, then the weight. */
    public final double[][] points;
    /** By point: what {@link #at} gives there. */
    public final double[][][] atPoints;

    /** By node, then corner: the functions of {@link #linear} there. */
    public final double[][] linearAtNodes;

    private final String sideCorners;
    private final int[][] exponents;
    /** By monomial, then node. */
    private final double[][] coefficients;

    private Shape(int[][] positions, int simplexAxes, String sideCorners, List<Shape> sideShapes) {
        this(positions, simplexAxes, sideCorners, sideShapes, null);
    }

    private Shape(
            int[][] positions, int simplexAxes, String sideCorners, List<Shape> sideShapes, @Nullable Shape parent) {
        this.positions = positions;
        this.simplexAxes = simplexAxes;
        this.sideCorners = sideCorners;
        linear = parent == null ? this : parent;
        dimension = positions[0].length;
        nodes = positions.length;
        corners = parent == null ? nodes : parent.nodes;
        int[][] lists = parse(sideCorners);
        sides = new ArrayList<>();
        sideNodes = new int[lists.length][];
        for (int side = 0; side < lists.length; side++) {
            Shape shape = sideShapes.get(lists[side].length == sideShapes.get(0).corners ? 0 : 1);
            sides.add(shape);
            sideNodes[side] = new int[shape.nodes];
            for (int a = 0; a < shape.nodes; a++) {
                sideNodes[side][a] = nodeAt(blend(shape.linear.at(shape.position(a))[0], lists[side]));
            }
        }
        mirrored = new int[nodes];
        exponents = new int[nodes][3];
        for (int a = 0; a < nodes; a++) {
            int[] swapped = positions[a].clone();
            swapped[0] = positions[a][Math.min(1, dimension - 1)];
            swapped[Math.min(1, dimension - 1)] = positions[a][0];
            mirrored[a] = nodeAt(swapped);
            // Each node brings one monomial. This choice gives the complete, tensor and serendipity spaces.
            for (int axis = 0; axis < dimension; axis++) {
                int place = positions[a][axis];
                exponents[a][axis] = parent != null && simplexAxes > 0 ? place + 1 : place == 0 ? 2 : (place + 1) / 2;
            }
        }
        coefficients = interpolation();
        linearAtNodes = new double[nodes][];
        for (int a = 0; a < nodes; a++) {
            linearAtNodes[a] = linear.at(position(a))[0];
        }
        points = Quadrature.of(dimension, simplexAxes, parent != null);
        atPoints = new double[points.length][][];
        for (int q = 0; q < points.length; q++) {
            atPoints[q] = at(points[q]);
        }
    }

    private Shape with(String moreNodes, List<Shape> sideShapes) {
        int[][] lists = parse(moreNodes);
        int[][] all = Arrays.copyOf(positions, nodes + lists.length);
        for (int i = 0; i < lists.length; i++) {
            all[nodes + i] = middleOf(lists[i]);
        }
        return new Shape(all, simplexAxes, sideCorners, sideShapes, this);
    }

    private static int[][] extruded(Shape base) {
        int[][] positions = new int[2 * base.nodes][];
        for (int a = 0; a < positions.length; a++) {
            positions[a] = Arrays.copyOf(base.positions[a % base.nodes], 3);
            positions[a][2] = a < base.nodes ? -1 : 1;
        }
        return positions;
    }

    /** Whether the cell has more nodes than corners. */
    public boolean isQuadratic() {
        return nodes > corners;
    }

    /** A node's three reference coordinates. */
    public double[] position(int node) {
        double[] position = new double[3];
        for (int axis = 0; axis < dimension; axis++) {
            position[axis] = positions[node][axis];
        }
        return position;
    }

    /** The centroid's three reference coordinates. */
    public double[] centre() {
        double[] centre = new double[3];
        Arrays.fill(centre, 0, simplexAxes, 2.0 / (simplexAxes + 1) - 1);
        return centre;
    }

    /** The shape functions at a point, by node: their values, then their derivatives along each axis. */
    public double[][] at(double[] point) {
        double[][] functions = new double[1 + dimension][nodes];
        for (int row = 0; row <= dimension; row++) {
            for (int m = 0; m < nodes; m++) {
                double monomial = monomial(m, point, row - 1);
                for (int a = 0; a < nodes && monomial != 0; a++) {
                    functions[row][a] += monomial * coefficients[m][a];
                }
            }
        }
        return functions;
    }

    /** The point itself if it is in the cell; else a point near it on the cell's surface. */
    public double[] clamp(double[] point) {
        double[] inside = new double[3];
        double reach = 0;
        for (int axis = 0; axis < dimension; axis++) {
            inside[axis] = Math.max(-1, Math.min(1, point[axis]));
            reach += axis < simplexAxes ? (inside[axis] + 1) / 2 : 0;
        }
        for (int axis = 0; axis < simplexAxes && reach > 1; axis++) {
            inside[axis] = (inside[axis] + 1) / reach - 1;
        }
        return inside;
    }

    /** The nodes that another program lists in the given order, each written as the digits of its corners. */
    public int[] nodesIn(String order) {
        return Arrays.stream(parse(order))
                .mapToInt(list -> nodeAt(middleOf(list)))
                .toArray();
    }

    /** Differentiated along an axis, unless that is negative. */
    private double monomial(int m, double[] point, int derivative) {
        double product = derivative < 0 ? 1 : exponents[m][derivative];
        for (int axis = 0; axis < dimension; axis++) {
            for (int power = axis == derivative ? 1 : 0; power < exponents[m][axis]; power++) {
                product *= point[axis];
            }
        }
        return product;
    }

    private double[][] interpolation() {
        RealMatrix atNodes = MatrixUtils.createRealMatrix(nodes, nodes);
        for (int i = 0; i < nodes * nodes; i++) {
            atNodes.setEntry(i / nodes, i % nodes, monomial(i % nodes, position(i / nodes), -1));
        }
        double[][] inverse =
                new LUDecomposition(atNodes).getSolver().getInverse().getData();
        for (int i = 0; i < nodes * nodes; i++) {
            // The exact coefficients are multiples of 1/8.
            inverse[i / nodes][i % nodes] = Math.rint(8 * inverse[i / nodes][i % nodes]) / 8;
        }
        return inverse;
    }

    private int[] middleOf(int[] someCorners) {
        double[] weights = new double[someCorners.length];
        Arrays.fill(weights, 1.0 / weights.length);
        return blend(weights, someCorners);
    }

    private int[] blend(double[] weights, int[] someCorners) {
        int[] position = new int[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * positions[someCorners[i]][axis];
            }
            position[axis] = (int) Math.rint(sum);
        }
        return position;
    }

    private int nodeAt(int[] position) {
        int node = 0;
        while (!Arrays.equals(positions[node], position)) {
            node++;
        }
        return node;
    }

    private static int[][] parse(String lists) {
        return Arrays.stream(lists.split(" ", -1))
                .filter(list -> !list.isEmpty())
                .map(list -> list.chars().map(digit -> digit - '0').toArray())
                .toArray(int[][]::new);
    }

    /** That of a cell, which its dimension and its number of nodes fix. */
    public static Shape of(int dimension, int nodes) {
        for (Shape shape : CELLS) {
            if (shape.dimension == dimension && shape.nodes == nodes) {
                return shape;
            }
        }
        throw new IllegalArgumentException("no cell has " + nodes + " nodes in " + dimension + " dimensions");
    }
}
