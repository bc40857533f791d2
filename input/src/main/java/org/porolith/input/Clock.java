package org.porolith.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.porolith.input.DataTable.Holds;

/** Turns a column of dates and times into seconds since its first row. */
final class Clock {
    private static final double DAY = 86_400;
    private static final double HOUR = 3600;
    private static final int LONGEST = 60;
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";

    private static final Pattern STAMP = Pattern.compile(
            "'?(?:(?<a>\\d{4}|\\d\\d?)(?<mark>[-./]| (?=\\p{Alpha}))(?<b>\\d\\d?|\\p{Alpha}{3,9})\\k<mark>(?<c>\\d{4}|\\d\\d?)(?:[T ,_]+|$)"
                    + "|(?<days>\\d{1,4}) days?,? )?"
                    + "(?:(?<h>\\d{1,5}):(?<m>[0-5]?\\d)(?::(?<s>[0-6]?\\d))?(?:[.,](?<part>\\d+))? ?(?<half>[AaPp])?(?:(?<=[AaPp])\\.?[Mm]\\.?)?"
                    + " ?(?:Z|UTC|(?<zone>[+-]\\d\\d):?(?<zoneMinutes>\\d\\d)?)?)?");

    /** The order of a date that does not show it. */
    private enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    private final Optional<String> format;
    private final Supplier<Stream<String>> cells;
    private Optional<Order> order;
    private double origin = Double.NaN;
    private double wrapped;
    private double before;

    /** The format gives the order of the fields, as dd/MM/yyyy HH:mm or %d/%m/%Y do. The cells are looked at if it is needed and missing. */
    Clock(Optional<String> format, Supplier<Stream<String>> cells) {
        this.format = format;
        this.cells = cells;
        order = format.map(given -> given.toLowerCase(Locale.ROOT).replaceAll("[^dmy]", ""))
                .filter(fields -> fields.contains("d"))
                .map(fields -> fields.startsWith("d")
                        ? Order.DAY_FIRST
                        : fields.startsWith("m") ? Order.MONTH_FIRST : Order.YEAR_FIRST);
    }

    /** Empty if a cell is neither a date nor a time. */
    static Optional<Holds> shapeOf(String cell) {
        return match(cell)
                .map(stamp ->
                        stamp.group("h") == null ? Holds.DATES : stamp.group("a") == null ? Holds.TIMES : Holds.STAMPS);
    }

    private static Optional<Matcher> match(String cell) {
        return Optional.of(STAMP.matcher(cell.length() > LONGEST ? "" : cell))
                .filter(stamp -> stamp.matches() && (stamp.group("a") != null || stamp.group("h") != null));
    }

    /**
     * The next row's seconds. A time without a date starts again at midnight, and one without hours at the hour.
     *
     * @throws IllegalArgumentException if it is no time, or could be either of two
     */
    double next(String cell) {
        Matcher stamp = match(cell)
                .orElseThrow(() -> new IllegalArgumentException(
                        "expected a time, such as 2024-02-29 23:54:10, found " + Spelling.quote(cell)));
        boolean dated = stamp.group("a") != null;
        boolean hourless = !dated && stamp.group("s") == null && lacksHours(stamp, cell);
        double hours = number(stamp, "h");
        if (stamp.group("half") != null) {
            hours = hours % 12 + (stamp.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        double whole = (hours * HOUR + number(stamp, "m") * 60 + number(stamp, "s")) / (hourless ? 60 : 1)
                + DAY * number(stamp, "days");
        if (dated) {
            double zone = number(stamp, "zone");
            whole += DAY
                            * day(stamp, orderOf(stamp))
                                    .orElseThrow(() -> new IllegalArgumentException(
                                            "there is no such date as " + Spelling.quote(cell)))
                    - zone * HOUR
                    - Math.copySign(60 * number(stamp, "zoneMinutes"), zone);
        } else {
            double turn = hourless ? HOUR : DAY;
            wrapped += whole < before - turn / 2 ? turn : 0;
            before = whole;
        }
        origin = Double.isNaN(origin) ? whole : origin;
        return whole
                - origin
                + wrapped
                + (stamp.group("part") == null ? 0 : Double.parseDouble("." + stamp.group("part")));
    }

    private boolean lacksHours(Matcher stamp, String cell) {
        if (format.isEmpty() && stamp.group("part") == null && stamp.group("half") == null) {
            throw new IllegalArgumentException(
                    Spelling.quote(cell)
                            + " could be hours and minutes, or minutes and seconds; give the time's format, as 'HH:mm' or 'mm:ss'");
        }
        return format.map(given -> !given.matches(".*[HhI].*")).orElse(stamp.group("part") != null);
    }

    private static double number(Matcher stamp, String group) {
        return stamp.group(group) == null ? 0 : Integer.parseInt(stamp.group(group));
    }

    private Order orderOf(Matcher stamp) {
        if (stamp.group("a").length() == 4) {
            return Order.YEAR_FIRST;
        }
        if (order.isEmpty()) {
            boolean plain = stamp.group("mark").equals(".")
                    || Character.isLetter(stamp.group("b").charAt(0));
            order = Optional.of(plain ? Order.DAY_FIRST : fromAllDates());
        }
        return order.get();
    }

    /** An order is ruled out by a date that it cannot read. Two that are left will do if they give the same lengths of time. */
    private Order fromAllDates() {
        Map<String, Matcher> dates = new LinkedHashMap<>();
        cells.get()
                .flatMap(cell -> match(cell).stream())
                .filter(stamp -> stamp.group("a") != null)
                .forEach(stamp -> dates.putIfAbsent(stamp.group().substring(0, stamp.end("c")), stamp));
        Map<List<Long>, Order> readings = new HashMap<>();
        for (Order one : List.of(Order.MONTH_FIRST, Order.DAY_FIRST)) {
            List<Long> days = dates.values().stream()
                    .flatMap(stamp -> day(stamp, one).stream())
                    .toList();
            if (days.size() == dates.size()) {
                readings.put(days.stream().map(day -> day - days.get(0)).toList(), one);
            }
        }
        if (readings.size() > 1) {
            order = Optional.of(Order.DAY_FIRST);
            throw new IllegalArgumentException(
                    "these dates could have the day or the month first; give the time's format, as 'dd/MM/yyyy HH:mm:ss' or 'MM/dd/yyyy HH:mm:ss'");
        }
        return readings.values().stream().findFirst().orElse(Order.DAY_FIRST);
    }

    /** Days since 1970, if there is such a date. */
    private static Optional<Long> day(Matcher stamp, Order order) {
        String middle = stamp.group("b");
        int a = Integer.parseInt(stamp.group("a"));
        int b = Character.isDigit(middle.charAt(0))
                ? Integer.parseInt(middle)
                : (MONTHS.indexOf(middle.substring(0, 3).toLowerCase(Locale.ROOT)) + 3) / 3;
        int c = Integer.parseInt(stamp.group("c"));
        int year = order == Order.YEAR_FIRST ? a : c;
        try {
            return Optional.of(LocalDate.of(
                            year < 100 ? 2000 + year : year,
                            order == Order.MONTH_FIRST ? a : b,
                            order == Order.YEAR_FIRST ? c : order == Order.DAY_FIRST ? a : b)
                    .toEpochDay());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
