package org.porolith.input;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the cells of a table's header. */
final class Headings {
    private static final int LONGEST = 200;

    /** A name, then perhaps a unit: in brackets, or after a slash, a comma or "in". */
    private static final Pattern CELL =
            Pattern.compile("#?\\s*(.*?)[\\s_]*(?:\\[(.*)]|\\((.*)\\)|[/,](.*)| in (.*)|(%))?:?");

    private Headings() {}

    static String nameIn(String cell) {
        Matcher match = match(cell);
        return match.matches() ? match.group(1) : cell;
    }

    /** Empty if it has none. */
    static String unitIn(String cell) {
        Matcher match = match(cell);
        return IntStream.rangeClosed(2, match.matches() ? match.groupCount() : 0)
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    private static Matcher match(String cell) {
        return CELL.matcher(cell.length() > LONGEST ? "" : Normalizer.normalize(cell, Normalizer.Form.NFKC));
    }

    /** Without its brackets; a dash or a 1 stands for no unit. */
    static String bare(String unit) {
        String inside = unit.strip().replaceFirst("^[\\[(](.*)[\\])]$", "$1").strip();
        return inside.matches("[-–1]") ? "" : inside;
    }

    /** Whether it is a unit of any kind, in any case, perhaps with a letter for gauge, absolute or differential. */
    static boolean isUnit(String cell) {
        String text = bare(cell);
        try {
            return !Unit.of(text).symbol().isEmpty();
        } catch (IllegalArgumentException e) {
            return !spellings(text).isEmpty()
                    || !spellings(text.replaceFirst("(?i) ?\\(?[gad]\\)?$", "")).isEmpty();
        }
    }

    /**
     * A unit that measures what an SI unit does. Headers are often in capitals, so the case may be wrong: MPA is then mega.
     *
     * @throws IllegalArgumentException if it is none
     */
    static Unit unit(String text, String si) {
        try {
            return new Measure(si).read("1 " + text).unit();
        } catch (IllegalArgumentException e) {
            return spellings(text).stream()
                    .filter(Unit.of(si)::measuresSameAs)
                    .max(Comparator.comparingDouble(Unit::factor))
                    .orElseThrow(() -> e);
        }
    }

    private static List<Unit> spellings(String text) {
        return UnitTable.all().stream()
                .filter(unit -> unit.symbol().equalsIgnoreCase(text))
                .toList();
    }

    /** What is left of a name without its case and its punctuation. */
    static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.'\"-]", "");
    }
}
