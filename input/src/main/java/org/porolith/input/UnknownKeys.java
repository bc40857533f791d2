package org.porolith.input;

import java.util.List;
import java.util.Optional;

/** Advice on a key that its record does not declare. */
final class UnknownKeys {
    private UnknownKeys() {}

    static String remedy(String key, Optional<String> meant, List<String> names, List<Declaration> declarations) {
        if (key.equals("<<")) {
            return "YAML merge keys are not read: use an alias for the whole value, or write the keys out";
        }
        if (key.contains(":")) {
            return "put a space after the colon";
        }
        for (Declaration section : declarations) {
            if (section.innermost().isRecord()
                    && Declaration.declaredIn(section.innermost()).stream()
                            .anyMatch(d -> d.name().equals(key))) {
                return "it belongs under '" + section.name() + "': check the indentation";
            }
        }
        return meant.or(() -> Spelling.closest(key, names))
                .map(name -> "did you mean '" + name + "'?")
                .orElse("the keys here are " + String.join(", ", names));
    }
}
