package org.porolith.problems.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.porolith.control.Bounds;
import org.porolith.control.Design;
import org.porolith.control.DistributedHorizon;
import org.porolith.control.Estimator;
import org.porolith.control.MovingHorizon;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Rules;

/** The keys of the estimators. */
final class Estimators {
    static final String GUESS = "the state at step 0; the design model's if left out";
    static final String INITIAL = "of that guess: a number, a diagonal or rows, for the states over their scales";
    static final String PROCESS = "of what each sample adds to the state";
    static final String INPUT =
            "of what is added to each input unknown, in each sample; the model carries it into the state";
    static final String MEASUREMENT = "of the measured outputs; one with a state's name has that state's scale";
    static final String SCALE = "of each state";
    static final String MEASURED =
            "the outputs that have a sensor; all if left out. A controller gets the estimates of the others";
    static final String WINDOW = "the samples before the present one that it fits";
    static final String LIMITS = "on the states, by name, over the whole window";
    private static final int MOST_UNKNOWNS = 600;

    private Estimators() {}

    @Named(value = "kalman", help = "The Kalman filter, for a linear design model")
    record Kalman(
            @Key(help = GUESS) Optional<List<Double>> initialGuess,
            @Key(help = INITIAL) List<List<Double>> initialVariance,
            @Key(help = PROCESS) List<List<Double>> processVariance,
            @Key(help = INPUT, otherwise = "0") List<List<Double>> inputVariance,
            @Key(help = MEASUREMENT) List<List<Double>> measurementVariance,
            @Key(help = SCALE, above = "0", otherwise = "1") List<Double> scale,
            @Key(help = MEASURED) Optional<List<String>> measured)
            implements EstimatorKeys {
        @Override
        public Estimator start(Layout layout, Supplier<Design> design) {
            return Estimator.kalman(belief(layout, design, false));
        }
    }

    @Named(value = "extended-kalman", help = "The same for any, linearised at each estimate")
    record Extended(
            @Key(help = GUESS) Optional<List<Double>> initialGuess,
            @Key(help = INITIAL) List<List<Double>> initialVariance,
            @Key(help = PROCESS) List<List<Double>> processVariance,
            @Key(help = INPUT, otherwise = "0") List<List<Double>> inputVariance,
            @Key(help = MEASUREMENT) List<List<Double>> measurementVariance,
            @Key(help = SCALE, above = "0", otherwise = "1") List<Double> scale,
            @Key(help = MEASURED) Optional<List<String>> measured)
            implements EstimatorKeys {
        @Override
        public Estimator start(Layout layout, Supplier<Design> design) {
            return Estimator.kalman(belief(layout, design, false));
        }
    }

    private static Bounds bounds(Optional<Map<String, Range>> limits, Layout layout, int unknowns) {
        new Rules()
                .require(
                        unknowns <= MOST_UNKNOWNS,
                        "window",
                        "a window may hold at most " + MOST_UNKNOWNS + " states in all; shorten it")
                .enforce();
        return Shapes.under(
                "limits",
                () -> Range.on(
                        limits.orElse(Map.of()),
                        layout.states().stream().map(Channel::plain).toList(),
                        0));
    }

    @Named(value = "mhe", help = "Moving-horizon estimation, within limits")
    record Moving(
            @Key(help = WINDOW, min = "0", max = "200") int window,
            @Key(help = GUESS) Optional<List<Double>> initialGuess,
            @Key(help = INITIAL) List<List<Double>> initialVariance,
            @Key(help = PROCESS) List<List<Double>> processVariance,
            @Key(help = INPUT, otherwise = "0") List<List<Double>> inputVariance,
            @Key(help = MEASUREMENT) List<List<Double>> measurementVariance,
            @Key(help = SCALE, above = "0", otherwise = "1") List<Double> scale,
            @Key(help = MEASURED) Optional<List<String>> measured,
            @Key(help = LIMITS) Optional<Map<String, Range>> limits)
            implements EstimatorKeys {
        @Override
        public Estimator start(Layout layout, Supplier<Design> design) {
            Bounds bounds =
                    bounds(limits, layout, (window + 1) * layout.states().size());
            return new MovingHorizon(belief(layout, design, true), window, bounds);
        }
    }

    enum Sensors {
        ALL,
        OWN
    }

    @Named(value = "distributed-mhe", help = "The same by subsystems, side by side (Li and Yin, 2024)")
    record Distributed(
            @Key(help = WINDOW, min = "1", max = "200") int window,

            @Key(help = "lists of states; each state is in one")
            List<List<String>> subsystems,

            @Key(help = GUESS) Optional<List<Double>> initialGuess,
            @Key(help = INITIAL) List<List<Double>> initialVariance,
            @Key(help = PROCESS) List<List<Double>> processVariance,
            @Key(help = INPUT, otherwise = "0") List<List<Double>> inputVariance,
            @Key(help = MEASUREMENT) List<List<Double>> measurementVariance,
            @Key(help = SCALE, above = "0", otherwise = "1") List<Double> scale,
            @Key(help = MEASURED) Optional<List<String>> measured,
            @Key(help = LIMITS) Optional<Map<String, Range>> limits,

            @Key(help = "which sensors a subsystem uses", otherwise = "all")
            Sensors measurements,

            @Key(help = "how what came before the window counts", otherwise = "recursive")
            DistributedHorizon.Arrival arrivalCost)
            implements EstimatorKeys {
        @Override
        public Estimator start(Layout layout, Supplier<Design> design) {
            List<List<Integer>> parts = subsystems.stream()
                    .map(own -> own.stream()
                            .map(name -> Layout.indexOf(name, layout.states(), "subsystems"))
                            .toList())
                    .toList();
            new Rules()
                    .require(
                            parts.stream().noneMatch(List::isEmpty)
                                    && parts.stream()
                                            .flatMap(List::stream)
                                            .sorted()
                                            .toList()
                                            .equals(IntStream.range(
                                                            0, layout.states().size())
                                                    .boxed()
                                                    .toList()),
                            "subsystems",
                            "put each of " + String.join(", ", layout.states()) + " in one list, and only one")
                    .enforce();
            Bounds bounds = bounds(
                    limits,
                    layout,
                    (window + 1) * parts.stream().mapToInt(List::size).max().orElse(0));
            return new DistributedHorizon(
                    belief(layout, design, true), window, bounds, parts, measurements == Sensors.OWN, arrivalCost);
        }
    }
}
