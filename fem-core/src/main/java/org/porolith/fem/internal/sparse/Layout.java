package org.porolith.fem.internal.sparse;

/** What the mesh says of a {@link CoupledMatrix}'s vertices. The solvers order and coarsen by it. */
public interface Layout {
    /** The unknowns at each of the solid's vertices. */
    int displacements();

    /** The number of unknowns, held or not. */
    int unknowns();

    /** By vertex: its unknowns that are not held. */
    int[] weights();

    /** By axis, then vertex: the least rank along that axis of the centres of the vertex's cells. */
    int[][] low();

    /** The same for the greatest. Two vertices of one cell have ranges that overlap. */
    int[][] high();

    /** Whether the cells stand in rows along the axes, so that planes are the best cuts. */
    boolean isLattice();

    /** Whether the third displacement touches only its own kind, as in an isotropic plane section. */
    boolean isThirdApart();

    /** Whether the matrix is symmetric. */
    boolean isSymmetric();

    /** Whether the cells are solids, not plane. */
    boolean isSpatial();

    /** By vertex: whether it is one of the fewest that still span the cells: the corners, of the solid if there is one. */
    boolean[] corners();

    /** The x, y and z in m of one of the solid's vertices. */
    double[] position(int vertex);

    /** From displacements at the corners, in their order, to those at all the solid's vertices; zero where either is held. */
    BlockMatrix interpolation();

    /** About the number of entries in the matrix's triangle. */
    double entries();

    /** About the bytes that a simulation needs besides its solver's. */
    double otherBytes();
}
