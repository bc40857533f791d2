package org.porolith.problems.exact;

import org.porolith.materials.MohrCoulomb;

/**
 * A circular tunnel in Mohr-Coulomb rock under an all-round stress, in plane strain (Salençon, 1969). It holds while the axial
 * stress stays between the other two. SI; the two pressures are magnitudes, and results are positive in tension and outwards.
 *
 * @param rock with some friction
 * @param radius of the tunnel
 * @param farPressure the stress before it is cut
 * @param wallPressure low enough for the wall to yield
 */
public record Salencon(MohrCoulomb rock, double radius, double farPressure, double wallPressure) {
    /** The radius of the yielded ring. */
    public double plasticRadius() {
        return radius
                * Math.pow(
                        2 / (friction() + 1) * (farPressure + apex()) / (wallPressure + apex()), 1 / (friction() - 1));
    }

    /** At a radius. */
    public double radialStress(double r) {
        return r < plasticRadius() ? apex() - fromApex(r) : relief(r) - farPressure;
    }

    /** At a radius. */
    public double hoopStress(double r) {
        return r < plasticRadius() ? apex() - friction() * fromApex(r) : -relief(r) - farPressure;
    }

    /** At a radius. In the ring, the flow rule makes du/dr + Kψ u/r the same sum of the elastic strains. */
    public double displacement(double r) {
        double edge = plasticRadius();
        if (r >= edge) {
            return -relief(r) * r / twiceShearModulus();
        }
        return particular(r)
                + (displacement(edge) - particular(edge)) * Math.pow(edge / r, flowFactor(rock.dilationAngle()));
    }

    private double particular(double r) {
        double nu = rock.poissonRatio();
        double dilation = flowFactor(rock.dilationAngle());
        double ofPower = 1 - nu - dilation * nu + friction() * (dilation * (1 - nu) - nu);
        return r
                * ((1 - 2 * nu) * (farPressure + apex()) - ofPower * fromApex(r) / (friction() + dilation))
                / twiceShearModulus();
    }

    /** How far the radial compression in the ring is from the apex. */
    private double fromApex(double r) {
        return (wallPressure + apex()) * Math.pow(r / radius, friction() - 1);
    }

    /** How much the radial compression has fallen, outside the ring. */
    private double relief(double r) {
        return (farPressure + apex() - fromApex(plasticRadius())) * Math.pow(plasticRadius() / r, 2);
    }

    private double apex() {
        return rock.cohesion() / Math.tan(rock.frictionAngle());
    }

    private double friction() {
        return flowFactor(rock.frictionAngle());
    }

    private static double flowFactor(double angle) {
        return (1 + Math.sin(angle)) / (1 - Math.sin(angle));
    }

    private double twiceShearModulus() {
        return rock.youngsModulus() / (1 + rock.poissonRatio());
    }
}
