package org.porolith.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;

/** The records that the plug-ins offer. */
public final class Catalog {
    private final List<Class<? extends Record>> records;

    private Catalog(List<Class<? extends Record>> records) {
        this.records = records;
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
        return new Catalog(List.copyOf(records));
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
