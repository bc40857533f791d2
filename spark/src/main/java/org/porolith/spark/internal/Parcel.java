package org.porolith.spark.internal;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.porolith.input.Catalog;
import org.porolith.input.InputException;
import org.porolith.problems.internal.study.Engine;
import org.porolith.problems.internal.study.Row;
import org.porolith.problems.internal.study.Trial;

/** A case with every file that it reads, on its way to machines that share no disk with this one. */
final class Parcel implements Serializable {
    private static final long serialVersionUID = 1;

    /** Where this process has unpacked each parcel. */
    private static final Map<String, Path> UNPACKED = new ConcurrentHashMap<>();

    private final String identity = UUID.randomUUID().toString();
    private final String caseFile;
    /** By whole path, without its root and with slashes. */
    private final HashMap<String, byte[]> files = new HashMap<>();

    Parcel(Engine.Batch batch) {
        caseFile = nameOf(batch.caseFile());
        for (Path file : batch.files()) {
            try {
                files.put(nameOf(file), Files.readAllBytes(file));
            } catch (IOException e) {
                throw InputException.of(
                        file.toString(), "this file cannot be read, so it cannot be sent to the workers");
            }
        }
    }

    private static String nameOf(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return Objects.requireNonNull(whole.getRoot())
                .relativize(whole)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** Solves some trials on a worker, which has a folder that Spark clears away. */
    List<Row> solve(List<Trial> trials, Path scratch) {
        Path folder = UNPACKED.computeIfAbsent(identity, name -> unpack(scratch.resolve(name)));
        Catalog catalog =
                Catalog.load(Thread.currentThread().getContextClassLoader()).mirroredIn(folder);
        return trials.stream()
                .map(trial -> trial.solve(folder.resolve(caseFile), catalog))
                .toList();
    }

    private Path unpack(Path folder) {
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path copy = folder.resolve(file.getKey());
                Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                Files.write(copy, file.getValue());
            }
            return folder.toAbsolutePath().normalize();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
