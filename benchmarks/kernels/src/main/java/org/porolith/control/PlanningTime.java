package org.porolith.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Sets our quadratic programming beside ojAlgo's, on a plan whose inputs have a given sum and rise by limited steps. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Dshut.up.ojAlgo=true")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class PlanningTime {
    /** The inputs of the plan. */
    @Param({"10", "60"})
    public int inputs;

    private final List<Limit> limits = new ArrayList<>();
    private RealMatrix hessian;
    private RealVector gradient;

    /** Draws the problem. */
    @Setup
    public void draw() {
        Random random = new Random(1);
        RealMatrix slope = Matrices.ofRows(
                Stream.generate(() -> random.doubles(inputs, -20, 20).toArray()).limit(6));
        RealMatrix unit = MatrixUtils.createRealIdentityMatrix(inputs);
        hessian = slope.transpose().multiply(slope).add(unit);
        gradient = new ArrayRealVector(random.doubles(inputs, -50, 50).toArray());
        limits.add(Limit.exactly("sum", new ArrayRealVector(inputs, 1.0).toArray(), inputs / 4.0));
        for (int k = 0; k < inputs; k++) {
            double[] step =
                    (k == 0 ? unit.getRowVector(k) : unit.getRowVector(k).subtract(unit.getRowVector(k - 1))).toArray();
            limits.addAll(List.of(Limit.atLeast("fall", step, 0), Limit.atMost("rise", step, 1.0 / inputs)));
        }
    }

    /** By {@link QuadraticProgram}. */
    @Benchmark
    public double[] ours() {
        return QuadraticProgram.solve(hessian, gradient, limits);
    }

    /** By ojAlgo's active-set solver. */
    @Benchmark
    public double[] ojAlgo() {
        List<Limit> bounds = limits.subList(1, limits.size());
        return ConvexSolver.newBuilder()
                .objective(
                        RawStore.wrap(hessian.getData()),
                        RawStore.wrap(gradient.mapMultiply(-1).toArray()).transpose())
                .equalities(
                        RawStore.wrap(limits.get(0).weights().toArray()),
                        RawStore.wrap(limits.get(0).least()))
                .inequalities(
                        RawStore.wrap(bounds.stream()
                                .map(limit -> limit.weights().mapMultiply(-1).toArray())
                                .toArray(double[][]::new)),
                        RawStore.wrap(bounds.stream()
                                        .mapToDouble(limit -> -limit.least())
                                        .toArray())
                                .transpose())
                .build()
                .solve()
                .toRawCopy1D();
    }

    /** Takes no arguments. */
    public static void main(String[] arguments) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(PlanningTime.class.getName())
                        .shouldFailOnError(true)
                        .build())
                .run();
    }
}
