package org.porolith.fem.internal.sparse;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Threads of the common pool that stay awake for a moment after each job. A thread that is woken is often put on the core
 * of the one that woke it, and a job of a few milliseconds is then over before the system has moved it.
 */
final class Helpers {
    /** How long a thread waits awake, in ns. */
    private static final long AWAKE = 4_000_000;

    private static final long NAP = 100_000;

    private static final Queue<Runnable> JOBS = new ConcurrentLinkedQueue<>();
    /** The helpers that have no job, started or not. */
    private static final AtomicInteger IDLE = new AtomicInteger();

    private Helpers() {}

    /** Offers jobs, which may start late or never. They must not throw. */
    static void offer(List<Runnable> jobs) {
        JOBS.addAll(jobs);
        for (int lacking = JOBS.size() - IDLE.get(); lacking > 0; lacking--) {
            IDLE.incrementAndGet();
            ForkJoinPool.commonPool().execute(Helpers::serve);
        }
    }

    /** Takes back those that have not started. */
    static void withdraw(List<Runnable> jobs) {
        jobs.forEach(JOBS::remove);
    }

    private static void serve() {
        while (waitAwake(() -> !JOBS.isEmpty())) {
            Runnable job = JOBS.poll();
            if (job != null) {
                IDLE.decrementAndGet();
                job.run();
                IDLE.incrementAndGet();
            }
        }
        IDLE.decrementAndGet();
    }

    /** Waits for what another thread is about to bring about. */
    static void await(BooleanSupplier condition) {
        for (boolean met = waitAwake(condition); !met; met = condition.getAsBoolean()) {
            LockSupport.parkNanos(NAP);
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Nothing depends on it; it lets Java's compiler have the core meanwhile.
    private static boolean waitAwake(BooleanSupplier condition) {
        for (long start = System.nanoTime(); !condition.getAsBoolean(); Thread.yield()) {
            if (System.nanoTime() - start > AWAKE) {
                return false;
            }
        }
        return true;
    }
}
