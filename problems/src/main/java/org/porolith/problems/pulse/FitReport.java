package org.porolith.problems.pulse;

import static org.porolith.problems.pulse.internal.Variable.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.porolith.input.Spelling;
import org.porolith.input.Unit;
import org.porolith.problems.internal.Words;
import org.porolith.problems.pulse.internal.Variable;
import org.porolith.report.Figures;
import org.porolith.report.Html;

/** The report of a fitted record: the answer with its interval, and then the evidence. */
final class FitReport {
    private final Setup setup;
    private final DisplayUnits units;
    private final Candidates candidates;
    private final Fit fit;
    private final Map<Variable, Fit.Estimate> estimates;
    private final Map<Variable, double[]> shifts;
    private final Classical classical;

    /** The first of the fitted variables: the permeability, unless that is held. */
    private final Map.Entry<Variable, Fit.Estimate> main;

    FitReport(
            Setup setup,
            Candidates candidates,
            Map<Variable, Fit.Estimate> estimates,
            Map<Variable, double[]> shifts,
            Classical classical) {
        this.setup = setup;
        this.candidates = candidates;
        this.estimates = estimates;
        this.shifts = shifts;
        this.classical = classical;
        units = setup.units;
        fit = candidates.chosen;
        main = estimates.entrySet().iterator().next();
    }

    private static String words(Variable variable) {
        return Words.capitalised(variable.key().replace('_', ' '));
    }

    private static String percent(double share) {
        return Figures.percent(share, 2);
    }

    /** With enough digits to show its interval. */
    private String value(Variable variable, Fit.Estimate estimate, double factor) {
        int digits = (int) Math.max(3, Math.min(7, Math.ceil(1.5 - Math.log10(estimate.widest()))));
        return Figures.of(units.of(variable, estimate.value()).fromSi(factor * estimate.value()), digits);
    }

    private String interval(Variable variable, Fit.Estimate estimate) {
        return estimate.determined()
                ? value(variable, estimate, Math.exp(-estimate.widest())) + " to "
                        + value(variable, estimate, Math.exp(estimate.widest()))
                : "not determined";
    }

    private String sentence(Variable variable, Fit.Estimate estimate) {
        Unit unit = units.of(variable, estimate.value());
        return words(variable)
                + (estimate.determined()
                        ? " " + value(variable, estimate, 1) + " " + unit + " (95 % interval "
                                + interval(variable, estimate) + " " + unit + ")"
                        : ": not determined by this record");
    }

    List<String> answer() {
        Fit.Estimate first = main.getValue();
        List<String> lines = new ArrayList<>(List.of(sentence(main.getKey(), first)));
        if (first.determined()) {
            String inSi = main.getKey() == PERMEABILITY ? Figures.of(first.value()) + " m^2, " : "";
            lines.add("That is " + inSi + "within " + percent(first.widest())
                    + (shifts.isEmpty()
                            ? ". This covers the record's noise alone: no uncertainty of the dimensions, the volumes or the viscosity was given, and theirs is usually larger."
                            : " with the uncertainty of the inputs; the record's noise alone gives "
                                    + percent(first.relativeUncertainty()) + "."));
        }
        estimates.forEach((variable, estimate) -> {
            if (variable != main.getKey() && variable != UPSTREAM_PRESSURE && variable != DOWNSTREAM_PRESSURE) {
                lines.add(sentence(variable, estimate) + ".");
            }
        });
        if (candidates.fits.size() > 1) {
            lines.add("The record supports storage " + Assumptions.of(fit.rig().storage) + ".");
            candidates
                    .rivals()
                    .forEach(rival -> lines.add(
                            "It does not exclude the model '" + Spelling.choice(rival.rig().storage) + "', which gives "
                                    + units.text(PERMEABILITY, rival.rig().get(PERMEABILITY)) + "."));
        }
        return lines;
    }

    Html lead() {
        List<String> lines = answer();
        Html.Tone tone =
                !main.getValue().determined() ? Html.Tone.BAD : fit.isPoor() ? Html.Tone.CAUTION : Html.Tone.NEUTRAL;
        return Html.box(tone, lines);
    }

