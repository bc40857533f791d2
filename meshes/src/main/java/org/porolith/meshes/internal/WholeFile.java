package org.porolith.meshes.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Writes a file so that it appears whole or not at all. */
public final class WholeFile {
    /** Writes the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes them, and may close the stream. */
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Writes under a temporary name and renames, making the folder if need be. */
    public static void write(Path file, Content content) throws IOException {
        Path partial = file.toAbsolutePath().resolveSibling("." + file.getFileName() + ".partial");
        Files.createDirectories(Objects.requireNonNull(partial.getParent()));
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                content.writeTo(out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
