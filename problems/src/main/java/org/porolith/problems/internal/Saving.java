package org.porolith.problems.internal;

/** Writes checkpoints often enough to lose little, and seldom enough to cost little. */
public final class Saving {
    /** Between outputs one is written at most this often, in ns. */
    private static final long PAUSE = 5_000_000_000L;

    /** The run goes on this many times as long as the last one took, before it writes another. */
    private static final int WORK_PER_CHECKPOINT = 10;

    private final Runnable save;
    private long savedAt = System.nanoTime();
    private long took;

    /** Takes what writes one. */
    public Saving(Runnable save) {
        this.save = save;
    }

    /** Writes one if it is due. */
    public void atOutput() {
        after(0);
    }

    /** Likewise. */
    public void betweenOutputs() {
        after(PAUSE);
    }

    private void after(long pause) {
        long start = System.nanoTime();
        if (start - savedAt >= Math.max(pause, WORK_PER_CHECKPOINT * took)) {
            save.run();
            savedAt = System.nanoTime();
            took = savedAt - start;
        }
    }
}
