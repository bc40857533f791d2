package org.porolith.meshes;

/** The kinds of cell. Nodes are numbered as in VTK: corners anticlockwise, then mid-sides, then the centre. */
public enum CellType {
    /** The serendipity quadrilateral. */
    QUAD8(8, 23),
    /** The biquadratic quadrilateral. */
    QUAD9(9, 28);

    private static final int[][] POSITIONS = {
        {-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {0, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, 0}
    };

    private final int nodes;
    private final int vtkCode;

    CellType(int nodes, int vtkCode) {
        this.nodes = nodes;
        this.vtkCode = vtkCode;
    }

    /** The number of nodes. */
    public int nodes() {
        return nodes;
    }

    /** The number of corners; they are the first nodes. */
    public int corners() {
        return 4;
    }

    /** The number of sides. */
    public int sides() {
        return 4;
    }

    /** The nodes of a side: its two ends, going anticlockwise round the cell, then its middle. */
    public int[] sideNodes(int side) {
        return new int[] {side, (side + 1) % 4, 4 + side};
    }

    /** A node's coordinate in the reference cell, which spans -1 to 1. */
    public int position(int node, int axis) {
        return POSITIONS[node][axis];
    }

    int vtkCode() {
        return vtkCode;
    }
}
