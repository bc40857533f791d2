package org.porolith.materials;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Tensor;
import org.porolith.input.Directional;
import org.porolith.input.Rules;

class PoresTest {
    private static final double BULK = 12e9 / 1.8;

    /** With one pressure in both pore spaces, the rock is Gassmann's, with the two porosities added. */
    @Property(tries = 100, seed = "1")
    void dualPorosityAtOnePressureIsSinglePorosity(
            @ForAll @DoubleRange(min = 0.6, max = 0.98) double ratio,
            @ForAll @DoubleRange(min = 25e9, max = 1e11) double grains) {
        Medium dual = Rocks.mediumOf(Material.of(Rocks.SOLID)
                .withPores(new DualPorosity(grains, ratio, Rocks.MATRIX, Rocks.DUAL.fissures(), Rocks.WATER)));
        double biot = 1 - BULK / grains;
        assertEquals(biot, dual.coupling(0).mean() + dual.coupling(1).mean(), 1e-12);
        assertEquals(
                0.13 / 2.2e9 + (biot - 0.13) / grains,
                dual.storage(0, 0) + 2 * dual.storage(0, 1) + dual.storage(1, 1),
                1e-22);
        assertEquals(60 / 0.25 * 1e-15, dual.exchange(0, 0), 1e-25);
    }

    @Test
    void aBiotCoefficientImpliesTheGrains() {
        SinglePorosity fromBiot = new SinglePorosity(
                Directional.of(1e-18),
                Optional.of(0.8),
                Optional.empty(),
                Optional.of(0.12),
                Optional.empty(),
                Rocks.WATER);
        assertEquals(
                Rocks.mediumOf(Material.of(Rocks.SOLID).withPores(Rocks.SINGLE)).storage(0, 0),
                Rocks.mediumOf(Material.of(Rocks.SOLID).withPores(fromBiot)).storage(0, 0),
                1e-22);
    }

    @Property(tries = 30, seed = "2")
    void jointsAddTheirComplianceAlongTheFabric(
            @ForAll @DoubleRange(max = 6) double turn, @ForAll @DoubleRange(max = 3) double tilt) {
        Axes fabric = Axes.MODEL.turnedAboutZ(turn).turnedAboutY(tilt);
        Medium medium = Rocks.JOINTED.saturate(Rocks.SOLID.law(fabric), fabric);
        Tensor stress = fabric.inverse().componentsOf(new Tensor(1e6, 0, 0, 0, 1e6, 0));
        Tensor strain = fabric.componentsOf(medium.solid().elasticStiffness().strainUnder(stress));
        assertEquals(1e6 / 12e9 + 1e6 / 5e10, strain.xx(), 1e-15);
        assertEquals(-0.2e6 / 12e9, strain.yy(), 1e-15);
        assertEquals(1e6 / 5e9 + 1e6 / 1e10, 2 * strain.yz(), 1e-15);
        double bulk = 1 / (1 / BULK + 3 / 5e10);
        assertArrayEquals(
                Tensor.isotropic(3 * bulk / 5e10).toArray(), medium.coupling(1).toArray(), 1e-12);
    }

    @Property(tries = 20, seed = "3")
    void aNonlinearSolidWithJointsHasItsTangent(@ForAll long seed) {
        SolidLaw law = Rocks.JOINTED
                .saturate(new Rocks.Softening(), Axes.MODEL.turnedAboutZ(0.4))
                .solid();
        Function<double[], MaterialPoint> strained = strain -> {
            MaterialPoint point = new MaterialPoint(0);
            System.arraycopy(strain, 0, point.strainIncrement, 0, 6);
            law.update(point);
            return point;
        };
        double[] strain = new SplittableRandom(seed).doubles(6, -2e-3, 2e-3).toArray();
        MaterialPoint at = strained.apply(strain);
        for (int j = 0; j < 6; j++) {
            double[] moved = strain.clone();
            moved[j] += 1e-9;
            double[] stress = strained.apply(moved).stress;
            for (int i = 0; i < 6; i++) {
                assertEquals((stress[i] - at.stress[i]) / 1e-9, at.tangent[6 * i + j], 1e5);
            }
        }
    }

    @Test
    void unphysicalValuesAreRefusedFromJavaToo() {
        assertTrue(assertThrows(Rules.Broken.class, () -> Material.of(new Elastic(1e10, 0.5)))
                .getMessage()
                .startsWith("solid.poisson_ratio"));
        DualPorosity soft = new DualPorosity(5e9, 0.8, Rocks.MATRIX, Rocks.DUAL.fissures(), Rocks.WATER);
        assertTrue(
                assertThrows(Rules.Broken.class, () -> Material.of(Rocks.SOLID).withPores(soft))
                        .getMessage()
                        .startsWith("pores.grain_bulk_modulus"));
        Material withoutPorosity = Material.of(Rocks.SOLID).withPores(SinglePorosity.of(0.8, 1e10, 1e-18, Rocks.WATER));
        assertTrue(assertThrows(Rules.Broken.class, () -> withoutPorosity.withHeat(Rocks.HEAT))
                .getMessage()
                .startsWith("pores.porosity"));
    }
}
