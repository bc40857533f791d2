package org.porolith.fem.internal;

import java.util.stream.IntStream;

/** Numbers from 0 that are joined into sets. The lowest of a set stands for it. */
final class Sets {
    private final int[] parent;

    Sets(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    void join(int a, int b) {
        int first = root(a);
        int second = root(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    int root(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
