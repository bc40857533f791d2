package org.porolith.problems.exact;

import org.porolith.fem.material.Medium;

/** A thick tube in plane strain, drained, under a pressure inside and one outside (Lamé, 1852). */
public final class Lame {
    private final Rock rock;
    private final double uniform;
    private final double decaying;

    /** Radii in m, and pressures in Pa. */
    public Lame(Medium medium, double innerRadius, double outerRadius, double innerPressure, double outerPressure) {
        rock = new Rock(medium);
        double inner = innerRadius * innerRadius;
        double outer = outerRadius * outerRadius;
        uniform = (innerPressure * inner - outerPressure * outer) / (outer - inner);
        decaying = (innerPressure - outerPressure) * inner * outer / (outer - inner);
    }

    /** Outwards, at a radius. */
    public double displacement(double radius) {
        return uniform * radius / (2 * (rock.lame + rock.shear)) + decaying / (2 * rock.shear * radius);
    }

    /** At a radius. */
    public double radialStress(double radius) {
        return uniform - decaying / (radius * radius);
    }

    /** At a radius. */
    public double hoopStress(double radius) {
        return uniform + decaying / (radius * radius);
    }
}
