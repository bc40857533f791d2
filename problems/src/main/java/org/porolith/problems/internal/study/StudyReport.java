package org.porolith.problems.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.input.Finding;
import org.porolith.problems.Job;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** The answer and the page of a study. */
final class StudyReport {
    private static final int MOST_ROWS = 100;
    private static final int MOST_GROUPS_DRAWN = 4;
    private static final int MOST_DOTS = 400;

    private final Study study;
    private final Design design;
    private final ResultTable table;
    private final Inputs inputs;
    private final Spread spread;
    private final List<Output> outputs;

    StudyReport(Study study, ResultTable table, Inputs inputs, Spread spread) {
        this.study = study;
        this.table = table;
        this.inputs = inputs;
        this.spread = spread;
        design = study.design;
        outputs = study.keys.outputs();
    }

    private String figure(int value, double si) {
        return Figures.of(outputs.get(value).shown(si));
    }

    private static String percent(double share) {
        return Figures.percent(share, 3);
    }

    List<String> answer() {
        List<String> lines = new ArrayList<>(List.of(
                table.failed() == 0
                        ? (table.count() == 1 ? "The run is" : "All " + table.count() + " runs are") + " done"
                        : table.failed() + " of " + table.count() + " runs failed, and the figures leave them out"));
        IntStream.range(0, outputs.size())
                .forEach(value -> inWords(value)
                        .ifPresent(words -> lines.add(outputs.get(value).label() + " " + words + ".")));
        return lines;
    }

    private Optional<String> inWords(int value) {
        if (spread.groups == 1 && !design.sampled.isEmpty()) {
            return spread.of(value, 0)
                    .map(found -> "has a median of " + figure(value, found.p50()) + ", and lies from "
                            + figure(value, found.p10()) + " to " + figure(value, found.p90())
                            + " in the middle 80 % of the runs" + above(value))
                    .or(() -> shares(value));
        }
        Comparator<Integer> size = Comparator.comparingDouble(run -> table.number(value, run));
        Function<Integer, String> where =
                run -> figure(value, table.number(value, run)) + " (" + design.pointOf(run, design.grid) + ")";
        return withNumber(value)
                .min(size)
                .map(least -> "goes from " + where.apply(least) + " to "
                        + where.apply(withNumber(value).max(size).orElseThrow()) + above(value))
                .or(() -> shares(value));
    }

    private Stream<Integer> withNumber(int value) {
        return table.known()
                .filter(run -> !Double.isNaN(table.number(value, run)))
                .boxed();
    }

    private String above(int value) {
        long counted = withNumber(value).count();
        long lacking = table.count() - table.failed() - counted;
        return spread.limit(value)
                        .map(limit -> "; it is above " + figure(value, limit) + " in "
                                + percent((double) withNumber(value)
                                                .filter(run -> table.number(value, run) > limit)
                                                .count()
                                        / counted))
                        .orElse("")
                + (lacking > 0 ? "; " + lacking + " runs have no such value" : "");
    }

    private Optional<String> shares(int value) {
        Map<String, Long> counts = table.known()
                .mapToObj(run -> table.word(value, run))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
        return Optional.of(counts.entrySet().stream()
                        .limit(10)
                        .map(entry -> entry.getKey() + " in "
                                + percent((double) entry.getValue() / (table.count() - table.failed())))
                        .collect(Collectors.joining(", ", "is ", "")))
                .filter(any -> !counts.isEmpty());
    }

    String page(List<Finding> warnings, String work) {
        List<String> answer = answer();
        List<Html> body =
                new ArrayList<>(List.of(Html.box(table.failed() == 0 ? Html.Tone.NEUTRAL : Html.Tone.CAUTION, answer)));
        if (!warnings.isEmpty()) {
            body.add(Html.box(
                    Html.Tone.CAUTION,
                    "Warnings",
                    warnings.stream()
                            .map(warning -> warning.remark().toString())
                            .toList()));
        }
        List<Integer> numeric = IntStream.range(0, outputs.size())
                .filter(value -> withNumber(value).findAny().isPresent())
                .boxed()
                .toList();
        List<Html> plots = numeric.stream()
                .flatMap(value -> new GridPlots(study, table, inputs, spread, value).all().stream())
                .toList();
        if (!plots.isEmpty()) {
            body.addAll(List.of(Html.heading("Over the grid"), Html.grid(plots)));
        }
        numeric.stream().filter(any -> !design.sampled.isEmpty()).forEach(value -> body.addAll(sample(value)));
        List<List<String>> messages = table.known()
                .filter(run -> !table.message(run).isEmpty())
                .boxed()
                .sorted(Comparator.comparing(table::isDone))
                .limit(20)
                .map(run -> List.of(Integer.toString(run), table.isDone(run) ? "done" : "failed", table.message(run)))
                .toList();
        if (!messages.isEmpty()) {
            body.addAll(List.of(
                    Html.heading("The first failures and warnings"),
                    Html.table(List.of("run", "status", "message"), messages)));
        }
        body.addAll(List.of(
                Html.heading("Inputs"),
                Html.folded(design.runs > MOST_ROWS ? "The first " + MOST_ROWS + " runs" : "The runs", runs()),
                Html.listing(study.file.asRun(List.of())),
                Html.folded(
                        "The case, as in its first valid run",
                        Html.listing(study.example.file().asRun(List.of()))),
                Html.paragraph("Values without a unit are SI. Porolith " + Job.version() + ": " + work + ".")));
        return Html.page(study.name, body);
    }

