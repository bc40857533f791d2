package org.porolith.problems.control;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.control.FirController;
import org.porolith.control.LinearLaw;
import org.porolith.control.MatchedGpc;
import org.porolith.control.NewtonNmpc;
import org.porolith.control.StepResponse;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Quantity;
import org.porolith.input.Remark;
import org.porolith.input.Rules;
import org.porolith.input.Spelling;

/** The keys of the controllers that solve a problem in each sample. */
final class Planners {
    private static final int USUAL_LENGTH = 30;
    private static final int LONGEST_ROBUST = 100;
    static final String LENGTH = "the samples of the impulse response; the design model's own, or else 30, if left out";
    static final String INPUT_WEIGHT = "on the inputs' squared distance from their target";

    private Planners() {}

    record FirSummary(double modelGain, Optional<Double> minGain, Optional<Double> maxGain) {}

    private static RealVector pulses(Form form, int length) {
        StepResponse response = form.response(length);
        return new ArrayRealVector(IntStream.rangeClosed(1, length)
                .mapToDouble(i -> response.pulse(i).getEntry(0, 0))
                .toArray());
    }

    private static RealVector pulses(ControllerKeys.Brief brief, Optional<Integer> length) {
        brief.layout().requireSingle();
        return pulses(brief.form(), length.orElseGet(() -> brief.form().length().orElse(USUAL_LENGTH)));
    }

    private static ControllerKeys.Tuned fir(FirController controller, boolean robust) {
        Optional<Double> range = Optional.of(controller.gainRange()).filter(any -> robust);
        return new ControllerKeys.Tuned(
                controller,
                Optional.of(new FirSummary(
                        controller.gain(),
                        range.map(half -> controller.gain() - half),
                        range.map(half -> controller.gain() + half))),
                Optional.of(controller::target),
                List::of);
    }

    @Named(value = "nominal-fir", help = "Predictive control of one output by an impulse response")
    record NominalFir(
            @Key(help = Laws.CONTROL, min = "1", max = "100")
            int controlHorizon,

            @Key(help = INPUT_WEIGHT, min = "0") double inputWeight,
            @Key(help = LENGTH, min = "1", max = "2000") Optional<Integer> modelHorizon)
            implements ControllerKeys {
        @Override
        public Need need() {
            return Need.STEP_RESPONSE;
        }

        @Override
        public Tuned tune(Brief brief) {
            return fir(
                    new FirController(pulses(brief, modelHorizon), controlHorizon, inputWeight, Optional.empty()),
                    false);
        }
    }

