package org.porolith.fem.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A light set of vertices that cuts a graph into two sides of similar weight. It is found on a coarsened graph and
 * improved on each finer one, by moves that may go uphill for a while (the multilevel scheme of Karypis and Kumar, 1998).
 */
final class Separator {
    /** The label of the separator's vertices; the sides are 0 and 1. */
    static final int CUT = 2;

    private static final int COARSEST = 40;
    private static final int STARTS = 4;
    private static final int PASSES = 10;
    private static final double HEAVIEST_SIDE = 0.6;

    private final Graph graph;
    private final int[] side;
    private final int[] weights = new int[3];
    private final int heaviestSide;

    private Separator(Graph graph, int[] side) {
        this.graph = graph;
        this.side = side;
        for (int v = 0; v < graph.size; v++) {
            weights[side[v]] += graph.weight[v];
        }
        heaviestSide = (int) (HEAVIEST_SIDE * graph.totalWeight());
        int towards = weights[0] < weights[1] ? 0 : 1;
        for (int pass = 0, idle = 0; pass < PASSES && idle < 2; pass++) {
            idle = improve((towards + pass) % 2) ? 0 : idle + 1;
        }
    }

    /** What makes a cut bad: its weight, against the balance of the sides. It is infinite if one is empty. */
    static double ratio(int oneSide, int otherSide, int cut) {
        return oneSide == 0 || otherSide == 0 ? Double.POSITIVE_INFINITY : (cut + 1.0) / oneSide / otherSide;
    }

    /**
     * The label of each vertex: the better of a given cut, improved, and one that is sought among the corners alone. Those
     * are a small part of a quadratic mesh's graph, and have all of its shape.
     */
    static int[] betterThan(int[] given, Graph graph, IntPredicate isCorner) {
        int[] corners = IntStream.range(0, graph.size).filter(isCorner).toArray();
        int[] found = corners.length == graph.size || corners.length == 0
                ? of(graph)
                : spread(graph, corners, of(graph.restrictedTo(corners)));
        Separator sought = new Separator(graph, found);
        Separator plane = new Separator(graph, given);
        return (plane.ratio() < sought.ratio() ? plane : sought).side;
    }

    private double ratio() {
        return ratio(weights[0], weights[1], weights[CUT]);
    }

