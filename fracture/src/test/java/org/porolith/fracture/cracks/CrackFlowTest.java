package org.porolith.fracture.cracks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import net.jqwik.api.*;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.*;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porolith.fem.model.History;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.materials.Elastic;

class CrackFlowTest {
    private static final Elastic ROCK = new Elastic(2e10, 0.25);
    private static final double MODULUS = 2e10 / (1 - 0.25 * 0.25);

    private static CrackFlow.Moment at(double time, CrackFlow flow) {
        flow.advanceTo(time, moment -> {});
        return flow.moment();
    }

    @Property(tries = 4, seed = "11")
    void whatWasPumpedEndsUnderAUniformPressureAtTheToughness(
            @ForAll @DoubleRange(min = 0.5, max = 5) double megapascals,
            @ForAll @DoubleRange(min = -3, max = -1) double logViscosity) {
        double toughness = 1e6 * megapascals;
        CrackFlow.Setup setup = new CrackFlow.Setup(
                ROCK,
                Optional.of(toughness),
                Math.pow(10, logViscosity),
                1e7,
                History.table(new double[] {0, 10, 12}, new double[] {1e-3, 1e-3, 0}),
                true);
        CrackFlow.Moment end = at(1e7, new CrackFlow(setup, CrackFlow.Start.point(setup, 10), 16));
        assertEquals(0.011, end.fluidVolume(), 1e-6);
        assertEquals(
                Math.pow(MODULUS * 0.011 / (2 * Math.sqrt(Math.PI) * toughness), 2.0 / 3),
                end.halfLength(),
                2e-3 * end.halfLength());
    }

    /** Adachi and Detournay (2002) give 0.6152. */
    @ParameterizedTest
    @CsvSource({"1e3, 1e3", "1.5e6, 1e3", "1e6, 1e5"})
    void aNearlyShutNotchIsForgotten(double toughness, double netPressure) {
        CrackFlow.Setup setup = new CrackFlow.Setup(ROCK, Optional.of(toughness), 0.1, 0, History.constant(1e-3), true);
        double length = 0.6152 * Math.pow(MODULUS * 1e-9 * Math.pow(300, 4) / 1.2, 1.0 / 6);
        assertEquals(
                length,
                at(300, new CrackFlow(setup, new CrackFlow.Start(0.1, 0.1, netPressure, netPressure), 24))
                        .halfLength(),
                3e-3 * length);
    }

    @Test
    void aHeldPressureFillsAHalfWetCrack() {
        CrackFlow flow = new CrackFlow(
                new CrackFlow.Setup(ROCK, Optional.empty(), 0.1, 0, History.constant(2e6), false),
                new CrackFlow.Start(3, 1.5, 2e6, 0),
                24);
        double scale = 1.2 * MODULUS * MODULUS / Math.pow(2e6, 3);
        CrackFlow.Moment end = at(5 * scale, flow);
        assertTrue(flow.fillTime().orElseThrow() < scale);
        assertEquals(2e6 * Math.sqrt(3 * Math.PI), end.k1(), 1e-4 * end.k1());
        assertEquals(4 * 2e6 * 3 / MODULUS, end.wellOpening(), 1e-4 * end.wellOpening());
    }

    @Test
    void drawingOffTooMuchIsAFailureThatSaysSo() {
        CrackFlow flow = new CrackFlow(
                new CrackFlow.Setup(ROCK, Optional.empty(), 1e-3, 1e7, History.constant(-1e-5), true),
                new CrackFlow.Start(2, 2, 1.1e7, 1.1e7),
                16);
        double held = flow.moment().fluidVolume();
        assertEquals(held - 2e-4, at(20, flow).fluidVolume(), 1e-9);
        assertTrue(assertThrows(SolveFailure.class, () -> at(1000, flow))
                .getMessage()
                .contains("closes"));
    }

    @Test
    void whatItCannotFollowIsRefused() {
        CrackFlow.Setup pressed = new CrackFlow.Setup(ROCK, Optional.of(1e9), 1e-3, 0, History.constant(1e6), false);
        assertThrows(IllegalArgumentException.class, () -> CrackFlow.Start.point(pressed, 10));
        assertThrows(
                IllegalArgumentException.class, () -> new CrackFlow(pressed, new CrackFlow.Start(2, 1, 1e6, 1e5), 16));
    }
}
