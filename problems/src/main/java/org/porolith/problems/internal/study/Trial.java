package org.porolith.problems.internal.study;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import org.porolith.input.Catalog;
import org.porolith.input.InputException;
import org.porolith.problems.Job;

/**
 * One run of a study.
 *
 * @param run its number
 * @param settings its changes to the case
 * @param paths what it collects
 */
public record Trial(int run, List<String> settings, List<String> paths) implements Serializable {
    /** Solves it on one thread. Whatever goes wrong is in the row. */
    public Row solve(Path caseFile, Catalog catalog) {
        // Parallel streams stay in the pool that they start in, so they too have one thread, and add up alike on every
        // machine.
        ForkJoinPool alone = new ForkJoinPool(1);
        try {
            return CompletableFuture.supplyAsync(() -> attempt(caseFile, catalog), alone)
                    .join();
        } finally {
            alone.shutdown();
        }
    }

    private Row attempt(Path caseFile, Catalog catalog) {
        String reason;
        try {
            Job.Answer answer = Job.read(caseFile, settings, catalog).evaluate(1);
            if (answer.failure().isEmpty()) {
                return collected(answer);
            }
            reason = "the solve failed " + answer.failure().get();
        } catch (InputException e) {
            reason = e.errors().stream()
                    .limit(3)
                    .map(error -> error.remark().toString())
                    .collect(Collectors.joining("; "));
        } catch (OutOfMemoryError e) {
            reason = "out of memory; use fewer threads, or allow more";
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            reason = "a fault in Porolith or in a plug-in: " + e;
        }
        // The case's folder differs from machine to machine.
        return Row.failed(
                run,
                paths.size(),
                Optional.ofNullable(caseFile.getParent()).map(folder -> folder + File.separator).stream()
                        .reduce(reason, (text, folder) -> text.replace(folder, "")));
    }

    private Row collected(Job.Answer answer) {
        List<String> values = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (String path : paths) {
            try {
                values.add(answer.at(path)
                        .map(value ->
                                value instanceof Number ? value.toString() : Row.WORD + Row.plain(value.toString()))
                        .orElse(""));
                unknown.add("");
            } catch (IllegalArgumentException e) {
                values.add("");
                unknown.add(String.valueOf(e.getMessage()));
            }
        }
        return new Row(run, true, values, Row.plain(String.join("; ", answer.warnings())), unknown);
    }
}
