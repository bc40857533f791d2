package org.porolith.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.porolith.input.DataTable.Wanted;
import org.porolith.input.TableText.Row;

/** Finds the header of a table: the first row that names all the required columns, with some separator. */
final class TableHeader {
    private static final int MOST_LINES = 200;
    private static final int LONGEST_CELL = 200;

    /** A name, then perhaps a unit: in brackets, or after a slash, a comma or "in". */
    private static final Pattern CELL =
            Pattern.compile("#?\\s*(.*?)[\\s_]*(?:\\[(.*)]|\\((.*)\\)|[/,](.*)| in (.*)|(%))?:?");

    record Column(Wanted wanted, int index, Optional<Unit> unit) {}

    final char separator;
    /** That of the row of units, if there is one. */
    final int lastLine;

    final int width;
    final List<Column> columns = new ArrayList<>();
    final List<Finding> warnings = new ArrayList<>();

    private final String source;
    private final Row names;
    private final Optional<Row> units;

    private record Candidate(char separator, Row row, List<String> missing) {}

    TableHeader(String source, TableText text, List<Wanted> wanted) {
        this.source = source;
        Candidate found = find(text, wanted);
        separator = found.separator();
        names = found.row();
        width = names.cells().size();
        List<String> keys = names.cells().stream().map(TableHeader::nameOf).toList();
        units = Optional.of(names.lastLine() + 1)
                .filter(line -> line <= text.lines())
                .map(line -> text.row(line, separator))
                .filter(row -> !row.isBlank() && row.cells().stream().noneMatch(Numerals::startsWithNumber))
                .filter(row -> row.cells().stream().anyMatch(TableHeader::isUnit));
        lastLine = units.orElse(names).lastLine();
        List<String> absent = new ArrayList<>();
        for (Wanted one : wanted) {
            int index = keys.indexOf(fold(one.name()));
            if (index != keys.lastIndexOf(fold(one.name()))) {
                throw error(one.name(), "two columns have this name; remove or rename one");
            }
            if (index >= 0) {
                columns.add(new Column(one, index, unitOf(one, index)));
            } else {
                absent.add(one.name());
            }
        }
        checkOthers(absent);
    }

    private Candidate find(TableText text, List<Wanted> wanted) {
        List<String> required =
                wanted.stream().filter(Wanted::required).map(Wanted::name).toList();
        Optional<Candidate> best = Optional.empty();
        for (int line = 1; line <= Math.min(MOST_LINES, text.lines()); line++) {
            for (char separator : TableText.SEPARATORS) {
                Row row = text.row(line, separator);
                Set<String> keys = row.cells().stream().map(TableHeader::nameOf).collect(Collectors.toSet());
                Candidate candidate = new Candidate(
                        separator,
                        row,
                        required.stream()
                                .filter(name -> !keys.contains(fold(name)))
                                .toList());
                // A comment may name the columns too, so it counts only if numbers follow it at once.
                boolean heads = !row.isBlank()
                        || (row.lastLine() < text.lines()
                                && Numerals.startsWithNumber(
                                        text.row(row.lastLine() + 1, separator).cell(0)));
                if (candidate.missing().isEmpty() && heads) {
                    return candidate;
                }
                if (heads
                        && candidate.missing().size()
                                < best.map(one -> one.missing().size()).orElse(required.size())) {
                    best = Optional.of(candidate);
                }
            }
        }
        String example = wanted.stream()
                .map(one -> one.name() + (one.unit().isEmpty() ? "" : " [unit]"))
                .collect(Collectors.joining(", ", "'", "'"));
        throw best.map(near -> InputException.at(
                        source,
                        near.row().line(),
                        "this header lacks " + String.join(" and ", near.missing()) + "; name the columns " + example))
                .orElseGet(() -> InputException.of(
                        source,
                        "no row among the first " + MOST_LINES + " names the columns; add a header, as " + example));
    }

    /** A slip in the name of a column that may be left out would otherwise pass for leaving it out. */
    private void checkOthers(List<String> absent) {
        for (int i = 0; i < width; i++) {
            int index = i;
            if (!names.cell(i).isEmpty() && columns.stream().noneMatch(column -> column.index() == index)) {
                Spelling.closest(parts(names.cell(i)).get(0), absent).ifPresent(meant -> {
                    throw error(
                            "",
                            "unknown column " + Spelling.quote(names.cell(index)) + "; did you mean '" + meant + "'?");
                });
                warnings.add(new Finding(
                        source, names.line(), "", "the column " + Spelling.quote(names.cell(i)) + " is unused"));
            }
        }
    }

    private Optional<Unit> unitOf(Wanted wanted, int index) {
        String beside = parts(names.cell(index)).get(1);
        String text = bare(beside.isEmpty() ? units.map(row -> row.cell(index)).orElse("") : beside);
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Measure(wanted.unit()).read("1 " + text).unit());
        } catch (IllegalArgumentException e) {
            throw error(wanted.name(), "the unit of this column does not fit: " + e.getMessage());
        }
    }

    boolean isRepeatedBy(Row row) {
        return row.cells().equals(names.cells())
                || units.filter(own -> own.cells().equals(row.cells())).isPresent();
    }

    InputException lacksUnit(Column column) {
        Wanted wanted = column.wanted();
        return error(
                wanted.name(),
                "this column needs a unit, as in '" + wanted.name() + " [unit]'; expected "
                        + new Measure(wanted.unit()).expected());
    }

    private InputException error(String column, String message) {
        return new InputException(List.of(new Finding(source, names.line(), column, message)));
    }

    private static boolean isUnit(String cell) {
        try {
            return !Unit.of(bare(cell)).symbol().isEmpty();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Without its brackets; a dash or a 1 stands for no unit. */
    private static String bare(String unit) {
        String inside = unit.strip().replaceFirst("^[\\[(](.*)[\\])]$", "$1").strip();
        return inside.matches("[-–1]") ? "" : inside;
    }

    /** The name and the unit. */
    private static List<String> parts(String cell) {
        Matcher match =
                CELL.matcher(cell.length() > LONGEST_CELL ? "" : Normalizer.normalize(cell, Normalizer.Form.NFKC));
        if (!match.matches()) {
            return List.of(cell, "");
        }
        return List.of(
                match.group(1),
                IntStream.rangeClosed(2, match.groupCount())
                        .mapToObj(match::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(""));
    }

    private static String nameOf(String cell) {
        return fold(parts(cell).get(0));
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.'\"-]", "");
    }
}
