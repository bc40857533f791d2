package org.porolith.fem.internal;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Loops over the rows of a matrix, on the common pool if there are enough of them to pay for it. */
final class Rows {
    private static final int PER_TASK = 4096;

    private Rows() {}

    /** The action may write only to its own row, so the result does not depend on the number of threads. */
    static void forEach(int count, IntConsumer action) {
        IntStream.range(0, (count + PER_TASK - 1) / PER_TASK).parallel().forEach(task -> {
            for (int row = task * PER_TASK; row < Math.min(count, (task + 1) * PER_TASK); row++) {
                action.accept(row);
            }
        });
    }
}
