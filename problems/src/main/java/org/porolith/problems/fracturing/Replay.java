package org.porolith.problems.fracturing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.porolith.fracture.Pkn;
import org.porolith.fracture.Treatment.Stage;
import org.porolith.input.CaseFile;
import org.porolith.input.Unit;
import org.porolith.problems.internal.Defaults;

/** Writes a controlled job as a case of {@code problem: fracturing}. */
final class Replay {
    private Replay() {}

    static String of(Pkn actual, List<Stage> schedule, Brief brief, CaseFile<?> file, DisplayUnits units) {
        StringBuilder text = new StringBuilder(
                "problem: fracturing\ntitle: The controlled job, as it was pumped\nmaterial:\n  solid: {model: elastic, youngs_modulus: "
                        + Defaults.exact(actual.rock().youngsModulus()) + " Pa, poisson_ratio: "
                        + Defaults.exact(actual.rock().poissonRatio()) + "}\n");
        Stream.of("fracture", "fluid", "proppant").map(file::excerpt).forEach(text::append);
        text.append("schedule:\n");
        schedule.forEach(stage -> text.append("  - {duration: " + written(stage.duration(), units.time) + ", rate: "
                + written(stage.rate(), units.rate) + ", concentration: "
                + written(stage.concentration(), units.concentration) + "}\n"));
        return text + "zones: {half_length: " + written(brief.target().halfLength(), units.length) + ", count: "
                + brief.target().zones() + "}\n";
    }

    private static String written(double si, Unit unit) {
        return Defaults.exact(new BigDecimal(unit.fromSi(si))
                        .round(new MathContext(12))
                        .doubleValue()) + " " + unit;
    }
}
