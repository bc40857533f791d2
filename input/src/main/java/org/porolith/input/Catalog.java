package org.porolith.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;

/** The records that the plug-ins offer. */
public final class Catalog {
    private final List<Class<? extends Record>> records;

    private final Optional<Path> mirror;

    private Catalog(List<Class<? extends Record>> records, Optional<Path> mirror) {
        this.records = records;
        this.mirror = mirror;
    }

    /** The records of every {@link Plugin} that a class loader can see. */
    public static Catalog load(ClassLoader loader) {
        List<Class<? extends Record>> records = new ArrayList<>();
        ServiceLoader.load(Plugin.class, loader).forEach(plugin -> records.addAll(plugin.records()));
        return of(records);
    }

    static Catalog of(List<Class<? extends Record>> records) {
        for (Class<?> record : records) {
            if (!record.isAnnotationPresent(Named.class)) {
                throw pluginFault(record.getName() + " needs a @Named annotation");
            }
        }
        return new Catalog(List.copyOf(records), Optional.empty());
    }

    /** This catalog for another machine, where each file of a case has been copied under a folder, by its whole path. */
    public Catalog mirroredIn(Path folder) {
        return new Catalog(records, Optional.of(folder.toAbsolutePath().normalize()));
    }

    /** Where a file is to be read. */
    public Path locate(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return mirror.map(folder -> whole.startsWith(folder)
                        ? whole
                        : folder.resolve(Objects.requireNonNull(whole.getRoot()).relativize(whole)))
                .orElse(file);
    }

    /** How many records are on offer. */
    public int size() {
        return records.size();
    }

    /** The members of a family, by name. */
    public <T> Map<String, Class<? extends T>> members(Class<T> family) {
        Map<String, Class<? extends T>> members = new LinkedHashMap<>();
        for (Class<?> record : records) {
            if (family.isAssignableFrom(record)) {
                String name = record.getAnnotation(Named.class).value();
                Class<?> other = members.put(name, record.asSubclass(family));
                if (other != null && other != record) {
                    throw pluginFault(other.getName() + " and " + record.getName() + " are both named '" + name
                            + "'; rename or remove one");
                }
            }
        }
        return members;
    }

    /**
     * One member of a family.
     *
     * @throws IllegalArgumentException if there is none of that name; the message lists the names
     */
    public <T> Class<? extends T> member(Class<T> family, String name) {
        Map<String, Class<? extends T>> members = members(family);
        return Objects.requireNonNull(members.get(Spelling.choose(name, members.keySet())));
    }

    private static InputException pluginFault(String message) {
        return InputException.of("plug-ins", message);
    }
}
