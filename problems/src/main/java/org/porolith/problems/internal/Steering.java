package org.porolith.problems.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.porolith.fem.Simulation;
import org.porolith.fem.Snapshot;
import org.porolith.problems.Plan;
import org.porolith.problems.Run;

/**
 * A case that is ready to be stepped from outside.
 *
 * @param plan what its own run would do
 * @param probes their names
 * @param gauges what can be read at each
 * @param isLinear whether its responses add up
 * @param starting takes the usual step in s
 * @param reading the values in a snapshot, by a probe's name and a gauge's place
 */
public record Steering(
        Plan plan,
        List<String> probes,
        List<Gauge> gauges,
        boolean isLinear,
        BiFunction<Run, Double, Simulation> starting,
        Function<Snapshot, ToDoubleBiFunction<String, Integer>> reading) {
    /**
     * A quantity.
     *
     * @param name as in {@code probes.csv}
     * @param unit its SI unit
     */
    public record Gauge(String name, String unit) {}
}
