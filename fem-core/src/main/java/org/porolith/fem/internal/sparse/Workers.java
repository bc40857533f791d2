package org.porolith.fem.internal.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Shares numbered tasks between the calling thread and some of the common pool's. */
public final class Workers {
    /** Does everything on the calling thread. */
    public static final Workers ALONE = new Workers(1);

    /** Entries of a vector that are worth a task. It is fixed, so that sums do not depend on the number of threads. */
    private static final int RANGE = 16_384;

    /** One piece of work. No two that run at once have the same lane, which is less than {@link #threads}. */
    @FunctionalInterface
    public interface Task {
        /** Does it. */
        void run(int lane, int index);
    }

    /** Work on the indices from one up to another. */
    @FunctionalInterface
    public interface Range {
        /** Does it. */
        void run(int from, int to);
    }

    private final int threads;

    /** Takes the most threads to use. */
    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1");
        }
        this.threads = threads;
    }

    /** The most threads that it uses. */
    public int threads() {
        return threads;
    }

    /**
     * Runs tasks 0 to count - 1, which start in that order. All have ended when it returns or throws, so none is left
     * writing to shared arrays. What it throws is the fault of the first task that had one.
     */
    public void run(int count, Task task) {
        if (threads == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                task.run(0, index);
            }
            return;
        }
        Throwable[] faults = new Throwable[count];
        AtomicInteger next = new AtomicInteger();
        AtomicInteger ended = new AtomicInteger();
        IntConsumer work = lane -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    task.run(lane, index);
                } catch (RuntimeException | Error e) {
                    faults[index] = e;
                }
                ended.incrementAndGet();
            }
        };
        List<Runnable> jobs = new ArrayList<>();
        for (int lane = 1; lane < Math.min(threads, count); lane++) {
            int own = lane;
            jobs.add(() -> work.accept(own));
        }
        Helpers.offer(jobs);
        work.accept(0);
        Helpers.withdraw(jobs);
        Helpers.await(() -> ended.get() == count);
        for (Throwable fault : faults) {
            if (fault instanceof RuntimeException exception) {
                throw exception;
            }
            if (fault instanceof Error error) {
                throw error;
            }
        }
    }

    /** Does two things, at once if it can. */
    public void both(Runnable first, Runnable second) {
        run(2, (lane, i) -> (i == 0 ? first : second).run());
    }

    /** The number of ranges that cover a length. */
    public static int ranges(int length) {
        return (length + RANGE - 1) / RANGE;
    }

    /** Covers the indices of a vector. */
    public void inRanges(int length, Range range) {
        run(ranges(length), (lane, i) -> range.run(i * RANGE, Math.min(length, (i + 1) * RANGE)));
    }
}
