package org.porolith.problems.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.input.CaseFile;
import org.porolith.input.Catalog;
import org.porolith.input.Finding;
import org.porolith.input.InputException;
import org.porolith.input.Manual;
import org.porolith.input.Remark;
import org.porolith.problems.Job;
import org.porolith.problems.Plan;
import org.porolith.problems.Progress;
import org.porolith.problems.internal.Settings;

/** A study that has been read and checked, and can be run. */
public final class Study {
    /** So many runs are read, if need be, to find one that is valid. */
    private static final int TRIED = 60;

    private static final String SAMPLE = """
 title: My study
 case: well.yaml
 grid:
   well.inclination: [0 deg, 30 deg, 60 deg]
 sample:
   count: 50
   seed: 1
   inputs:
     in_situ.pore_pressure: {normal: {mean: 25 MPa, deviation: 1 MPa}}
 collect: [mud_window.collapse_pressure in MPa, failure.index]
 limits: {failure.index: 1}
 """;

    final CaseFile<StudyKeys> file;
    final StudyKeys keys;
    final Catalog catalog;
    final Design design;
    final Path caseFile;
    /** The first valid run, which stands for them all. */
    final Job example;

    final List<Path> files;
    final Path source;
    final String name;

    private final int exampleRun;

    private Study(Path path, List<String> settings, Catalog catalog) {
        this.catalog = catalog;
        file = CaseFile.read(path, settings, StudyKeys.class, catalog);
        source = path;
        keys = file.value();
        name = keys.title().orElse(String.valueOf(path.getFileName()));
        design = new Design(keys);
        caseFile = keys.case_().toAbsolutePath();

        // A large prime as the stride meets all values of the grid's keys early.
        exampleRun = IntStream.range(0, Math.min(TRIED, design.runs))
                .map(i -> (int) (i * 1_000_003L % design.runs))
                .filter(run -> read(run).isPresent())
                .findFirst()
                .orElse(0);
        try {
            example = Job.read(keys.case_(), design.settings(exampleRun), catalog);
        } catch (InputException e) {
            throw new InputException(e.errors().stream().map(this::traced).toList());
        }
        files = findFiles();
    }

    /**
     * Reads a study. Some of its runs may be invalid, which only marks them as failed.
     *
     * @param settings changes to it, each as {@code key.path=VALUE}
     * @throws InputException if it is wrong, or if no run that was tried is valid
     */
    public static Study read(Path path, List<String> settings, Catalog catalog) {
        return new Study(path, settings, catalog);
    }

    /** A commented one to start from. */
    public static String sample(Catalog catalog) {
        return Manual.commented(CaseFile.parse("study.yaml", SAMPLE, List.of(), StudyKeys.class, catalog), catalog);
    }

    /** The record that declares its keys. */
    public static Class<? extends Record> keys() {
        return StudyKeys.class;
    }

    private Optional<Job> read(int run) {
        try {
            return Optional.of(Job.read(caseFile, design.settings(run), catalog));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** What a setting caused is traced to the study's line. */
    private Finding traced(Finding finding) {

        Stream<String> own = Stream.concat(
                design.inputs().stream().map(Design.Input::key),
                keys.set().orElse(Map.of()).keySet().stream().map(path -> "set." + path));
        return own.filter(key -> Settings.caused(key.replaceFirst("^(set|grid|sample\\.inputs)\\.", ""), finding))
                .findFirst()
                .map(key -> file.locate(new Remark(key, finding.message())))
                .orElse(finding);
    }

    /** A value of the grid that is no quantity may name another file. */
    private List<Path> findFiles() {
        Stream<Job> others = design.grid.stream()
                .filter(input -> example.file().siUnitAt(input.path()).isEmpty())
                .flatMap(input -> IntStream.range(0, input.values())
                        .filter(value -> value != input.of(exampleRun))
                        .mapToObj(value -> read(exampleRun + (value - input.of(exampleRun)) * input.stride()))
                        .flatMap(Optional::stream));
        return Stream.concat(
                        Stream.of(caseFile),
                        Stream.concat(Stream.of(example), others).flatMap(job -> job.file().paths().stream()))
                .map(Path::toAbsolutePath)
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
    }

    /** Doubts about the study, and about its first valid run. */
    public List<Finding> warnings() {
        return Stream.concat(
                        file.warnings().stream(), example.warnings().stream().map(this::traced))
                .toList();
    }

    /** What follows from it. */
    public List<Plan.Fact> facts() {
        return Stream.concat(Stream.of(new Plan.Fact("Runs", Integer.toString(design.runs))), example.facts().stream())
                .toList();
    }

    /** A hash of all that the rows depend on. It is the same however the study and the case are saved, and wherever. */
    String identity() {
        Map<String, String> study = new LinkedHashMap<>(file.values(List.of()));
        study.keySet().removeIf(key -> key.matches("title|case|collect\\..*|limits\\..*"));
        Map<String, String> varied = new LinkedHashMap<>(example.file().values(List.of()));
        varied.remove("title");
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Path other : files.subList(1, files.size())) {
                varied.values().removeIf(other.toRealPath().toString()::equals);
                try (InputStream in = new DigestInputStream(Files.newInputStream(other), digest)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
            return HexFormat.of()
                    .formatHex(digest.digest(
                            List.of(study, varied, paths()).toString().getBytes(UTF_8)));
        } catch (IOException | NoSuchAlgorithmException e) {
            throw InputException.of(caseFile.toString(), "a file of this case cannot be read: " + e.getMessage());
        }
    }

    List<String> paths() {
        return keys.outputs().stream().map(Output::path).toList();
    }

    /**
     * Runs what is left of it, and writes its results. An unfinished study of the same inputs in the folder goes on by itself.
     *
     * @param resume whether a finished one counts too, and another study's is an error
     * @throws InputException if the folder cannot be used, or a collected path cannot exist; nothing in the folder has then changed
     */
    public Job.Result run(Path folder, boolean resume, Engine engine, Engine.Options options, Progress progress) {
        return new Sweep(this, folder, resume, progress).run(engine, options);
    }
}
