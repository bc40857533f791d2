package org.porolith.meshes;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A keyword's line in an Abaqus file, such as {@code *Element, type=C3D8}.
 *
 * @param name in capitals, without its star
 * @param parameters by their names in capitals; a value is empty if none was given
 */
record AbaqusKeyword(String name, Map<String, String> parameters) {
    /** Text up to a comma that is not between quotes. */
    private static final Pattern PART = Pattern.compile("(?:\"[^\"]*+\"|[^,])++");

    static AbaqusKeyword of(String line) {
        List<String> parts =
                PART.matcher(line).results().map(match -> match.group()).toList();
        Map<String, String> parameters = new HashMap<>();
        for (String part : parts.subList(1, parts.size())) {
            String[] sides = part.split("=", 2);
            parameters.put(
                    capitals(sides[0]),
                    sides.length > 1 ? sides[1].replace("\"", "").strip() : "");
        }
        return new AbaqusKeyword(capitals(parts.get(0).substring(1)), parameters);
    }

    boolean has(String parameter) {
        return parameters.containsKey(parameter);
    }

    Optional<String> value(String parameter) {
        return Optional.ofNullable(parameters.get(parameter)).filter(value -> !value.isEmpty());
    }

    private static String capitals(String text) {
        return text.strip().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT);
    }
}
