package org.porolith.problems.verify;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.porolith.fem.Simulation;
import org.porolith.fem.Snapshot;
import org.porolith.fem.Stepping;
import org.porolith.fem.material.Field;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Model;
import org.porolith.fem.solver.Solvers;
import org.porolith.meshes.Location;
import org.porolith.meshes.Mesh;

/**
 * A problem with an exact solution.
 *
 * @param name what the command line calls it
 * @param description one sentence on the problem and its meshes
 * @param divisions those of each mesh along one side; a time step shrinks with the cells
 * @param measures what is compared
 * @param errors solves with so many divisions, and gives the relative error of each measure
 */
record Benchmark(
        String name,
        String description,
        List<Integer> divisions,
        List<Measure> measures,
        IntFunction<double[]> errors) {
    /**
     * One quantity that is compared.
     *
     * @param order that of convergence in theory; 0 for a quantity that must be exact
     * @param bound the largest error on the finest mesh, in place of an order, where theory gives none; else 0
     */
    record Measure(String quantity, int order, double bound) {
        Measure(String quantity, int order) {
            this(quantity, order, 0);
        }

        static Measure within(String quantity, double bound) {
            return new Measure(quantity, 0, bound);
        }

        boolean isExact() {
            return order == 0 && bound == 0;
        }
    }

    /** The root mean square over a mesh of a difference, relative to that of the exact value. */
    static double error(Mesh mesh, ToDoubleFunction<Location> found, ToDoubleFunction<double[]> exact) {
        return vectorError(
                mesh, at -> new double[] {found.applyAsDouble(at)}, point -> new double[] {exact.applyAsDouble(point)});
    }

    /** The same for the components that the exact vector has. */
    static double vectorError(Mesh mesh, Function<Location, double[]> found, UnaryOperator<double[]> exact) {
        double missed = mesh.integrate(at -> {
            double[] truth = exact.apply(at.position());
            double[] own = found.apply(at);
            return IntStream.range(0, truth.length)
                    .mapToDouble(i -> Math.pow(own[i] - truth[i], 2))
                    .sum();
        });
        return Math.sqrt(missed
                / mesh.integrate(at -> Arrays.stream(exact.apply(at.position()))
                        .map(value -> value * value)
                        .sum()));
    }

    /** The error of a field's change from its initial value. */
    static double fieldError(Snapshot snapshot, Field field, ToDoubleFunction<double[]> exact) {
        double initial = snapshot.model().initialValue(field);
        return error(snapshot.model().mesh(), at -> snapshot.at(at).value(field) - initial, exact);
    }

    static double displacementError(Snapshot snapshot, UnaryOperator<double[]> exact) {
        return vectorError(
                snapshot.model().mesh(),
                at -> Arrays.stream(Axis.values())
                        .mapToDouble(snapshot.at(at)::displacement)
                        .toArray(),
                exact);
    }

    /** The solution after some equal steps. Problems run side by side, so each has one thread. */
    static Snapshot solve(Model model, double time, int steps) {
        Stepping scheme = steps == 1 ? Stepping.backwardEuler() : Stepping.sdirk();
        return Simulation.of(model, scheme.withStep(time / steps), Solvers.direct(1))
                .runTo(time);
    }

    /** A costly function of one coordinate, worked out once for each. */
    static DoubleUnaryOperator remembering(DoubleUnaryOperator function) {
        Map<Double, Double> known = new HashMap<>();
        return x -> known.computeIfAbsent(rounded(x), function::applyAsDouble);
    }

    /** To about twelve digits, so that points that differ by round-off are the same. */
    static double rounded(double value) {
        double unit = 4096 * Math.ulp(value);
        return unit * Math.rint(value / unit);
    }
}
