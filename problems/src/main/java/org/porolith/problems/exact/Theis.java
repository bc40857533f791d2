package org.porolith.problems.exact;

import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;

/** A line source in an infinite layer (Theis, 1935). It also holds for a coupled model in plane strain. */
public final class Theis {
    private final Rock rock;
    private final double rate;

    /** The rate of injection in m³/s for each metre of the well. */
    public Theis(Medium medium, double rate) {
        rock = Rock.with(medium, Field.PORE_PRESSURE);
        this.rate = rate;
    }

    /** At a distance from the well. */
    public double pressure(double radius, double time) {
        return rate
                / (2 * Math.PI * rock.conductance[0])
                * Laplace.step(s -> ComplexAlgebra.besselK0(rock.decay(s).multiply(radius)), time);
    }
}
