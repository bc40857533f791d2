package org.porolith.fem.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.Incidence;
import org.porolith.fem.internal.sparse.Sparsity;

/** Groups vertices that are strongly tied to one another, after Vaněk, Mandel and Brezina (1996). */
final class Aggregates {
    /** A tie is strong from this share of the strongest that either of its vertices has. */
    private static final double STRONG = 0.45;

    /** Where the ties add up to less than this share of the diagonal, storage or a support rules, and smoothing is enough. */
    private static final double SLACK = 0.5;

    /** By vertex; -1 for one that is in none. */
    final int[] of;

    /** By aggregate: the vertex that it grew from. They increase. */
    final int[] seeds;

    private final BlockMatrix a;
    private final Incidence above;
    private final boolean[] held;
    private final Modes modes;
    /** By block: its least strength over the probes that feel it; NaN if none does. */
    private final float[] strength;

    private final BitSet tied = new BitSet();

    Aggregates(BlockMatrix a, Incidence above, boolean[] held, Modes modes) {
        this.a = a;
        this.above = above;
        this.held = held;
        this.modes = modes;
        strength = new float[a.pattern.blocks()];
        Arrays.fill(strength, Float.NaN);
        if (modes.solid()) {
            probe(IntStream.range(0, modes.shifts()).toArray());
        }
        // Exchange hides the conduction of each of two pressures, but not that of both together.
        for (int f = 0; f < modes.shifts() && !modes.solid(); f++) {
            for (int g = 0; g <= f; g++) {
                probe(f == g ? new int[] {f} : new int[] {g, f});
            }
        }
        int[] seedOf = grow();
        seeds = IntStream.range(0, seedOf.length).filter(v -> seedOf[v] == v).toArray();
        of = Arrays.stream(seedOf)
                .map(seed -> seed < 0 ? -1 : Arrays.binarySearch(seeds, seed))
                .toArray();
    }

    /** Judges the ties by the energy of shifting some components. A jump in a coefficient leaves the ties across it weak. */
    private void probe(int[] components) {
        Sparsity pattern = a.pattern;
        double[] diagonal = new double[pattern.rows()];
        double[] strongest = new double[pattern.rows()];
        double[] sums = new double[pattern.rows()];
        float[] ties = new float[pattern.blocks()];
        for (int row = 0; row < diagonal.length; row++) {
            diagonal[row] = energy(pattern.start[row + 1] - 1, row, components);
            for (int at = pattern.start[row]; at < pattern.start[row + 1] - 1; at++) {
                int column = pattern.columns[at];
                double both = diagonal[row] * diagonal[column];
                double tie = -energy(at, row, components);
                ties[at] = both > 0 ? (float) (tie / Math.copySign(Math.sqrt(both), diagonal[row])) : Float.NaN;
                if (both > 0) {
                    sums[row] += tie / diagonal[row];
                    sums[column] += tie / diagonal[column];
                    strongest[row] = Math.max(strongest[row], ties[at]);
                    strongest[column] = Math.max(strongest[column], ties[at]);
                }
            }
        }
        for (int row = 0; row < diagonal.length; row++) {
            tied.set(row, tied.get(row) || sums[row] > SLACK);
            for (int at = pattern.start[row]; at < pattern.start[row + 1] - 1; at++) {
                int column = pattern.columns[at];
                double most = Math.max(strongest[row], strongest[column]);
                if (Math.max(sums[row], sums[column]) > SLACK
                        && !Float.isNaN(ties[at])
                        && !(ties[at] / most >= strength[at])) {
                    strength[at] = (float) (ties[at] / most);
                }
            }
        }
    }

    private double energy(int block, int row, int[] components) {
        int n = a.height;
        int column = a.pattern.columns[block];
        double sum = 0;
        for (int i : components) {
            for (int j : components) {
                if ((i == j || !modes.solid()) && !held[n * row + i] && !held[n * column + j]) {
                    int at = (block * n + i) * n + j;
                    sum += modes.shift(n * row + i, i) * (a.values[at] + a.mirror[at]) * modes.shift(n * column + j, j);
                }
            }
        }
        return sum;
    }

    /** By vertex, its seed. Whole free neighbourhoods go first, and what is left joins its strongest neighbour's. */
    private int[] grow() {
        int[] seedOf = new int[a.pattern.rows()];
        Arrays.fill(seedOf, -1);
        for (int v = 0; v < seedOf.length; v++) {
            if (seedOf[v] < 0 && tied.get(v)) {
                int[] neighbours = strongNeighbours(v);
                if (Arrays.stream(neighbours).allMatch(w -> seedOf[w] < 0)) {
                    seedOf[v] = v;
                    for (int w : neighbours) {
                        seedOf[w] = v;
                    }
                }
            }
        }
        int[] first = seedOf.clone();
        for (int v = 0; v < seedOf.length; v++) {
            if (first[v] < 0 && tied.get(v)) {
                for (int w : strongNeighbours(v)) {
                    seedOf[v] = first[w] < 0 ? seedOf[v] : first[w];
                }
            }
        }
        return seedOf;
    }

    /** The weakest first. */
    int[] strongNeighbours(int v) {
        Sparsity pattern = a.pattern;
        int below = pattern.start[v + 1] - 1 - pattern.start[v];
        long[] found = new long[below + above.start()[v + 1] - above.start()[v]];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            int block = i < below ? pattern.start[v] + i : above.blocks()[above.start()[v] + i - below];
            int other = i < below ? pattern.columns[block] : above.rows()[above.start()[v] + i - below];
            if (strength[block] >= STRONG) {
                found[count++] = (long) Float.floatToIntBits(strength[block]) << 32 | other;
            }
        }
        Arrays.sort(found, 0, count);
        int[] neighbours = new int[count];
        Arrays.setAll(neighbours, i -> (int) found[i]);
        return neighbours;
    }
}
