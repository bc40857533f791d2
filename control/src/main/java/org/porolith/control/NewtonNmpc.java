package org.porolith.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Nonlinear predictive control by Gauss-Newton steps, with integral action, soft output limits and an infinite horizon (Oliveira and Biegler, 1995). */
public final class NewtonNmpc implements Controller {
    /** An infinite horizon is simulated until a deviation has fallen to this share, or for so many samples; the rest is linear. */
    private static final double SETTLED = 1e-5;

    private static final int LONGEST_TAIL = 300;

    /**
     * How it is tuned.
     *
     * @param prediction the horizon in samples; empty for an infinite one, which needs a stable target and no integral action
     * @param control the moves that it plans
     * @param integralGain on the errors, which it sums into a further output
     * @param inputReference what the inputs are weighed from; the steady ones of the set-points if empty
     */
    public record Tuning(
            OptionalInt prediction,
            int control,
            RealMatrix outputWeight,
            RealMatrix inputWeight,
            RealMatrix integralGain,
            Optional<RealVector> inputReference) {}

    private final Design design;
    private final Dynamics model;
    private final Tuning tuning;
    private final Bounds inputs;
    private final Bounds outputs;
    private final RealMatrix outputRoot;
    private final RealMatrix inputRoot;
    private final int size;

    private RealVector integral;
    private RealVector plan;
    /** The model's own state, for a plant that shows none. */
    private Optional<RealVector> followed = Optional.empty();

    private Optional<Target> target = Optional.empty();
    private List<String> broken = List.of();

    /** The steady state of some set-points, the samples to predict, and the root of the weight on the last state's deviation. */
    private record Target(RealVector setPoints, Design steady, int samples, Optional<RealMatrix> tail) {}

    /** The limits on the inputs are hard. Those on the outputs are softened where they cannot be met. */
    public NewtonNmpc(Design design, Tuning tuning, Bounds inputs, Bounds outputs) {
        if (tuning.prediction().isEmpty() && tuning.integralGain().getNorm() > 0) {
            throw new IllegalArgumentException("an infinite horizon cannot have integral action");
        }
        this.design = design;
        this.tuning = tuning;
        this.inputs = inputs;
        this.outputs = outputs;
        model = design.dynamics();
        size = design.inputs().getDimension();
        outputRoot = Matrices.root(tuning.outputWeight());
        inputRoot = Matrices.root(tuning.inputWeight());
        integral = new ArrayRealVector(outputRoot.getRowDimension());
        plan = design.inputs();
    }

    /** The output limits that the last plan could not keep. */
    public List<String> broken() {
        return broken;
    }

    @Override
    public RealVector decide(Sample now) {
        followed = Optional.of(followed.map(x ->
                        Matrices.vector(model.step(x.toArray(), now.previous().toArray())))
                .orElse(design.state()));
        RealVector state = now.state().orElse(followed.get());
        // Without a state, what the model misses of the outputs is taken to last.
        RealVector bias = now.measured()
                .subtract(Matrices.vector(model.outputs(state.toArray())))
                .mapMultiply(now.state().isPresent() ? 0 : 1);
        integral = integral.subtract(tuning.integralGain().operate(now.errors()));
        RealVector wanted = now.setPoints().subtract(bias);
        Target aim = target.filter(old -> old.setPoints().equals(wanted)).orElseGet(() -> aimAt(wanted));
        target = Optional.of(aim);
        List<double[]> start = new ArrayList<>();
        RealVector before = now.previous();
        for (int k = 1; k <= tuning.control(); k++) {
            before = inputs.clip(plan.getSubVector(Math.min(k * size, plan.getDimension() - size), size), before);
            start.add(before.toArray());
        }
        GaussNewton.Found found = GaussNewton.minimise(
                (moves, sloped) -> predict(aim, state.toArray(), bias, moves, sloped),
                Matrices.joined(start.stream()),
                inputs.over(tuning.control(), now.previous()));
        plan = Matrices.vector(found.point());
        broken = found.broken();
        return plan.getSubVector(0, size);
    }

