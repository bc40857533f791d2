package org.porolith.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class IdentificationTest {
    /** Its poles are 0.9, 0.6 ± 0.5 i and -0.3. */
    private static final StateSpace KNOWN = new StateSpace(
            MatrixUtils.createRealMatrix(
                    new double[][] {{0.9, 0.2, 0, 1}, {0, 0.6, 0.5, 0}, {0, -0.5, 0.6, 0.4}, {0, 0, 0, -0.3}}),
            MatrixUtils.createRealMatrix(new double[][] {{1, 0}, {0, 1}, {0.5, 0}, {1, -1}}),
            MatrixUtils.createRealMatrix(new double[][] {{1, 0, 0.3, 0}, {0, 1, 0, 2}}));

    private static RealMatrix noise(Random random, int rows, int columns) {
        return Matrices.ofRows(
                Stream.generate(() -> random.doubles(columns, -1, 1).toArray()).limit(rows));
    }

    private static List<Experiment> experiments(Plant plant, Random random) {
        return Stream.generate(() -> Experiment.on(plant, noise(random, 12, 2)))
                .limit(15)
                .toList();
    }

    @Property(tries = 20, seed = "1")
    void moespRecoversAKnownSystemFromShortRuns(@ForAll long seed) {
        Random random = new Random(seed);
        StateSpace found = Moesp.identify(experiments(KNOWN.plant(), random), 4, 4);
        for (Complex pole :
                List.of(new Complex(0.9), new Complex(0.6, 0.5), new Complex(0.6, -0.5), new Complex(-0.3))) {
            assertEquals(
                    0,
                    poles(found).stream()
                            .mapToDouble(other -> other.subtract(pole).abs())
                            .min()
                            .orElseThrow(),
                    1e-8);
        }
        RealMatrix fresh = noise(random, 40, 2);
        assertEquals(
                0,
                Experiment.on(found.plant(), fresh)
                        .outputs()
                        .subtract(Experiment.on(KNOWN.plant(), fresh).outputs())
                        .getNorm(),
                1e-7);
    }

    @Test
    void aRefitFollowsAGainThatGrows() {
        Random random = new Random(2);
        RealMatrix growth = new DiagonalMatrix(
                IntStream.range(0, 12).mapToDouble(k -> 1 + k).toArray());
        List<Experiment> runs = experiments(KNOWN.plant(), random).stream()
                .map(one -> new Experiment(one.inputs(), growth.multiply(one.outputs())))
                .toList();
        StagedModel staged = StagedModel.refit(KNOWN, runs.subList(1, runs.size()));
        assertEquals(
                0,
                staged.respond(runs.get(0).inputs())
                        .subtract(runs.get(0).outputs())
                        .getNorm(),
                1e-9);
        assertEquals(0, staged.variances().getNorm(), 1e-18);
    }

    /** A random walk's variance settles where P² - P Q - Q R = 0, before each measurement. */
    @Test
    void theFilterIsTheWeightedMeanAndReachesItsSteadyState() {
        RealMatrix one = MatrixUtils.createRealIdentityMatrix(1);
        KalmanFilter filter = new KalmanFilter(new ArrayRealVector(1, 2.0), one).update(one, one.scalarMultiply(3), 6);
        assertEquals(3, filter.state().getEntry(0), 1e-14);
        assertEquals(0.75, filter.covariance().getEntry(0, 0), 1e-14);
        for (int k = 0; k < 60; k++) {
            filter = filter.update(one, one.scalarMultiply(6), k).predict(new StateSpace(one, one, one), one, 1);
        }
        assertEquals(3, filter.covariance().getEntry(0, 0), 1e-12);
        assertEquals(60, filter.state().getEntry(0), 1e-9);
    }

    private static List<Complex> poles(StateSpace model) {
        EigenDecomposition eigen = new EigenDecomposition(model.a());
        return IntStream.range(0, model.order())
                .mapToObj(i -> new Complex(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
                .sorted(Comparator.comparingDouble(pole -> -pole.abs()))
                .toList();
    }
}
