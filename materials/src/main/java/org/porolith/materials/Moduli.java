package org.porolith.materials;

import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;

/**
 * The moduli of an isotropic solid, in Pa.
 *
 * @param bulk K
 * @param shear G
 */
record Moduli(double bulk, double shear) {
    static Moduli of(double youngsModulus, double poissonRatio) {
        return new Moduli(youngsModulus / (3 - 6 * poissonRatio), youngsModulus / (2 + 2 * poissonRatio));
    }

    /** Lamé's λ. */
    double lame() {
        return bulk - 2 * shear / 3;
    }

    Tensor strainUnder(Tensor stress) {
        return Tensor.isotropic(stress.mean() * (1 / (3 * bulk) - 1 / (2 * shear)))
                .plus(1 / (2 * shear), stress);
    }

    Stiffness stiffness() {
        return Stiffness.fromCompliance(this::strainUnder);
    }
}
