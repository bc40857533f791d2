package org.porolith.fem.solver;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs a few tasks at once, on the common pool. */
final class Workers {
    private final int threads;

    Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1");
        }
        this.threads = threads;
    }

    int threads() {
        return threads;
    }

    /** Runs tasks 0 to count - 1. All have ended when it returns or throws, so none is left writing to shared arrays. */
    void run(int count, IntConsumer task) {
        RuntimeException[] faults = new RuntimeException[count];
        IntStream.range(0, Math.min(threads, count)).parallel().forEach(lane -> {
            for (int i = lane; i < count; i += threads) {
                try {
                    task.accept(i);
                } catch (RuntimeException e) {
                    faults[i] = e;
                }
            }
        });
        for (RuntimeException fault : faults) {
            if (fault != null) {
                throw fault;
            }
        }
    }
}