    private Html runs() {
        return Html.table(
                Stream.of(
                                Stream.of("run"),
                                design.inputs().stream()
                                        .map(input -> inputs.isNumeric(input) ? inputs.label(input) : input.path()),
                                outputs.stream().map(Output::label))
                        .flatMap(part -> part)
                        .toList(),
                table.known()
                        .limit(MOST_ROWS)
                        .mapToObj(run -> Stream.of(
                                        Stream.of(Integer.toString(run)),
                                        design.inputs().stream()
                                                .map(input -> inputs.isNumeric(input)
                                                        ? Figures.of(inputs.shown(input, input.of(run)))
                                                        : input.text().apply(input.of(run))),
                                        IntStream.range(0, outputs.size())
                                                .mapToObj(value -> Double.isNaN(table.number(value, run))
                                                        ? table.word(value, run)
                                                        : figure(value, table.number(value, run))))
                                .flatMap(part -> part)
                                .toList())
                        .toList());
    }

    private String pointOf(int group) {
        return design.grid.isEmpty() ? "all" : design.pointOf(group * spread.size, design.grid);
    }

    private List<Html> sample(int value) {
        List<List<String>> percentiles = new ArrayList<>();
        List<List<String>> correlations = new ArrayList<>();
        List<Html> plots = new ArrayList<>();
        for (int group = 0; group < Math.min(spread.groups, MOST_ROWS); group++) {
            int own = group;
            spread.of(value, group).ifPresent(found -> {
                percentiles.add(Stream.of(
                                Stream.of(pointOf(own), Integer.toString(found.count())),
                                DoubleStream.of(
                                                found.mean(),
                                                found.p5(),
                                                found.p10(),
                                                found.p50(),
                                                found.p90(),
                                                found.p95())
                                        .mapToObj(si -> figure(value, si)),
                                found.shareAboveLimit().map(StudyReport::percent).stream())
                        .flatMap(part -> part)
                        .toList());
                correlations.add(Stream.concat(
                                Stream.of(pointOf(own)),
                                design.sampled.stream()
                                        .map(input -> Figures.of(Math.rint(100
                                                        * found.rankCorrelations()
                                                                .getOrDefault(input.path(), Double.NaN))
                                                / 100)))
                        .toList());
                if (own < MOST_GROUPS_DRAWN && found.max() > found.min()) {
                    plots.addAll(Stream.concat(Stream.of(histogram(value, own)), scatter(value, own, found).stream())
                            .toList());
                }
            });
        }
        return List.of(
                Html.heading(outputs.get(value).label()),
                Html.table(
                        Stream.concat(
                                        Stream.of("at", "runs", "mean", "5 %", "10 %", "median", "90 %", "95 %"),
                                        spread.limit(value).map(limit -> "above " + figure(value, limit)).stream())
                                .toList(),
                        percentiles),
                Html.paragraph("Its rank correlation with each input. Within about ±"
                        + Figures.of(Math.min(1, 2 / Math.sqrt(design.draws)), 1) + " of 0 it may be chance."),
                Html.table(
                        Stream.concat(Stream.of("at"), design.sampled.stream().map(Design.Input::path))
                                .toList(),
                        correlations),
                Html.grid(plots));
    }

    private String at(int group) {
        return design.grid.isEmpty() ? "" : " at " + pointOf(group);
    }

    private Html histogram(int value, int group) {
        Output output = outputs.get(value);
        double[] sorted =
                Arrays.stream(spread.sorted(value, group)).map(output::shown).toArray();
        int bins = (int) Math.min(40, Math.ceil(Math.sqrt(sorted.length)));
        double width = (sorted[sorted.length - 1] - sorted[0]) / bins;
        double[] counts = new double[bins];
        Arrays.stream(sorted).forEach(one -> counts[Math.min(bins - 1, (int) ((one - sorted[0]) / width))]++);
        LinePlot plot = new LinePlot("Histogram" + at(group), output.label(), "Runs")
                .bars(
                        "",
                        IntStream.rangeClosed(0, bins)
                                .mapToDouble(i -> sorted[0] + i * width)
                                .toArray(),
                        counts);
        spread.limit(value)
                .map(output::shown)
                .ifPresent(limit -> plot.limit("limit", new double[] {limit, limit}, new double[] {
                    0, Arrays.stream(counts).max().orElseThrow()
                }));
        return plot.toHtml();
    }

    private Optional<Html> scatter(int value, int group, Spread.Statistics found) {
        int[] runs = spread.runsWith(value, group).limit(MOST_DOTS).toArray();
        return design.sampled.stream()
                .filter(inputs::isNumeric)
                .max(Comparator.comparingDouble(
                        input -> Math.abs(found.rankCorrelations().getOrDefault(input.path(), 0.0))))
                .map(input -> new LinePlot(
                                "Against the strongest input" + at(group),
                                inputs.label(input),
                                outputs.get(value).label())
                        .dots(
                                "",
                                Arrays.stream(runs)
                                        .mapToDouble(run -> inputs.shown(input, input.of(run)))
                                        .toArray(),
                                Arrays.stream(runs)
                                        .mapToDouble(run -> outputs.get(value).shown(table.number(value, run)))
                                        .toArray())
                        .toHtml());
    }
}
