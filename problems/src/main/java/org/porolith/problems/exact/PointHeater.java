package org.porolith.problems.exact;

import org.porolith.fracture.cracks.Ground;
import org.porolith.materials.Elastic;

/** A steady heater at a point of a dry, unbounded plane, in plane strain. Radii are in m, and times in s. */
public final class PointHeater {
    private final Ground.Thermal heat;
    private final double strength;
    /** The hoop stress on a free wall that has cooled by 1 K. */
    private final double stressPerKelvin;

    /** The power is in W for each metre of height. */
    public PointHeater(Elastic solid, Ground.Thermal heat, double power) {
        this.heat = heat;
        strength = power / (2 * Math.PI * heat.conductivity());
        stressPerKelvin = solid.youngsModulus() * heat.expansion() / (1 - solid.poissonRatio());
    }

    /** The rise of temperature in K. */
    public double warming(double radius, double time) {
        return strength
                * Laplace.step(
                        s -> ComplexAlgebra.besselK0(
                                s.divide(heat.diffusivity()).sqrt().multiply(radius)),
                        time);
    }

    /** Pa, positive in tension. It follows the mean warming inside the radius, which the heat that has stayed there gives. */
    public double radialStress(double radius, double time) {
        double x = radius * radius / (4 * heat.diffusivity() * time);
        return -stressPerKelvin * (warming(radius, time) - strength * Math.expm1(-x) / (2 * x)) / 2;
    }

    /** Likewise. */
    public double hoopStress(double radius, double time) {
        return -stressPerKelvin * warming(radius, time) - radialStress(radius, time);
    }
}
