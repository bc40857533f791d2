package org.porolith.problems;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.porolith.input.CaseFile;
import org.porolith.input.Catalog;
import org.porolith.input.Finding;
import org.porolith.input.InputException;
import org.porolith.input.Manual;
import org.porolith.input.Rules;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.Json;
import org.porolith.report.ResultFolder;

/** A case file that has been read and checked, and can be run. */
public final class Job {
    private static final String CASE = "case.yaml";
    private static final String SUMMARY = "summary.json";
    private static final String REPORT = "report.html";

    private final String source;
    private final CaseFile<Problem> file;
    private final Task task;
    private final Plan plan;

    /**
     * How a run ended.
     *
     * @param answer a few lines for the terminal
     * @param work its size and time, in words
     * @param failure why the solve stopped early, if it did
     * @param warnings those that only solving could show
     */
    public record Result(List<String> answer, String work, Optional<String> failure, List<Finding> warnings) {}

    /** What a run that wrote nothing found. */
    public static final class Answer {
        private final Outcome outcome;
        private final RunRecord record;

        private Answer(Outcome outcome, RunRecord record) {
            this.outcome = outcome;
            this.record = record;
        }

        /** Why the solve stopped early, if it did. */
        public Optional<String> failure() {
            return outcome.failure();
        }

        /** Those that only solving could show. */
        public List<String> warnings() {
            return record.warnings();
        }

        /** What {@code summary.json} would hold at a path, as {@link Json#find} gives it. */
        public Optional<Object> at(String path) {
            return Json.find(path, outcome.summary(), new Footing(record));
        }
    }

    private record Heading(Optional<String> title) {}

    private record Footing(RunRecord run) {}

    private Job(String source, CaseFile<Problem> file) {
        this.source = source;
        this.file = file;
        try {
            task = file.value().prepare(file);
        } catch (Rules.Broken broken) {
            throw new InputException(broken.remarks().stream().map(file::locate).toList());
        }
        plan = task.plan();
        long heap = Runtime.getRuntime().maxMemory();
        if (plan.memory() > heap) {
            throw InputException.of(
                    source,
                    "this case needs about " + Figures.megabytes(plan.memory()) + " of memory, and Java may use "
                            + Figures.megabytes(heap)
                            + "; use a coarser mesh, or allow more, as with POROLITH_JAVA_OPTIONS=-Xmx8g");
        }
    }

    /**
     * Reads a case.
     *
     * @param settings changes to it, each as {@code key.path=VALUE}
     * @throws InputException with every error that was found
     */
    public static Job read(Path path, List<String> settings, Catalog catalog) {
        return new Job(path.toString(), CaseFile.read(path, settings, Problem.class, catalog));
    }

    /**
     * A commented case to start from.
     *
     * @throws InputException if there is no such problem, or it has no sample
     */
    public static String sample(String problem, Catalog catalog) {
        Class<? extends Problem> type;
        try {
            type = catalog.member(Problem.class, problem);
        } catch (IllegalArgumentException e) {
            throw InputException.of("problem", String.valueOf(e.getMessage()));
        }
        String name = type.getSimpleName() + ".yaml";
        String text =
                resource(type, name).orElseThrow(() -> InputException.of(problem, "this driver has no sample case"));
        return Manual.commented(CaseFile.parse(name, text, List.of(), Problem.class, catalog), catalog);
    }

    /** The version of Porolith. */
    public static String version() {
        return resource(Job.class, "version.txt").orElseThrow().strip();
    }

    /** Doubts about the case. */
    public List<Finding> warnings() {
        return Stream.concat(file.warnings().stream(), plan.warnings().stream().map(file::locate))
                .toList();
    }

    /** Quantities derived from the case. */
    public List<Plan.Fact> facts() {
        return Stream.concat(
                        plan.facts().stream(),
                        Stream.of(new Plan.Fact("Memory", "about " + Figures.megabytes(plan.memory()))))
                .toList();
    }

    /**
     * Solves the case and writes its results, in place of an earlier run's.
     *
     * @throws InputException if the folder cannot be used; nothing in it has then changed
     */
    public Result run(Path folder, int threads, Progress progress) {
        return run(task, folder, threads, progress);
    }

