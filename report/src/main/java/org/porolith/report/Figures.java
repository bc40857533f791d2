package org.porolith.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import org.porolith.input.Unit;

/** Numbers as people read them. */
public final class Figures {
    private static final int DIGITS = 4;

    private Figures() {}

    /** Four significant digits; "none" for NaN. */
    public static String of(double value) {
        return of(value, DIGITS);
    }

    /** An SI value in a unit, followed by that unit. */
    public static String of(double si, Unit unit) {
        return of(si, unit, DIGITS);
    }

    /** The same, to some digits. */
    public static String of(double si, Unit unit, int digits) {
        return (of(unit.fromSi(si), digits) + " " + unit.symbol()).strip();
    }

    /** A share as a percentage, to some digits. */
    public static String percent(double share, int digits) {
        return of(100 * share, digits) + " %";
    }

    /** At most so many significant digits, though the digits before the point are all kept. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "none";
        }
        double size = Math.abs(value);
        if (size >= Math.pow(10, digits) && size < 1e6) {
            return Long.toString(Math.round(value));
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        if (size == 0 || (size >= 1e-4 && size < 1e6)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A duration in s, in the largest of s, min, h, d and yr that it is at least one of. */
    public static String duration(double seconds) {
        Unit unit = Stream.of("yr", "d", "h", "min")
                .map(Unit::of)
                .filter(u -> u.fromSi(seconds) >= 1)
                .findFirst()
                .orElse(Unit.of("s"));
        return of(seconds, unit);
    }

    /** An amount of memory, rounded up to tens of MB. */
    public static String megabytes(long bytes) {
        return of(Math.ceil(bytes / 1e7) * 10, 2) + " MB";
    }
}
