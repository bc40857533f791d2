package org.porolith.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.porolith.input.InputException;

/**
 * The folder of one run's results. It lists the files that are Porolith's in {@code .porolith-results}, one a line, so
 * that a rerun replaces those and touches no other. Each file appears whole or not at all.
 */
public final class ResultFolder {
    private static final String LIST = ".porolith-results";
    private static final String HEADER = "# Porolith results, format 1: the files that a rerun may replace";
    private static final String PARTIAL = ".partial";
    private static final Pattern PLAIN_NAME = Pattern.compile("(\\w[\\w.-]*/)?\\w[\\w.-]*");

    /** Writes the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes them, and may close the stream. */
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path folder;
    private final Set<String> names;

    private final boolean keepsFiles;

    private ResultFolder(Path folder, Set<String> names, boolean keepsFiles) {
        this.folder = folder;
        this.names = names;
        this.keepsFiles = keepsFiles;
    }

    /** One that writes nothing, for a run whose summary is all that is wanted. */
    public static ResultFolder discarding() {
        return new ResultFolder(Path.of(""), Set.of(), false);
    }

    /** Whether anything is written. If not, a driver may skip what only its files and its report need. */
    public boolean keepsFiles() {
        return keepsFiles;
    }

    /**
     * Removes the earlier run's results, and claims the names of the new ones.
     *
     * @param names relative paths, at most one folder deep
     * @param kept names whose old files stay until they are replaced: an input, or what a resumed run goes on from
     * @throws InputException before changing anything, if the folder cannot be used or someone else's file is in the way
     */
    public static ResultFolder open(Path folder, Collection<String> names, Set<String> kept) {
        if (!names.stream().allMatch(name -> PLAIN_NAME.matcher(name).matches())) {
            throw new IllegalArgumentException("not plain file names: " + names);
        }
        ResultFolder results = new ResultFolder(folder, new TreeSet<>(names), true);
        try {
            Set<String> earlier = results.earlier();
            results.refuseForeignFiles(earlier);
            Files.createDirectories(folder);
            // Listed before anything is removed or written, so that a run killed at any moment leaves no strays.
            results.list(Stream.concat(earlier.stream(), names.stream()));
            for (String name : earlier) {
                Files.deleteIfExists(results.partial(name));
                if (!kept.contains(name)) {
                    Files.deleteIfExists(folder.resolve(name));
                }
            }
            results.list(names.stream());
        } catch (IOException e) {
            throw InputException.of(
                    folder.toString(),
                    "results cannot be written here (" + reason(e) + "); choose another folder with --out");
        }
        return results;
    }

    /**
     * Checks that no input is among the results in a folder, which a rerun would remove.
     *
     * @throws InputException if one is
     */
    public static void requireApart(Path folder, Collection<Path> inputs) {
        for (Path input : inputs) {
            if (holds(folder, input)) {
                throw InputException.of(
                        input.toString(),
                        "this file is an input, and the results would replace it; copy it elsewhere, or choose another folder with --out");
            }
        }
    }

    private static boolean holds(Path folder, Path file) {
        try {
            Path name = folder.toRealPath().relativize(file.toRealPath());
            return new ResultFolder(folder, Set.of(), true)
                    .earlier()
                    .contains(name.toString().replace(File.separatorChar, '/'));
        } catch (IOException | IllegalArgumentException e) {
            // One of them does not exist, or they are on different drives.
            return false;
        }
    }

    /** Writes a text file in UTF-8. */
    public void write(String name, String text) {
        write(name, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Writes a file under a temporary name, and renames it. */
    public void write(String name, Content content) {
        if (!keepsFiles) {
            return;
        }
        if (!names.contains(name)) {
            throw new IllegalArgumentException(name + " was not claimed when the folder was opened");
        }
        try {
            replace(name, content);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + folder.resolve(name) + ": " + reason(e), e);
        }
    }

    private Set<String> earlier() throws IOException {
        Path list = folder.resolve(LIST);
        if (!Files.isRegularFile(list)) {
            return Set.of();
        }
        return new String(Files.readAllBytes(list), UTF_8)
                .lines()
                .filter(PLAIN_NAME.asMatchPredicate())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void refuseForeignFiles(Set<String> earlier) {
        for (String name : names) {
            Path file = folder.resolve(name);
            Path parent = file.toAbsolutePath().getParent();
            if (parent != null && Files.exists(parent) && !Files.isDirectory(parent)) {
                throw InputException.of(
                        parent.toString(), "this is a file, where results need a folder; choose another with --out");
            }
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !earlier.contains(name)) {
                throw InputException.of(
                        file.toString(),
                        "this file is not from an earlier run, and would be overwritten; move it, or choose another folder with --out");
            }
        }
    }

    private void list(Stream<String> files) throws IOException {
        String text = files.distinct().sorted().collect(Collectors.joining("\n", HEADER + "\n", "\n"));
        replace(LIST, out -> out.write(text.getBytes(UTF_8)));
    }

    private void replace(String name, Content content) throws IOException {
        Path partial = partial(name);
        Files.createDirectories(Objects.requireNonNull(partial.toAbsolutePath().getParent()));
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                content.writeTo(out);
            }
            Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private Path partial(String name) {
        Path file = folder.resolve(name);
        return file.resolveSibling("." + file.getFileName() + PARTIAL);
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason()
                : String.valueOf(e.getMessage());
    }
}
