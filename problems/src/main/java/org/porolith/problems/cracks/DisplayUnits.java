package org.porolith.problems.cracks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.porolith.fracture.cracks.Xy;
import org.porolith.input.CaseFile;
import org.porolith.input.Unit;
import org.porolith.problems.internal.WrittenUnits;
import org.porolith.report.Figures;

/** The units of a report, from those that the case was written in. */
record DisplayUnits(Unit length, Unit opening, Unit stress, Unit intensity, Unit time, Unit temperature) {
    static DisplayUnits of(CaseFile<?> file) {
        List<Unit> written = WrittenUnits.under(
                file,
                "cracks",
                "crack",
                "openings",
                "sources",
                "injection",
                "confining_pressure",
                "far_field_stress",
                "initial",
                "material.strength");
        boolean oilfield = WrittenUnits.areOilfield(written);
        List<Unit> times = WrittenUnits.under(file, "times");
        // A stress that was left out is 0 MPa, whatever the others are in.
        List<Unit> chosen = written.stream()
                .filter(unit -> !unit.symbol().matches(oilfield ? "[MG]?Pa" : "G?Pa"))
                .toList();
        return new DisplayUnits(
                WrittenUnits.first(written, "m"),
                Unit.of(oilfield ? "in" : "mm"),
                WrittenUnits.first(chosen, oilfield ? "psi" : "MPa"),
                WrittenUnits.first(chosen, oilfield ? "psi*in^0.5" : "MPa*m^0.5"),
                times.isEmpty() ? Unit.of("s") : times.get(times.size() - 1),
                WrittenUnits.first(written, "degC"));
    }

    /** Round-off is shown as 0. */
    String place(Xy point) {
        return DoubleStream.of(point.x(), point.y())
                .mapToObj(value -> Figures.of(Math.abs(value) < 1e-6 * point.length() ? 0 : length.fromSi(value)))
                .collect(Collectors.joining(", ", "(", ") " + length));
    }
}
