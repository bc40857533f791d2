package org.example;

import java.util.List;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Plugin;
import org.porolith.materials.Solid;

/** Rock that stiffens as its cracks close: the bulk modulus is K0 + n p, at a mean effective pressure p. */
@Named(value = "cracked-rock", help = "Elastic, with a bulk modulus that grows with the pressure")
public record CrackedRock(
        @Key(help = "K0, the bulk modulus without stress", unit = "Pa", above = "0")
        double bulkModulus,

        @Key(help = "shear modulus", unit = "Pa", above = "0")
        double shearModulus,

        @Key(help = "n, the growth of the bulk modulus with pressure", above = "0")
        double stiffening)
        implements Solid, SolidLaw {

    @Override
    public SolidLaw law(Axes fabric) {
        return this;
    }

    @Override
    public Stiffness elasticStiffness() {
        double sum = 3 * bulkModulus + shearModulus;
        return Stiffness.isotropic(
                9 * bulkModulus * shearModulus / sum, (3 * bulkModulus - 2 * shearModulus) / (2 * sum));
    }

    @Override
    public void update(MaterialPoint point) {
        double[] strain = point.strainIncrement;
        double swelling = strain[0] + strain[1] + strain[2];
        // dp = -K d(volume) integrates exactly, so the result does not depend on the size of the step.
        double before = bulkModulus - stiffening * Tensor.of(point.stress, 0).mean();
        double growth = before * Math.expm1(-stiffening * swelling);
        for (int i = 0; i < 6; i++) {
            boolean normal = i < 3;
            point.stress[i] += normal
                    ? 2 * shearModulus * (strain[i] - swelling / 3) - growth / stiffening
                    : shearModulus * strain[i];
            for (int j = 0; j < 6; j++) {
                double volumetric = normal && j < 3 ? before + growth - 2 * shearModulus / 3 : 0;
                point.tangent[6 * i + j] = volumetric + (i != j ? 0 : normal ? 2 * shearModulus : shearModulus);
            }
        }
    }

    @Override
    public boolean hasSymmetricTangent() {
        return true;
    }

    /** Offers the solid to case files. {@code META-INF/services} names this class. */
    public static final class Offer implements Plugin {
        @Override
        public List<Class<? extends Record>> records() {
            return List.of(CrackedRock.class);
        }
    }
}
