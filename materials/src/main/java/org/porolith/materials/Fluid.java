package org.porolith.materials;

import java.util.Optional;
import org.porolith.fem.material.Tensor;
import org.porolith.input.Directional;
import org.porolith.input.Key;

/** A pore liquid, with constant properties. */
public record Fluid(
        @Key(help = "dynamic viscosity", unit = "Pa*s", above = "0")
        double viscosity,

        @Key(help = "bulk modulus; needed unless biot_modulus is given", unit = "Pa", min = "1 kPa")
        Optional<Double> bulkModulus,

        @Key(help = "volumetric thermal expansion; needed with heat", unit = "1/K", min = "-0.001 1/K", max = "0.1 1/K")
        Optional<Double> volumetricExpansion,

        @Key(
                help = "density; needed with gravity or heat advection",
                unit = "kg/m^3",
                min = "10 kg/m^3",
                max = "30000 kg/m^3")
        Optional<Double> density,

        @Key(help = "specific heat; needed with heat advection", unit = "J/kg/K", min = "10 J/kg/K")
        Optional<Double> specificHeat) {

    /** Fresh water at about 20 °C, in round figures. */
    public static final Fluid WATER = of(1e-3, 2.2e9, 2.1e-4).withDensityAndSpecificHeat(1000, 4180);

    /** A fluid by its viscosity in Pa s, its bulk modulus in Pa and its expansion in 1/K. */
    public static Fluid of(double viscosity, double bulkModulus, double volumetricExpansion) {
        return new Fluid(
                viscosity,
                Optional.of(bulkModulus),
                Optional.of(volumetricExpansion),
                Optional.empty(),
                Optional.empty());
    }

    /** This fluid with a density in kg/m³ and a specific heat in J/(kg K). */
    public Fluid withDensityAndSpecificHeat(double newDensity, double newSpecificHeat) {
        return new Fluid(
                viscosity, bulkModulus, volumetricExpansion, Optional.of(newDensity), Optional.of(newSpecificHeat));
    }

    /** In 1/Pa. */
    double compressibility() {
        return 1 / bulkModulus.orElseThrow();
    }

    /** Permeability in m² over viscosity. */
    Tensor mobility(Directional permeability) {
        return Tensor.of(permeability.over(viscosity), 0);
    }
}
