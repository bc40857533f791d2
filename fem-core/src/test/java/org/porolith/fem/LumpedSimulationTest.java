package org.porolith.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.porolith.fem.model.LumpedModel;
import org.porolith.fem.solver.SolveFailure;

class LumpedSimulationTest {
    /** A tank whose content x³ drains at the rate x⁴, so that x = 1/(1 + t/3). */
    private static final class Tank implements LumpedModel {
        private double x;

        @Override
        public void content(double[] state, double[] content) {
            x = state[0];
            content[0] = x * x * x;
        }

        @Override
        public void drain(double time, double[] state, double[] drain) {
            drain[0] = time > 100 ? Double.NaN : x * x * x * x;
        }

        @Override
        public void solve(double tau, double[] b) {
            b[0] /= 3 * x * x + 4 * tau * x * x * x;
        }
    }

    private static double error(Stepping stepping) {
        LumpedSimulation simulation = new LumpedSimulation(new Tank(), new double[] {1}, stepping);
        simulation.advanceTo(6);
        return simulation.value(0) - 1 / 3.0;
    }

    @Test
    void theSchemesKeepTheirOrders() {
        assertEquals(
                4,
                error(Stepping.sdirk().withStep(0.1)) / error(Stepping.sdirk().withStep(0.05)),
                0.2);
        assertEquals(
                4,
                error(Stepping.theta(0.5).withStep(0.1))
                        / error(Stepping.theta(0.5).withStep(0.05)),
                0.2);
        assertEquals(
                2,
                error(Stepping.backwardEuler().withStep(0.1))
                        / error(Stepping.backwardEuler().withStep(0.05)),
                0.1);
    }

    @Test
    void theErrorOfAdaptiveStepsGoesWithTheTolerance() {
        assertEquals(
                1,
                Math.log10(error(Stepping.sdirk().withTolerance(1e-5))
                        / error(Stepping.sdirk().withTolerance(1e-6))),
                0.2);
    }

    @Test
    void aFailureGivesItsTimeAndKeepsTheLastState() {
        LumpedSimulation simulation = new LumpedSimulation(
                new Tank(), new double[] {1}, Stepping.sdirk().withStep(0.5));
        assertTrue(assertThrows(SolveFailure.class, () -> simulation.advanceTo(200))
                .getMessage()
                .startsWith("after t = 100"));
        assertEquals(3 / 103.0, simulation.value(0), 1e-4);
    }
}
