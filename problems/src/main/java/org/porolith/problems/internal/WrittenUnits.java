package org.porolith.problems.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.porolith.input.CaseFile;
import org.porolith.input.Unit;
import org.porolith.report.Figures;

/** Finds the units that a case was written in, for its report. */
public final class WrittenUnits {
    private WrittenUnits() {}

    /** The units of the quantities under some keys. */
    public static List<Unit> under(CaseFile<?> file, String... keys) {
        return Arrays.stream(keys).flatMap(key -> file.unitsUnder(key).stream()).toList();
    }

    /** Whether any is of the oilfield's. */
    public static boolean areOilfield(List<Unit> units) {
        return units.stream().anyMatch(unit -> unit.symbol().matches(".*(psi|ppg|lb|ft).*"));
    }

    /** The first unit that measures what the fallback does. Pa comes last, since a bare 0 is in Pa too. */
    public static Unit first(List<Unit> units, String fallback) {
        Unit otherwise = Unit.of(fallback);
        return units.stream()
                .filter(otherwise::measuresSameAs)
                .min(Comparator.comparing(unit -> unit.symbol().equals("Pa")))
                .orElse(otherwise);
    }

    /** Each output time in s, in the unit that it was written in. */
    public static Map<Double, String> times(CaseFile<?> file, List<Double> times) {
        Map<Double, String> labels = new HashMap<>();
        for (int i = 0; i < times.size(); i++) {
            double time = times.get(i);
            labels.put(
                    time,
                    file.unitsUnder("times." + i).stream()
                            .findFirst()
                            .map(unit -> Figures.of(time, unit))
                            .orElse(Figures.duration(time)));
        }
        return labels;
    }
}
