package org.porolith.meshes;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Nodes in the x-y plane, cells, and named regions and boundaries. It never changes. */
public final class Mesh {
    /** The region that holds every cell. */
    public static final String ALL = "all";

    private final double[] coordinates;
    private final CellType[] types;
    private final int[][] cells;
    private final Map<String, int[]> regions;
    private final Map<String, List<Face>> boundaries;

    Mesh(
            double[] coordinates,
            CellType[] types,
            int[][] cells,
            Map<String, int[]> regions,
            Map<String, List<Face>> boundaries) {
        this.coordinates = coordinates;
        this.types = types;
        this.cells = cells;
        this.regions = regions;
        this.boundaries = boundaries;
    }

    /** The number of nodes. */
    public int nodeCount() {
        return coordinates.length / 2;
    }

    /** The number of cells. */
    public int cellCount() {
        return cells.length;
    }

    /** A node's x (axis 0) or y (axis 1), in m. */
    public double coordinate(int node, int axis) {
        return coordinates[2 * node + Objects.checkIndex(axis, 2)];
    }

    /** The kind of a cell. */
    public CellType type(int cell) {
        return types[cell];
    }

    /** The node at a place in a cell. */
    public int node(int cell, int local) {
        return cells[cell][local];
    }

    /** The nodes of a face, in the order of {@link CellType#sideNodes}. */
    public int[] nodes(Face face) {
        return Arrays.stream(types[face.cell()].sideNodes(face.side()))
                .map(local -> cells[face.cell()][local])
                .toArray();
    }

    /**
     * The cells of a region.
     *
     * @throws IllegalArgumentException if there is none of that name; the message lists the names
     */
    public int[] region(String name) {
        return group(regions, "region", name).clone();
    }

    /**
     * The faces of a boundary.
     *
     * @throws IllegalArgumentException if there is none of that name; the message lists the names
     */
    public List<Face> boundary(String name) {
        return group(boundaries, "boundary", name);
    }

    /** This mesh with one more region: the cells that pass a test. */
    public Mesh withRegion(String name, IntPredicate holdsCell) {
        Map<String, int[]> more = new LinkedHashMap<>(regions);
        more.put(name, IntStream.range(0, cells.length).filter(holdsCell).toArray());
        return new Mesh(coordinates, types, cells, more, boundaries);
    }

    /** This mesh with every node moved; the map takes and gives {x, y}. */
    public Mesh moved(UnaryOperator<double[]> map) {
        double[] moved = new double[coordinates.length];
        for (int at = 0; at < moved.length; at += 2) {
            System.arraycopy(map.apply(Arrays.copyOfRange(coordinates, at, at + 2)), 0, moved, at, 2);
        }
        return new Mesh(moved, types, cells, regions, boundaries);
    }

    private static <T> T group(Map<String, T> groups, String kind, String name) {
        T group = groups.get(name);
        if (group == null) {
            throw new IllegalArgumentException(
                    "the mesh has no " + kind + " '" + name + "'; it has " + String.join(", ", groups.keySet()));
        }
        return group;
    }
}
