package org.porolith.problems.control;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.porolith.control.Design;
import org.porolith.control.Dynamics;
import org.porolith.input.Rules;
import org.porolith.report.Figures;

/**
 * A plant of differential equations, in its own units. Its outputs are some of its states.
 *
 * @param parameters their usual values, in the order that the rates take them
 * @param inputs their usual values
 * @param filling a state from which it settles to its usual steady state
 */
record Reactor(
        Layout layout,
        List<Map.Entry<String, Double>> parameters,
        List<Double> inputs,
        List<Double> filling,
        Times times,
        Rates rates) {
    private static final int MOST_STEPS = 100_000;

    /**
     * Its times.
     *
     * @param unit s
     * @param step what classical Runge-Kutta needs for 1e-7, in that unit
     * @param settling after which it is near a steady state
     */
    record Times(double unit, double step, double settling) {}

    @FunctionalInterface
    interface Rates {
        void of(double[] state, double[] inputs, double[] parameters, double[] rates);
    }

    Subject describe(
            PlantKeys.Setting setting,
            Optional<Map<String, Double>> changed,
            Optional<List<Double>> initialInputs,
            Optional<List<Double>> initialState) {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach(entry -> values.put(entry.getKey(), entry.getValue()));
        List<String> names = List.copyOf(values.keySet());
        changed.orElse(Map.of())
                .forEach((name, value) ->
                        values.put(names.get(Layout.indexOf(name, names, "parameters." + name)), value));
        double[] own = Shapes.array(List.copyOf(values.values()));
        double sample = setting.sample() / times.unit();
        new Rules()
                .require(
                        sample / times.step() <= MOST_STEPS,
                        "",
                        "its sample_time may be at most " + Figures.duration(MOST_STEPS * times.step() * times.unit()))
                .enforce();
        RealVector held = initialInputs
                .map(given -> Shapes.vector(given, Channel.names(layout.inputs()), "initial_inputs"))
                .or(() -> setting.plant().map(Subject::inputs).filter(real -> real.getDimension() == inputs.size()))
                .orElse(new ArrayRealVector(Shapes.array(inputs)));
        Dynamics believed = dynamics((x, u) -> inEvenSteps(x, u, own, sample));
        RealVector start = initialState
                .map(given -> Shapes.vector(given, layout.states(), "initial_state"))
                .orElseGet(() -> steady(believed, held, own));
        Design design = new Design(believed, start, held);
        return new Equations(
                layout,
                held,
                () -> design,
                false,
                values,
                actual -> dynamics((x, u) -> adaptively(x, u, actual.toArray(), sample)),
                List.of());
    }

    private RealVector steady(Dynamics dynamics, RealVector held, double[] own) {
        try {
            return new Design(
                            dynamics,
                            new ArrayRealVector(
                                    adaptively(Shapes.array(filling), held.toArray(), own, times.settling())),
                            held)
                    .steadyUnder(held.toArray())
                    .state();
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new Rules.Broken(
                    "initial_state",
                    "no steady state was found for these parameters and inputs; check them, or give this key");
        }
    }

    private Dynamics dynamics(BinaryOperator<double[]> stepping) {
        RealMatrix c = MatrixUtils.createRealMatrix(
                layout.outputs().size(), layout.states().size());
        IntStream.range(0, layout.outputs().size())
                .forEach(i -> c.setEntry(
                        i, layout.states().indexOf(layout.outputs().get(i).name()), 1));
        return new Dynamics() {
            @Override
            public double[] step(double[] state, double[] held) {
                return stepping.apply(state, held);
            }

            @Override
            public RealMatrix c() {
                return c;
            }
        };
    }

    /** What really happens must be right however stiff it gets. */
    private double[] adaptively(double[] start, double[] held, double[] own, double time) {
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-12 * time, time, 1e-12, 1e-11);
        integrator.setMaxEvaluations(20 * MOST_STEPS);
        double[] end = new double[start.length];
        try {
            integrator.integrate(
                    new FirstOrderDifferentialEquations() {
                        @Override
                        public int getDimension() {
                            return start.length;
                        }

                        @Override
                        public void computeDerivatives(double t, double[] x, double[] slope) {
                            rates.of(x, held, own, slope);
                        }
                    },
                    0,
                    start,
                    time,
                    end);
        } catch (MathIllegalArgumentException | MathIllegalStateException e) {
            throw new IllegalStateException("the plant has left the range of its equations", e);
        }
        return end;
    }

    /** A model that is differentiated must be smooth in its state, and adaptive steps are not. The library's scheme costs thrice as much. */
    private double[] inEvenSteps(double[] start, double[] held, double[] own, double time) {
        int steps = (int) Math.ceil(time / times.step() - 1e-9);
        double h = time / Math.max(1, steps);
        double[] x = start.clone();
        double[] trial = new double[x.length];
        double[] slope = new double[x.length];
        double[] sum = new double[x.length];
        for (int step = 0; step < Math.max(1, steps); step++) {
            for (int stage = 0; stage < 4; stage++) {
                rates.of(stage == 0 ? x : trial, held, own, slope);
                for (int i = 0; i < x.length; i++) {
                    sum[i] = (stage == 0 ? x[i] : sum[i]) + h * slope[i] / (stage % 3 == 0 ? 6 : 3);
                    trial[i] = x[i] + (stage == 2 ? h : h / 2) * slope[i];
                }
            }
            System.arraycopy(sum, 0, x, 0, x.length);
        }
        return x;
    }
}
