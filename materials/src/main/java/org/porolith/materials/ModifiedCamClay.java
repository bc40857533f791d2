package org.porolith.materials;

import org.porolith.fem.material.Axes;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Rules;

/** A clay that hardens as it compacts and softens as it dilates (Roscoe and Burland, 1968). It needs an initial pressure. */
@Named(value = "modified-cam-clay", help = "Clay that hardens and softens (Roscoe and Burland, 1968)")
public record ModifiedCamClay(
        @Key(help = "M, q/p at the critical state", min = "0.01", below = "3")
        double criticalStateSlope,

        @Key(help = "λ, the fall of the void ratio against ln p in first loading", min = "1e-5", max = "10")
        double compressionSlope,

        @Key(help = "κ, the same in unloading", min = "1e-6", max = "10")
        double swellingSlope,

        @Key(help = "e0, which stays constant in the moduli", above = "0", max = "30")
        double voidRatio,

        @Key(
                help = "pc; raised where the initial stress would lie outside the surface",
                unit = "Pa",
                min = "1 Pa",
                max = "100 GPa")
        double preconsolidationPressure,

        @Key(help = "drained Poisson's ratio", above = "-1", below = "0.5")
        double poissonRatio)
        implements Solid {

    /** Checks that the keys fit together. */
    public ModifiedCamClay {
        new Rules()
                .require(swellingSlope < compressionSlope, "swelling_slope", "it must be below compression_slope")
                .enforce();
    }

    @Override
    public SolidLaw law(Axes fabric) {
        return new CamClayLaw(this);
    }
}
