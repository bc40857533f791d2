package org.porolith.problems.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.porolith.input.CaseFile;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.input.Unit;
import org.porolith.problems.internal.Defaults;
import org.porolith.problems.internal.Search;
import org.porolith.report.Figures;

/**
 * A key of the solid that is fitted. The search sees it as a share of its range, from 0 to 1.
 *
 * @param name its path under the solid
 * @param unit the one that it was written in
 * @param start SI
 * @param min SI
 * @param max SI
 */
record Parameter(String name, Unit unit, double start, double min, double max) {
    private static final String SOLID = "material.solid";

    /** A range over more than this factor is searched by its logarithm. */
    private static final double WIDE = 100;

    static List<Parameter> all(Map<String, Calibration.Bounds> fit, CaseFile<?> file) {
        Map<String, Quantity> known = file.quantitiesUnder(SOLID);
        known.keySet().removeIf(path -> path.startsWith(SOLID + ".bedding.") || path.endsWith(".crack_band_width"));
        Rules rules = new Rules();
        List<Parameter> all = new ArrayList<>();
        fit.forEach((name, bounds) -> {
            Quantity start = known.get(SOLID + "." + name);
            if (start == null) {
                rules.require(
                        false,
                        "fit." + name,
                        "the solid has no such number that a triaxial test could fix; give it a starting value there, or choose from "
                                + known.keySet().stream()
                                        .map(path -> path.substring(SOLID.length() + 1))
                                        .collect(Collectors.joining(", ")));
                return;
            }
            double min = bound(file, name, "min", bounds.min(), rules);
            double max = bound(file, name, "max", bounds.max(), rules);
            double slack = 1e-9 * (max - min);
            rules.require(!(min >= max), "fit." + name + ".max", "it must be above min")
                    .require(
                            !(min < max) || (start.si() >= min - slack && start.si() <= max + slack),
                            "fit." + name,
                            "the starting value, " + Figures.of(start.si(), start.unit())
                                    + ", is outside these bounds; change one or the other");
            all.add(new Parameter(name, start.unit(), start.si(), min, max));
        });
        rules.enforce();
        return all;
    }

    private static double bound(CaseFile<?> file, String name, String key, String text, Rules rules) {
        try {
            return file.readAs(SOLID + "." + name, text).si();
        } catch (IllegalArgumentException e) {
            rules.require(false, "fit." + name + "." + key, String.valueOf(e.getMessage()));
            return Double.NaN;
        }
    }

    Search.Range range() {
        return new Search.Range(min, max, min > 0 && max > WIDE * min);
    }

    /** As {@code key.path=VALUE}, to some digits. */
    String setting(double share, int digits) {
        return SOLID + "." + name + "=" + Defaults.rounded(range().at(share), unit, digits);
    }
}
