package org.porolith.fem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.Layout;
import org.porolith.fem.internal.sparse.Workers;

/** Nested dissection: vertices that are eliminated together, in increasing order, after the parts that they separate. */
final class Dissection {
    /** Unknowns in a part that is treated as dense: below this, BLAS calls cost more than the fill that a cut saves. */
    static final int LEAF = 32;

    /** Unknowns in a part below which a plane is good enough, on any mesh. */
    private static final int WORTH_A_SEARCH = 400;

    final int[] vertices;
    final List<Dissection> parts;

    private Dissection(int[] vertices, List<Dissection> parts) {
        this.vertices = vertices;
        this.parts = parts;
    }

    /** The trees of the vertices that have a weight: more than one if they fall apart without a cut. */
    static List<Dissection> of(CoupledMatrix matrix, int[] weights, Optional<Layout> layout, int threads) {
        int[] vertices = weighty(weights);
        Graph graph = layout.filter(Layout::isLattice).isPresent()
                ? null
                : Graph.of(matrix, weights).restrictedTo(vertices);
        boolean[] corners =
                graph == null ? new boolean[0] : layout.map(Layout::corners).orElse(new boolean[0]);
        return new Splitter(weights, layout.map(PlaneCuts::new), corners).split(vertices, graph, threads);
    }

    static int[] weighty(int[] weights) {
        return IntStream.range(0, weights.length).filter(v -> weights[v] > 0).toArray();
    }

    static int weight(int[] vertices, int[] weights) {
        int total = 0;
        for (int v : vertices) {
            total += weights[v];
        }
        return total;
    }

    /** Some names, sorted by their labels: side 0, side 1 and the cut. */
    static int[][] sorted(int[] names, int[] side) {
        int[] counts = new int[3];
        for (int label : side) {
            counts[label]++;
        }
        int[][] sorted = {new int[counts[0]], new int[counts[1]], new int[counts[2]]};
        for (int i = side.length - 1; i >= 0; i--) {
            sorted[side[i]][--counts[side[i]]] = names[i];
        }
        return sorted;
    }

    private static final class Splitter {
        private final int[] weights;
        private final Optional<PlaneCuts> planes;
        /** By vertex; empty if they are not known. */
        private final boolean[] corners;

        Splitter(int[] weights, Optional<PlaneCuts> planes, boolean[] corners) {
            this.weights = weights;
            this.planes = planes;
            this.corners = corners;
        }

        /** The graph is that of these vertices, unless planes will do. */
        List<Dissection> split(int[] vertices, @Nullable Graph given, int threads) {
            int weight = weight(vertices, weights);
            if (weight <= LEAF) {
                return weight == 0 ? List.of() : List.of(new Dissection(vertices, List.of()));
            }
            Graph graph = planes.isPresent() && weight < WORTH_A_SEARCH ? null : given;
            int[] side = planes.flatMap(cuts -> cuts.best(vertices).map(cut -> cuts.sides(cut, vertices)))
                    .orElseGet(() -> new int[vertices.length]);
            if (graph != null) {
                side = Separator.betterThan(side, graph, v -> corners.length == 0 || corners[vertices[v]]);
            }
            int[][] names = sorted(vertices, side);
            if (names[0].length == 0 || names[1].length == 0) {
                return List.of(new Dissection(vertices, List.of()));
            }
            int[][] places = graph == null
                    ? names
                    : sorted(IntStream.range(0, side.length).toArray(), side);
            List<List<Dissection>> trees = Arrays.asList(List.of(), List.of());
            new Workers(threads)
                    .run(
                            2,
                            (lane, half) -> trees.set(
                                    half,
                                    split(
                                            names[half],
                                            graph == null ? null : graph.restrictedTo(places[half]),
                                            (threads + 1) / 2)));
            List<Dissection> parts = new ArrayList<>(trees.get(0));
            parts.addAll(trees.get(1));
            return names[Separator.CUT].length == 0 ? parts : List.of(new Dissection(names[Separator.CUT], parts));
        }
    }
}
