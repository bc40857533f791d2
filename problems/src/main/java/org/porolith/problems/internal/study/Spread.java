package org.porolith.problems.internal.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.porolith.input.Quantity;

/** The statistics of the collected numbers: over the sample at each point of the grid, or over a grid that has no sample. */
final class Spread {
    /** Points of the grid that the summary gives. */
    private static final int MOST_GROUPS = 1000;

    /** Of the runs that have a number, in SI. The correlations are Spearman's, by sampled input. */
    record Statistics(
            int count,
            double mean,
            double deviation,
            double min,
            double p5,
            double p10,
            double p50,
            double p90,
            double p95,
            double max,
            Optional<Double> shareAboveLimit,
            Map<String, Double> rankCorrelations) {}

    record Group(Map<String, String> at, Map<String, Statistics> values) {}

    record Summary(List<Group> statistics) {}

    /** The runs in each group, which follow one another, and the groups. */
    final int size;

    final int groups;

    private final Study study;
    private final ResultTable table;
    private final Inputs inputs;

    Spread(Study study, ResultTable table, Inputs inputs) {
        this.study = study;
        this.table = table;
        this.inputs = inputs;
        size = study.design.sampled.isEmpty() ? study.design.runs : study.design.draws;
        groups = study.design.runs / size;
    }

    IntStream runsWith(int value, int group) {
        return IntStream.range(group * size, (group + 1) * size).filter(run -> !Double.isNaN(table.number(value, run)));
    }

    double[] sorted(int value, int group) {
        return runsWith(value, group)
                .mapToDouble(run -> table.number(value, run))
                .sorted()
                .toArray();
    }

    /** Linear between the sorted values, whose ends are 0 and 100 %; NaN if there are none. */
    static double percentile(double[] sorted, double percent) {
        double place = percent / 100 * (sorted.length - 1);
        return sorted.length == 0
                ? Double.NaN
                : sorted[(int) place] + (place - (int) place) * (sorted[(int) Math.ceil(place)] - sorted[(int) place]);
    }

    Optional<Double> limit(int value) {
        return Optional.ofNullable(
                        study.keys.limits().orElse(Map.of()).get(study.paths().get(value)))
                .map(Quantity::si);
    }

    Optional<Statistics> of(int value, int group) {
        double[] sorted = sorted(value, group);
        if (sorted.length == 0) {
            return Optional.empty();
        }
        Map<String, Double> correlations = new LinkedHashMap<>();
        double[] found = runsWith(value, group)
                .mapToDouble(run -> table.number(value, run))
                .toArray();
        study.design.sampled.stream()
                .filter(input -> inputs.isNumeric(input) && found.length > 2)
                .forEach(input -> correlations.put(
                        input.path(),
                        new SpearmansCorrelation()
                                .correlation(
                                        runsWith(value, group)
                                                .mapToDouble(run -> inputs.si(input, input.of(run)))
                                                .toArray(),
                                        found)));
        return Optional.of(new Statistics(
                sorted.length,
                StatUtils.mean(sorted),
                sorted.length > 1 ? Math.sqrt(StatUtils.variance(sorted)) : Double.NaN,
                sorted[0],
                percentile(sorted, 5),
                percentile(sorted, 10),
                percentile(sorted, 50),
                percentile(sorted, 90),
                percentile(sorted, 95),
                sorted[sorted.length - 1],
                limit(value)
                        .map(limit -> (double) Arrays.stream(sorted)
                                        .filter(one -> one > limit)
                                        .count()
                                / sorted.length),
                correlations));
    }

    Summary summary() {
        List<String> paths = study.paths();
        return new Summary(IntStream.range(0, Math.min(groups, MOST_GROUPS))
                .mapToObj(group -> {
                    Map<String, String> at = new LinkedHashMap<>();
                    study.design.grid.stream()
                            .filter(any -> !study.design.sampled.isEmpty())
                            .forEach(input -> at.put(input.path(), input.text().apply(input.of(group * size))));
                    Map<String, Statistics> values = new LinkedHashMap<>();
                    IntStream.range(0, paths.size())
                            .forEach(value -> of(value, group).ifPresent(found -> values.put(paths.get(value), found)));
                    return new Group(at, values);
                })
                .toList());
    }
}
