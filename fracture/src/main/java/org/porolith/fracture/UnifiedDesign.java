package org.porolith.fracture;

import java.util.Optional;

/**
 * The fracture that makes the most of some proppant, by the correlations of Economides, Oligney and Valkó (2002). The pay is as
 * thick as the fracture is high, and the drainage area is a square.
 *
 * @param halfLength m
 * @param proppedWidth m, once the fracture has closed
 * @param dimensionlessConductivity the best one
 * @param proppantNumber if the drainage area is known
 * @param productivityIndex dimensionless, if the drainage area is known
 */
public record UnifiedDesign(
        double halfLength,
        double proppedWidth,
        double dimensionlessConductivity,
        Optional<Double> proppantNumber,
        Optional<Double> productivityIndex) {
    /** From the pack's volume in both wings in m³, its permeability over the reservoir's, the height in m and the area in m². */
    public static UnifiedDesign of(
            double packVolume, double permeabilityRatio, double height, Optional<Double> drainageArea) {
        Optional<Double> number = drainageArea.map(area -> 2 * permeabilityRatio * packVolume / (area * height));
        double conductivity = number.map(UnifiedDesign::conductivity).orElse(1.6);
        double length = Math.sqrt(permeabilityRatio * packVolume / (2 * conductivity * height));
        return new UnifiedDesign(
                length,
                packVolume / (2 * length * height),
                conductivity,
                number,
                number.map(UnifiedDesign::productivity));
    }

    private static double conductivity(double n) {
        return n <= 0.1 ? 1.6 : n > 10 ? n : 1.6 + Math.exp((-0.583 + 1.48 * Math.log(n)) / (1 + 0.142 * Math.log(n)));
    }

    private static double productivity(double n) {
        if (n <= 0.1) {
            return 1 / (0.99 - 0.5 * Math.log(n));
        }
        return 6 / Math.PI
                - (n >= 100 ? 0 : Math.exp((0.423 - 0.311 * n - 0.089 * n * n) / (1 + 0.667 * n + 0.015 * n * n)));
    }
}
