package org.porolith.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.porolith.input.DataTable.Column;
import org.porolith.input.DataTable.Wanted;
import org.porolith.input.TableText.Row;
import org.porolith.input.TableText.Separator;

/** Finds the header of a table whose columns are known: the first row that names all the required ones, with some separator. */
final class TableHeader {
    private static final int MOST_LINES = 200;

    final TableLayout layout;
    final List<Column> columns = new ArrayList<>();
    final List<Finding> warnings = new ArrayList<>();

    private final String source;
    /** The wanted names with a slash, which in others would start a unit. */
    private final Set<String> ratios;

    private record Candidate(Separator separator, Row row, List<String> missing) {}

    TableHeader(String source, TableText text, List<Wanted> wanted) {
        this.source = source;
        ratios = wanted.stream()
                .map(Wanted::name)
                .filter(name -> name.contains("/"))
                .map(Headings::fold)
                .collect(Collectors.toSet());
        Candidate found = find(text, wanted);
        Row names = found.row();
        Optional<Row> units = Optional.of(names.lastLine() + 1)
                .filter(line -> line <= text.lines())
                .map(line -> text.row(line, found.separator()))
                .filter(row -> !row.isBlank() && row.cells().stream().noneMatch(Numerals::startsWithNumber))
                .filter(row -> row.cells().stream().anyMatch(Headings::isUnit));
        layout = new TableLayout(
                found.separator(),
                names.cells(),
                units.map(Row::cells).orElse(List.of()),
                names.line(),
                units.orElse(names).lastLine(),
                text.lines());
        List<String> keys = names.cells().stream().map(this::keyOf).toList();
        List<String> absent = new ArrayList<>();
        for (Wanted one : wanted) {
            int index = keys.indexOf(Headings.fold(one.name()));
            if (index != keys.lastIndexOf(Headings.fold(one.name()))) {
                throw error(one.name(), "two columns have this name; remove or rename one");
            }
            if (index >= 0) {
                columns.add(new Column.Numbers(one.name(), one.unit(), index, unitOf(one, index)));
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
            for (Separator separator : Separator.values()) {
                Row row = text.row(line, separator);
                Set<String> keys = row.cells().stream().map(this::keyOf).collect(Collectors.toSet());
                Candidate candidate = new Candidate(
                        separator,
                        row,
                        required.stream()
                                .filter(name -> !keys.contains(Headings.fold(name)))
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
        for (int i = 0; i < layout.names().size(); i++) {
            int index = i;
            String name = layout.names().get(i);
            if (!name.isEmpty() && columns.stream().noneMatch(column -> column.index() == index)) {
                Spelling.closest(Headings.nameIn(name), absent).ifPresent(meant -> {
                    throw error("", "unknown column " + Spelling.quote(name) + "; did you mean '" + meant + "'?");
                });
                warnings.add(new Finding(
                        source, layout.headerLine(), "", "the column " + Spelling.quote(name) + " is unused"));
            }
        }
    }

    private Optional<Unit> unitOf(Wanted wanted, int index) {
        try {
            return Optional.of(layout.unitOf(index))
                    .filter(text -> !text.isEmpty() && !wanted.name().contains("/"))
                    .map(text -> Headings.unit(text, wanted.unit()));
        } catch (IllegalArgumentException e) {
            throw error(wanted.name(), "the unit of this column does not fit: " + e.getMessage());
        }
    }

    private InputException error(String column, String message) {
        return new InputException(List.of(new Finding(source, layout.headerLine(), column, message)));
    }

    private String keyOf(String cell) {
        String whole = Headings.fold(cell).replace("[]", "").replace("()", "").replace("#", "");
        return ratios.contains(whole) ? whole : Headings.fold(Headings.nameIn(cell));
    }
}
