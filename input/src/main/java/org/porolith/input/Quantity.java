package org.porolith.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number with its unit.
 *
 * @param number the number as written
 * @param unit its unit
 */
public record Quantity(double number, Unit unit) {
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eE]([+-]?\\d+)| *[x*] *10\\^([+-]?\\d+))?");
    private static final Pattern COMMA = Pattern.compile("[+-]?[\\d.]*,\\d");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d+(?:[ '’_]\\d{3}|\\.\\d{3}\\.\\d)");

    /**
     * Reads text such as {@code 9.5 GPa}, {@code 9.5GPa} or {@code 50 °C}.
     *
     * @throws IllegalArgumentException if it is not a quantity; the message says why
     */
    public static Quantity of(String written) {
        if (written.length() > UnitParser.MAX_LENGTH) {
            throw new IllegalArgumentException("a quantity has at most " + UnitParser.MAX_LENGTH + " characters");
        }
        String text = UnitParser.plain(written);
        if (COMMA.matcher(text).lookingAt()) {
            throw new IllegalArgumentException("'" + written + "' has a decimal comma or a thousands separator: write"
                    + " a decimal point and no separators (between list items, put a space after the comma)");
        }
        if (GROUPED.matcher(text).lookingAt()) {
            throw new IllegalArgumentException("'" + written + "' has a thousands separator: leave it out");
        }
        Matcher number = NUMBER.matcher(text);
        if (!number.lookingAt()) {
            throw new IllegalArgumentException("'" + written + "' does not start with a number");
        }
        String exponent = number.group(2) != null ? number.group(2) : number.group(3);
        double value = Double.parseDouble(number.group(1) + (exponent == null ? "" : "e" + exponent));
        String rest = text.substring(number.end());
        if (rest.contains(",") || rest.contains(";")) {
            throw new IllegalArgumentException(
                    "'" + written + "' is not one quantity (a list is written [first, second])");
        }
        Quantity quantity = new Quantity(value, Unit.of(rest));
        if (!Double.isFinite(quantity.si())) {
            throw new IllegalArgumentException("'" + written + "' is too large a number");
        }
        return quantity;
    }

    /** The value in SI. */
    public double si() {
        return unit.toSi(number);
    }
}
