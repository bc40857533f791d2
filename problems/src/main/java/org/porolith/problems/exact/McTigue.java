package org.porolith.problems.exact;

import org.apache.commons.math3.complex.Complex;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;

/**
 * A half-space whose drained, unloaded surface is heated (McTigue, 1986). Unlike his, this solution keeps the small effect
 * of pressure and strain on the temperature, as the kernel does.
 */
public final class McTigue {
    private final Rock rock;
    private final double heating;

    /** The rise of the surface's temperature in K. */
    public McTigue(Medium medium, double heating) {
        rock = Rock.with(medium, Field.PORE_PRESSURE, Field.TEMPERATURE);
        this.heating = heating;
    }

    /** At a depth. */
    public double pressure(double depth, double time) {
        return field(0, depth, time);
    }

    /** At a depth. */
    public double temperature(double depth, double time) {
        return field(1, depth, time);
    }

    private double field(int index, double depth, double time) {
        return heating
                * rock.conductance[1]
                * Laplace.step(
                        s -> rock.modes(s).stream()
                                .map(mode -> mode.shape[index]
                                        .multiply(mode.shape[1])
                                        .multiply(mode.decaySquared
                                                .sqrt()
                                                .multiply(-depth)
                                                .exp()))
                                .reduce(Complex.ZERO, Complex::add),
                        time);
    }
}
