package org.porolith.fem.model;

/** What the mesh stands for. Only the strain operator differs between them. */
public enum Geometry {
    /** A slice 1 m thick that moves only in its plane. */
    PLANE_STRAIN(2, 2),
    /** A dry plate 1 m thick with no stress on its two faces. */
    PLANE_STRESS(2, 2),
    /** A slice 1 m thick with three displacements, none of which varies along z. */
    GENERALIZED_PLANE_STRAIN(2, 3),
    /** A body of revolution: x is the radius, y the axis and z the hoop direction. Totals count the full circle. */
    AXISYMMETRIC(2, 2),
    /** The body itself. */
    THREE_DIMENSIONAL(3, 3);

    private final int dimension;
    private final int displacements;

    Geometry(int dimension, int displacements) {
        this.dimension = dimension;
        this.displacements = displacements;
    }

    /** The dimension of the mesh. */
    public int dimension() {
        return dimension;
    }

    /** The components of displacement at a node. */
    public int displacements() {
        return displacements;
    }
}
