package org.porolith.fem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Everything about a factorisation that depends on the pattern alone: the order, the fronts and their scatter maps. */
final class Analysis {
    /** The unknown at each position of the elimination order. */
    final int[] order;

    final List<Front> roots;

    private final SparseMatrix pattern;
    private final int[] position;
    private final int[][] unknownsOf;
    private final List<Front> fronts = new ArrayList<>();
    private int placed;

    Analysis(SparseMatrix pattern, boolean symmetric, int threads) {
        this.pattern = pattern;
        int n = pattern.size();
        order = new int[n];
        position = new int[n];
        int[] vertexOf = new int[n];
        Graph graph = Graph.of(pattern, vertexOf);
        unknownsOf = new int[graph.size][];
        Arrays.setAll(unknownsOf, v -> new int[graph.weight[v]]);
        int[] filled = new int[graph.size];
        for (int i = 0; i < n; i++) {
            unknownsOf[vertexOf[i]][filled[vertexOf[i]]++] = i;
        }
        roots = number(Dissection.of(graph, threads));
        int[] scratch = new int[n];
        int[] row = new int[n];
        BitSet touched = new BitSet(n);
        for (Front front : fronts) {
            findBorder(front, touched, scratch);
            mapEntries(front, symmetric, row);
        }
    }

    /** The entries of the lower factor. */
    long entries() {
        return fronts.stream()
                .mapToLong(f -> (long) f.pivots * f.rows() - (long) f.pivots * (f.pivots - 1) / 2)
                .sum();
    }

    private List<Front> number(List<Dissection> trees) {
        List<Front> numbered = new ArrayList<>();
        for (Dissection tree : trees) {
            List<Front> children = number(tree.parts);
            int first = placed;
            for (int vertex : tree.vertices) {
                for (int unknown : unknownsOf[vertex]) {
                    order[placed++] = unknown;
                }
            }
            // The kernel numbers displacements first. Eliminating them first gives the pressures solid pivots.
            Arrays.sort(order, first, placed);
            for (int at = first; at < placed; at++) {
                position[order[at]] = at;
            }
            Front front = new Front(first, placed - first, children);
            fronts.add(front);
            numbered.add(front);
        }
        return numbered;
    }

    private void findBorder(Front front, BitSet touched, int[] found) {
        int end = front.first + front.pivots;
        int count = 0;
        for (int pivot = front.first; pivot < end; pivot++) {
            for (int at = pattern.rowStart()[order[pivot]]; at < pattern.rowStart()[order[pivot] + 1]; at++) {
                count = note(position[pattern.columns()[at]], end, touched, found, count);
            }
        }
        for (Front child : front.children) {
            for (int other : child.border) {
                count = note(other, end, touched, found, count);
            }
        }
        front.border = Arrays.copyOf(found, count);
        Arrays.sort(front.border);
        for (int other : front.border) {
            touched.clear(other);
        }
    }

    private static int note(int other, int end, BitSet touched, int[] found, int count) {
        if (other < end || touched.get(other)) {
            return count;
        }
        touched.set(other);
        found[count] = other;
        return count + 1;
    }

    private void mapEntries(Front front, boolean symmetric, int[] row) {
        int k = front.pivots;
        int m = front.rows();
        for (int i = 0; i < m; i++) {
            row[i < k ? front.first + i : front.border[i - k]] = i;
        }
        for (Front child : front.children) {
            child.inParent = new int[child.border.length];
            Arrays.setAll(child.inParent, i -> row[child.border[i]]);
        }
        int[] rowStart = pattern.rowStart();
        int most = 0;
        for (int j = 0; j < k; j++) {
            most += rowStart[order[front.first + j] + 1] - rowStart[order[front.first + j]];
        }
        int[] sources = new int[symmetric ? most : 2 * most];
        int[] targets = new int[sources.length];
        int count = 0;
        for (int j = 0; j < k; j++) {
            int unknown = order[front.first + j];
            for (int at = rowStart[unknown]; at < rowStart[unknown + 1]; at++) {
                int other = pattern.columns()[at];
                if (position[other] < front.first + j) {
                    continue;
                }
                int i = row[position[other]];
                sources[count] = symmetric ? at : pattern.find(other, unknown);
                targets[count++] = i + j * m;
                if (!symmetric && i != j) {
                    sources[count] = at;
                    targets[count++] = i < k ? j + i * m : m * k + j + (i - k) * k;
                }
            }
        }
        front.sources = Arrays.copyOf(sources, count);
        front.targets = Arrays.copyOf(targets, count);
    }
}
