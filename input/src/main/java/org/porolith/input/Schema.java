package org.porolith.input;

import java.lang.reflect.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JSON Schema (draft 7) of a file, for editors. It checks names and shapes; units and ranges are left to the reader. */
public final class Schema {
    private static final String QUANTITY = "{\"type\": [\"number\", \"string\"]}";

    private final Catalog catalog;
    private final Map<String, String> definitions = new TreeMap<>();

    private Schema(Catalog catalog) {
        this.catalog = catalog;
    }

    /** That of a record or of a {@link Family}. */
    public static String of(Class<?> root, Catalog catalog) {
        Schema schema = new Schema(catalog);
        String top = schema.section(root);
        return "{\n\"$schema\": \"http://json-schema.org/draft-07/schema#\",\n\"allOf\": [" + top
                + "],\n\"definitions\": " + object(schema.definitions) + "\n}\n";
    }

    private static String text(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\'
                        ? String.format(Locale.ROOT, "\\u%04x", c)
                        : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static String array(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "[", "]"));
    }

    private static String object(Map<String, String> members) {
        return members.entrySet().stream()
                .map(member -> text(member.getKey()) + ": " + member.getValue())
                .collect(Collectors.joining(",\n", "{\n", "}"));
    }

    private static String anyOf(String... choices) {
        return "{\"anyOf\": " + array(Stream.of(choices)) + "}";
    }

    private static String choice(Collection<String> words) {
        return "{\"enum\": " + array(words.stream().map(Schema::text)) + "}";
    }

    private String section(Class<?> type) {
        return define(
                type, () -> type.isAnnotationPresent(Family.class) ? family(type) : record(type, Optional.empty()));
    }

    private String define(Class<?> type, Supplier<String> definition) {
        String name = type.getName().replace('$', '.');
        // A record may hold its own kind.
        if (definitions.putIfAbsent(name, "") == null) {
            definitions.put(name, definition.get());
        }
        return "{\"$ref\": " + text("#/definitions/" + name) + "}";
    }

    private String family(Class<?> type) {
        Family family = type.getAnnotation(Family.class);
        String chooser = text(family.value());
        Stream<String> cases = catalog.members(type).entrySet().stream()
                .map(member -> "\n{\"if\": {\"properties\": {%s: {\"const\": %s}}%s}, \"then\": %s}"
                        .formatted(
                                chooser,
                                text(member.getKey()),
                                member.getKey().equals(family.otherwise()) ? "" : ", \"required\": [" + chooser + "]",
                                define(
                                        member.getValue(),
                                        () -> record(member.getValue(), Optional.of(family.value())))));
        return "{\"type\": \"object\", \"properties\": {%s: %s}, \"required\": [%s], \"allOf\": %s}"
                .formatted(
                        chooser,
                        choice(catalog.members(type).keySet()),
                        family.otherwise().isEmpty() ? chooser : "",
                        array(cases));
    }

    private String record(Class<?> type, Optional<String> chooser) {
        List<Declaration> declarations = Declaration.declaredIn(type);
        Map<String, String> properties = new LinkedHashMap<>();
        chooser.ifPresent(name -> properties.put(name, "{}"));
        for (Declaration declaration : declarations) {
            String otherwise = declaration.key().otherwise();
            String help = declaration.key().help() + " (" + Manual.takes(declaration)
                    + (otherwise.isEmpty() ? "" : "; " + otherwise + " if left out") + ")";
            properties.put(
                    declaration.name(),
                    "{\"description\": " + text(help) + ", \"allOf\": [" + value(declaration.type()) + "]}");
        }
        // None is marked as required, since a preset may fill keys at any depth.
        String keys = "{\"type\": [\"object\", \"null\"], \"additionalProperties\": false, \"properties\": "
                + object(properties) + "}";
        return declarations.stream().anyMatch(declaration -> declaration.key().shorthand())
                ? anyOf(keys, QUANTITY)
                : keys;
    }

    private String value(Type type) {
        Class<?> raw = Declaration.raw(type);
        if (Declaration.isSection(raw)) {
            return section(raw);
        }
        if (raw == List.class) {
            String item = value(Declaration.content(type));
            return anyOf("{\"type\": \"array\", \"items\": " + item + "}", item);
        }
        if (raw == Map.class) {
            return "{\"type\": [\"object\", \"null\"], \"additionalProperties\": " + value(Declaration.content(type))
                    + "}";
        }
        if (raw == Schedule.class || raw == Directional.class) {
            Map<String, String> parts = new LinkedHashMap<>();
            Directional.COMPONENTS.forEach(name -> parts.put(name, QUANTITY));
            return anyOf(
                    QUANTITY,
                    "{\"type\": \"object\", \"additionalProperties\": false, \"properties\": "
                            + object(raw == Directional.class ? parts : Map.of("table", "{\"type\": \"array\"}"))
                            + "}");
        }
        if (raw.isEnum()) {
            return choice(Declaration.choices(raw));
        }
        return raw == Verbatim.class
                ? "{}"
                : raw == boolean.class || raw == Boolean.class ? "{\"type\": \"boolean\"}" : QUANTITY;
    }
}
