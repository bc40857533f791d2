package org.porolith.problems.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.porolith.control.Controller;
import org.porolith.control.DataLq;
import org.porolith.control.Dmc;
import org.porolith.control.LinearLaw;
import org.porolith.control.StepResponse;
import org.porolith.control.StepTests;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Quantity;
import org.porolith.input.Remark;
import org.porolith.input.Rules;
import org.porolith.report.Figures;

/** The keys of the controllers that come to a fixed law. */
final class Laws {
    static final String PREDICTION = "the samples that it predicts";
    static final String CONTROL = "the moves that it plans";
    static final String OUTPUT_WEIGHT = "on the squared errors: a number, a diagonal or rows";
    static final String MODEL = "the samples of the step response, which holds from then on";
    static final String MOVE_WEIGHT = "on the squared moves";
    static final String STEP_SIZE = "of a simulated test of each input; the model is linearised if left out";
    private static final int LONGEST_MEMORY = 10;

    private Laws() {}

    @Named(value = "open-loop", help = "No feedback")
    record OpenLoop(
            @Key(help = "by name; the others keep their initial values")
            Optional<Map<String, Signal>> inputs) implements ControllerKeys {
        @Override
        public Need need() {
            return Need.NOTHING;
        }

        @Override
        public Tuned tune(Brief brief) {
            Signals signals = Shapes.under(
                    "inputs",
                    () -> new Signals(inputs.orElse(Map.of()), brief.layout().inputs(), false));
            AtomicInteger step = new AtomicInteger();
            return Tuned.of(
                    now -> signals.at(
                            step.getAndIncrement() * brief.setting().sample(),
                            brief.plant().inputs()),
                    Optional.empty(),
                    List.of());
        }
    }

    record Gains(
            @Key(help = "as under the method linear") Optional<List<List<List<Double>>>> inputGains,
            @Key(help = "likewise") List<List<List<Double>>> errorGains,
            @Key(help = "likewise", otherwise = "false") boolean integrating) {
        LinearLaw law(ControllerKeys.Brief brief) {
            new Rules()
                    .require(!errorGains.isEmpty(), "error_gains", "give at least one matrix")
                    .enforce();
            return new LinearLaw(
                    matrices(inputGains.orElse(List.of()), brief.inputs(), brief.inputs(), "input_gains."),
                    matrices(errorGains, brief.inputs(), brief.outputs(), "error_gains."),
                    integrating);
        }

        private static List<RealMatrix> matrices(List<List<List<Double>>> all, int height, int width, String key) {
            return IntStream.range(0, all.size())
                    .mapToObj(i -> Shapes.matrix(all.get(i), height, width, key + i))
                    .toList();
        }
    }

    @Named(value = "linear", help = "v is the sum of G_i times its own past values and E_i times the errors")
    record Linear(
            @Key(help = "the matrices G_1 onwards") Optional<List<List<List<Double>>>> inputGains,

            @Key(help = "the matrices E_0 onwards, each with a row for each input")
            List<List<List<Double>>> errorGains,

            @Key(
                    help = "whether v is the inputs' move, and not their departure from the initial ones",
                    otherwise = "false")
            boolean integrating)
            implements ControllerKeys {
        @Override
        public Need need() {
            return Need.NOTHING;
        }

        @Override
        public Tuned tune(Brief brief) {
            return Tuned.of(
                    new Gains(inputGains, errorGains, integrating).law(brief).start(), Optional.empty(), List.of());
        }
    }

    record DmcSummary(List<List<Double>> errorGain, List<List<Double>> modelGain) {}

    @Named(value = "dmc", help = "Dynamic matrix control")
    record PlainDmc(
            @Key(help = PREDICTION, min = "1", max = "2000") int predictionHorizon,
            @Key(help = CONTROL, min = "1", max = "600") int controlHorizon,
            @Key(help = MODEL, min = "1", max = "2000") int modelHorizon,
            @Key(help = MOVE_WEIGHT) List<List<Double>> moveWeight,
            @Key(help = OUTPUT_WEIGHT, otherwise = "1") List<List<Double>> outputWeight,
            @Key(help = STEP_SIZE, anyUnit = true) Optional<List<Quantity>> stepSize)
            implements ControllerKeys {
        @Override
        public Need need() {
            return Need.STEP_RESPONSE;
        }

        @Override
        public Tuned tune(Brief brief) {
            return tune(brief, (law, gain) -> law.start());
        }

        Tuned tune(Brief brief, BiFunction<LinearLaw, RealMatrix, Controller> starting) {
            brief.requireModest(predictionHorizon, controlHorizon, "prediction_horizon");
            RealMatrix onErrors = Shapes.weight(outputWeight, brief.outputs(), false, "output_weight");
            RealMatrix onMoves = Shapes.weight(moveWeight, brief.inputs(), false, "move_weight");
            StepResponse response = stepSize.map(given -> brief.plant().testSteps(given, "step_size"))
                    .map(sizes -> new StepTests(
                                    brief.form().plant(), brief.plant().inputs(), sizes, modelHorizon, Optional.empty())
                            .response())
                    .orElseGet(() -> brief.form().response(modelHorizon));
            LinearLaw law = Dmc.law(response, predictionHorizon, controlHorizon, onErrors, onMoves);
            RealMatrix gain = response.at(modelHorizon);
            new Rules()
                    .require(
                            law.errorGains().get(0).getNorm() > 0,
                            "prediction_horizon",
                            "no weighted output answers to any input within the horizons; lengthen them past the dead time")
                    .enforce();
            return Tuned.of(
                    starting.apply(law, gain),
                    Optional.of(new DmcSummary(Shapes.rows(law.errorGains().get(0)), Shapes.rows(gain))),
                    List.of());
        }
    }

