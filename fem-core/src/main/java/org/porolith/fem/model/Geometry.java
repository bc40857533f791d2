package org.porolith.fem.model;

/** What the plane of the mesh stands for. Only the strain operator differs between them. */
public enum Geometry {
    /** A slice 1 m thick that moves only in its plane. */
    PLANE_STRAIN(2),
    /** A slice 1 m thick with three displacements, none of which varies along z. */
    GENERALIZED_PLANE_STRAIN(3),
    /** A body of revolution: x is the radius, y the axis and z the hoop direction. Totals count the full circle. */
    AXISYMMETRIC(2);

    private final int displacements;

    Geometry(int displacements) {
        this.displacements = displacements;
    }

    /** The components of displacement at a node. */
    public int displacements() {
        return displacements;
    }
}
