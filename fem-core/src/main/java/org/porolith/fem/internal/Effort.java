package org.porolith.fem.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;

/** Counts and times the work of a simulation. */
public final class Effort {
    /** A kind of work. */
    public enum Phase {
        ASSEMBLY,
        ANALYSIS,
        FACTORIZATION,
        SOLVE,
        RECOVERY
    }

    private final Map<Phase, Long> nanoseconds = new EnumMap<>(Phase.class);
    private final Map<Phase, Integer> counts = new EnumMap<>(Phase.class);

    /** How often the solver applied its factors or its preconditioner. */
    public long iterations;

    /** Does one piece of work. */
    <T> T measure(Phase phase, Supplier<T> work) {
        long start = System.nanoTime();
        try {
            return work.get();
        } finally {
            nanoseconds.merge(phase, System.nanoTime() - start, Long::sum);
            counts.merge(phase, 1, Integer::sum);
        }
    }

    void run(Phase phase, Runnable work) {
        measure(phase, () -> {
            work.run();
            return phase;
        });
    }

    /** Writes the counts. The times belong to this process. */
    public void save(Numbers.Writer out) {
        for (Phase phase : Phase.values()) {
            out.add(count(phase));
        }
        out.addLong(iterations);
    }

    /** Takes those that were saved. */
    public void restore(Numbers.Reader in) {
        for (Phase phase : Phase.values()) {
            counts.put(phase, (int) in.next());
        }
        iterations = in.nextLong();
    }

    /** The time spent so far. */
    public double seconds(Phase phase) {
        return nanoseconds.getOrDefault(phase, 0L) / 1e9;
    }

    /** The pieces done so far. */
    public int count(Phase phase) {
        return counts.getOrDefault(phase, 0);
    }
}
