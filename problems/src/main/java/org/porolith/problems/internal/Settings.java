package org.porolith.problems.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.porolith.input.Finding;
import org.porolith.input.Verbatim;

/** The key {@code set}: one file's changes to another case. */
public final class Settings {
    /** A finding's source quotes no more of a setting than this. */
    private static final int QUOTED = 50;

    private Settings() {}

    /** Each as {@code key.path=VALUE}. */
    public static List<String> of(Optional<Map<String, Verbatim>> set) {
        return set.orElse(Map.of()).entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().toYaml())
                .toList();
    }

    /** Whether a finding comes from a setting of a path. */
    public static boolean caused(String path, Finding finding) {
        String start = path + "=";
        return finding.source().startsWith("--set '" + start.substring(0, Math.min(QUOTED, start.length())));
    }
}
