package org.porolith.problems.fracturing;

import java.util.List;
import java.util.stream.Stream;
import org.porolith.fracture.Pkn;
import org.porolith.fracture.Treatment.Stage;
import org.porolith.input.CaseFile;
import org.porolith.problems.internal.Defaults;

/** Writes a controlled job as a case of {@code problem: fracturing}. */
final class Replay {
    private static final int DIGITS = 12;

    private Replay() {}

    static String of(Pkn actual, List<Stage> schedule, Brief brief, CaseFile<?> file, DisplayUnits units) {
        StringBuilder text = new StringBuilder(
                "problem: fracturing\ntitle: The controlled job, as it was pumped\nmaterial:\n  solid: {model: elastic, youngs_modulus: "
                        + Defaults.exact(actual.rock().youngsModulus()) + " Pa, poisson_ratio: "
                        + Defaults.exact(actual.rock().poissonRatio()) + "}\n");
        Stream.of("fracture", "fluid", "proppant").map(file::excerpt).forEach(text::append);
        text.append("schedule:\n");
        schedule.forEach(stage ->
                text.append("  - {duration: " + Defaults.rounded(stage.duration(), units.time, DIGITS) + ", rate: "
                        + Defaults.rounded(stage.rate(), units.rate, DIGITS) + ", concentration: "
                        + Defaults.rounded(stage.concentration(), units.concentration, DIGITS) + "}\n"));
        return text + "zones: {half_length: " + Defaults.rounded(brief.target().halfLength(), units.length, DIGITS)
                + ", count: " + brief.target().zones() + "}\n";
    }
}
