package org.porolith.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.porolith.input.Binder.Bound;
import org.porolith.input.Node.Entry;
import org.porolith.input.Node.Mapping;
import org.porolith.input.Node.Place;
import org.porolith.input.Node.Scalar;

/** A node that is being bound, with the path and the place of its key. All those of a document share their errors. */
record Site(Node node, String path, Place place, List<Finding> errors) {
    Site child(Entry entry) {
        return new Site(entry.value(), KeyPaths.join(path, entry.key()), entry.place(), errors);
    }

    Site item(int index, Node item) {
        return child(new Entry(item.place(), Integer.toString(index), item));
    }

    Optional<Bound> scalar(Supplier<String> expected, Function<String, Object> reader) {
        if (!(node instanceof Scalar scalar) || scalar.isNull()) {
            return error("expected " + expected.get() + ", found " + node.describe());
        }
        return attempt(() -> new Bound(reader.apply(scalar.text()), scalar));
    }

    /** The entries of a mapping by key, with duplicates reported. A key with nothing under it has no entries. */
    Optional<Map<String, Entry>> entries() {
        Map<String, Entry> entries = new LinkedHashMap<>();
        if (node instanceof Mapping mapping) {
            for (Entry entry : mapping.entries()) {
                Entry first = entries.putIfAbsent(entry.key(), entry);
                if (first != null) {
                    child(entry)
                            .report("duplicate key, first given on line "
                                    + first.place().line() + "; keep one");
                }
            }
        } else if (!(node instanceof Scalar scalar && scalar.isNull())) {
            return error("expected keys and values, each as 'key: value', found " + node.describe());
        }
        return Optional.of(entries);
    }

    /** Reports unknown keys. A misspelt one is then read as the key that was meant, so that it causes one error only. */
    Map<String, Entry> known(Map<String, Entry> written, List<String> names, List<Declaration> declarations) {
        Map<String, Entry> known = new HashMap<>(written);
        List<String> absent =
                names.stream().filter(name -> !written.containsKey(name)).toList();
        for (Entry entry : written.values()) {
            // Either spelling will do.
            Optional<String> respelt =
                    Optional.of("centre").filter(name -> entry.key().equals("center") && absent.contains(name));
            respelt.ifPresent(name -> known.put(name, entry));
            if (!names.contains(entry.key()) && respelt.isEmpty()) {
                Optional<String> meant = Spelling.closest(entry.key(), absent);
                meant.ifPresent(name -> known.putIfAbsent(name, entry));
                child(entry).report("unknown key; " + UnknownKeys.remedy(entry.key(), meant, names, declarations));
            }
        }
        return known;
    }

    Optional<Bound> attempt(Supplier<Bound> step) {
        try {
            return Optional.of(step.get());
        } catch (Rules.Broken broken) {
            for (Remark remark : broken.remarks()) {
                errors.add(KeyPaths.placeOf(node, place, remark.key())
                        .finding(remark.under(path).key(), remark.message()));
            }
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return error(String.valueOf(e.getMessage()));
        }
    }

    <T> Optional<T> error(String message) {
        report(message);
        return Optional.empty();
    }

    void report(String message) {
        errors.add(place.finding(path, message));
    }
}
