package org.porolith.fem.internal.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Runs pieces of work at once, with the result that running them in order would give, to the last bit: a piece waits for
 * the earlier ones that touch a vertex of its own. The order decides how much can overlap.
 */
public final class Precedence {

    /** Lists the vertices that a piece reads or writes. */
    @FunctionalInterface
    public interface Touches {
        /** Gives them in any order, with any repeats. */
        void list(int piece, Listener vertices);
    }

    /** Takes vertices. */
    @FunctionalInterface
    public interface Listener {
        /** Takes some of an array's entries, which count from a first vertex. */
        void accept(int[] vertices, int from, int to, int first);
    }

    /** By piece: those that it waits for, going forward and going backward. */
    private final int[][] earlier;

    private final int[][] later;

    /** Finds which pieces overlap. */
    public Precedence(int pieces, int vertices, Touches touches) {
        int[] lastAt = new int[vertices];
        Arrays.fill(lastAt, -1);
        BitSet[] waitedForBy = new BitSet[pieces];
        earlier = new int[pieces][];
        for (int piece = 0; piece < pieces; piece++) {
            int own = piece;
            BitSet found = new BitSet();
            touches.list(piece, (listed, from, to, first) -> {
                for (int at = from; at < to; at++) {
                    int last = lastAt[first + listed[at]];
                    if (last != own && last >= 0) {
                        found.set(last);
                    }
                    lastAt[first + listed[at]] = own;
                }
            });
            waitedForBy[piece] = new BitSet();
            earlier[piece] = found.stream().toArray();
            for (int other : earlier[piece]) {
                waitedForBy[other].set(piece);
            }
        }
        later = Arrays.stream(waitedForBy).map(set -> set.stream().toArray()).toArray(int[][]::new);
    }

    /** Runs a task on every piece, from the first to the last or, if {@code backward}, from the last to the first. */
    public void run(Workers workers, boolean backward, Workers.Task task) {
        int count = earlier.length;
        int[][] before = backward ? later : earlier;
        int[][] after = backward ? earlier : later;
        // By piece: how many it still waits for, or -1 once it has been taken.
        AtomicIntegerArray waits = new AtomicIntegerArray(count);
        for (int piece = 0; piece < count; piece++) {
            waits.set(piece, before[piece].length);
        }
        workers.run(count, (lane, turn) -> {
            int[] piece = new int[1];
            Helpers.await(() -> take(waits, backward, piece));
            try {
                task.run(lane, piece[0]);
            } finally {
                for (int other : after[piece[0]]) {
                    waits.decrementAndGet(other);
                }
            }
        });
    }

    /** Takes the first piece that is ready, if there is one. */
    private static boolean take(AtomicIntegerArray waits, boolean backward, int[] piece) {
        for (int i = 0; i < waits.length(); i++) {
            piece[0] = backward ? waits.length() - 1 - i : i;
            if (waits.get(piece[0]) == 0 && waits.compareAndSet(piece[0], 0, -1)) {
                return true;
            }
        }
        return false;
    }
}