    List<Html> sections(Diagnostics diagnostics, List<Diagnostics.Row> slopes) {
        Recording record = setup.recording.orElseThrow();
        Plots plots = new Plots(units, record.firstTime(), record.lastTime(), fit.model()::at);
        Scatter scatter = fit.scatter();
        List<Html> body = new ArrayList<>(List.of(
                Html.heading("The fit"),
                Html.paragraph(
                        "Lines are the model. Dots are rows of the record, of which there are " + record.rows() + "."),
                Html.grid(plots.pressures(Optional.of(record))),
                parameters(),
                Html.heading("Residuals"),
                Html.paragraph("Their root mean squares are " + Figures.of(scatter.rmsDifference(), units.pressure, 2)
                        + " in the difference and "
                        + Figures.of(scatter.rmsMean(), units.pressure, 2)
                        + " in the mean."
                        + (scatter.inflation() < 2
                                ? ""
                                : " Neighbouring ones are alike, so the intervals count "
                                        + Figures.of(scatter.inflation(), 2) + " rows as one.")),
                Html.grid(plots.residuals(record))));
        body.addAll(plots.derivatives(diagnostics, slopes));
        if (!shifts.isEmpty()) {
            body.addAll(List.of(Html.heading("Where the uncertainty comes from"), budget()));
        }
        if (candidates.fits.size() > 1) {
            body.addAll(List.of(
                    Html.heading("Storage models"),
                    Html.paragraph(
                            "Of the models whose information criterion (BIC) is within " + Figures.of(Candidates.WITHIN)
                                    + " of the lowest, the one with the fewest parameters is chosen."),
                    models()));
        }
        body.addAll(List.of(
                Html.heading("Classical estimates"),
                Html.paragraph("These use only the late decay of the difference, at "
                        + Figures.of(classical.decayRate()) + " per second."),
                classical()));
        body.addAll(Assumptions.of(setup, fit.rig()));
        return body;
    }

    private Html parameters() {
        return Html.table(
                List.of("Fitted", "Value", "95 % interval", "From noise alone"),
                estimates.entrySet().stream()
                        .map(entry -> List.of(
                                words(entry.getKey()) + " ["
                                        + units.of(
                                                entry.getKey(), entry.getValue().value()) + "]",
                                value(entry.getKey(), entry.getValue(), 1),
                                interval(entry.getKey(), entry.getValue()),
                                entry.getValue().determined()
                                        ? "± " + percent(entry.getValue().relativeUncertainty())
                                        : ""))
                        .toList());
    }

    private Html budget() {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Noise of the record", percent(main.getValue().relativeUncertainty()))));
        shifts.forEach((input, shift) -> rows.add(List.of(words(input), percent(Math.abs(shift[0])))));
        rows.add(List.of("All, in quadrature", percent(main.getValue().widest())));
        return Html.table(
                List.of("Source", "Share of the " + words(main.getKey()).toLowerCase(Locale.ROOT)), rows);
    }

    private Html models() {
        return Html.table(
                List.of("Model", "Parameters", "BIC above the lowest", "Permeability", "Verdict"),
                candidates.fits.values().stream()
                        .map(one -> List.of(
                                Spelling.choice(one.rig().storage),
                                Integer.toString(one.unknowns.size()),
                                Figures.of(candidates.excessOf(one), 2),
                                units.text(PERMEABILITY, one.rig().get(PERMEABILITY)),
                                one.equals(fit)
                                        ? "chosen"
                                        : candidates.rivals().contains(one) ? "not excluded" : "excluded"))
                        .toList());
    }

    private Html classical() {
        double fitted = fit.rig().get(PERMEABILITY);
        Unit unit = units.of(PERMEABILITY, fitted);
        BiFunction<String, Double, List<String>> row = (method, value) -> List.of(
                method,
                Figures.of(unit.fromSi(value)),
                Double.isNaN(value) ? "" : (value > fitted ? "+" : "") + percent(value / fitted - 1));
        List<List<String>> rows = new ArrayList<>(List.of(
                row.apply("Brace: the core stores nothing", classical.brace()),
                row.apply("Dicker and Smits, or Jones: with its pores", classical.dickerSmits())));
        if (setup.input.sorption().sorbs()) {
            rows.add(row.apply("Cui: also with sorption", classical.cui()));
            rows.add(row.apply("Han: also with the adsorbed phase's volume", classical.han()));
        } else {
            rows.add(row.apply("Cui, and Han: the same, since there is no isotherm", classical.han()));
        }
        return Html.table(List.of("Method", unit.label("Permeability"), "Against the fit"), rows);
    }
}
