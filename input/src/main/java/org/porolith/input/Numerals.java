package org.porolith.input;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out from all of a table's numbers which mark is the decimal one, and rewrites each as a case file would have it. */
final class Numerals {
    private static final Pattern NUMBER = Pattern.compile("([+-]?)([.,]?\\d(?:[\\d.,]|[ '’](?=\\d{3}))*+)(.*)");

    /** One mark, which could as well part the thousands. */
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:([., '’])\\d{3})(?:\\1\\d{3})*");
    private static final int LONGEST = 100;

    /** The decimal marks that some number shows beyond doubt. */
    private final Set<Character> marks = new HashSet<>();

    private final char separator;

    Numerals(Stream<String> cells, char separator) {
        this.separator = separator;
        cells.map(Numerals::match)
                .filter(Matcher::matches)
                .filter(number -> !isEither(number))
                .forEach(number -> markOf(number.group(2)).ifPresent(marks::add));
    }

    static boolean startsWithNumber(String cell) {
        return match(cell).matches();
    }

    /** Spreadsheets keep a number as text with an apostrophe, or as ="1.5". */
    private static Matcher match(String cell) {
        return NUMBER.matcher(
                cell.length() > LONGEST ? "" : UnitParser.plain(cell).replaceFirst("^(?:'|=\"(.*)\"$)", "$1"));
    }

    private static boolean isEither(Matcher number) {
        return EITHER.matcher(number.group(2)).matches() && !number.group(3).matches("[eE][+-]?\\d.*");
    }

    /** The last mark is the decimal one, unless it comes several times: then it is the other. */
    private static Optional<Character> markOf(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return Optional.empty();
        }
        char mark = digits.charAt(last);
        return Optional.of(digits.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.');
    }

    /**
     * The cell with a decimal point and no other marks.
     *
     * @throws IllegalArgumentException if it is not a number, or could be either of two
     */
    String plain(String cell) {
        Matcher number = match(cell);
        if (!number.matches()) {
            throw new IllegalArgumentException("expected a number, found " + Spelling.quote(cell));
        }
        String digits = number.group(2);
        int mark = digits.indexOf(
                isEither(number) ? tableMark(cell) : markOf(digits).orElse('.'));
        String whole = mark < 0 ? digits : digits.substring(0, mark);
        String fraction = mark < 0 ? "" : digits.substring(mark + 1);
        if (!(whole.matches("\\d*") || GROUPED.matcher(whole).matches()) || !fraction.matches("\\d*")) {
            throw new IllegalArgumentException("expected a number, found " + Spelling.quote(cell));
        }
        return number.group(1) + whole.replaceAll("\\D", "") + "." + fraction + number.group(3);
    }

    /** With no number to show it, a point is a decimal one, except between semicolons, which go with decimal commas. */
    private char tableMark(String cell) {
        if (marks.size() == 1) {
            return marks.iterator().next();
        }
        if (marks.isEmpty() && separator != ';' && cell.contains(".")) {
            return '.';
        }
        throw new IllegalArgumentException(
                "the mark in " + Spelling.quote(cell)
                        + " could be a decimal one or part the thousands; use one decimal mark throughout, and write some number with more or fewer than three decimals");
    }
}
