package org.porolith.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.porolith.input.Node.Entry;
import org.porolith.input.Node.Mapping;
import org.porolith.input.Node.Place;
import org.porolith.input.Node.Scalar;
import org.porolith.input.Node.Sequence;

/** Fills the keys that a case leaves out from the preset that it names. See {@link Key#preset}. */
final class Presets {
    private Presets() {}

    /** The entries of a record, with those of its preset. These are placed on the line that names it. */
    static Map<String, Entry> fill(Class<?> record, Map<String, Entry> written) {
        for (Declaration declaration : Declaration.declaredIn(record)) {
            Entry choice = written.get(declaration.name());
            if (declaration.key().preset() && choice != null && choice.value() instanceof Scalar word) {
                Map<String, Entry> preset = load(record, declaration, word);
                return merge(written.values(), fill(record, preset).values()).stream()
                        .collect(Collectors.toMap(Entry::key, entry -> entry, (a, b) -> a, LinkedHashMap::new));
            }
        }
        return written;
    }

    private static Map<String, Entry> load(Class<?> record, Declaration declaration, Scalar word) {
        List<String> choices = Declaration.choices(declaration.innermost());
        String choice;
        try {
            choice = Spelling.choose(word.text(), choices);
        } catch (IllegalArgumentException reportedWhenTheKeyIsBound) {
            // Any preset will do, so that the keys which it would have filled are not listed as missing too.
            choice = choices.get(0);
        }
        String name = record.getSimpleName() + "-" + choice + ".yaml";
        try (InputStream in = record.getResourceAsStream(name)) {
            if (in == null || !(YamlReader.file(name, new String(in.readAllBytes(), UTF_8)) instanceof Mapping keys)) {
                throw InputException.of(
                        "plug-ins", record.getName() + " needs a resource " + name + " with keys and values");
            }
            return ((Mapping) placed(keys, word.place()))
                    .entries().stream().collect(Collectors.toMap(Entry::key, entry -> entry));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node placed(Node node, Place place) {
        if (node instanceof Mapping mapping) {
            return new Mapping(
                    place,
                    mapping.entries().stream()
                            .map(entry -> new Entry(place, entry.key(), placed(entry.value(), place)))
                            .toList());
        }
        return node instanceof Sequence sequence
                ? new Sequence(
                        place,
                        sequence.items().stream()
                                .map(item -> placed(item, place))
                                .toList())
                : new Scalar(place, ((Scalar) node).text(), ((Scalar) node).quoted());
    }

    private static List<Entry> merge(Collection<Entry> written, Collection<Entry> preset) {
        Map<String, Entry> left = new LinkedHashMap<>();
        preset.forEach(entry -> left.put(entry.key(), entry));
        List<Entry> merged = new ArrayList<>();
        for (Entry entry : written) {
            Entry under = left.remove(entry.key());
            merged.add(
                    under != null && under.value() instanceof Mapping below && entry.value() instanceof Mapping above
                            ? new Entry(
                                    entry.place(),
                                    entry.key(),
                                    new Mapping(above.place(), merge(above.entries(), below.entries())))
                            : entry);
        }
        merged.addAll(left.values());
        return merged;
    }
}
