package org.porolith.materials;

import java.util.Optional;
import org.porolith.fem.material.Tensor;
import org.porolith.input.Key;

/** A pore liquid, with constant properties. */
public record Fluid(
        @Key(help = "dynamic viscosity", unit = "Pa*s", above = "0")
        double viscosity,

        @Key(help = "bulk modulus; needed unless biot_modulus is given", unit = "Pa", min = "1 kPa")
        Optional<Double> bulkModulus,

        @Key(help = "volumetric thermal expansion; needed with heat", unit = "1/K", min = "-0.001 1/K", max = "0.1 1/K")
        Optional<Double> volumetricExpansion) {

    /** A fluid with all its properties, in Pa s, Pa and 1/K. */
    public static Fluid of(double viscosity, double bulkModulus, double volumetricExpansion) {
        return new Fluid(viscosity, Optional.of(bulkModulus), Optional.of(volumetricExpansion));
    }

    /** In 1/Pa. */
    double compressibility() {
        return 1 / bulkModulus.orElseThrow();
    }

    /** Permeability in m² over viscosity. */
    Tensor mobility(double permeability) {
        return Tensor.isotropic(permeability / viscosity);
    }
}
