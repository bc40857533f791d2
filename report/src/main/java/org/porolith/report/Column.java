package org.porolith.report;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/**
 * A column of a CSV table.
 *
 * @param <T> what a row describes
 * @param header {@code name [unit]}
 * @param cell the text of a row's cell
 */
public record Column<T>(String header, Function<T, String> cell) {
    private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]");

    /** Numbers in an SI unit, or with none if it is empty. A value that does not exist (NaN) is an empty cell. */
    public static <T> Column<T> number(String name, String unit, ToDoubleFunction<T> value) {
        return new Column<>(unit.isEmpty() ? name : name + " [" + unit + "]", row -> {
            double number = value.applyAsDouble(row);
            return Double.isFinite(number) ? Double.toString(number + 0.0) : "";
        });
    }

    /** Whole numbers. */
    public static <T> Column<T> count(String name, ToLongFunction<T> value) {
        return new Column<>(name, row -> Long.toString(value.applyAsLong(row)));
    }

    /** Text. If a spreadsheet would take it for a formula, it gets a leading apostrophe. */
    public static <T> Column<T> text(String name, Function<T, String> value) {
        return new Column<>(name, value.andThen(text -> FORMULA.matcher(text).lookingAt() ? "'" + text : text));
    }
}
