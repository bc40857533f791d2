package org.porolith.meshes;

/**
 * One side of a cell. Its outward direction comes from the cell, so a face has no orientation to get wrong.
 *
 * @param cell the cell's index
 * @param side the side, as {@link CellType#sideNodes} numbers them
 */
public record Face(int cell, int side) {}
