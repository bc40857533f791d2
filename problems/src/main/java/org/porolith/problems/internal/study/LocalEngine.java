package org.porolith.problems.internal.study;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Solves a run on each thread of this process. */
public final class LocalEngine implements Engine {
    /** It has no state. */
    public LocalEngine() {}

    @Override
    public String name() {
        return "local";
    }

    @Override
    public void run(Batch batch, Options options) {
        int threads = (int) Math.max(
                1, Math.min(options.threads(), Runtime.getRuntime().maxMemory() / Math.max(1, batch.memory())));
        Runnable working = () -> {
            for (List<Trial> next = batch.take(1); !next.isEmpty(); next = batch.take(1)) {
                batch.accept(next.get(0).solve(batch.caseFile(), batch.catalog()));
            }
        };
        CompletableFuture.allOf(Stream.generate(
                                () -> CompletableFuture.runAsync(working, task -> new Thread(task, "study").start()))
                        .limit(threads)
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }
}
