package org.porolith.fem.solver;

import java.util.Optional;
import org.porolith.fem.internal.sparse.Layout;

/** Cuts sets of vertices by planes normal to the axes, between the centres of cells. It needs no graph. */
final class PlaneCuts {
    /** The most places that are tried along an axis. */
    private static final int PLACES = 256;

    /** Cells with a lower rank than this along an axis are on side 0. */
    record Cut(int axis, int rank) {}

    private final int[][] low;
    private final int[][] high;
    private final int[] weights;

    PlaneCuts(Layout layout) {
        low = layout.low();
        high = layout.high();
        weights = layout.weights();
    }

    /** The cut with the least {@link Separator#ratio}; none if every cut leaves a side empty. */
    Optional<Cut> best(int[] vertices) {
        Optional<Cut> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < low.length; axis++) {
            int first = Integer.MAX_VALUE;
            int last = 0;
            for (int v : vertices) {
                first = Math.min(first, low[axis][v]);
                last = Math.max(last, high[axis][v]);
            }
            int shift = 32 - Integer.numberOfLeadingZeros((last - first) / PLACES);
            int[] starting = new int[((last - first) >> shift) + 1];
            int[] ending = new int[starting.length];
            int total = 0;
            for (int v : vertices) {
                starting[(low[axis][v] - first) >> shift] += weights[v];
                ending[(high[axis][v] - first) >> shift] += weights[v];
                total += weights[v];
            }
            int below = 0;
            int above = total;
            for (int place = 1; place < starting.length; place++) {
                below += ending[place - 1];
                above -= starting[place - 1];
                double ratio = Separator.ratio(below, above, total - below - above);
                if (ratio < least) {
                    least = ratio;
                    best = Optional.of(new Cut(axis, first + (place << shift)));
                }
            }
        }
        return best;
    }

    /** Each vertex's side, or {@link Separator#CUT}. */
    int[] sides(Cut cut, int[] vertices) {
        int[] from = low[cut.axis()];
        int[] to = high[cut.axis()];
        int[] side = new int[vertices.length];
        for (int i = 0; i < side.length; i++) {
            side[i] = to[vertices[i]] < cut.rank() ? 0 : from[vertices[i]] >= cut.rank() ? 1 : Separator.CUT;
        }
        return side;
    }
}
