package org.porolith.fem.solver;

import java.util.Arrays;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.Layout;

/**
 * The way down to a coarser level.
 *
 * @param prolongation from the coarse unknowns to the fine ones
 * @param seeds by coarse vertex, increasing: a fine vertex near it
 * @param modes at the coarse level
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and copies would be large.
record Coarsening(BlockMatrix prolongation, int[] seeds, Modes modes) {
    /** From quadratic cells to linear ones. */
    static Coarsening toCorners(Layout layout, int[] corners) {
        return new Coarsening(layout.interpolation(), corners, Modes.rigid(layout, corners));
    }

    /** The coarse level's pieces, which follow the fine level's. */
    int[] pieces() {
        return Arrays.stream(prolongation.pattern.pieces)
                .map(fine -> Arrays.binarySearch(seeds, fine))
                .map(at -> at < 0 ? -at - 1 : at)
                .toArray();
    }
}
