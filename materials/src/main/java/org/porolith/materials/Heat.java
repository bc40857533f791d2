package org.porolith.materials;

import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;
import org.porolith.input.Key;

/** Conduction and thermal expansion, with the rock and its fluid at one temperature. */
public record Heat(
        @Key(help = "thermal conductivity of the saturated rock", unit = "W/m/K", above = "0")
        double conductivity,

        @Key(help = "bulk density", unit = "kg/m^3", min = "10 kg/m^3", max = "30000 kg/m^3")
        double density,

        @Key(help = "specific heat of the saturated rock", unit = "J/kg/K", min = "10 J/kg/K")
        double specificHeat,

        @Key(
                help = "linear thermal expansion of the solid: a third of the volumetric",
                unit = "1/K",
                min = "-0.001 1/K",
                max = "0.001 1/K")
        double linearExpansion) {

    /** The medium with a temperature. The energy balance is divided by the initial one, in K, to keep it symmetric. */
    Medium warm(Medium medium, double temperature) {
        Tensor thermalStress = medium.solid().elasticStiffness().stressAt(Tensor.isotropic(linearExpansion));
        return medium.withField(
                Field.TEMPERATURE,
                thermalStress,
                density * specificHeat / temperature,
                Tensor.isotropic(conductivity / temperature));
    }

    /** The fluid that a pore space takes in per K, at constant strain and pressure; negative if heat drives it out. */
    double uptake(double porosity, Tensor biotCoefficient, double fluidExpansion) {
        return 3 * linearExpansion * (porosity - biotCoefficient.mean()) - porosity * fluidExpansion;
    }
}
