package org.porolith.problems.pulse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.porolith.problems.pulse.internal.Variable.*;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porolith.problems.exact.Hsieh;
import org.porolith.problems.pulse.internal.Decay;
import org.porolith.problems.pulse.internal.FluidTable;
import org.porolith.problems.pulse.internal.Gas;
import org.porolith.problems.pulse.internal.Rig;
import org.porolith.problems.pulse.internal.Storage;

class DecayTest {
    /** Published values: methane of Setzmann and Wagner (1991), and so on. */
    @ParameterizedTest
    @CsvSource({"METHANE, 350, 59.261", "NITROGEN, 500, 64.498", "CARBON_DIOXIDE, 500, 113.07", "HYDROGEN, 300, 7.6254"
    })
    void aGasHasItsPublishedDensityAtTenMegapascals(Gas.Kind kind, double temperature, double density) {
        assertEquals(density, new Gas(kind, temperature).at(1e7).density(), 1e-4 * density);
    }

    @Property(tries = 150, seed = "1")
    void aGasIsAsCompressibleAsItsDensitySays(
            @ForAll Gas.Kind kind,
            @ForAll @DoubleRange(min = 305, max = 420) double temperature,
            @ForAll @DoubleRange(min = 0.05, max = 40) double megapascals) {
        Gas gas = new Gas(kind, temperature);
        double p = 1e6 * megapascals;
        double slope = Math.log(gas.at(p * (1 + 1e-6)).density()
                        / gas.at(p * (1 - 1e-6)).density())
                / (2e-6 * p);
        assertEquals(slope, gas.at(p).compressibility(), 1e-4 * slope);
    }

    /** At 20 °C it boils at 5.729 MPa, between 194.2 and 773.4 kg/m³. */
    @Test
    void carbonDioxideHasBothItsPhases() {
        Gas gas = new Gas(Gas.Kind.CARBON_DIOXIDE, 293.15);
        assertEquals(5.729e6, gas.vapourPressure, 3e3);
        assertEquals(194.2, gas.at(gas.vapourPressure - 1).density(), 0.5);
        assertEquals(773.4, gas.at(gas.vapourPressure + 1).density(), 0.5);
    }

    /** The series of Hsieh and others (1981), for vessels as large as the core's storage. */
    @Test
    void theLaplaceSolutionIsHsiehsSeries() {
        UnivariateFunction equation = x -> (x * x - 1) * Math.sin(x) - 2 * x * Math.cos(x);
        double series = 1 / 3.0;
        for (int m = 0; m < 30; m++) {
            double x = new BrentSolver(1e-14).solve(200, equation, m * Math.PI + 1e-6, (m + 1) * Math.PI);
            series += 2 * Math.exp(-0.1 * x * x) * (1 + x * x) / (Math.pow(x, 4) + 4 * x * x + 3);
        }
        assertEquals(series, new Hsieh(1, 1, 1, 1).upstream(0.1), 1e-9);
    }

    @Property(tries = 40, seed = "2")
    void aLargePulseKeepsItsMassAndEndsWhereTheBalanceSays(
            @ForAll long seed, @ForAll Gas.Kind kind, @ForAll Storage storage) {
        Random random = new Random(seed);
        DoubleBinaryOperator between = (least, most) -> least * Math.pow(most / least, random.nextDouble());
        double up = between.applyAsDouble(1e5, 2e7);
        double down = between.applyAsDouble(1e4, 2e7);
        Gas gas = new Gas(kind, 310 + 80 * random.nextDouble());
        Rig rig = new Rig(
                        new FluidTable(gas::at, Math.min(up, down), Math.max(up, down)),
                        storage,
                        Map.of(
                                UPSTREAM_PRESSURE,
                                up,
                                DOWNSTREAM_PRESSURE,
                                down,
                                LENGTH,
                                0.05,
                                DIAMETER,
                                0.03,
                                POROSITY,
                                0.08,
                                FRACTURE_POROSITY,
                                0.005,
                                PARTICLE_RADIUS,
                                1e-3,
                                MASS_PER_LANGMUIR_VOLUME,
                                1700.0,
                                LANGMUIR_VOLUME,
                                3e-3,
                                LANGMUIR_PRESSURE,
                                2e6))
                .with(PERMEABILITY, between.applyAsDouble(1e-21, 1e-14))
                .with(SLIP_PRESSURE, between.applyAsDouble(1e3, 3e6))
                .with(DIFFUSION_COEFFICIENT, between.applyAsDouble(1e-14, 1e-7))
                .with(UPSTREAM_VOLUME, between.applyAsDouble(1e-7, 1e-3))
                .with(DOWNSTREAM_VOLUME, between.applyAsDouble(1e-7, 1e-3));
        Decay decay = new Decay(rig, 24, 1e3, 1e12);
        assertEquals(Optional.empty(), decay.failure);
        assertEquals(0, decay.massError, 1e-10);
        assertEquals(rig.finalPressure(), decay.at(1e12).downstream(), 1e-7 * Math.abs(up - down));
    }

    /** Between large vessels the flow is steady: k (1 + b/p) ρ/μ integrates to k (p1² - p2² + 2 b (p1 - p2)) ρ/(2 μ p) in an ideal gas. */
    @Test
    void slipAddsToTheSteadyFlowOfAnIdealGas() {
        Rig rig = new Rig(
                new FluidTable(p -> new FluidTable.State(1e-5 * p, 1 / p, 2e-5), 1e5, 2e6),
                Storage.NONE,
                Map.of(
                        UPSTREAM_PRESSURE,
                        2e6,
                        DOWNSTREAM_PRESSURE,
                        1e5,
                        LENGTH,
                        0.05,
                        DIAMETER,
                        0.03,
                        POROSITY,
                        0.01,
                        PERMEABILITY,
                        1e-17,
                        SLIP_PRESSURE,
                        7e5,
                        UPSTREAM_VOLUME,
                        100.0,
                        DOWNSTREAM_VOLUME,
                        100.0));
        double rate = 1e-17 * rig.area() * (4e12 - 1e10 + 2 * 7e5 * 1.9e6) / (2 * 2e-5 * 0.05 * 100);
        assertEquals(rate, new Decay(rig, 32, 1, 1e3).ratesAt(1e3).downstream(), 1e-4 * rate);
    }
}
