package org.porolith.meshes;

import java.util.Locale;
import org.porolith.meshes.internal.Shape;

/** The kinds of cell. Nodes are numbered as in VTK: corners, then the middles of edges, of faces, and of the cell. */
public enum CellType {
    /** The linear triangle. */
    TRI3(5),
    /** The quadratic triangle. */
    TRI6(22),
    /** The bilinear quadrilateral. */
    QUAD4(9),
    /** The serendipity quadrilateral. */
    QUAD8(23),
    /** The biquadratic quadrilateral. */
    QUAD9(28),
    /** The linear tetrahedron. */
    TET4(10),
    /** The quadratic tetrahedron. */
    TET10(24),
    /** The trilinear hexahedron. */
    HEX8(12),
    /** The serendipity hexahedron. */
    HEX20(25),
    /** The triquadratic hexahedron. */
    HEX27(29),
    /** The linear prism. Unlike VTK's, its first triangle runs anticlockwise as seen from the second. */
    WEDGE6(13);

    private final int vtkCode;

    CellType(int vtkCode) {
        this.vtkCode = vtkCode;
    }

    /** The reference cell, for the kernel. Not part of the API. */
    public Shape shape() {
        return switch (this) {
            case TRI3 -> Shape.TRI3;
            case TRI6 -> Shape.TRI6;
            case QUAD4 -> Shape.QUAD4;
            case QUAD8 -> Shape.QUAD8;
            case QUAD9 -> Shape.QUAD9;
            case TET4 -> Shape.TET4;
            case TET10 -> Shape.TET10;
            case HEX8 -> Shape.HEX8;
            case HEX20 -> Shape.HEX20;
            case HEX27 -> Shape.HEX27;
            case WEDGE6 -> Shape.WEDGE6;
        };
    }

    /** 2 or 3. */
    public int dimension() {
        return shape().dimension;
    }

    /** The number of nodes. */
    public int nodes() {
        return shape().nodes;
    }

    /** The number of corners; they are the first nodes. */
    public int corners() {
        return shape().corners;
    }

    /** The number of sides. */
    public int sides() {
        return shape().sideNodes.length;
    }

    /** The nodes of a side: its corners, then the rest. Corners run anticlockwise round a plane cell, or from outside. */
    public int[] sideNodes(int side) {
        return shape().sideNodes[side].clone();
    }

    /** A node's coordinate in the reference cell, which spans -1 to 1. */
    public int position(int node, int axis) {
        return shape().positions[node][axis];
    }

    /** The name as a case file has it, such as {@code quad9}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    int vtkCode() {
        return vtkCode;
    }
}
