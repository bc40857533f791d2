package org.porolith.fem.solver;

import java.util.Arrays;
import java.util.SplittableRandom;

/** An undirected graph with weights on its vertices and edges, and no loops. */
final class Graph {
    final int size;
    final int[] start;
    final int[] neighbours;
    final int[] edgeWeight;
    final int[] weight;

    private Graph(int[] start, int[] neighbours, int[] edgeWeight, int[] weight) {
        this.size = weight.length;
        this.start = start;
        this.neighbours = neighbours;
        this.edgeWeight = edgeWeight;
        this.weight = weight;
    }

    /**
     * The graph of a matrix, with unknowns that have the same neighbours (those of one node) merged into one vertex.
     *
     * @param vertexOf receives each unknown's vertex
     */
    static Graph of(SparseMatrix pattern, int[] vertexOf) {
        int[] rowStart = pattern.rowStart();
        int[] columns = pattern.columns();
        int n = pattern.size();
        int[] hash = new int[n];
        int[] firstRow = new int[n];
        int count = 0;
        int entries = 0;
        for (int row = 0; row < n; row++) {
            for (int at = rowStart[row]; at < rowStart[row + 1]; at++) {
                hash[row] = 31 * hash[row] + columns[at];
            }
            int twin = row;
            for (int at = rowStart[row]; twin == row && columns[at] < row; at++) {
                int other = columns[at];
                if (hash[other] == hash[row]
                        && Arrays.equals(
                                columns,
                                rowStart[row],
                                rowStart[row + 1],
                                columns,
                                rowStart[other],
                                rowStart[other + 1])) {
                    twin = other;
                }
            }
            if (twin == row) {
                firstRow[count] = row;
                entries += rowStart[row + 1] - rowStart[row];
            }
            vertexOf[row] = twin == row ? count++ : vertexOf[twin];
        }
        int[] start = new int[count + 1];
        int[] neighbours = new int[entries];
        int[] weight = new int[count];
        int edges = 0;
        for (int v = 0; v < count; v++) {
            for (int at = rowStart[firstRow[v]]; at < rowStart[firstRow[v] + 1]; at++) {
                int w = vertexOf[columns[at]];
                if (w == v) {
                    weight[v]++;
                } else if (firstRow[w] == columns[at]) {
                    neighbours[edges++] = w;
                }
            }
            start[v + 1] = edges;
        }
        int[] edgeWeight = new int[edges];
        Arrays.fill(edgeWeight, 1);
        return new Graph(start, Arrays.copyOf(neighbours, edges), edgeWeight, weight);
    }

    int totalWeight() {
        int total = 0;
        for (int w : weight) {
            total += w;
        }
        return total;
    }

    /** The graph on some of the vertices, renumbered in the order given. */
    Graph restrictedTo(int[] vertices) {
        int[] local = new int[size];
        Arrays.fill(local, -1);
        int entries = 0;
        for (int i = 0; i < vertices.length; i++) {
            local[vertices[i]] = i;
            entries += start[vertices[i] + 1] - start[vertices[i]];
        }
        Graph part =
                new Graph(new int[vertices.length + 1], new int[entries], new int[entries], new int[vertices.length]);
        int edges = 0;
        for (int i = 0; i < vertices.length; i++) {
            part.weight[i] = weight[vertices[i]];
            for (int at = start[vertices[i]]; at < start[vertices[i] + 1]; at++) {
                if (local[neighbours[at]] >= 0) {
                    part.neighbours[edges] = local[neighbours[at]];
                    part.edgeWeight[edges++] = edgeWeight[at];
                }
            }
            part.start[i + 1] = edges;
        }
        return part;
    }

    /**
     * The graph with each vertex merged with a free neighbour along its heaviest edge.
     *
     * @param coarseOf receives each vertex's number in the result
     */
    Graph coarsened(int[] coarseOf, int maxWeight, SplittableRandom random) {
        int[] mate = match(maxWeight, random);
        int count = 0;
        for (int v = 0; v < size; v++) {
            coarseOf[v] = mate[v] >= v ? count++ : coarseOf[mate[v]];
        }
        Graph coarse = new Graph(new int[count + 1], new int[start[size]], new int[start[size]], new int[count]);
        int[] slot = new int[count];
        Arrays.fill(slot, -1);
        for (int v = 0; v < size; v++) {
            if (mate[v] >= v) {
                coarse.start[coarseOf[v] + 1] = coarse.start[coarseOf[v]];
                coarse.absorb(this, v, coarseOf, slot);
                if (mate[v] != v) {
                    coarse.absorb(this, mate[v], coarseOf, slot);
                }
            }
        }
        return coarse;
    }

    private int[] match(int maxWeight, SplittableRandom random) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int j = random.nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        int[] mate = new int[size];
        Arrays.fill(mate, -1);
        for (int v : order) {
            if (mate[v] >= 0) {
                continue;
            }
            int best = v;
            int heaviest = 0;
            for (int at = start[v]; at < start[v + 1]; at++) {
                int w = neighbours[at];
                if (mate[w] < 0 && edgeWeight[at] > heaviest && weight[v] + weight[w] <= maxWeight) {
                    best = w;
                    heaviest = edgeWeight[at];
                }
            }
            mate[v] = best;
            mate[best] = v;
        }
        return mate;
    }

    /** Adds a fine vertex to the last vertex of this graph. Each slot is where an edge to that vertex was last put. */
    private void absorb(Graph fine, int v, int[] coarseOf, int[] slot) {
        int c = coarseOf[v];
        weight[c] += fine.weight[v];
        for (int at = fine.start[v]; at < fine.start[v + 1]; at++) {
            int other = coarseOf[fine.neighbours[at]];
            if (other != c) {
                if (slot[other] < start[c]) {
                    slot[other] = start[c + 1]++;
                    neighbours[slot[other]] = other;
                }
                edgeWeight[slot[other]] += fine.edgeWeight[at];
            }
        }
    }
}
