package org.porolith.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The spelling of names in case files, and suggestions for misspelt ones. */
public final class Spelling {
    private static final int MAX_QUOTED = 60;

    private Spelling() {}

    /** A Java name as a key: {@code youngsModulus} becomes {@code youngs_modulus}, and {@code case_}, which Java reserves without its last mark, {@code case}. */
    public static String key(String javaName) {
        return javaName.replaceAll("([a-z0-9])([A-Z])", "$1_$2")
                .replaceFirst("_$", "")
                .toLowerCase(Locale.ROOT);
    }

    /** An enum constant as a choice: {@code SEALED_MATRIX} becomes {@code sealed-matrix}. */
    public static String choice(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * The choice that a word names, whatever its case and separators, and with -ised or -ized.
     *
     * @throws IllegalArgumentException if it names none; the message lists them
     */
    public static String choose(String word, Collection<String> choices) {
        for (String choice : choices) {
            if (fold(choice).equals(fold(word))) {
                return choice;
            }
        }
        String hint =
                closest(word, choices).map(c -> "did you mean '" + c + "'? ").orElse("");
        throw new IllegalArgumentException(
                "unknown choice " + quote(word) + "; " + hint + "Choices: " + String.join(", ", choices));
    }

    /** The candidate that a word is most likely a slip for. */
    static Optional<String> closest(String word, Collection<String> candidates) {
        if (word.length() > MAX_QUOTED) {
            return Optional.empty();
        }
        String folded = fold(word);
        Optional<String> slip = candidates.stream()
                .filter(c -> distance(folded, fold(c)) <= Math.min(folded.length(), c.length()) / 3)
                .min(Comparator.comparingInt(c -> distance(folded, fold(c))));
        if (slip.isPresent() || folded.length() < 4) {
            return slip;
        }
        List<String> longer =
                candidates.stream().filter(c -> fold(c).contains(folded)).toList();
        return longer.size() == 1 ? Optional.of(longer.get(0)) : Optional.empty();
    }

    /** Users' text for a message: in quotes, and short. */
    public static String quote(String text) {
        return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
    }

    private static String fold(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace('-', '_')
                .replace(' ', '_')
                .replace("ised", "ized");
    }

    /** Insertions, deletions, substitutions and swaps of neighbours between two words. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitute, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
