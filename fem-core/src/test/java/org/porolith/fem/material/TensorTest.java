package org.porolith.fem.material;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TensorTest {
    @Property(tries = 200, seed = "1")
    void principalValuesDoNotDependOnTheAxes(@ForAll long seed, @ForAll boolean repeated) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = random.doubles(3, -5e7, 5e7).sorted().toArray();
        values[1] = repeated ? values[0] : values[1];
        Axes axes = Axes.MODEL
                .turnedAboutZ(random.nextDouble(7))
                .turnedAboutY(random.nextDouble(7))
                .turnedAboutZ(random.nextDouble(7));
        Tensor given = Tensor.diagonal(values[1], values[0], values[2]);
        Tensor turned = axes.componentsOf(given);
        assertArrayEquals(new double[] {values[2], values[1], values[0]}, turned.principal(), 2);
        assertArrayEquals(given.toArray(), axes.inverse().componentsOf(turned).toArray(), 1e-6);
    }

    @Test
    void anIsotropicStiffnessHasTheTextbookModuli() {
        Stiffness stiffness = Stiffness.isotropic(10e9, 0.25);
        assertEquals(10e9 / 1.5, stiffness.bulkModulus(), 1);
        assertEquals(12e9, stiffness.constrainedModulus(), 1);
        assertTrue(stiffness.isIsotropic());
        assertFalse(Stiffness.fromCompliance(stress -> stress.plus(1e-6, Tensor.diagonal(stress.xx(), 0, 0)))
                .isIsotropic());
        assertEquals(8e9, stiffness.stressAt(new Tensor(0, 0, 0, 1, 0, 0)).xy(), 1);
    }

    @Test
    void diffusivitiesKeepTheirDigitsAcrossTwentyOrders() {
        Medium medium = Medium.of(Stiffness.isotropic(1e10, 0.25))
                .withField(Field.PORE_PRESSURE, Tensor.ZERO, 2, Tensor.isotropic(1e-20))
                .withField(Field.FISSURE_PRESSURE, Tensor.ZERO, 1, Tensor.isotropic(1))
                .withStorage(Field.PORE_PRESSURE, Field.FISSURE_PRESSURE, 1);
        // The slow field sees the fast one drained; the fast one sees the slow one undrained.
        assertEquals(0.5e-20, medium.diffusivities()[0], 1e-32);
        assertEquals(2, medium.diffusivities()[1], 1e-12);
    }
}
