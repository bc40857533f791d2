package org.porolith.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;

/** The returns against the yield functions and the flow rules, written out afresh. */
class ReturnsTest {
    private static final double E = 10e9;

    private static double tan(double angle) {
        return Math.tan(angle);
    }

    private static Tensor returned(Solid solid, Tensor trial) {
        SolidLaw law = solid.law(Axes.MODEL);
        MaterialPoint point = Solids.start(law, Tensor.ZERO);
        return Tensor.of(
                Solids.after(
                                law,
                                point,
                                MaterialPoint.engineering(law.elasticStiffness().strainUnder(trial)))
                        .stress,
                0);
    }

    /** Some have two or three equal principal stresses. */
    private static Tensor randomTrial(Random random) {
        double size = 1e6 * Math.pow(1000, random.nextDouble());
        double[] s = Solids.randomStrain(random, size);
        return switch (random.nextInt(6)) {
            case 0 -> Tensor.diagonal(s[0], s[0], s[1]);
            case 1 -> Axes.MODEL.turnedAboutY(s[2]).componentsOf(Tensor.diagonal(s[0], s[0], s[1]));
            case 2 -> Tensor.isotropic(s[0]);
            default -> Tensor.of(s, 0);
        };
    }

    private record Rock(Solid solid, ToDoubleFunction<Tensor> excess) {}

    private static Rock randomRock(Random random, boolean associated) {
        double nu = 0.48 * random.nextDouble();
        double c = 1e7 * (0.01 + random.nextDouble());
        double phi = random.nextInt(5) == 0 ? 0 : random.nextDouble();
        double psi = associated ? phi : random.nextBoolean() ? 0 : phi * random.nextDouble();
        Optional<Double> cutOff = Optional.of(c * random.nextDouble()).filter(any -> random.nextBoolean());
        ToDoubleFunction<Tensor> tension = s -> s.principal()[0] - cutOff.orElse(Double.POSITIVE_INFINITY);
        ToDoubleFunction<Tensor> coulomb = s -> {
            double[] p = s.principal();
            return Math.max(
                    tension.applyAsDouble(s),
                    (p[0] - p[2]) / 2 + (p[0] + p[2]) / 2 * Math.sin(phi) - c * Math.cos(phi));
        };
        return switch (random.nextInt(associated ? 3 : 4)) {
            case 0 -> new Rock(new MohrCoulomb(E, nu, c, phi, psi, cutOff), coulomb);
            case 1 -> {
                double b = 1 / Math.sqrt(9 + 12 * tan(phi) * tan(phi));
                yield new Rock(new DruckerPrager(E, nu, c, phi, psi, cutOff, Strength.Match.PLANE_STRAIN), s -> {
                    double rootJ2 = Math.sqrt(Math.max(0, s.dot(s) / 2 - 1.5 * s.mean() * s.mean()));
                    return Math.max(tension.applyAsDouble(s), rootJ2 + b * (3 * s.mean() * tan(phi) - 3 * c));
                });
            }
            case 2 -> {
                double cw = c * random.nextDouble();
                double phiW = 0.8 * random.nextDouble();
                double tw = cw * random.nextDouble();
                WeakPlane.Plane plane = new WeakPlane.Plane(
                        cw, phiW, associated ? phiW : phiW * random.nextInt(3) / 3, Optional.of(tw));
                yield new Rock(
                        new WeakPlane(E, nu, c, phi, psi, cutOff, plane, Optional.empty()),
                        s -> Math.max(
                                coulomb.applyAsDouble(s),
                                Math.max(s.zz() - tw, Math.hypot(s.xz(), s.yz()) + s.zz() * tan(phiW) - cw)));
            }
            // GSI 100 makes m = mi, s = 1 and a = 1/2.
            default ->
                new Rock(new HoekBrown(E, nu, 5 * c, 12, 100, 0, psi, cutOff), s -> {
                    double[] p = s.principal();
                    return Math.max(
                            tension.applyAsDouble(s), p[0] + (Math.pow(p[0] - p[2], 2) - 25 * c * c) / (60 * c));
                });
        };
    }

    @Property(tries = 300, seed = "5")
    void aStressOutsideEndsOnTheSurfaceAndDissipates(@ForAll long seed) {
        Random random = new Random(seed);
        Rock rock = randomRock(random, false);
        for (int i = 0; i < 20; i++) {
            Tensor trial = randomTrial(random);
            Tensor stress = returned(rock.solid(), trial);
            double size = Math.sqrt(trial.dot(trial));
            assertEquals(
                    Math.min(0, rock.excess().applyAsDouble(trial)),
                    rock.excess().applyAsDouble(stress),
                    1e-6 * size);
            Tensor plastic = rock.solid().law(Axes.MODEL).elasticStiffness().strainUnder(trial.plus(-1, stress));
            // Under a high pressure the friction of Hoek-Brown falls below any dilation.
            assertTrue(rock.solid() instanceof HoekBrown || stress.dot(plastic) > -1e-9 * size * size / E);
        }
    }

