package org.porolith.fracture;

import org.porolith.input.Key;

/** Grains that the fluid carries into a fracture. */
public record Proppant(
        @Key(help = "density of a grain", unit = "kg/m^3", min = "500 kg/m^3", max = "10000 kg/m^3")
        double density,

        @Key(help = "diameter of a grain", unit = "m", min = "1 um", max = "10 mm")
        double diameter,

        @Key(help = "the share of a packed bed that is grains", min = "0.3", max = "0.8", otherwise = "0.64")
        double maxVolumeFraction,

        @Key(help = "β, in μ = μ0 (1 - c/c_max)^-β", min = "0", max = "3", otherwise = "1.5")
        double viscosityExponent) {
    /** The share of the packed fraction at which a slurry stops flowing. */
    private static final double BRIDGING = 0.95;

    /** The grains' share of a slurry's volume, from their mass in kg for each m³ of clean fluid. */
    public double fraction(double concentration) {
        return concentration / (concentration + density);
    }

    /** The other way round. */
    public double concentration(double fraction) {
        return density * fraction / (1 - fraction);
    }

    /** The fraction at which a fracture screens out. */
    public double screenOutFraction() {
        return BRIDGING * maxVolumeFraction;
    }
}
