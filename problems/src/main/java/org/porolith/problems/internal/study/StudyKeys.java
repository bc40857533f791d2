package org.porolith.problems.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.porolith.input.Key;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.input.Verbatim;
import org.porolith.report.Figures;

/** The file of a study. */
record StudyKeys(
        @Key(help = "a title for the report") Optional<String> title,
        @Key(help = "the case that is varied") Path case_,

        @Key(help = "changes to it in every run, by the path of their keys")
        Optional<Map<String, Verbatim>> set,

        @Key(help = "values by the path of their keys; every combination is run")
        Optional<Map<String, List<Verbatim>>> grid,

        @Key(help = "a Latin hypercube, the same at each point of the grid")
        Optional<Sample> sample,

        @Key(help = "paths into summary.json; 'PATH in UNIT' shows one in that unit in the report")
        List<String> collect,

        @Key(help = "by collected path: a value, for the share of the runs that lie above it", anyUnit = true)
        Optional<Map<String, Quantity>> limits) {
    static final int MOST_RUNS = 1_000_000;
    private static final int MOST_COLUMNS = 100;

    record Sample(
            @Key(help = "its runs", min = "1", max = "1000000")
            int count,

            @Key(help = "another seed gives another sample", min = "0", otherwise = "1")
            int seed,

            @Key(help = "by the path of their keys; they are independent")
            Map<String, Distribution> inputs) {
        Sample {
            new Rules()
                    .require(
                            !inputs.isEmpty(),
                            "inputs",
                            "give at least one, as 'key.path: {uniform: {min: 1 MPa, max: 2 MPa}}'")
                    .enforce();
        }
    }

    StudyKeys {
        Rules rules = new Rules();
        Map<String, List<Verbatim>> axes = grid.orElse(Map.of());
        Set<String> drawn = sample.map(given -> given.inputs().keySet()).orElse(Set.of());
        axes.forEach((path, values) -> rules.require(!values.isEmpty(), "grid." + path, "give at least one value")
                .require(!drawn.contains(path), "grid." + path, "this key is sampled too; keep one of them"));
        set.orElse(Map.of())
                .keySet()
                .forEach(path -> rules.require(
                        !axes.containsKey(path) && !drawn.contains(path),
                        "set." + path,
                        "this key is varied too; keep one of them"));
        IntStream.range(0, collect.size()).forEach(i -> rules.include("collect." + i, () -> Output.of(collect.get(i))));
        double runs = axes.values().stream()
                .mapToDouble(List::size)
                .reduce(sample.map(Sample::count).orElse(1), (a, b) -> a * b);
        rules.require(
                        !axes.isEmpty() || sample.isPresent(),
                        "grid",
                        "this key is missing; give a grid, a sample or both")
                .require(
                        runs <= MOST_RUNS,
                        "grid",
                        "this makes " + Figures.of(runs) + " runs, and a study may have a million")
                .require(!collect.isEmpty(), "collect", "give at least one path into summary.json")
                .require(
                        axes.size() + drawn.size() + collect.size() <= MOST_COLUMNS,
                        "collect",
                        "vary and collect at most " + MOST_COLUMNS + " values")
                .enforce();
        List<Output> outputs = collect.stream().map(Output::of).toList();
        List<String> paths = outputs.stream().map(Output::path).toList();
        limits.orElse(Map.of()).forEach((path, limit) -> {
            rules.require(paths.contains(path), "limits." + path, "this path is not collected; add it to collect");
            outputs.stream()
                    .filter(output -> output.path().equals(path))
                    .flatMap(output -> output.unit().stream())
                    .forEach(unit -> rules.require(
                            unit.measuresSameAs(limit.unit()),
                            "limits." + path,
                            "this path is collected in " + unit + "; give its limit with that unit, or one like it"));
        });
        rules.require(Set.copyOf(paths).size() == paths.size(), "collect", "a path is given twice; keep one")
                .enforce();
    }

    List<Output> outputs() {
        return collect.stream().map(Output::of).toList();
    }
}
