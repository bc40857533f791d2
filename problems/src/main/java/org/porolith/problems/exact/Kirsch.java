package org.porolith.problems.exact;

import org.porolith.fem.material.Medium;

/** A round hole, cut at the origin in drained rock under stress, in plane strain (Kirsch, 1898). Angles run from x to y. */
public final class Kirsch {
    private final Rock rock;
    private final double wall;
    private final double mean;
    private final double deviator;

    /** The hole's radius in m, and the principal stresses along x and y in Pa. */
    public Kirsch(Medium medium, double radius, double stressXx, double stressYy) {
        rock = new Rock(medium);
        wall = radius;
        mean = (stressXx + stressYy) / 2;
        deviator = (stressXx - stressYy) / 2;
    }

    /** The displacement that the cutting causes at a point, along x and y. */
    public double[] displacement(double x, double y) {
        double r = Math.hypot(x, y);
        double angle = Math.atan2(y, x);
        double near = wall * wall / (r * r);
        double poisson = rock.lame / (2 * (rock.lame + rock.shear));
        double radial = near / (2 * rock.shear) * (mean + deviator * (4 * (1 - poisson) - near) * Math.cos(2 * angle));
        double around = -near / (2 * rock.shear) * deviator * (2 * (1 - 2 * poisson) + near) * Math.sin(2 * angle);
        return new double[] {radial * x - around * y, radial * y + around * x};
    }

    /** The total radial stress, the initial one included. */
    public double radialStress(double radius, double angle) {
        double near = wall * wall / (radius * radius);
        return mean * (1 - near) + deviator * (1 - 4 * near + 3 * near * near) * Math.cos(2 * angle);
    }

    /** The total hoop stress, the initial one included. */
    public double hoopStress(double radius, double angle) {
        double near = wall * wall / (radius * radius);
        return mean * (1 + near) - deviator * (1 + 3 * near * near) * Math.cos(2 * angle);
    }
}
