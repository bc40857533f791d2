package org.porolith.problems.exact;

import org.porolith.materials.ModifiedCamClay;

/**
 * Normally consolidated modified Cam clay in triaxial compression at constant volume (Wood, 1990). Each quantity is a function
 * of the ratio q/p, from 0 to M. Pressures are effective, in Pa.
 *
 * @param clay it starts at its preconsolidation pressure
 */
public record UndrainedCamClay(ModifiedCamClay clay) {
    /** The mean pressure p. */
    public double pressure(double ratio) {
        return clay.preconsolidationPressure()
                * Math.pow(1 + Math.pow(ratio / clay.criticalStateSlope(), 2), -plasticShare());
    }

    /** The axial shortening: its elastic part from dq/3G, and its plastic part from the flow rule. */
    public double shortening(double ratio) {
        double m = clay.criticalStateSlope();
        double x = ratio / m;
        double swelling = clay.swellingSlope() / (1 + clay.voidRatio());
        double bulkOverShear = 2 * (1 + clay.poissonRatio()) / (3 - 6 * clay.poissonRatio());
        double elastic = swelling * bulkOverShear / 3 * m * (x - 2 * plasticShare() * (x - Math.atan(x)));
        return elastic + swelling * plasticShare() / m * (Math.log((1 + x) / (1 - x)) - 2 * Math.atan(x));
    }

    /** (λ - κ)/λ. */
    private double plasticShare() {
        return 1 - clay.swellingSlope() / clay.compressionSlope();
    }
}
