package org.porolith.problems.control;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.input.Spelling;
import org.porolith.problems.Plan;
import org.porolith.problems.Run;
import org.porolith.problems.internal.Defaults;

/** A small linear model that the run derives. */
@Named(
        value = "reduced",
        help =
                "For a design model: a small, stable state-space model, derived from runs of the plant and saved as model.json")
record ReducedKeys(
        @Key(help = "its states, mode_1 and on", min = "1", max = "60", otherwise = "12")
        int order,

        @Key(help = "pod for a linear simulation and step-test for any other, if left out")
        Optional<Method> method,

        @Key(help = "of each input in the tests; 1 % of its initial value if left out", anyUnit = true)
        Optional<List<Quantity>> stepSize,

        @Key(
                help = "of each test; those of the run if left out, but at least three times the order and at most 400",
                min = "4",
                max = "2000")
        Optional<Integer> samples,

        @Key(help = "what to reduce; the plant if left out") Optional<PlantKeys> of)
        implements PlantKeys {
    private static final int MOST_SAMPLES = 400;

    enum Method {
        POD,
        STEP_TEST,
        MOESP
    }

    static ReducedKeys usual(Optional<PlantKeys> of) {
        return new ReducedKeys(12, Optional.empty(), Optional.empty(), Optional.empty(), of);
    }

    @Override
    public Subject describe(Setting setting) {
        Subject plant = setting.plant()
                .orElseThrow(
                        () -> new Rules.Broken(
                                "model",
                                "only a design model can be derived; to run one as a plant, name its model.json under 'model: saved'"));
        new Rules()
                .require(of.filter(ReducedKeys.class::isInstance).isEmpty(), "of", "give the full plant here")
                .enforce();
        Subject full =
                of.map(keys -> Shapes.under("of", () -> setting.modelOf(keys))).orElse(plant);
        boolean projects = full instanceof Simulated simulated && simulated.isLinear();
        Method chosen = method.orElse(projects ? Method.POD : Method.STEP_TEST);
        int length = samples.orElse(Math.max(3 * order + 3, Math.min(MOST_SAMPLES, setting.steps())));
        new Rules()
                .require(
                        chosen != Method.POD || projects,
                        "method",
                        "only a linear simulation can be projected; use step-test or moesp")
                .require(length > 2 * order, "samples", "it must be over twice the order")
                .enforce();
        double[] sizes =
                stepSize.map(given -> full.testSteps(given, "step_size")).orElseGet(full::testSteps);
        Layout layout = plant.layout().withStates(Layout.numbered("mode", order));
        return new Subject() {
            @Override
            public Layout layout() {
                return layout;
            }

            @Override
            public RealVector inputs() {
                return full.inputs();
            }

            @Override
            public Plan plan() {
                Plan own = full.plan();
                Defaults defaults = new Defaults();
                defaults.choose(method, "method", Spelling.choice(chosen));
                defaults.choose(samples, "samples", length);
                return new Plan(
                        own.warnings().stream()
                                .filter(any -> of.isPresent())
                                .map(remark -> remark.under("of"))
                                .toList(),
                        List.of(new Plan.Fact(
                                "Reduced model",
                                "of order " + order + " by " + Spelling.choice(chosen) + ", from runs of " + length
                                        + " samples")),
                        defaults.settings(),
                        List.of(SavedModel.FILE),
                        own.memory());
            }

            @Override
            public Form form(Optional<Run> run) {
                return Reduction.of(
                        full.start(run.orElseThrow(Deferred::new)), full.inputs(), sizes, length, order, chosen);
            }

            @Override
            public Running start(Run run) {
                throw new IllegalArgumentException("a reduced model is never the plant");
            }
        };
    }
}