    /** Solves the case, and writes nothing. */
    public Answer evaluate(int threads) {
        long start = System.nanoTime();
        Run run = new Run(file, ResultFolder.discarding(), threads, (share, where) -> {});
        Outcome outcome = task.run(run);
        return new Answer(
                outcome,
                RunRecord.of(
                        run.statistics(),
                        outcome.failure(),
                        inWords(run.warnings().stream()),
                        (System.nanoTime() - start) / 1e9));
    }

    private static List<String> inWords(Stream<Finding> warnings) {
        return warnings.map(w -> w.remark().toString()).toList();
    }

    /** The case. */
    public CaseFile<Problem> file() {
        return file;
    }

    /** About the heap that a run needs, in bytes. */
    public long memory() {
        return plan.memory();
    }

    /**
     * Goes on from the checkpoint in a folder. If there is none, it says so to the listener and runs from the start.
     *
     * @throws InputException if the checkpoint is damaged or is of another case; nothing in the folder has then changed
     */
    public Result resume(Path folder, int threads, Progress progress, Consumer<String> warnings) {
        Optional<Task> resumed = task.resumedFrom(folder);
        if (resumed.isEmpty()) {
            warnings.accept("there is no checkpoint of this problem in " + folder + ", so the run starts from time 0");
        }
        return run(resumed.orElse(task), folder, threads, progress);
    }

    private Result run(Task chosen, Path folder, int threads, Progress progress) {
        long start = System.nanoTime();
        String asRun = file.asRun(plan.chosen());
        refuseToChangeTheInput(folder.resolve(CASE), asRun);
        List<String> names = Stream.concat(plan.files().stream(), Stream.of(CASE, SUMMARY, REPORT))
                .toList();
        ResultFolder.requireApart(folder, file.paths());
        Set<String> kept = new HashSet<>(chosen.kept());
        kept.add(CASE);
        ResultFolder results = ResultFolder.open(folder, names, kept);
        results.write(CASE, asRun);
        Run run = new Run(file, results, threads, progress);
        Outcome outcome = chosen.run(run);
        List<String> warnings = inWords(Stream.concat(warnings().stream(), run.warnings().stream()));
        RunRecord record =
                RunRecord.of(run.statistics(), outcome.failure(), warnings, (System.nanoTime() - start) / 1e9);
        results.write(REPORT, report(outcome, record, asRun));
        results.write(SUMMARY, Json.of(new Heading(file.value().title()), outcome.summary(), new Footing(record)));
        return new Result(outcome.answer(), record.inWords(), outcome.failure(), run.warnings());
    }

    /** An earlier run's case may be run again where it lies, but not if that would lose edits or fix a --set in it. */
    private void refuseToChangeTheInput(Path target, String asRun) {
        try {
            if (Files.exists(target)
                    && Files.isSameFile(target, Path.of(source))
                    && !Arrays.equals(Files.readAllBytes(target), asRun.getBytes(UTF_8))) {
                throw InputException.of(
                        source,
                        "the results would overwrite this case file; rename it, or choose another folder with --out");
            }
        } catch (IOException e) {
            throw InputException.of(target.toString(), "this file cannot be read; choose another folder with --out");
        }
    }

    private String report(Outcome outcome, RunRecord record, String asRun) {
        List<Html> body = new ArrayList<>();
        outcome.failure()
                .ifPresent(reason -> body.add(Html.box(
                        Html.Tone.BAD,
                        "The solve failed",
                        List.of("It stopped " + reason + ". This page covers only the results before that."))));
        body.add(outcome.lead());
        if (!record.warnings().isEmpty()) {
            body.add(Html.box(Html.Tone.CAUTION, "Warnings", record.warnings()));
        }
        body.addAll(outcome.report().get());
        body.add(Html.heading("Inputs"));
        body.add(Html.table(
                List.of(),
                facts().stream().map(fact -> List.of(fact.name(), fact.value())).toList()));
        body.add(Html.listing(asRun));
        body.add(Html.paragraph("Porolith " + record.version() + ": " + record.inWords() + "."));
        return Html.page(
                file.value().title().orElse(String.valueOf(Path.of(source).getFileName())), body);
    }

    private static Optional<String> resource(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
