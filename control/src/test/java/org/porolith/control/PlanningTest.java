package org.porolith.control;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.convex.ConvexSolver;

class PlanningTest {
    @Property(tries = 150, seed = "3")
    void theMinimumIsThatOfAnotherSolver(@ForAll long seed) {
        System.setProperty("shut.up.ojAlgo", "true");
        Random random = new Random(seed);
        int n = 2 + random.nextInt(9);
        Supplier<double[]> row = () -> random.doubles(n, -1, 1).toArray();
        RealMatrix j = Matrices.ofRows(Stream.generate(row).limit(n + 3));
        RealMatrix hessian = j.transpose().multiply(j);
        RealVector gradient = new ArrayRealVector(row.get()).mapMultiply(5);
        double[] inside = row.get();
        RealMatrix rows = Matrices.ofRows(Stream.generate(row).limit(2L * n));
        double[] most = Arrays.stream(rows.operate(inside))
                .map(value -> value + 0.01 + random.nextDouble())
                .toArray();
        double[] sum = row.get();
        List<Limit> limits = new ArrayList<>(IntStream.range(0, 2 * n)
                .mapToObj(i -> Limit.atMost("row " + i, rows.getRow(i), most[i]))
                .toList());
        double total = MathArrays.linearCombination(sum, inside);
        limits.addAll(List.of(
                limits.get(0),
                Limit.exactly("sum", sum, total),
                Limit.exactly("again", MathArrays.scale(2, sum), 2 * total)));
        double[] expected = ConvexSolver.newBuilder()
                .objective(
                        RawStore.wrap(hessian.getData()),
                        RawStore.wrap(gradient.mapMultiply(-1).toArray()).transpose())
                .equalities(RawStore.wrap(sum), RawStore.wrap(total))
                .inequalities(RawStore.wrap(rows.getData()), RawStore.wrap(most).transpose())
                .build()
                .solve()
                .toRawCopy1D();
        assertArrayEquals(expected, QuadraticProgram.solve(hessian, gradient, limits), 1e-7);
    }

    @Test
    void limitsThatCannotHoldAreNamedAndNoOthers() {
        List<Limit> limits = List.of(
                Limit.atLeast("third", new double[] {0, 0, 1}, 7),
                Limit.atMost("first", new double[] {1, 0, 0}, 1),
                Limit.atMost("second", new double[] {0, 1, 0}, 1),
                Limit.exactly("total", new double[] {1, 1, 0}, 3));
        RealMatrix unit = MatrixUtils.createRealIdentityMatrix(3);
        Infeasible failure =
                assertThrows(Infeasible.class, () -> QuadraticProgram.solve(unit, new ArrayRealVector(3), limits));
        assertEquals(Set.of("first", "second", "total"), Set.copyOf(failure.limits()));
        assertArrayEquals(
                new double[] {1.5, 1.5, 0},
                QuadraticProgram.solve(unit, new ArrayRealVector(3), limits.subList(3, 4)),
                1e-14);
    }

    /** With x' = x/2 + u, the error is x0/8 + g·u - 1 for g = (1/4, 1/2, 1), and the best plan lies along g. */
    @Test
    void aShrinkingHorizonFindsTheClosedFormAndKeepsToIt() {
        RealMatrix one = MatrixUtils.createRealIdentityMatrix(1);
        StateSpace model = new StateSpace(one.scalarMultiply(0.5), one, one);
        ShrinkingHorizon horizon = new ShrinkingHorizon(model, state -> new ArrayRealVector(1, -1.0), 3, 0.1);
        RealVector start = new ArrayRealVector(1, 2.0);
        double[] plan = horizon.plan(start, new double[3], at -> List.of());
        assertArrayEquals(MathArrays.scale(0.75 / (0.1 + 21 / 16.0), new double[] {0.25, 0.5, 1}), plan, 1e-13);
        assertArrayEquals(
                Arrays.copyOfRange(plan, 1, 3),
                horizon.plan(model.next(start, plan[0]), new double[2], at -> List.of()),
                1e-13);
        // The square of the last input is at most 0.04.
        double[] limited = horizon.plan(
                start,
                plan,
                at -> List.of(Limit.atMost("power", new double[] {0, 0, 2 * at[2]}, 0.04 + at[2] * at[2])));
        assertEquals(0.2, limited[2], 1e-9);
    }

    /** Three steps of at most 1 each way are to end at 0. */
    @Test
    void dynamicProgrammingSteersByWhatItLearned() {
        ApproximateDp.Batch<Double> walk = new ApproximateDp.Batch<>() {
            @Override
            public double[] candidates(int stage, Double place) {
                return new double[] {-1, -0.5, 0, 0.5, 1};
            }

            @Override
            public Double next(int stage, Double place, double step) {
                return place + step;
            }

            @Override
            public double[] features(int stage, Double place) {
                return new double[] {place};
            }

            @Override
            public OptionalDouble cost(int stage, Double place) {
                return stage == 3 ? OptionalDouble.of(place * place) : OptionalDouble.empty();
            }
        };
        List<List<Double>> runs = IntStream.rangeClosed(-8, 8)
                .mapToObj(i -> Collections.nCopies(3, i / 2.0))
                .toList();
        ApproximateDp<Double> program = new ApproximateDp<>(walk, runs, 2);
        for (double start : new double[] {-3, 2.5, 3.8}) {
            double place = start;
            for (int stage = 0; stage < 3; stage++) {
                place += program.decide(stage, place);
            }
            assertEquals(Math.max(0, start - 3), place, 1e-12);
        }
    }
}
