package org.porolith.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.porolith.input.Node.Entry;
import org.porolith.input.Node.Mapping;
import org.porolith.input.Node.Scalar;

/** Help text, generated from the declarations of the keys. */
public final class Manual {
    private static final int COMMENT_COLUMN = 42;

    private final Catalog catalog;
    /** By record: the key under which its keys were listed. */
    private final Map<Class<?>, String> listed = new HashMap<>();

    private final StringBuilder out = new StringBuilder();

    private Manual(Catalog catalog) {
        this.catalog = catalog;
    }

    /** A case with each key's help beside it, and the keys that it leaves out as comments. */
    public static String commented(CaseFile<?> sample, Catalog catalog) {
        Manual manual = new Manual(catalog);
        manual.comment(sample.written(), sample.value().getClass(), "");
        return manual.out.toString();
    }

    /** Markdown tables of every key of a family's members, and of the families that those use. */
    public static String keyTables(Class<?> root, Catalog catalog) {
        Manual manual = new Manual(catalog);
        Map<Class<?>, String> families = new LinkedHashMap<>(Map.of(root, ""));
        for (int done = 0; done < families.size(); done++) {
            Map.Entry<Class<?>, String> family =
                    List.copyOf(families.entrySet()).get(done);
            String chooser = family.getKey().getAnnotation(Family.class).value();
            catalog.members(family.getKey()).forEach((name, member) -> {
                manual.out.append("\n## `%s: %s`\n\n".formatted(KeyPaths.join(family.getValue(), chooser), name));
                manual.out.append(member.getAnnotation(Named.class).help()).append(".\n\n");
                manual.table(member, families);
            });
        }
        return manual.out.toString();
    }

    /** The table of one record's keys, as Markdown. */
    public static String keyTable(Class<? extends Record> record, Catalog catalog) {
        Manual manual = new Manual(catalog);
        manual.table(record, new LinkedHashMap<>());
        return manual.out.toString();
    }

    private void table(Class<?> record, Map<Class<?>, String> families) {
        out.append("| key | takes | default | meaning |\n|---|---|---|---|\n");
        listed.clear();
        rows(record, "", families);
    }

    private void comment(Mapping mapping, Class<?> record, String indent) {
        Named named = record.getAnnotation(Named.class);
        List<Declaration> declarations = Declaration.declaredIn(record);
        for (Entry entry : mapping.entries()) {
            if (named != null && declarations.stream().noneMatch(d -> d.name().equals(entry.key()))) {
                line(indent + entry.key() + ": " + YamlWriter.flow(entry.value()), named.help());
            }
        }
        for (Declaration declaration : declarations) {
            comment(mapping.find(declaration.name()).map(Entry::value), declaration, indent);
        }
    }

    private void comment(Optional<Node> value, Declaration declaration, String indent) {
        Class<?> type = Declaration.raw(declaration.type());
        String key = declaration.name() + ":";
        String help = declaration.key().help()
                + (type.isEnum() ? " (" + String.join(", ", Declaration.choices(type)) + ")" : "");
        if (value.isEmpty() && type.isRecord() && declaration.key().otherwise().equals("{}")) {
            line(indent + "# " + key, help);
            comment(new Mapping(new Node.Place("", 0), List.of()), type, indent + "#   ");
        } else if (value.isEmpty()) {
            line(
                    (indent.contains("#") ? indent : indent + "# ") + key + " "
                            + declaration.key().otherwise(),
                    help);
        } else if (value.get() instanceof Mapping inner && Declaration.isSection(type)) {
            line(indent + key, help);
            comment(inner, type.isRecord() ? type : member(type, inner), indent + "  ");
        } else if (value.get() instanceof Mapping inner && type == Map.class) {
            line(indent + key, help);
            for (Entry entry : inner.entries()) {
                // The last one shows the keys that any of them can have.
                if (entry.equals(inner.entries().get(inner.entries().size() - 1))
                        && declaration.innermost().isRecord()
                        && Declaration.declaredIn(declaration.innermost()).size() > 3
                        && entry.value() instanceof Mapping last) {
                    line(indent + "  " + entry.key() + ":", "");
                    comment(last, declaration.innermost(), indent + "    ");
                } else {
                    line(indent + "  " + entry.key() + ": " + YamlWriter.flow(entry.value()), "");
                }
            }
        } else {
            line(indent + key + " " + YamlWriter.flow(value.get()), help);
        }
    }

    private Class<?> member(Class<?> family, Mapping mapping) {
        Family declared = family.getAnnotation(Family.class);
        return catalog.member(
                family,
                mapping.find(declared.value())
                        .map(choice -> ((Scalar) choice.value()).text())
                        .orElse(declared.otherwise()));
    }

    private void line(String yaml, String help) {
        out.append(yaml);
        if (!help.isEmpty()) {
            out.append(" ".repeat(Math.max(2, COMMENT_COLUMN - yaml.length())))
                    .append("# ")
                    .append(help);
        }
        out.append('\n');
    }

    private void rows(Class<?> record, String parent, Map<Class<?>, String> families) {
        for (Declaration declaration : Declaration.declaredIn(record)) {
            String path = KeyPaths.join(parent, declaration.name());
            String otherwise = declaration.key().otherwise();
            if (otherwise.isEmpty() || otherwise.equals("{}")) {
                otherwise = declaration.required() ? "required" : "";
            }
            out.append("| `%s` | %s | %s | %s |\n"
                    .formatted(
                            path,
                            takes(declaration),
                            otherwise,
                            declaration.key().help()));
            Class<?> inner = declaration.innermost();
            Class<?> holder = Declaration.raw(declaration.type());
            String below = path + (holder == Map.class ? ".NAME" : holder == List.class ? ".N" : "");
            if (inner.isAnnotationPresent(Family.class)) {
                families.putIfAbsent(inner, declaration.name());
            } else if (listed.containsKey(inner)) {
                out.append("| `%s.*` | | | the keys of `%s` |\n".formatted(below, listed.get(inner)));
            } else if (Declaration.isSection(inner)) {
                listed.put(inner, below);
                rows(inner, below, families);
            }
        }
    }

    static String takes(Declaration declaration) {
        Class<?> inner = declaration.innermost();
        Key key = declaration.key();
        List<String> words = new ArrayList<>();
        if (inner.isAnnotationPresent(Family.class)) {
            words.add("a `" + inner.getAnnotation(Family.class).value() + "` and its keys");
        } else if (Values.isMeasured(inner) && key.anyUnit()) {
            words.add("a number or a quantity");
        } else if (Values.isMeasured(inner)) {
            words.add(Stream.concat(Stream.of(key.unit()), Arrays.stream(key.orUnits()))
                    .map(unit -> unit.isEmpty() ? "a number" : "`" + unit + "`")
                    .collect(Collectors.joining(" or ")));
        } else {
            words.add(Values.expected(inner, declaration));
        }
        words.add(declaration.bounds());
        words.add(inner == Schedule.class ? "or a table in time" : "");
        words.add(inner == Directional.class ? "or a tensor" : "");
        words.add(Declaration.raw(declaration.type()) == List.class ? "a list" : "");
        return words.stream().filter(word -> !word.isEmpty()).collect(Collectors.joining("; "));
    }
}