    @Named(value = "ssdmc", help = "DMC of one output, scheduled on the slope of the steady state (Marusak, 2025)")
    record ScheduledDmc(
            @Key(help = PREDICTION, min = "1", max = "2000") int predictionHorizon,
            @Key(help = CONTROL, min = "1", max = "600") int controlHorizon,
            @Key(help = MODEL, min = "1", max = "2000") int modelHorizon,
            @Key(help = MOVE_WEIGHT) List<List<Double>> moveWeight,
            @Key(help = OUTPUT_WEIGHT, otherwise = "1") List<List<Double>> outputWeight,
            @Key(help = STEP_SIZE, anyUnit = true) Optional<List<Quantity>> stepSize,

            @Key(help = "the change of the input over which the slope is taken", anyUnit = true, otherwise = "0.01")
            Quantity gainStep)
            implements ControllerKeys {
        @Override
        public Need need() {
            return Need.EQUATIONS;
        }

        @Override
        public Tuned tune(Brief brief) {
            brief.layout().requireSingle();
            double step = brief.plant().testSteps(List.of(gainStep), "gain_step")[0];
            return new PlainDmc(predictionHorizon, controlHorizon, modelHorizon, moveWeight, outputWeight, stepSize)
                    .tune(
                            brief,
                            (law, gain) -> Dmc.scheduled(
                                    law, gain.getEntry(0, 0), brief.form().design(), step));
        }
    }

    record LqSummary(int order, List<List<List<Double>>> gains, double mismatch, double pulseCost) {}

    @Named(
            value = "data-lq",
            help = "A linear-quadratic regulator from a step response alone; it has no integral action")
    record FromData(
            @Key(help = MODEL, min = "2", max = "2000") int modelHorizon,

            @Key(help = "the samples in which the inputs answer a pulse", min = "1", max = "600")
            int controlHorizon,

            @Key(help = OUTPUT_WEIGHT, otherwise = "1") List<List<Double>> outputWeight,
            @Key(help = "on the inputs' squared departures") List<List<Double>> inputWeight,

            @Key(
                    help = "the past samples that the law looks at; the fewest that meet fit_tolerance if left out",
                    min = "0",
                    max = "50")
            Optional<Integer> order,

            @Key(help = "the mismatch to reach; 1e-6 if left out", above = "0")
            Optional<Double> fitTolerance)
            implements ControllerKeys {
        FromData {
            new Rules()
                    .require(order.isEmpty() || fitTolerance.isEmpty(), "fit_tolerance", "give this or order, not both")
                    .require(order.orElse(0) < controlHorizon, "order", "it must be under control_horizon")
                    .enforce();
        }

        @Override
        public Need need() {
            return Need.STEP_RESPONSE;
        }

        @Override
        public Tuned tune(Brief brief) {
            brief.requireModest(modelHorizon, controlHorizon, "model_horizon");
            RealMatrix onOutputs = Shapes.weight(outputWeight, brief.outputs(), false, "output_weight");
            RealMatrix onInputs = Shapes.weight(inputWeight, brief.inputs(), true, "input_weight");
            Stream<DataLq> designs =
                    DataLq.designs(brief.form().response(modelHorizon), controlHorizon, onOutputs, onInputs);
            DataLq found = (order.isPresent()
                            ? designs.skip(order.get())
                            : designs.limit(LONGEST_MEMORY + 1)
                                    .filter(one -> one.mismatch() <= fitTolerance.orElse(1e-6)))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("no law of order " + LONGEST_MEMORY
                            + " or less meets fit_tolerance; lengthen the horizons, loosen it, or give an order"));
            return Tuned.of(
                    found.law().start(),
                    Optional.of(new LqSummary(
                            found.gains().size() - 1,
                            found.gains().stream().map(Shapes::rows).toList(),
                            found.mismatch(),
                            found.pulseCost())),
                    found.mismatch() < 1
                            ? List.of()
                            : List.of(new Remark(
                                    "",
                                    "the mismatch is " + Figures.of(found.mismatch(), 2)
                                            + ", and only one under 1 proves the loop stable")));
        }
    }
}
