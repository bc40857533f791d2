package org.porolith.meshes;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Finds sides by their corners. Building it joins the neighbours of a topology, and refuses cells that do not fit. */
final class SideIndex {
    /** Bounds the search at one node, and with it the time that any file can take. */
    static final int MOST_AT_A_NODE = 2000;

    private final Topology topology;
    /** By node: the first of the sides whose lowest corner it is. */
    private final int[] first;
    /** By key: the next side with the same lowest corner. */
    private final int[] next;
    /** By key: its second and third lowest corners. */
    private final long[] others;

    /** The function says where a cell is, for messages. */
    SideIndex(Topology topology, int nodeCount, IntFunction<String> describe) {
        this.topology = topology;
        first = new int[nodeCount];
        Arrays.fill(first, -1);
        next = new int[topology.across.length];
        others = new long[next.length];
        for (int cell = 0; cell < topology.types.length; cell++) {
            for (int side = 0; side < topology.types[cell].sides(); side++) {
                add(Topology.SIDES * cell + side, describe);
            }
        }
    }

    /** The key of a side with the first so many nodes as its corners, or -1. */
    int find(int[] nodes, int corners) {
        int[] sorted = sorted(nodes, corners);
        int key = search(sorted);
        return key >= 0 && Arrays.equals(sorted, sorted(topology.nodesOfSide(key), topology.cornersOfSide(key)))
                ? key
                : -1;
    }

    private void add(int key, IntFunction<String> describe) {
        int[] nodes = topology.nodesOfSide(key);
        int[] sorted = sorted(nodes, topology.cornersOfSide(key));
        int twin = search(sorted);
        if (twin < 0) {
            others[key] = pack(sorted);
            next[key] = first[sorted[0]];
            first[sorted[0]] = key;
            return;
        }
        int[] twinNodes = topology.nodesOfSide(twin);
        String fault = "";
        if (nodes.length != twinNodes.length || fingerprint(nodes) != fingerprint(twinNodes)) {
            fault = "do not have the same nodes on the face between them; use one order throughout, and join"
                    + " quadrilateral faces only to quadrilateral faces";
        } else if (topology.across[twin] >= 0 || turns(nodes, sorted) == turns(twinNodes, sorted)) {
            fault = "overlap: one is listed twice, or the mesh is folded there; mesh that part again";
        }
        if (!fault.isEmpty()) {
            throw new IllegalArgumentException(describe.apply(twin / Topology.SIDES) + " and "
                    + describe.apply(key / Topology.SIDES) + " " + fault);
        }
        topology.across[key] = twin;
        topology.across[twin] = key;
    }

    private int search(int[] sorted) {
        long packed = pack(sorted);
        int key = first[sorted[0]];
        for (int tried = 0; key >= 0 && others[key] != packed; key = next[key]) {
            if (++tried > MOST_AT_A_NODE) {
                throw new IllegalArgumentException(
                        "more than " + MOST_AT_A_NODE + " faces meet at one node; mesh that part again");
            }
        }
        return key;
    }

    /** Which way round a side runs. Two cells that face each other see it run opposite ways. */
    private static boolean turns(int[] nodes, int[] sorted) {
        int corners = sorted.length;
        int lowest = 0;
        while (nodes[lowest] != sorted[0]) {
            lowest++;
        }
        return corners == 2 ? lowest == 0 : nodes[(lowest + 1) % corners] < nodes[(lowest + corners - 1) % corners];
    }

    private static long fingerprint(int[] nodes) {
        long sum = 0;
        for (long node : nodes) {
            sum += node * (node + 1);
        }
        return sum;
    }

    private static int[] sorted(int[] nodes, int corners) {
        int[] sorted = Arrays.copyOf(nodes, corners);
        Arrays.sort(sorted);
        return sorted;
    }

    private static long pack(int[] sorted) {
        return ((long) sorted[1] << 32) | sorted[Math.min(2, sorted.length - 1)];
    }
}