    @Named(value = "robust-fir", help = "The same, stable for every plant in an ellipsoid (Ralhan and Badgwell, 2000)")
    record RobustFir(
            @Key(help = Laws.CONTROL, min = "1", max = "10") int controlHorizon,
            @Key(help = INPUT_WEIGHT, min = "0") double inputWeight,
            @Key(help = LENGTH, min = "1", max = "100") Optional<Integer> modelHorizon,

            @Key(help = "W: the plant's impulse response is off the model's by some d with d'W d at most 1")
            Optional<List<List<Double>>> ellipsoid,

            @Key(help = "in place of that: plants that the ellipsoid is made to hold")
            Optional<List<PlantKeys>> covers)
            implements ControllerKeys {
        RobustFir {
            new Rules()
                    .require(
                            ellipsoid.isPresent()
                                    != covers.filter(given -> !given.isEmpty()).isPresent(),
                            "ellipsoid",
                            "give either this or covers")
                    .enforce();
        }

        @Override
        public Need need() {
            return Need.STEP_RESPONSE;
        }

        @Override
        public Tuned tune(Brief brief) {
            List<Subject> covered = IntStream.range(0, covers.map(List::size).orElse(0))
                    .mapToObj(i -> Shapes.under(
                            "covers." + i,
                            () -> brief.setting().modelOf(covers.orElseThrow().get(i))))
                    .toList();
            RealVector model = pulses(brief, modelHorizon);
            int length = model.getDimension();
            new Rules()
                    .require(
                            length <= LONGEST_ROBUST,
                            "model_horizon",
                            "the response may have at most " + LONGEST_ROBUST
                                    + " samples; give this key, or lengthen the sample")
                    .enforce();
            RealMatrix w = ellipsoid
                    .map(given -> Shapes.weight(given, length, true, "ellipsoid"))
                    .orElseGet(() -> {
                        List<RealVector> offsets = covered.stream()
                                .map(other -> pulses(brief.forms().apply(other), length)
                                        .subtract(model))
                                .toList();
                        // Each coefficient takes an equal share of the unit ball.
                        return MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, length)
                                .mapToDouble(i -> offsets.stream()
                                        .mapToDouble(offset -> Math.abs(offset.getEntry(i)))
                                        .reduce(1e-6 * model.getLInfNorm(), Math::max))
                                .map(most -> 1 / (length * most * most))
                                .toArray());
                    });
            return Shapes.under(
                    ellipsoid.isPresent() ? "ellipsoid" : "covers",
                    () -> fir(new FirController(model, controlHorizon, inputWeight, Optional.of(w)), true));
        }
    }

    record Filter(
            @Key(help = "of each factor 1 - pole/z", above = "-1", below = "1")
            double pole,

            @Key(help = "how many factors; take the lowest that is allowed", min = "1", max = "30")
            int order,

            @Key(help = "the samples over which it acts", min = "2", max = "100")
            int horizon) {}

    record MatchSummary(List<List<Double>> gain, double matchError) {}

    @Named(
            value = "gpc-matched",
            help =
                    "Generalised predictive control that acts as a favourite law while no limit does (Tran et al., 2014)")
    record Matched(
            @Key(help = Laws.PREDICTION, min = "2", max = "200")
            int predictionHorizon,

            @Key(help = "of the observer") Filter filter,
            @Key(help = "the law to match") Laws.Gains favourite)
            implements ControllerKeys {
        @Override
        public Need need() {
            return Need.EQUATIONS;
        }

        @Override
        public Tuned tune(Brief brief) {
            new Rules()
                    .require(brief.inputs() == brief.outputs(), "", "this needs as many outputs as inputs")
                    .require(
                            predictionHorizon * brief.inputs() <= 600,
                            "prediction_horizon",
                            "it may hold at most 600 outputs")
                    .enforce();
            LinearLaw law = Shapes.under("favourite", () -> favourite.law(brief));
            MatchedGpc controller = Shapes.under(
                    "filter",
                    () -> new MatchedGpc(
                            brief.form().transfer(),
                            law,
                            predictionHorizon,
                            filter.pole(),
                            filter.order(),
                            filter.horizon(),
                            brief.inputLimits()));
            return Tuned.of(
                    controller,
                    Optional.of(new MatchSummary(Shapes.rows(controller.gain()), controller.matchError())),
                    List.of());
        }
    }

    @Named(
            value = "newton-nmpc",
            help = "Nonlinear predictive control, with limits on the outputs too (Oliveira and Biegler, 1995)")
    record Newton(
            @Key(help = "the samples that it predicts, or infinite")
            String predictionHorizon,

            @Key(help = Laws.CONTROL, min = "1", max = "200")
            int controlHorizon,

            @Key(help = Laws.OUTPUT_WEIGHT, otherwise = "1") List<List<Double>> outputWeight,

            @Key(help = "on the inputs' squared distance from their reference")
            List<List<Double>> inputWeight,

            @Key(help = "on the errors, whose running sum is weighed too", otherwise = "0")
            List<List<Double>> integralGain,

            @Key(help = "the model's steady inputs for the set-points if left out", anyUnit = true)
            Optional<List<Quantity>> inputReference)
            implements ControllerKeys {
        Newton {
            new Rules()
                    .require(
                            predictionHorizon.matches("(?i)infinite|[1-9]\\d{0,2}|1000"),
                            "prediction_horizon",
                            "expected a whole number from 1 to 1000, or infinite, found "
                                    + Spelling.quote(predictionHorizon))
                    .enforce();
        }

        @Override
        public Need need() {
            return Need.EQUATIONS;
        }

        @Override
        public Tuned tune(Brief brief) {
            OptionalInt horizon = predictionHorizon.equalsIgnoreCase("infinite")
                    ? OptionalInt.empty()
                    : OptionalInt.of(Integer.parseInt(predictionHorizon));
            brief.requireModest(horizon.orElse(controlHorizon), controlHorizon, "prediction_horizon");
            NewtonNmpc.Tuning tuning = new NewtonNmpc.Tuning(
                    horizon,
                    controlHorizon,
                    Shapes.weight(outputWeight, brief.outputs(), false, "output_weight"),
                    Shapes.weight(inputWeight, brief.inputs(), false, "input_weight"),
                    Shapes.square(integralGain, brief.outputs(), "integral_gain"),
                    inputReference.map(
                            given -> Shapes.signals(given, brief.layout().inputs(), false, "input_reference")));
            new Rules()
                    .require(
                            horizon.isPresent() || tuning.integralGain().getNorm() == 0,
                            "integral_gain",
                            "an infinite horizon cannot have integral action; give a finite one, or leave this out")
                    .require(
                            inputReference.isPresent() || brief.inputs() <= brief.outputs(),
                            "input_reference",
                            "this key is missing; with more inputs than outputs the set-points do not fix them")
                    .enforce();
            NewtonNmpc controller =
                    new NewtonNmpc(brief.form().design(), tuning, brief.inputLimits(), brief.outputLimits());
            return new Tuned(
                    controller,
                    Optional.empty(),
                    Optional.empty(),
                    () -> controller.broken().stream()
                            .map(limit -> new Remark(
                                    "", "no plan could keep limits." + limit + " in every sample, so it was softened"))
                            .toList());
        }
    }
}
