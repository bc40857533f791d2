package org.porolith.problems.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.porolith.input.CaseFile;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.problems.Problem;
import org.porolith.problems.Task;
import org.porolith.problems.internal.PlannedTask;
import org.porolith.report.Figures;

/** The case file of a sampled loop. */
@Named(
        value = "control",
        help = "Closes a sampled loop round a plant, which may be a borehole or a model, and derives reduced models")
record ControlCase(
        @Key(help = "a title for the report") Optional<String> title,

        @Key(help = "for which each input is held", unit = "s", min = "1e-6 s")
        double sampleTime,

        @Key(help = "a whole number of samples", unit = "s", above = "0", max = "1e18 s")
        double duration,

        @Key(help = "what is simulated") PlantKeys plant,

        @Key(help = "what the controller and the estimator believe; the plant if left out")
        Optional<PlantKeys> designModel,

        @Key(help = "how the inputs are chosen", otherwise = "{method: open-loop}")
        ControllerKeys controller,

        @Key(help = "how the design model's state is estimated")
        Optional<EstimatorKeys> estimator,

        @Key(help = "by output; its initial value if left out")
        Optional<Map<String, Signal>> setPoints,

        @Key(help = "by name: added to that input or output, or in place of that parameter. Nothing is told of them")
        Optional<Map<String, Signal>> disturbances,

        @Key(help = "by input; for newton-nmpc also by output")
        Optional<Map<String, Range>> limits,

        @Key(help = "in samples; until then the outputs of step 0 are seen", min = "0", otherwise = "0")
        int measurementDelay,

        @Key(help = "Gaussian, and the same in every run") Optional<Noise> noise)
        implements Problem {
    private static final int MOST_STEPS = 100_000;

    record Noise(
            @Key(help = "of the random numbers", otherwise = "1")
            int seed,

            @Key(help = "the standard deviation added to each state after a sample", min = "0")
            Optional<List<Double>> process,

            @Key(help = "that of each measurement", anyUnit = true)
            Optional<List<Quantity>> measurement) {}

    ControlCase {
        new Rules()
                .require(
                        samplesIn(duration, sampleTime, MOST_STEPS, "duration") > 0,
                        "duration",
                        "it must be at least one sample")
                .enforce();
    }

    /** The whole number of samples in a time under a key; both in s. */
    static int samplesIn(double time, double sample, int most, String key) {
        double count = time / sample;
        new Rules()
                .require(count <= most, key, "this is over " + most + " samples; shorten it, or lengthen sample_time")
                .require(
                        Math.abs(count - Math.rint(count)) <= 1e-6 * Math.max(1, count),
                        key,
                        "this is " + Figures.of(count, 6) + " samples of " + Figures.duration(sample)
                                + ", and must be a whole number of them")
                .enforce();
        return (int) Math.rint(count);
    }

    int steps() {
        return samplesIn(duration, sampleTime, MOST_STEPS, "duration");
    }

    @Override
    public Task prepare(CaseFile<?> file) {
        Wiring wiring = new Wiring(this, file);
        return new PlannedTask(wiring.plan(), run -> new LoopRun(wiring, run).solve());
    }
}