    /** Carries the corners' labels to the other vertices. One joins a side if it touches that side and not the other. */
    private static int[] spread(Graph graph, int[] corners, int[] cornerSide) {
        int[] side = new int[graph.size];
        Arrays.fill(side, -1);
        for (int i = 0; i < corners.length; i++) {
            side[corners[i]] = cornerSide[i];
        }
        for (int v = 0; v < graph.size; v++) {
            if (side[v] < 0) {
                int touched = 0;
                for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
                    int label = side[graph.neighbours[at]];
                    touched |= label < 0 || label == CUT ? 0 : 1 << label;
                }
                side[v] = touched == 1 ? 0 : touched == 2 ? 1 : CUT;
            }
        }
        return side;
    }

    private static int[] of(Graph graph) {
        int[] pieces = connectedPieces(graph);
        return Arrays.stream(pieces).anyMatch(side -> side == 1)
                ? pieces
                : find(graph, new SplittableRandom(graph.size)).side;
    }

    /** Labels 0 the connected pieces that come first, up to half the vertices or just over, and the rest 1: no cut is needed. */
    private static int[] connectedPieces(Graph graph) {
        int[] side = new int[graph.size];
        Arrays.fill(side, 1);
        int[] queue = new int[graph.size];
        int tail = 0;
        for (int seed = 0, head = 0; seed < graph.size && 2 * tail < graph.size; seed++) {
            int before = tail;
            if (side[seed] == 1) {
                side[seed] = 0;
                queue[tail++] = seed;
            }
            for (; head < tail; head++) {
                for (int at = graph.start[queue[head]]; at < graph.start[queue[head] + 1]; at++) {
                    if (side[graph.neighbours[at]] == 1) {
                        side[graph.neighbours[at]] = 0;
                        queue[tail++] = graph.neighbours[at];
                    }
                }
            }
            if (tail == graph.size && before > 0) {
                Arrays.stream(queue, before, tail).forEach(v -> side[v] = 1);
            }
        }
        return side;
    }

    private static Separator find(Graph graph, SplittableRandom random) {
        if (graph.size > COARSEST) {
            int[] coarseOf = new int[graph.size];
            Graph coarse = graph.coarsened(coarseOf, 2 * graph.totalWeight() / COARSEST, random);
            if (coarse.size < 0.9 * graph.size) {
                int[] coarseSide = find(coarse, random).side;
                int[] side = new int[graph.size];
                Arrays.setAll(side, v -> coarseSide[coarseOf[v]]);
                return new Separator(graph, side);
            }
        }
        Separator best = grow(graph, random.nextInt(graph.size));
        for (int attempt = 1; attempt < STARTS; attempt++) {
            Separator next = grow(graph, random.nextInt(graph.size));
            best = next.cost() < best.cost() ? next : best;
        }
        return best;
    }

    /** Grows side 0 breadth first, with the queue as the separator, until it outweighs what is still unvisited. */
    private static Separator grow(Graph graph, int seed) {
        int[] side = new int[graph.size];
        Arrays.fill(side, 1);
        int[] queue = new int[graph.size];
        int head = 0;
        int tail = 0;
        int next = seed;
        int excess = graph.totalWeight();
        while (excess > 0) {
            if (head == tail) {
                while (side[next] != 1) {
                    next = (next + 1) % graph.size;
                }
                queue[tail++] = next;
                excess -= graph.weight[next];
            }
            int v = queue[head++];
            side[v] = 0;
            excess -= graph.weight[v];
            for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
                int w = graph.neighbours[at];
                if (side[w] == 1) {
                    side[w] = CUT;
                    queue[tail++] = w;
                    excess -= graph.weight[w];
                }
            }
        }
        return new Separator(graph, side);
    }

    /** The separator's weight, and then the imbalance. */
    private long cost() {
        return ((long) weights[CUT] << 32) + Math.abs(weights[0] - weights[1]);
    }

    /** Moves separator vertices to one side, each pulling in its neighbours from the other, and keeps the best state. */
    private boolean improve(int to) {
        int from = 1 - to;
        int[] gain = new int[graph.size];
        Heap heap = new Heap();
        for (int v = 0; v < graph.size; v++) {
            if (side[v] == CUT) {
                gain[v] = gainOf(v, from);
                heap.add(gain[v], v);
            }
        }
        int patience = Math.min(3 * heap.size, 300);
        // A vertex changes at most twice: from its side into the separator, and out again.
        int[] changed = new int[2 * graph.size];
        int changes = 0;
        int kept = 0;
        long best = cost();
        for (int uphill = 0; heap.size > 0 && uphill < patience; ) {
            // Gains only rise, so a vertex's older entries come out after it has moved.
            int v = heap.removeBest();
            if (side[v] != CUT) {
                continue;
            }
            if (weights[to] + graph.weight[v] > heaviestSide) {
                break;
            }
            move(v, to);
            changed[changes++] = v;
            for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
                int w = graph.neighbours[at];
                if (side[w] == from) {
                    pullIn(w, from, gain, heap);
                    changed[changes++] = w;
                }
            }
            if (cost() < best) {
                best = cost();
                kept = changes;
                uphill = 0;
            } else {
                uphill++;
            }
        }
        while (changes > kept) {
            int v = changed[--changes];
            move(v, side[v] == CUT ? from : CUT);
        }
        return kept > 0;
    }

    private void pullIn(int v, int from, int[] gain, Heap heap) {
        move(v, CUT);
        gain[v] = gainOf(v, from);
        heap.add(gain[v], v);
        for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
            int w = graph.neighbours[at];
            if (side[w] == CUT) {
                gain[w] += graph.weight[v];
                heap.add(gain[w], w);
            }
        }
    }

    /** How much lighter the separator gets if this vertex leaves it. */
    private int gainOf(int v, int from) {
        int gain = graph.weight[v];
        for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
            gain -= side[graph.neighbours[at]] == from ? graph.weight[graph.neighbours[at]] : 0;
        }
        return gain;
    }

    private void move(int v, int to) {
        weights[side[v]] -= graph.weight[v];
        weights[to] += graph.weight[v];
        side[v] = to;
    }

    /** A binary heap of vertices by gain, without boxing. */
    private static final class Heap {
        private long[] items = new long[64];
        private int size;

        void add(int gain, int vertex) {
            if (size == items.length) {
                items = Arrays.copyOf(items, 2 * size);
            }
            long item = ((long) gain << 32) | vertex;
            int at = size++;
            for (; at > 0 && items[(at - 1) / 2] < item; at = (at - 1) / 2) {
                items[at] = items[(at - 1) / 2];
            }
            items[at] = item;
        }

        int removeBest() {
            int best = (int) items[0];
            long item = items[--size];
            int at = 0;
            for (int child = 1; child < size; child = 2 * at + 1) {
                int larger = child + 1 < size && items[child + 1] > items[child] ? child + 1 : child;
                if (items[larger] <= item) {
                    break;
                }
                items[at] = items[larger];
                at = larger;
            }
            items[at] = item;
            return best;
        }
    }
}
