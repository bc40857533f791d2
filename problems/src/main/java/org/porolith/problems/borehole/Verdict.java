package org.porolith.problems.borehole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.porolith.input.Spelling;
import org.porolith.problems.internal.FailureIndex;
import org.porolith.report.Figures;
import org.porolith.report.Html;

/** The answer in words, for the terminal and the top of the report. */
record Verdict(Html.Tone tone, String headline, List<String> details) {
    static Verdict of(Setup site, Summary summary, DisplayUnits units) {
        if (summary.times().size() < site.times.size()) {
            String reached =
                    "The results cover " + summary.times().size() + " of the " + site.times.size() + " output times.";
            return new Verdict(Html.Tone.BAD, "No answer for the whole run", List.of(reached));
        }
        if (summary.yieldedZone().isPresent()) {
            return ofYielding(site, summary, units);
        }
        if (summary.failure().isEmpty()) {
            return withoutStrength(summary, units);
        }
        Moment.Failure failure = summary.failure().get();
        String index = failureInWords(failure, summary, units);
        if (summary.mudWindow().isEmpty()) {
            return new Verdict(
                    failure.index() > 1 ? Html.Tone.BAD : Html.Tone.GOOD,
                    failure.index() > 1 ? "The rock fails" : "The rock holds",
                    List.of(index));
        }
        MudWindow window = summary.mudWindow().get();
        List<String> details = new ArrayList<>(List.of(
                window.open()
                        ? "It is bounded by " + window.lowestSetBy().orElseThrow().words + " below and by "
                                + window.highestSetBy().orElseThrow().words + " above, over all output times."
                        : whyClosed(window)));
        details.add("Collapse pressure: " + DisplayUnits.limit(window.collapsePressure(), units::mud)
                + ". Fracture pressure: " + DisplayUnits.limit(window.fracturePressure(), units::mud) + ".");
        details.add("Upper shear limit: " + DisplayUnits.limit(window.upperShearPressure(), units::mud)
                + ". Minimum stress: " + units.mud(window.minimumStress()) + ".");
        DoubleSummaryStatistics mud = site.wallPressure.rangeUntil(site.lastTime());
        double low = mud.getMin();
        double high = mud.getMax();
        boolean inside = low >= window.lowestSafePressure() && high <= window.highestSafePressure();
        details.add("This case's mud is " + units.mud(low)
                + (low == high ? "" : " to " + units.mud(high))
                + (window.open() ? ", " + (inside ? "inside" : "not inside") + " the window. " : ". ") + index);
        if (!window.open()) {
            return new Verdict(Html.Tone.BAD, "No safe mud window", details);
        }
        return new Verdict(
                failure.index() > 1 ? Html.Tone.BAD : inside ? Html.Tone.GOOD : Html.Tone.CAUTION,
                "Safe mud window: " + units.mud(window.lowestSafePressure()) + " to "
                        + units.mud(window.highestSafePressure()),
                details);
    }

    private static Verdict ofYielding(Setup site, Summary summary, DisplayUnits units) {
        YieldedZone zone = summary.yieldedZone().orElseThrow();
        List<String> details = new ArrayList<>();
        summary.failure().ifPresent(failure -> details.add(failureInWords(failure, summary, units)));
        String end = " after " + units.time(site.lastTime());
        if (zone.maxRadius() == site.radius) {
            return new Verdict(Html.Tone.GOOD, "The rock has not yielded" + end, details);
        }
        String towards =
                Double.isNaN(zone.breakoutDirection()) ? "" : " at " + DisplayUnits.degrees(zone.breakoutDirection());
        if (zone.isAllRound()) {
            details.add(
                    "The whole wall has yielded" + (towards.isEmpty() ? "." : ", most" + towards + " and opposite."));
        } else if (zone.breakoutWidth() > 0) {
            details.add("The breakout lies" + towards + " and opposite, and is "
                    + DisplayUnits.degrees(zone.breakoutWidth()) + " wide.");
        } else {
            details.add("There is no breakout: the wall has not yielded in hoop compression.");
        }
        details.add("The largest equivalent plastic strain is " + Figures.percent(zone.maxEquivalentPlasticStrain(), 2)
                + (zone.maxDamage() > 0 ? ", and the largest damage " + Figures.of(zone.maxDamage(), 2) : "")
                + ". Yielded rock stays in place in this model.");
        return new Verdict(
                zone.isAllRound() ? Html.Tone.BAD : Html.Tone.CAUTION,
                "The rock has yielded up to " + Figures.of(zone.maxRadius() - site.radius, units.length(), 2)
                        + " behind the wall" + end,
                details);
    }

    private static String whyClosed(MudWindow window) {
        if (!window.shear().exists()) {
            return "No constant mud pressure avoids shear failure at all output times.";
        }
        if (!window.tension().exists()) {
            return "No constant mud pressure avoids tensile failure at all output times.";
        }
        Comparator<MudWindow.Cause> byPressure =
                Comparator.comparingDouble(cause -> cause.pressure.applyAsDouble(window));
        List<MudWindow.Cause> causes = List.of(MudWindow.Cause.values());
        return "The limit from below (" + Collections.max(causes.subList(0, 3), byPressure).words
                + ") is higher than the limit from above (" + Collections.min(causes.subList(3, 6), byPressure).words
                + ").";
    }

    private static String failureInWords(Moment.Failure failure, Summary summary, DisplayUnits units) {
        double depth = summary.times().stream()
                .flatMap(moment -> moment.failure().stream())
                .mapToDouble(Moment.Failure::failedDepth)
                .max()
                .orElse(0);
        String extent = Double.isInfinite(depth)
                ? "even far from the well."
                : "up to " + Figures.of(depth, units.length(), 2) + " deep.";
        return "The worst failure index at an output time is " + Figures.of(failure.index(), 3)
                + (failure.index() == FailureIndex.MAX ? " or more" : "") + ", in "
                + Spelling.choice(failure.mode()) + ", " + units.place(failure.radius(), failure.angle()) + " after "
                + units.time(failure.time())
                + (failure.index() > 1 ? ": the rock fails, " + extent : ": the rock holds.");
    }

    private static Verdict withoutStrength(Summary summary, DisplayUnits units) {
        Moment worst = Summary.worst(summary.times()).orElseThrow();
        Moment.Extreme hoop = worst.minEffectiveHoopStress();
        List<String> details = new ArrayList<>(List.of(
                "It occurs " + units.place(hoop.radius(), hoop.angle()) + " after " + units.time(worst.time()) + "."));
        summary.times().stream()
                .filter(moment -> moment.maxPorePressure().isPresent())
                .max(Comparator.comparingDouble(
                        moment -> moment.maxPorePressure().orElseThrow().value()))
                .ifPresent(moment -> {
                    Moment.Extreme peak = moment.maxPorePressure().orElseThrow();
                    details.add("The highest pore pressure is " + Figures.of(peak.value(), units.pressure()) + ", "
                            + units.place(peak.radius(), peak.angle()) + " after " + units.time(moment.time()) + ".");
                });
        details.add("Add material.strength for a failure index and the mud window.");
        return new Verdict(
                Html.Tone.NEUTRAL,
                "Greatest effective hoop compression: " + Figures.of(-hoop.value(), units.pressure()),
                details);
    }

    List<String> inLines() {
        return Stream.concat(Stream.of(headline), details.stream()).toList();
    }

    Html toHtml() {
        return Html.box(tone, headline, details);
    }
}
