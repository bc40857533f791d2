package org.porolith.fem.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PrecedenceTest {
    @Property(tries = 100, seed = "1")
    void piecesGiveWhatTheyWouldInOrder(
            @ForAll @IntRange(min = 2, max = 5) int threads, @ForAll boolean backward, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] touched = Stream.generate(() -> random.ints(3, 0, 40).toArray())
                .limit(200)
                .toArray(int[][]::new);
        Precedence precedence =
                new Precedence(touched.length, 40, (piece, vertices) -> vertices.accept(touched[piece], 0, 3, 0));
        long[] inOrder = new long[40];
        long[] atOnce = new long[40];
        for (int i = 0; i < touched.length; i++) {
            int piece = backward ? touched.length - 1 - i : i;
            stamp(touched[piece], piece, inOrder);
        }
        precedence.run(new Workers(threads), backward, (lane, piece) -> stamp(touched[piece], piece, atOnce));
        assertArrayEquals(inOrder, atOnce);
    }

    private static void stamp(int[] vertices, int piece, long[] hashes) {
        for (int i = 0; i < 300; i++) {
            hashes[vertices[i % 3]] = 31 * hashes[vertices[i % 3]] + piece;
        }
    }

    @Test
    void theFirstFaultComesOutOnceAllHaveEnded() {
        AtomicInteger ended = new AtomicInteger();
        Precedence chain = new Precedence(50, 1, (piece, vertices) -> vertices.accept(new int[1], 0, 1, 0));
        Exception fault = assertThrows(
                IllegalStateException.class,
                () -> chain.run(new Workers(3), false, (lane, piece) -> {
                    ended.incrementAndGet();
                    if (piece % 20 == 7) {
                        throw new IllegalStateException("piece " + piece);
                    }
                }));
        assertEquals("piece 7", fault.getMessage());
        assertEquals(50, ended.get());
    }
}
