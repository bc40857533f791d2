package org.porolith.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.porolith.input.InputException;
import picocli.CommandLine.Option;

/** The options of the commands that solve. */
final class RunOptions {
    private static final int MAX_THREADS = 1024;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results; results/<file's name> by default.")
    Optional<Path> folder = Optional.empty();

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use; all cores by default.")
    Optional<Integer> threads = Optional.empty();

    @Option(names = "--quiet", description = "Prints only warnings and errors.")
    boolean quiet;

    @Option(names = "--resume", description = "Goes on from what is in the folder of results.")
    boolean resume;

    int threadCount() {
        int count = threads.orElse(Runtime.getRuntime().availableProcessors());
        if (count < 1 || count > MAX_THREADS) {
            throw InputException.of("--threads", "give a number from 1 to " + MAX_THREADS);
        }
        return count;
    }

    Path folderFor(Path file) {
        if (folder.filter(given -> given.toString().isEmpty()).isPresent()) {
            throw InputException.of("--out", "the name is empty; write . for the current folder");
        }
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "");
        return folder.orElse(Path.of("results", stem.matches("\\.*") ? name : stem));
    }
}
