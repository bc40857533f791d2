package org.porolith.fracture.fdem;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Shares numbered tasks among threads, thousands of times a second. Unlike the kernel's workers it allocates nothing, and gives a thread
 * the same tasks each time, so that their data stay in its cache. A thread that is done takes from the others.
 */
final class Team {
    /** Ints between two counters, to keep them on different lines of the cache. */
    private static final int APART = 32;

    private static final int SPINS = 200;
    /** A helper ends after so many ns without work. */
    private static final long PATIENCE = 20_000_000;

    /** No two that run at once have the same lane. It must not write where another task reads or writes. */
    @FunctionalInterface
    interface Task {
        void run(int lane, int index);
    }

    final int lanes;
    /** By lane: the tasks of its share that nobody has taken, and whether it has a thread. */
    private final AtomicIntegerArray untaken;

    private final AtomicIntegerArray manned;
    private final AtomicInteger unfinished = new AtomicInteger();
    private volatile Task task = (lane, index) -> {};
    private volatile int count;
    private volatile Optional<Throwable> fault = Optional.empty();

    Team(int threads) {
        lanes = Math.max(1, Math.min(threads, Runtime.getRuntime().availableProcessors()));
        untaken = new AtomicIntegerArray(APART * lanes);
        manned = new AtomicIntegerArray(lanes);
    }

    void run(int tasks, Task work) {
        if (lanes == 1 || tasks <= 1) {
            for (int index = 0; index < tasks; index++) {
                work.run(0, index);
            }
            return;
        }
        task = work;
        count = tasks;
        unfinished.set(tasks);
        for (int lane = 0; lane < lanes; lane++) {
            untaken.set(APART * lane, end(lane) - end(lane - 1));
            if (lane > 0 && manned.get(lane) == 0) {
                hire(lane);
            }
        }
        takeAll(0);
        for (int waited = 0; unfinished.get() > 0; waited++) {
            pause(waited);
        }
        if (fault.isPresent()) {
            throw new IllegalStateException(fault.get().toString(), fault.get());
        }
    }

    private int end(int lane) {
        return (int) ((lane + 1L) * count / lanes);
    }

    private void hire(int lane) {
        manned.set(lane, 1);
        Thread helper = new Thread(
                () -> {
                    long busyAt = System.nanoTime();
                    for (int waited = 0; waited < SPINS || System.nanoTime() - busyAt < PATIENCE; waited++) {
                        if (takeAll(lane)) {
                            waited = 0;
                            busyAt = System.nanoTime();
                        }
                        pause(waited);
                    }
                    manned.set(lane, 0);
                },
                "fdem-" + lane);
        helper.setDaemon(true);
        helper.start();
    }

    @SuppressWarnings("ThreadPriorityCheck") // It only lets another process have the core.
    private static void pause(int waited) {
        if (waited < SPINS) {
            Thread.onSpinWait();
        } else {
            Thread.yield();
        }
    }

    private boolean takeAll(int lane) {
        boolean any = false;
        for (int turn = 0; turn < lanes; turn++) {
            int share = (lane + turn) % lanes;
            for (int left = untaken.get(APART * share); left > 0; left = untaken.get(APART * share)) {
                if (untaken.compareAndSet(APART * share, left, left - 1)) {
                    try {
                        task.run(lane, end(share) - left);
                    } catch (RuntimeException | Error e) {
                        fault = Optional.of(e);
                    }
                    unfinished.decrementAndGet();
                    any = true;
                }
            }
        }
        return any;
    }
}
