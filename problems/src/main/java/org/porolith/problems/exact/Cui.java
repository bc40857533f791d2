package org.porolith.problems.exact;

import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;

/**
 * A well along z that is inclined to the principal stresses (Cui, Cheng and Abousleiman, 1997). It is the plane solution,
 * and a shear along the well that changes no volume and so does not change in time.
 */
public final class Cui {
    private final DetournayCheng plane;
    private final Tensor stress;
    private final double wall;
    private final double shear;

    /** The radius in m; the initial total stress in the well's axes, the pore pressure and the mud's pressure in Pa. */
    public Cui(Medium medium, double radius, Tensor stress, double porePressure, double mudPressure) {
        plane = new DetournayCheng(medium, radius, stress, porePressure, mudPressure);
        this.stress = stress;
        wall = radius;
        shear = new Rock(medium).shear;
    }

    /** The pressure, and all that lies in the plane across the well. */
    public DetournayCheng inPlane() {
        return plane;
    }

    /** Along z. */
    public double axialDisplacement(double radius, double angle) {
        return outwards(angle) * wall * wall / (radius * shear);
    }

    /** The total shear stress between the radial direction and z. */
    public double radialShear(double radius, double angle) {
        return outwards(angle) * (1 - wall * wall / (radius * radius));
    }

    /** The total shear stress between the tangential direction and z. */
    public double hoopShear(double radius, double angle) {
        return outwards(angle + Math.PI / 2) * (1 + wall * wall / (radius * radius));
    }

    private double outwards(double angle) {
        return stress.xz() * Math.cos(angle) + stress.yz() * Math.sin(angle);
    }
}
