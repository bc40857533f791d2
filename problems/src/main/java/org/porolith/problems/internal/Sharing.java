package org.porolith.problems.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares work of uneven cost among a run's threads. */
public final class Sharing {
    private Sharing() {}

    /** Does each of some items once; a thread takes the next when it is free. */
    public static void work(int threads, int items, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(threads, items)).parallel().forEach(thread -> {
            for (int item = next.getAndIncrement(); item < items; item = next.getAndIncrement()) {
                work.accept(item);
            }
        });
    }
}
