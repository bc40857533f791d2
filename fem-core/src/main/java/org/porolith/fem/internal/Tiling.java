package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.porolith.fem.model.Period;
import org.porolith.meshes.Mesh;

/**
 * A period's cells in an order for work in parallel: compact tiles, listed so that those that follow one another
 * seldom touch. It depends on the mesh alone, not on the threads.
 */
final class Tiling {
    /** About the number of tiles, and the limits of their size in cells. */
    private static final int TILES = 64;

    private static final int SMALLEST = 32;
    private static final int LARGEST = 2048;

    /** The bits of each axis in the place of a cell along the Z-order curve. */
    private static final int BITS = 10;

    /** The mesh's cells that are there. */
    final int[] cells;

    /** Where each tile starts among them, and at last their number. */
    final int[] tiles;

    /** By axis, then the mesh's cell: the rank of its centre among the different ones. */
    final int[][] ranks;

    /** Whether the centres fill a fair share of a lattice along the axes. */
    final boolean isLattice;

    Tiling(Mesh mesh, Period period) {
        int[] present =
                IntStream.range(0, mesh.cellCount()).filter(period::holds).toArray();
        ranks = new int[mesh.dimension()][mesh.cellCount()];
        double places = 1;
        int most = 1;
        for (int axis = 0; axis < ranks.length; axis++) {
            int distinct = rank(mesh, present, axis);
            places *= distinct;
            most = Math.max(most, distinct);
        }
        isLattice = places <= 4.0 * present.length;
        int size = Math.max(SMALLEST, Math.min(LARGEST, Integer.highestOneBit(present.length / TILES)));
        cells = new int[present.length];
        tiles = new int[(present.length + size - 1) / size + 1];
        colour(mesh, alongCurve(present, Math.max(0, 32 - Integer.numberOfLeadingZeros(most - 1) - BITS)), size);
    }

    /** The centre is that of the box round the corners, which all the simplices of a block share. */
    private int rank(Mesh mesh, int[] present, int axis) {
        double[] centres = new double[present.length];
        for (int i = 0; i < centres.length; i++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int a = mesh.type(present[i]).corners() - 1; a >= 0; a--) {
                double at = mesh.coordinate(mesh.node(present[i], a), axis);
                low = Math.min(low, at);
                high = Math.max(high, at);
            }
            centres[i] = (low + high) / 2;
        }
        double[] sorted = centres.clone();
        Arrays.sort(sorted);
        int distinct = 0;
        for (double centre : sorted) {
            if (distinct == 0 || centre - sorted[distinct - 1] > 1e-12 * Math.abs(centre)) {
                sorted[distinct++] = centre;
            }
        }
        for (int i = 0; i < centres.length; i++) {
            int at = Arrays.binarySearch(sorted, 0, distinct, centres[i]);
            ranks[axis][present[i]] = at < 0 ? -at - 2 : at;
        }
        return distinct;
    }

    private int[] alongCurve(int[] present, int shift) {
        int[] spread = new int[1 << BITS];
        for (int i = 1; i < spread.length; i++) {
            spread[i] = spread[i >> 1] << 3 | (i & 1);
        }
        long[] keyed = new long[present.length];
        for (int i = 0; i < keyed.length; i++) {
            long place = 0;
            for (int axis = 0; axis < ranks.length; axis++) {
                place |= (long) spread[ranks[axis][present[i]] >> shift] << axis;
            }
            keyed[i] = place << 32 | present[i];
        }
        Arrays.sort(keyed);
        int[] ordered = new int[keyed.length];
        Arrays.setAll(ordered, i -> (int) keyed[i]);
        return ordered;
    }

    /** Lists the tiles round after round, each of tiles that share no node. */
    private void colour(Mesh mesh, int[] ordered, int size) {
        int[] takenIn = new int[mesh.nodeCount()];
        boolean[] listed = new boolean[tiles.length - 1];
        for (int round = 1, count = 0; count < listed.length; round++) {
            for (int tile = 0; tile < listed.length; tile++) {
                int from = tile * size;
                int to = Math.min(ordered.length, from + size);
                if (!listed[tile] && take(mesh, ordered, from, to, takenIn, round)) {
                    listed[tile] = true;
                    System.arraycopy(ordered, from, cells, tiles[count], to - from);
                    tiles[count + 1] = tiles[count] + to - from;
                    count++;
                }
            }
        }
    }

    private static boolean take(Mesh mesh, int[] ordered, int from, int to, int[] takenIn, int round) {
        for (boolean marking : new boolean[] {false, true}) {
            for (int i = from; i < to; i++) {
                for (int a = mesh.type(ordered[i]).corners() - 1; a >= 0; a--) {
                    int node = mesh.node(ordered[i], a);
                    if (marking) {
                        takenIn[node] = round;
                    } else if (takenIn[node] == round) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
