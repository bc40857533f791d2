package org.porolith.problems;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.porolith.report.Html;

/**
 * What a run found.
 *
 * @param summary its components go into {@code summary.json}
 * @param answer a few lines for the terminal
 * @param lead the answer as the report opens with it
 * @param report makes the rest of the driver's part of the report; a study does not ask for it
 * @param failure why the solve stopped early, if it did
 */
public record Outcome(
        Record summary, List<String> answer, Html lead, Supplier<List<Html>> report, Optional<String> failure) {
    private record Nothing() {}

    /** Of a solve that stopped before it had anything to show: a sentence that says so, and why. */
    public static Outcome failed(String lead, String failure) {
        return new Outcome(new Nothing(), List.of(), Html.paragraph(lead), List::of, Optional.of(failure));
    }
}
