package org.porolith.problems.borehole;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.porolith.fem.material.Field;
import org.porolith.input.CaseFile;
import org.porolith.input.Unit;
import org.porolith.report.Figures;

/** The units that a case was written in, for its report. */
record DisplayUnits(
        Unit pressure,
        Unit density,
        Unit length,
        Unit temperature,
        Map<Double, String> times,
        Well well,
        boolean round) {
    static final Unit DEGREES = Unit.of("deg");

    static DisplayUnits of(CaseFile<?> file, Site site) {
        List<Unit> loads = Stream.of("wall", "in_situ")
                .flatMap(key -> file.unitsUnder(key).stream())
                .toList();
        boolean oilfield = loads.stream().anyMatch(unit -> unit.symbol().matches(".*(psi|ppg|lb|ft).*"));
        Map<Double, String> times = new HashMap<>();
        for (int i = 0; i < site.times.size(); i++) {
            double time = site.times.get(i);
            times.put(
                    time,
                    file.unitsUnder("times." + i).stream()
                            .findFirst()
                            .map(unit -> Figures.of(time, unit))
                            .orElse(Figures.duration(time)));
        }
        List<Unit> sizes = Stream.of("well.radius", "well.diameter")
                .flatMap(key -> file.unitsUnder(key).stream())
                .toList();
        return new DisplayUnits(
                first(loads, oilfield ? "psi" : "MPa"),
                first(loads, oilfield ? "ppg" : "g/cm^3"),
                first(sizes, "m"),
                first(loads, "degC"),
                times,
                site.well,
                site.isRound());
    }

    /** The first unit that measures what the fallback does. Pa comes last, since a bare 0 is in Pa too. */
    private static Unit first(List<Unit> units, String fallback) {
        Unit otherwise = Unit.of(fallback);
        return units.stream()
                .filter(otherwise::measuresSameAs)
                .min(Comparator.comparing(unit -> unit.symbol().equals("Pa")))
                .orElse(otherwise);
    }

    /** Of an output time. */
    String time(double seconds) {
        return times.getOrDefault(seconds, Figures.duration(seconds));
    }

    /** A mud pressure in Pa, with its density if the depth is known. */
    String mud(double pascals) {
        return Figures.of(pascals, pressure)
                + well.densityOf(pascals)
                        .map(d -> " (" + Figures.of(d, density) + ")")
                        .orElse("");
    }

    /** A limit of the mud window in Pa, written by a format unless there is no such pressure. */
    static String limit(double pascals, DoubleFunction<String> format) {
        return Double.isNaN(pascals)
                ? "fails at any pressure"
                : pascals == 0 || Double.isInfinite(pascals) ? "no limit" : format.apply(pascals);
    }

    /** A place, from its radius in m and its angle in rad. */
    String place(double radius, double angle) {
        double depth = radius - well.wallRadius();
        return (depth < 1e-9 * radius
                        ? "on the wall"
                        : Figures.of(length.fromSi(depth), 2) + " " + length + " behind the wall")
                + (round ? "" : " at " + Math.round(DEGREES.fromSi(angle)) + "°");
    }

    Unit unitOf(Field field) {
        return field.kind() == Field.Kind.PRESSURE ? pressure : temperature;
    }
}
