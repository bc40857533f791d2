package org.porolith.fracture.fdem;

import java.util.stream.IntStream;

/** Numbered things that are joined into groups. */
final class Groups {
    private final int[] parent;

    Groups(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    /** The least member of a thing's group. */
    int of(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    void join(int one, int other) {
        int first = of(one);
        int second = of(other);
        parent[Math.max(first, second)] = Math.min(first, second);
    }
}