    private Target aimAt(RealVector setPoints) {
        if (tuning.prediction().isPresent()) {
            Design steady = tuning.inputReference()
                    .map(given -> new Design(model, design.state(), given))
                    .orElseGet(() -> design.steadyAt(setPoints.toArray(), tuning.outputWeight()));
            return new Target(setPoints, steady, tuning.prediction().getAsInt(), Optional.empty());
        }
        Design steady = tuning.inputReference()
                .map(given -> design.steadyUnder(given.toArray()))
                .orElseGet(() -> design.steadyAt(setPoints.toArray(), tuning.outputWeight()));
        RealMatrix a = steady.linearised().a();
        double radius = Matrices.spectralRadius(a);
        if (!(radius < 1)) {
            throw new IllegalStateException(
                    "an infinite horizon needs a stable target, and this one is not; give a finite one");
        }
        RealMatrix seen = outputRoot.multiply(model.c()).multiply(a);
        RealMatrix sum = seen.transpose().multiply(seen);
        for (RealMatrix power = a; power.getNorm() > 1e-9; power = power.multiply(power)) {
            sum = sum.add(power.transpose().multiply(sum).multiply(power));
        }
        return new Target(
                setPoints,
                steady,
                tuning.control() + (int) Math.min(LONGEST_TAIL, Math.log(SETTLED) / Math.log(radius)),
                Optional.of(Matrices.root(sum)));
    }

    private GaussNewton.Point predict(Target aim, double[] start, RealVector bias, double[] moves, boolean sloped) {
        Rows rows = new Rows(moves.length);
        List<GaussNewton.Excess> excesses = new ArrayList<>();
        double[] x = start;
        RealMatrix perMove = Matrices.zero(x.length, moves.length);
        RealVector sum = integral;
        RealMatrix sumPerMove = Matrices.zero(sum.getDimension(), moves.length);
        for (int k = 0; k < aim.samples(); k++) {
            int at = Math.min(k, tuning.control() - 1) * size;
            boolean planned = k < tuning.control() || aim.tail().isEmpty();
            double[] u = planned
                    ? Arrays.copyOfRange(moves, at, at + size)
                    : aim.steady().inputs().toArray();
            if (sloped) {
                StateSpace local = model.linearised(x, u);
                perMove = local.a().multiply(perMove);
                if (planned) {
                    perMove.setSubMatrix(
                            perMove.getSubMatrix(0, x.length - 1, at, at + size - 1)
                                    .add(local.b())
                                    .getData(),
                            0,
                            at);
                }
            }
            x = model.step(x, u);
            RealVector y = Matrices.vector(model.outputs(x));
            RealMatrix slope = model.c().multiply(perMove);
            sum = sum.add(tuning.integralGain().operate(y.subtract(aim.setPoints())));
            sumPerMove = sumPerMove.add(tuning.integralGain().multiply(slope));
            rows.add(outputRoot.operate(y.subtract(aim.setPoints()))).by(0, outputRoot.multiply(slope));
            rows.add(sum).by(0, sumPerMove);
            if (k < tuning.control()) {
                rows.add(inputRoot.operate(
                                Matrices.vector(u).subtract(aim.steady().inputs())))
                        .by(at, inputRoot);
            }
            addExcesses(y.add(bias), slope, excesses);
        }
        if (aim.tail().isPresent()) {
            rows.add(aim.tail()
                            .get()
                            .operate(Matrices.vector(x).subtract(aim.steady().state())))
                    .by(0, aim.tail().get().multiply(perMove));
        }
        return rows.point(excesses);
    }

    private void addExcesses(RealVector y, RealMatrix slope, List<GaussNewton.Excess> excesses) {
        for (int i = 0; i < y.getDimension(); i++) {
            if (Double.isFinite(outputs.max().getEntry(i))) {
                excesses.add(new GaussNewton.Excess(
                        outputs.names().get(i) + ".max",
                        y.getEntry(i) - outputs.max().getEntry(i),
                        slope.getRowVector(i)));
            }
            if (Double.isFinite(outputs.min().getEntry(i))) {
                excesses.add(new GaussNewton.Excess(
                        outputs.names().get(i) + ".min",
                        outputs.min().getEntry(i) - y.getEntry(i),
                        slope.getRowVector(i).mapMultiply(-1)));
            }
        }
    }
}
