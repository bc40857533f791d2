package org.porolith.materials;

import java.util.Optional;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;
import org.porolith.input.Directional;
import org.porolith.input.Key;

/** Conduction and thermal expansion, with the rock and its fluid at one temperature. */
public record Heat(
        @Key(help = "thermal conductivity of the saturated rock", unit = "W/m/K", above = "0")
        Directional conductivity,

        @Key(
                help = "bulk density; the material's if left out",
                unit = "kg/m^3",
                min = "10 kg/m^3",
                max = "30000 kg/m^3")
        Optional<Double> density,

        @Key(help = "specific heat of the saturated rock", unit = "J/kg/K", min = "10 J/kg/K")
        double specificHeat,

        @Key(
                help = "linear thermal expansion of the solid: a third of the volumetric; needed with a solid",
                unit = "1/K",
                min = "-0.001 1/K",
                max = "0.001 1/K")
        Optional<Double> linearExpansion) {

    /** An isotropic rock, in W/(m K), kg/m³, J/(kg K) and 1/K. */
    public Heat(double conductivity, double density, double specificHeat, double linearExpansion) {
        this(Directional.of(conductivity), Optional.of(density), specificHeat, Optional.of(linearExpansion));
    }

    /** The medium with a temperature. The energy balance is divided by the initial one, in K, to keep it symmetric. */
    Medium warm(Medium medium, double temperature) {
        return medium.withField(
                Field.TEMPERATURE,
                medium.solid().elasticStiffness().stressAt(Tensor.isotropic(expansionIn(medium))),
                density.orElse(medium.density()) * specificHeat / temperature,
                Tensor.of(conductivity.over(temperature), 0));
    }

    /** The fluid that one of a medium's pore spaces takes in per K, at constant strain and pressure; negative if heat drives it out. */
    double uptake(Medium medium, int pressure, double porosity, double fluidExpansion) {
        return 3 * expansionIn(medium) * (porosity - medium.coupling(pressure).mean()) - porosity * fluidExpansion;
    }

    private double expansionIn(Medium medium) {
        return medium.isRigid() ? 0 : linearExpansion.orElseThrow();
    }
}