    /** Without cohesion every trial stress is far outside, however short the step. */
    @Property(tries = 3000, seed = "8")
    void twoSurfacesAreAlwaysReached(@ForAll long seed) {
        Random random = new Random(seed);
        double phi = 0.2 + 0.8 * random.nextDouble();
        double phiW = 0.1 + 0.7 * random.nextDouble();
        WeakPlane.Plane plane = new WeakPlane.Plane(0, phiW, 0, Optional.empty());
        Tensor s = returned(
                new WeakPlane(E, 0.25, 0, phi, 0, Optional.empty(), plane, Optional.empty()),
                Tensor.of(Solids.randomStrain(random, 1e7), 0));
        double[] p = s.principal();
        assertTrue((p[0] - p[2]) + (p[0] + p[2]) * Math.sin(phi) < 10);
        assertTrue(Math.hypot(s.xz(), s.yz()) + s.zz() * tan(phiW) < 10);
    }

    /** With associated flow, no admissible stress does more work on the plastic strain (Hill, 1950). */
    @Property(tries = 150, seed = "6")
    void anAssociatedReturnDissipatesTheMost(@ForAll long seed) {
        Random random = new Random(seed);
        Rock rock = randomRock(random, true);
        Stiffness elastic = rock.solid().law(Axes.MODEL).elasticStiffness();
        for (int i = 0; i < 5; i++) {
            Tensor trial = randomTrial(random);
            Tensor stress = returned(rock.solid(), trial);
            Tensor plastic = elastic.strainUnder(trial.plus(-1, stress));
            for (int j = 0; j < 5; j++) {
                Tensor other = returned(rock.solid(), stress.plus(0.01, randomTrial(random)));
                assertTrue(plastic.dot(stress.plus(-1, other)) > -1e-9 * trial.dot(trial) / E);
            }
        }
    }

    @Property(tries = 25, seed = "7")
    void aBeddedSpecimenHasJaegersStrength(
            @ForAll @DoubleRange(max = 1.57) double angle, @ForAll @DoubleRange(max = 40) double megapascals) {
        double p = megapascals * 1e6;
        double n = Math.pow(tan(Math.toRadians(45 + 16)), 2);
        double friction = tan(Math.toRadians(24));
        double onBedding = 2 * (3e6 + p * friction) / ((1 - friction / tan(angle)) * Math.sin(2 * angle));
        double expected = Math.min(onBedding > 0 ? onBedding : 1e30, p * (n - 1) + 2 * 8e6 * Math.sqrt(n));
        Specimen specimen = new Specimen(Solids.named("weak-plane"), p, angle);
        specimen.strainTo(-0.02, 1000);
        assertEquals(expected, specimen.compressivePeak().stress(), 1e-7 * expected);
        assertEquals(expected, specimen.deviatoricStress(), 1e-7 * expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mohr-coulomb", "hoek-brown"})
    void onAnEdgeTheVolumeGrowsByTheDilationAngle(String name) {
        Specimen specimen = new Specimen(Solids.named(name, "dilation_angle=20 deg"), 5e6, 0);
        specimen.strainTo(-0.01, 100);
        Tensor before = specimen.strain();
        specimen.strainTo(-0.02, 100);
        double sin = Math.sin(Math.toRadians(20));
        assertEquals(0.01 * 2 * sin / (1 - sin), 3 * (specimen.strain().mean() - before.mean()), 1e-9);
        assertEquals(specimen.strain().xx(), specimen.strain().yy(), 1e-8);
    }

    @Test
    void camClayFollowsItsTwoSlopes() {
        Specimen specimen = new Specimen(Solids.named("modified-cam-clay"), 5e6, 0);
        specimen.pressTo(100e6, 3);
        specimen.pressTo(50e6, 2);
        assertEquals(
                (0.004 * Math.log(5 / 2.0) + 0.02 * Math.log(4)) / 1.3,
                -3 * specimen.strain().mean(),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e6, 25e6})
    void camClayEndsAtItsCriticalStateFromEitherSide(double pressure) {
        Specimen specimen = new Specimen(Solids.named("modified-cam-clay"), pressure, 0);
        specimen.strainTo(-0.6, 600);
        assertEquals(1.2 * pressure / (1 - 0.4), specimen.deviatoricStress(), 1e-4 * pressure);
    }
}
