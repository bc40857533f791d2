package org.porolith.control;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * A model that a method is designed on, and where it starts. It gives each method the form that it needs.
 *
 * @param dynamics the model
 * @param state at sample 0
 * @param inputs before sample 0
 */
public record Design(Dynamics dynamics, RealVector state, RealVector inputs) {

    /** A linear model at rest. */
    public static Design of(StateSpace model) {
        return new Design(
                Affine.of(model),
                new ArrayRealVector(model.order()),
                new ArrayRealVector(model.b().getColumnDimension()));
    }

    /** How small departures from the start behave. */
    public StateSpace linearised() {
        return dynamics.linearised(state.toArray(), inputs.toArray());
    }

    /** That of the model linearised at the steady state of its inputs. */
    public StepResponse stepResponse(int samples) {
        return StepResponse.of((dynamics.isLinear() ? this : steadyUnder(inputs.toArray())).linearised(), samples);
    }

    /** The outputs at the start. */
    public double[] outputs() {
        return dynamics.outputs(state.toArray());
    }

    /** The model as a plant, from its start. */
    public Plant plant() {
        return new Plant() {
            private double[] now = state.toArray();

            @Override
            public double[] outputs() {
                return dynamics.outputs(now);
            }

            @Override
            public void advance(double... held) {
                now = dynamics.step(now, held);
            }

            @Override
            public Saved save() {
                double[] kept = now;
                return () -> now = kept;
            }
        };
    }

    /**
     * The steady state of some inputs that is found from this start.
     *
     * @throws IllegalArgumentException if none is
     */
    public Design steadyUnder(double[] held) {
        if (dynamics.isLinear()) {
            DecompositionSolver settling = new LUDecomposition(
                            Matrices.identity(state.getDimension())
                                    .subtract(linearised().a()),
                            1e-14)
                    .getSolver();
            if (settling.isNonSingular()) {
                return new Design(
                        dynamics,
                        settling.solve(Matrices.vector(dynamics.step(new double[state.getDimension()], held))),
                        Matrices.vector(held));
            }
        }
        return new Design(
                dynamics,
                Matrices.vector(root(x -> MathArrays.ebeSubtract(dynamics.step(x, held), x), state.toArray())),
                Matrices.vector(held));
    }

    /**
     * The steady state, and its inputs, that has some outputs. With more outputs than inputs it comes as near as a weight allows.
     *
     * @throws IllegalArgumentException if none is found
     */
    Design steadyAt(double[] wanted, RealMatrix weight) {
        int n = state.getDimension();
        RealMatrix root =
                wanted.length > inputs.getDimension() ? Matrices.root(weight) : Matrices.identity(wanted.length);
        if (wanted.length != inputs.getDimension() || dynamics.isLinear()) {
            return steadyUnder(nearest(
                    held -> root.operate(
                            MathArrays.ebeSubtract(steadyUnder(held).outputs(), wanted)),
                    inputs.toArray()));
        }
        double[] both = root(
                z -> {
                    double[] x = Arrays.copyOf(z, n);
                    return Matrices.joined(Stream.of(
                            MathArrays.ebeSubtract(dynamics.step(x, Arrays.copyOfRange(z, n, z.length)), x),
                            MathArrays.ebeSubtract(dynamics.outputs(x), wanted)));
                },
                state.append(inputs).toArray());
        return new Design(
                dynamics,
                Matrices.vector(Arrays.copyOf(both, n)),
                Matrices.vector(Arrays.copyOfRange(both, n, both.length)));
    }

    private static double[] nearest(UnaryOperator<double[]> equations, double[] guess) {
        return GaussNewton.minimise(
                        (z, sloped) -> GaussNewton.Point.of(
                                Matrices.vector(equations.apply(z)),
                                sloped ? Matrices.slope(equations, z) : Matrices.zero(1, 1)),
                        guess,
                        List.of())
                .point();
    }

    private static double[] root(UnaryOperator<double[]> equations, double[] guess) {
        double[] found = nearest(equations, guess);
        if (!(Matrices.vector(equations.apply(found)).getNorm()
                <= 1e-8 * (1 + Matrices.vector(found).getNorm()))) {
            throw new IllegalArgumentException("the model has no steady state there that could be found");
        }
        return found;
    }
}
