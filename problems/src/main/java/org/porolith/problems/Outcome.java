package org.porolith.problems;

import java.util.List;
import java.util.Optional;
import org.porolith.report.Html;

/**
 * What a run found.
 *
 * @param summary its components go into {@code summary.json}
 * @param answer a few lines for the terminal
 * @param lead the answer as the report opens with it
 * @param report the rest of the driver's part of the report
 * @param failure why the solve stopped early, if it did
 */
public record Outcome(Record summary, List<String> answer, Html lead, List<Html> report, Optional<String> failure) {}
