package org.porolith.fracture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.porolith.fracture.Treatment.Stage;
import org.porolith.materials.Elastic;

class TreatmentTest {
    private static final Elastic ROCK = new Elastic(1.5e10, 0.25);
    private static final Proppant SAND = new Proppant(2650, 5e-4, 0.64, 1.5);

    private static Pkn pkn(double leakOff, double viscosity, Proppant grains) {
        return new Pkn(ROCK, 20, leakOff, viscosity, 1000, Optional.of(grains));
    }

    /** Without leak-off or thickening, the bank at the well is (c v/c_max) t (1 - (t0/t)^1.2)/1.2. */
    @Test
    void theBankAtTheWellHasItsClosedForm() {
        Proppant thin = new Proppant(2650, 5e-4, 0.64, 0);
        double c = thin.fraction(400);
        double speed = Math.pow(1 - c, 2) * Math.pow(10, -1.82 * c) * 1650 * 9.80665 * 25e-8 / (18 * 0.1);
        double expected = c * speed / 0.64 * 1500 * (1 - Math.pow(0.4, 1.2)) / 1.2;
        Treatment job = Treatment.of(pkn(0, 0.1, thin), List.of(new Stage(600, 0.05, 0), new Stage(900, 0.05, 400)));
        assertEquals(expected, job.placement().wellboreBankHeight(), 0.01 * expected);
    }

    /** Slurry from the start, with grains that float along, is a clean fluid of the slurry's viscosity. */
    @Test
    void proppantThickensTheFluid() {
        Proppant neutral = new Proppant(1000, 5e-4, 0.64, 1.5);
        Treatment laden = Treatment.of(pkn(0, 0.1, neutral), List.of(new Stage(900, 0.05, 500)));
        Treatment clean = Treatment.of(
                pkn(0, 0.1 * Math.pow(1 - 1 / (3 * 0.64), -1.5), neutral), List.of(new Stage(900, 0.05, 0)));
        assertEquals(clean.halfLength(), laden.halfLength(), 1e-4 * clean.halfLength());
        assertArrayEquals(new double[] {500, 500, 0}, laden.zones(1.6 * laden.halfLength(), 3), 1e-6);
    }

    /** Carter's law, summed afresh over the tip's path. */
    @Test
    void whatLeaksOffIsCartersIntegral() {
        List<double[]> path = new ArrayList<>(List.of(new double[] {0, 0}));
        Stage stage = new Stage(1200, 0.05, 0);
        Treatment job = new Treatment(pkn(1e-4, 0.1, SAND), stage, 1200, 100);
        job.pump(stage, () -> path.add(new double[] {job.time(), job.halfLength()}));
        double sum = IntStream.range(1, path.size())
                .mapToDouble(k -> (path.get(k)[1] - path.get(k - 1)[1])
                        * Math.sqrt(1200 - (path.get(k)[0] + path.get(k - 1)[0]) / 2))
                .sum();
        assertEquals(
                2 * 4 * 20 * 1e-4 * sum,
                job.volumes().leaked(),
                2e-4 * job.volumes().leaked());
    }

    @Property(tries = 60, seed = "1")
    void anyScheduleKeepsBothBalancesAndTheTipNeverRecedes(@ForAll long seed) {
        Random random = new Random(seed);
        DoubleBinaryOperator between = (least, most) -> least * Math.pow(most / least, random.nextDouble());
        Pkn pkn = pkn(
                random.nextInt(4) == 0 ? 0 : between.applyAsDouble(1e-6, 1e-3), between.applyAsDouble(1e-3, 1), SAND);
        List<Stage> schedule = IntStream.range(0, 4)
                .mapToObj(k -> new Stage(
                        between.applyAsDouble(20, 3000),
                        between.applyAsDouble(0.005, 0.2),
                        k == 0 || random.nextInt(4) == 0 ? 0 : between.applyAsDouble(20, 1500)))
                .toList();
        Treatment job = new Treatment(
                pkn,
                schedule.get(0),
                schedule.stream().mapToDouble(Stage::duration).sum(),
                40);
        double[] length = {0};
        schedule.forEach(stage -> job.pump(stage, () -> {
            assertTrue(job.halfLength() >= length[0] * (1 - 1e-10));
            length[0] = job.halfLength();
        }));
        assertEquals(0, job.volumes().balanceError(), 1e-9);
        assertEquals(0, job.placement().balanceError(), 1e-12);
        assertTrue(job.placement().front() <= job.halfLength());
        assertTrue(job.hasScreenedOut()
                || job.time() == schedule.stream().map(Stage::duration).reduce(0.0, Double::sum));
    }

    @Test
    void aSmallPadOrAThinFluidScreensOut() {
        Treatment bridged =
                Treatment.of(pkn(1e-4, 0.3, SAND), List.of(new Stage(60, 0.05, 0), new Stage(3000, 0.05, 600)));
        assertTrue(bridged.hasScreenedOut() && bridged.placement().front() > 0.9 * bridged.halfLength());
        Treatment banked =
                Treatment.of(pkn(0, 1e-3, SAND), List.of(new Stage(600, 0.05, 0), new Stage(30_000, 0.05, 300)));
        assertTrue(banked.hasScreenedOut());
        assertEquals(
                18,
                banked.profile().stream()
                        .mapToDouble(Treatment.Point::bankHeight)
                        .max()
                        .orElseThrow(),
                1);
    }

    @Test
    void aDesignHoldsItsPackAtItsConductivity() {
        UnifiedDesign design = UnifiedDesign.of(30, 4e4, 20, Optional.of(1.2e7));
        assertEquals(30, 2 * design.halfLength() * design.proppedWidth() * 20, 1e-12);
        assertEquals(1.6, 4e4 * design.proppedWidth() / design.halfLength(), 1e-12);
        assertEquals(0.01, design.proppantNumber().orElseThrow(), 1e-15);
        // A large pack reaches the edge of the square, and drains it by linear flow.
        UnifiedDesign large = UnifiedDesign.of(30, 4e4, 20, Optional.of(400.0));
        assertEquals(10, large.halfLength(), 1e-12);
        assertEquals(6 / Math.PI, large.productivityIndex().orElseThrow(), 1e-12);
    }
}
