package org.porolith.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;
import org.porolith.input.Catalog;
import org.porolith.input.InputException;
import org.porolith.input.Plugin;
import picocli.CommandLine.Option;

/** The {@code --plugins} option. It is the only way in for code: a case file can never load any. */
final class Plugins {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Loads the materials and drivers in this folder's jars.")
    Optional<Path> folder = Optional.empty();

    private InputException fault(String message) {
        return InputException.of("--plugins " + folder.orElseThrow(), message);
    }

    List<Path> jars() {
        if (folder.isEmpty()) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.get())) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw fault("this is not a folder that can be read");
        }
    }

    Catalog catalog() {
        ClassLoader own = Plugins.class.getClassLoader();
        if (folder.isEmpty()) {
            return Catalog.load(own);
        }
        try {
            List<URL> urls = new ArrayList<>();
            for (Path jar : jars()) {
                urls.add(jar.toUri().toURL());
            }
            Catalog catalog = Catalog.load(new URLClassLoader(urls.toArray(URL[]::new), own));
            if (catalog.size() == Catalog.load(own).size()) {
                throw fault("no jar here offers a material or a driver; each needs META-INF/services/"
                        + Plugin.class.getName());
            }
            return catalog;
        } catch (IOException | ServiceConfigurationError | LinkageError e) {
            throw fault("a plug-in cannot be loaded: " + e.getMessage());
        }
    }
}
