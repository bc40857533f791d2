package org.porolith.fem.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.porolith.fem.internal.sparse.Layout;

/**
 * The size of a symmetric factorisation, foretold from cuts by planes alone.
 *
 * @param entries of the panels
 * @param operations multiplications and additions
 * @param waiting the most entries of Schur complements that wait for their parents along one branch
 */
record Fill(double entries, double operations, double waiting) {
    /** Below this many levels only the heavier side of each cut is followed, and taken to stand for both. */
    private static final int LEVELS_IN_FULL = 4;

    static Fill of(Layout layout) {
        int[] weights = layout.weights();
        Fill planes = of(new PlaneCuts(layout), weights, Dissection.weighty(weights), new int[0], 0);
        // The separators that are sought on other meshes are smaller than planes; entries grow with the square of that.
        double size = (layout.isLattice() ? 1.04 : 0.85) * (layout.isThirdApart() ? 0.8 : 1);
        return new Fill(
                size * size * planes.entries, size * size * size * planes.operations, size * size * planes.waiting);
    }

    private static Fill of(PlaneCuts planes, int[] weights, int[] vertices, int[] border, int level) {
        double around = Dissection.weight(border, weights);
        double weight = Dissection.weight(vertices, weights);
        Optional<PlaneCuts.Cut> cut = weight <= Dissection.LEAF ? Optional.empty() : planes.best(vertices);
        if (cut.isEmpty()) {
            return front(weight, around);
        }
        int[][] inner = Dissection.sorted(vertices, planes.sides(cut.get(), vertices));
        int[][] outer = Dissection.sorted(border, planes.sides(cut.get(), border));
        int[] sideWeights = {Dissection.weight(inner[0], weights), Dissection.weight(inner[1], weights)};
        Fill own = front(weight - sideWeights[0] - sideWeights[1], around);
        Fill total = own;
        for (int side = 0; side < 2; side++) {
            if (level < LEVELS_IN_FULL || side == (sideWeights[0] >= sideWeights[1] ? 0 : 1)) {
                int[] next = Stream.of(inner[Separator.CUT], outer[Separator.CUT], outer[side])
                        .flatMapToInt(Arrays::stream)
                        .toArray();
                Fill part = of(planes, weights, inner[side], next, level + 1);
                double times =
                        level < LEVELS_IN_FULL ? 1 : (double) (sideWeights[0] + sideWeights[1]) / sideWeights[side];
                total = new Fill(
                        total.entries + times * part.entries,
                        total.operations + times * part.operations,
                        Math.max(total.waiting, own.waiting + part.waiting));
            }
        }
        return total;
    }

    private static Fill front(double pivots, double border) {
        return new Fill(pivots * ((pivots + 1) / 2 + border), Front.operations(pivots, border), border * border / 2);
    }
}
