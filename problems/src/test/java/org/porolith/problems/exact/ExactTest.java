package org.porolith.problems.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;

/** The library's Laplace transforms against the series and the closed forms of the textbooks. */
class ExactTest {
    private static final double LOAD = 1e6;
    /** G = λ = 4 GPa; Skempton's B is 8/13.07, and the undrained Poisson's ratio 0.3611. */
    private static final Medium ROCK = Medium.of(Stiffness.isotropic(1e10, 0.25))
            .withField(Field.PORE_PRESSURE, Tensor.isotropic(0.8), 1e-10, Tensor.isotropic(1e-13));

    private static final double UNDRAINED_BULK = 2e10 / 3 + 6.4e9;
    private static final double SKEMPTON = 8e9 / UNDRAINED_BULK;
    private static final double UNDRAINED_POISSON = (3 * UNDRAINED_BULK - 8e9) / (6 * UNDRAINED_BULK + 8e9);
    private static final double DIFFUSIVITY = 1e-13 / (1e-10 + 0.64 / 12e9);

    @Property(tries = 20, seed = "1")
    void terzaghiIsHisSeries(
            @ForAll @DoubleRange(min = 0, max = 2) double y, @ForAll @DoubleRange(min = 5, max = 2e4) double time) {
        Terzaghi column = new Terzaghi(ROCK, 2, LOAD);
        double start = 0.8e10 / (12e9 + 6.4e9) * LOAD;
        double[] waves =
                IntStream.range(0, 300).mapToDouble(i -> (i + 0.5) * Math.PI).toArray();
        DoubleUnaryOperator left = wave -> 2 / wave * Math.exp(-wave * wave * DIFFUSIVITY * time / 4);
        assertEquals(
                start
                        * Arrays.stream(waves)
                                .map(wave -> left.applyAsDouble(wave) * Math.sin(wave * (1 - y / 2)))
                                .sum(),
                column.pressure(y, time),
                0.01);
        assertEquals(
                2
                        * (LOAD
                                - 0.8
                                        * start
                                        * Arrays.stream(waves)
                                                .map(wave -> left.applyAsDouble(wave) / wave)
                                                .sum())
                        / 12e9,
                column.settlement(time),
                1e-12);
    }

    @Property(tries = 10, seed = "2")
    void mandelIsHisSeries(
            @ForAll @DoubleRange(min = 0, max = 1) double x, @ForAll @DoubleRange(min = 5, max = 3e3) double time) {
        double slope = 0.75 / (UNDRAINED_POISSON - 0.25);
        double sum = IntStream.range(0, 80)
                .mapToDouble(i -> new BrentSolver(1e-13)
                        .solve(
                                200,
                                a -> Math.sin(a) - slope * a * Math.cos(a),
                                i * Math.PI + 0.01,
                                (i + 0.5) * Math.PI))
                .map(a -> Math.sin(a)
                        / (a - Math.sin(a) * Math.cos(a))
                        * (Math.cos(a * x) - Math.cos(a))
                        * Math.exp(-a * a * DIFFUSIVITY * time))
                .sum();
        assertEquals(
                2 * LOAD * SKEMPTON * (1 + UNDRAINED_POISSON) / 3 * sum,
                new Mandel(ROCK, 1, LOAD).pressure(x, time),
                0.01);
    }

    @Test
    void cryersSphereGoesFromUndrainedToDrainedAndItsCentreRisesOnTheWay() {
        Cryer sphere = new Cryer(ROCK, 1, LOAD);
        assertEquals(SKEMPTON * LOAD, sphere.pressure(0, 1e-7), 10);
        assertEquals(-LOAD / (3 * UNDRAINED_BULK), sphere.displacement(1e-7), 1e-9);
        assertEquals(-LOAD / 2e10, sphere.displacement(1e5), 1e-12);
        assertTrue(sphere.pressure(0, 50) > 1.1 * SKEMPTON * LOAD);
    }

