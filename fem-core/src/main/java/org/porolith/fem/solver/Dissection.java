package org.porolith.fem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Nested dissection: vertices that are eliminated together, after the parts that they separate. */
final class Dissection {
    /** Unknowns in a part that is treated as dense: below this, BLAS calls cost more than the fill that a cut saves. */
    private static final int LEAF = 32;

    final int[] vertices;
    final List<Dissection> parts;

    private Dissection(int[] vertices, List<Dissection> parts) {
        this.vertices = vertices;
        this.parts = parts;
    }

    /** The trees of a graph: more than one if it falls apart without a cut. */
    static List<Dissection> of(Graph graph, int threads) {
        return split(graph, IntStream.range(0, graph.size).toArray(), threads);
    }

    /** The names are the graph's vertices as the whole graph numbers them. */
    private static List<Dissection> split(Graph graph, int[] names, int threads) {
        if (graph.size == 0) {
            return List.of();
        }
        List<Dissection> leaf = List.of(new Dissection(names, List.of()));
        if (graph.totalWeight() <= LEAF) {
            return leaf;
        }
        int[] side = Separator.of(graph);
        int[] cut = labelled(side, Separator.CUT);
        int[][] halves = {labelled(side, 0), labelled(side, 1)};
        if (halves[0].length == 0 || halves[1].length == 0) {
            return leaf;
        }
        List<List<Dissection>> trees = new ArrayList<>(List.of(List.of(), List.of()));
        IntConsumer half = h ->
                trees.set(h, split(graph.restrictedTo(halves[h]), select(names, halves[h]), Math.max(1, threads / 2)));
        new Workers(threads).run(2, half);
        List<Dissection> parts = new ArrayList<>(trees.get(0));
        parts.addAll(trees.get(1));
        return cut.length == 0 ? parts : List.of(new Dissection(select(names, cut), parts));
    }

    private static int[] labelled(int[] side, int label) {
        return IntStream.range(0, side.length).filter(v -> side[v] == label).toArray();
    }

    private static int[] select(int[] names, int[] vertices) {
        return Arrays.stream(vertices).map(v -> names[v]).toArray();
    }
}
