package org.porolith.problems.borehole;

import java.util.stream.IntStream;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;

/** The nodes of the mesh of the whole turn: on rings, from the wall outwards, and on rays, from the high side. */
final class Lattice {
    private final Grading grading;

    Lattice(Grading grading) {
        this.grading = grading;
    }

    int rings() {
        return 2 * grading.rings() + 1;
    }

    int rays() {
        return 2 * grading.cellsAround;
    }

    int size() {
        return rings() * rays();
    }

    /** Rays count on round the well. */
    int node(int ring, int ray) {
        return ring + rings() * Math.floorMod(ray, rays());
    }

    /** m. */
    double radius(int ring) {
        return (grading.radii[ring / 2] + grading.radii[(ring + 1) / 2]) / 2;
    }

    /** rad. */
    double angle(int ray) {
        return 2 * Math.PI * ray / rays();
    }

    /** How many rings lie within a radius in m. */
    int ringsWithin(double radius) {
        return (int) IntStream.range(0, rings())
                .filter(ring -> radius(ring) <= radius)
                .count();
    }

    /** Its nodes are numbered as these are. */
    Mesh mesh() {
        return Meshes.ring(grading.radii, grading.cellsAround, CellType.QUAD9);
    }
}