    @Property(tries = 10, seed = "3")
    void theisIsTheExponentialIntegralAndWarrenAndRootsLateLimit(@ForAll @DoubleRange(min = 0.01, max = 5) double u) {
        double integral = -0.5772156649015329 - Math.log(u);
        double term = -1;
        for (int k = 1; k < 60; k++) {
            term *= -u / k;
            integral += term / k;
        }
        double radius = Math.sqrt(4 * DIFFUSIVITY * 1e3 * u);
        double expected = 1e-6 / (4 * Math.PI * 1e-13) * integral;
        assertEquals(expected, new Theis(ROCK, 1e-6).pressure(radius, 1e3), 0.1);
        Medium fissured = Medium.rigid()
                .withField(Field.PORE_PRESSURE, Tensor.ZERO, 0.9e-13 / DIFFUSIVITY, Tensor.ZERO)
                .withField(Field.FISSURE_PRESSURE, Tensor.ZERO, 0.1e-13 / DIFFUSIVITY, Tensor.isotropic(1e-13))
                .withExchange(Field.PORE_PRESSURE, Field.FISSURE_PRESSURE, 1e-6);
        assertEquals(expected, new WarrenRoot(fissured, 1e-6).matrixPressure(radius, 1e3), 1);
    }

    /** So large a heat capacity that pressure and strain leave the temperature alone, as the papers assume. */
    @Property(tries = 10, seed = "4")
    void heatedRockHasThePapersErrorFunctions(@ForAll @DoubleRange(min = 0.05, max = 2) double r) {
        double thermal = 1e-4;
        Medium heated = ROCK.withField(Field.TEMPERATURE, Tensor.isotropic(2e5), 1e12, Tensor.isotropic(1e12 * thermal))
                .withStorage(Field.PORE_PRESSURE, Field.TEMPERATURE, -8e-5);
        double perKelvin = (8e-5 - 0.8 * 2e5 / 12e9) / (1e-13 / DIFFUSIVITY) / (1 - DIFFUSIVITY / thermal);
        double warm = Erf.erfc(r / Math.sqrt(4 * thermal * 1e3));
        double drained = Erf.erfc(r / Math.sqrt(4 * DIFFUSIVITY * 1e3));
        assertEquals(50 * warm, new McTigue(heated, 50).temperature(r, 1e3), 1e-6);
        assertEquals(50 * perKelvin * (warm - drained), new McTigue(heated, 50).pressure(r, 1e3), 0.1);
        BookerSavvidou source = new BookerSavvidou(heated, 4 * Math.PI * 1e8 * 300, 300);
        assertEquals(warm / r, source.temperature(r, 1e3), 1e-6);
        assertEquals(perKelvin * (warm - drained) / r, source.pressure(r, 1e3), 0.1);
        IntToDoubleFunction swept = side -> Math.pow(r + side * 1e-4, 2) * source.displacement(r + side * 1e-4, 1e3);
        assertEquals(
                (0.8 * source.pressure(r, 1e3) + 2e5 * warm / r) / 12e9,
                (swept.applyAsDouble(1) - swept.applyAsDouble(-1)) / 2e-4 / (r * r),
                1e-9);
    }

    @Test
    void aWellStartsUndrainedAndEndsAsKirschsHole() {
        Tensor stress = new Tensor(-30e6, -20e6, -25e6, 0, 3e6, 4e6);
        Cui inclined = new Cui(ROCK, 1, stress, 0, 0);
        DetournayCheng well = inclined.inPlane();
        Kirsch drained = new Kirsch(ROCK, 1, -30e6, -20e6);
        assertEquals(4.0 / 3 * SKEMPTON * (1 + UNDRAINED_POISSON) * -5e6 / 4, well.pressure(2, 0, 1e-5), 500);
        assertEquals(drained.hoopStress(1.3, 0.4), well.hoopStress(1.3, 0.4, 1e10), 100);
        assertEquals(drained.radialStress(1.3, 0.4), well.radialStress(1.3, 0.4, 1e10), 100);
        assertEquals(drained.displacement(1.3, 0)[0], well.radialDisplacement(1.3, 0, 1e10), 1e-8);
        assertEquals(-25e6 + 0.25 * 20e6, well.axialStress(1, 0, 1e10), 100);
        assertEquals(0, inclined.radialShear(1, 0.7));
        assertEquals(6e6, inclined.hoopShear(1, 0), 1e-6);
    }

    @Test
    void aTubeCarriesItsPressuresAndOtherMediaAreRefused() {
        Lame tube = new Lame(ROCK, 1, 2, 3e6, 1e6);
        assertEquals(-3e6, tube.radialStress(1), 1e-6);
        assertEquals(-1e6, tube.radialStress(2), 1e-6);
        Medium layered = Medium.of(Stiffness.isotropic(1e10, 0.25))
                .withField(Field.PORE_PRESSURE, Tensor.isotropic(1), 1, Tensor.diagonal(1, 2, 1));
        assertThrows(IllegalArgumentException.class, () -> new Terzaghi(layered, 1, 1));
        assertThrows(IllegalArgumentException.class, () -> new McTigue(ROCK, 1));
    }
}
