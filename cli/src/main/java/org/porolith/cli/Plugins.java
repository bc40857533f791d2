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

    Catalog catalog() {
        ClassLoader own = Plugins.class.getClassLoader();
        if (folder.isEmpty()) {
            return Catalog.load(own);
        }
        String source = "--plugins " + folder.get();
        try (Stream<Path> files = Files.list(folder.get())) {
            List<URL> jars = new ArrayList<>();
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                jars.add(jar.toUri().toURL());
            }
            Catalog catalog = Catalog.load(new URLClassLoader(jars.toArray(URL[]::new), own));
            if (catalog.size() == Catalog.load(own).size()) {
                throw InputException.of(
                        source,
                        "no jar here offers a material or a driver; each needs META-INF/services/"
                                + Plugin.class.getName());
            }
            return catalog;
        } catch (IOException e) {
            throw InputException.of(source, "this is not a folder that can be read");
        } catch (ServiceConfigurationError | LinkageError e) {
            throw InputException.of(source, "a plug-in cannot be loaded: " + e.getMessage());
        }
    }
}
