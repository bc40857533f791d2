package org.porolith.meshes;

import java.util.Arrays;

/** The cells' nodes, and which cell lies beyond each side. A side's key is its cell times 6, plus its number. */
final class Topology {
    static final int SIDES = 6;

    final CellType[] types;
    /** Where each cell's nodes start, and at last their number. */
    final int[] start;

    final int[] nodes;
    /** By key: the key of the side that it touches, or -1. */
    final int[] across;

    Topology(CellType[] types, int[] start, int[] nodes) {
        this.types = types;
        this.start = start;
        this.nodes = nodes;
        across = new int[Math.multiplyExact(SIDES, types.length)];
        Arrays.fill(across, -1);
    }

    static Face face(int key) {
        return new Face(key / SIDES, key % SIDES);
    }

    int[] nodesOfCell(int cell) {
        return Arrays.copyOfRange(nodes, start[cell], start[cell + 1]);
    }

    int[] nodesOfSide(int key) {
        int[] locals = types[key / SIDES].shape().sideNodes[key % SIDES];
        int[] found = new int[locals.length];
        for (int a = 0; a < locals.length; a++) {
            found[a] = nodes[start[key / SIDES] + locals[a]];
        }
        return found;
    }

    int cornersOfSide(int key) {
        return types[key / SIDES].shape().sides.get(key % SIDES).corners;
    }
}
