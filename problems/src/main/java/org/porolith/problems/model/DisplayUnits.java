package org.porolith.problems.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.porolith.input.CaseFile;
import org.porolith.input.Unit;
import org.porolith.problems.internal.Readout;
import org.porolith.problems.internal.Table;
import org.porolith.problems.internal.WrittenUnits;
import org.porolith.report.Figures;

/** The units of a model's report: those that the case was written in, or ones that suit the results' size. */
final class DisplayUnits {
    final Unit length;
    final Unit time;

    private final Map<Double, String> times;
    /** By SI unit. */
    private final Map<String, Unit> units = new HashMap<>();

    private final Map<String, Double> scales = new HashMap<>();

    DisplayUnits(Setup setup, Journal journal, CaseFile<?> file) {
        List<Unit> loads = WrittenUnits.under(file, "initial", "boundaries", "stages", "sources");
        List<Unit> lengths = new ArrayList<>(WrittenUnits.under(file, "probes", "mesh"));
        setup.input.mesh().unit().ifPresent(unit -> lengths.add(Unit.of(unit)));
        length = WrittenUnits.first(lengths, "m");
        time = WrittenUnits.first(WrittenUnits.under(file, "times." + (setup.times.size() - 1), "stages"), "s");
        times = WrittenUnits.times(file, setup.times);
        boolean oilfield = WrittenUnits.areOilfield(loads);
        double pressure = largest(journal.outputs, journal.drawn, "Pa", List.of(".min", ".max"));
        List<Unit> written =
                loads.stream().filter(unit -> !unit.symbol().equals("Pa")).toList();
        units.put("Pa", WrittenUnits.first(written, oilfield ? "psi" : fitting(pressure, "Pa", "kPa", "MPa")));
        units.put("K", WrittenUnits.first(loads, "degC"));
        double moved = largest(journal.outputs, journal.drawn, "m", List.of(".max"));
        units.put("m", Unit.of(length.symbol().matches("ft|in.*") ? "in" : fitting(moved, "µm", "mm", "m")));
        double force = largest(journal.boundaries, journal.onBoundaries, "N", List.of(""));
        units.put("N", WrittenUnits.first(loads, oilfield ? "lbf" : fitting(force, "N", "kN", "MN")));
        units.put("m^3/s", WrittenUnits.first(loads, oilfield ? "bbl/d" : "m^3/s"));
        units.put("W", WrittenUnits.first(loads, "W"));
        scales.put("Pa", pressure);
        scales.put("m", Math.max(moved, 1e-4 * setup.mesh.size()));
        Stream.of("N", "m^3/s", "W")
                .forEach(
                        unit -> scales.put(unit, largest(journal.boundaries, journal.onBoundaries, unit, List.of(""))));
    }

    private static double largest(Table table, List<? extends Readout<?>> readouts, String unit, List<String> endings) {
        return readouts.stream()
                .filter(readout -> readout.unit().equals(unit))
                .flatMap(readout -> endings.stream().map(ending -> readout.name() + ending))
                .flatMapToDouble(column -> Arrays.stream(table.column(column)))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** The largest of some growing units that a size is at least a tenth of. */
    private static String fitting(double size, String... symbols) {
        return Arrays.stream(symbols)
                .reduce((smaller, next) -> Unit.of(next).fromSi(size) >= 0.1 ? next : smaller)
                .orElseThrow();
    }

    Unit of(Readout<?> readout) {
        return units.getOrDefault(readout.unit(), Unit.of(readout.unit()));
    }

    /** The size in SI of the results of a quantity's kind. */
    double scale(Readout<?> readout) {
        return scales.getOrDefault(readout.unit(), 0.0);
    }

    /** A quantity's title, with its unit. */
    String label(Readout<?> readout) {
        return of(readout).label(readout.title());
    }

    /** Of an output time. */
    String time(double seconds) {
        return times.getOrDefault(seconds, Figures.duration(seconds));
    }
}
