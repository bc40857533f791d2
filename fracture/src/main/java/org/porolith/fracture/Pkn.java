package org.porolith.fracture;

import java.util.Optional;
import org.porolith.input.Rules;
import org.porolith.materials.Elastic;

/**
 * A fracture of fixed height with two equal wings (Perkins and Kern, 1961; Nordgren, 1972), and what is pumped into it.
 *
 * @param rock its elasticity
 * @param height m
 * @param leakOffCoefficient Carter's, in m/s^0.5
 * @param viscosity of the clean fluid, in Pa s
 * @param fluidDensity kg/m³
 * @param proppant needed to pump any
 */
public record Pkn(
        Elastic rock,
        double height,
        double leakOffCoefficient,
        double viscosity,
        double fluidDensity,
        Optional<Proppant> proppant) {
    /** Checks the ranges. */
    public Pkn {
        new Rules()
                .requireRanges("rock", rock)
                .requireRanges("proppant", proppant)
                .require(
                        height > 0 && viscosity > 0 && fluidDensity > 0,
                        "",
                        "the height, the viscosity and the density must be positive")
                .require(leakOffCoefficient >= 0, "", "the leak-off coefficient cannot be negative")
                .require(
                        proppant.map(grains -> grains.density() >= fluidDensity).orElse(true),
                        "proppant.density",
                        "the grains would float, which is not modelled; it must be at least the fluid's")
                .enforce();
    }

    /** This one in rock of another Young's modulus, in Pa. */
    public Pkn withModulus(double youngsModulus) {
        return new Pkn(
                new Elastic(youngsModulus, rock.poissonRatio()),
                height,
                leakOffCoefficient,
                viscosity,
                fluidDensity,
                proppant);
    }
}
