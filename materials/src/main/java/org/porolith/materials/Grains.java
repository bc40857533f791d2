package org.porolith.materials;

import java.util.Locale;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;

/** Relations that follow when the skeleton is made of grains of one bulk modulus. */
final class Grains {
    private Grains() {}

    /** Biot's coefficient: 1 - K/K_s for an isotropic skeleton, and in general I - C : I/(3 K_s). */
    static Tensor biotCoefficient(Stiffness skeleton, double grainBulkModulus) {
        return Tensor.isotropic(1).plus(-1, skeleton.stressAt(Tensor.isotropic(1 / (3 * grainBulkModulus))));
    }

    /** The storage of a pore space in 1/Pa, n c_f + (b - n) c_s, for grains of a compressibility c_s in 1/Pa. */
    static double storage(double porosity, double biotCoefficient, double compressibility, Fluid fluid) {
        return porosity * fluid.compressibility() + (biotCoefficient - porosity) * compressibility;
    }

    /** The message for grains that leave a Biot coefficient which is not above the porosity. */
    static String tooSoft(double biotCoefficient, double porosity) {
        return String.format(
                Locale.ROOT,
                "this gives the pores a Biot coefficient of %.3g, but it cannot be below their porosity, %.3g:"
                        + " raise the grains' modulus, or lower the solid's stiffness or the porosity",
                biotCoefficient,
                porosity);
    }
}
