package org.porolith.problems.borehole;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.porolith.fem.material.Field;
import org.porolith.input.CaseFile;
import org.porolith.input.Unit;
import org.porolith.problems.internal.WrittenUnits;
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

    static DisplayUnits of(CaseFile<?> file, Setup site) {
        List<Unit> loads = WrittenUnits.under(file, "wall", "in_situ");
        boolean oilfield = WrittenUnits.areOilfield(loads);
        List<Unit> sizes = WrittenUnits.under(file, "well.radius", "well.diameter");
        return new DisplayUnits(
                WrittenUnits.first(loads, oilfield ? "psi" : "MPa"),
                WrittenUnits.first(loads, oilfield ? "ppg" : "g/cm^3"),
                WrittenUnits.first(sizes, "m"),
                WrittenUnits.first(loads, "degC"),
                WrittenUnits.times(file, site.times),
                site.well,
                site.isRound());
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
        return (depth < 1e-9 * radius ? "on the wall" : Figures.of(depth, length, 2) + " behind the wall")
                + (round ? "" : " at " + degrees(angle));
    }

    /** An angle in rad, to the nearest degree. */
    static String degrees(double angle) {
        return Math.round(DEGREES.fromSi(angle)) + "°";
    }

    Unit unitOf(Field field) {
        return field.kind() == Field.Kind.PRESSURE ? pressure : temperature;
    }
}
