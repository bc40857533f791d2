package org.porolith.problems.exact;

import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;

/**
 * A point source of heat in an infinite body (Booker and Savvidou, 1985). Unlike theirs, this solution keeps the small
 * effect of pressure and strain on the temperature, as the kernel does.
 */
public final class BookerSavvidou {
    private final Rock rock;
    private final double strength;

    /** The power in W, and the initial temperature in K that the medium was made for. */
    public BookerSavvidou(Medium medium, double power, double initialTemperature) {
        rock = Rock.with(medium, Field.PORE_PRESSURE, Field.TEMPERATURE);
        strength = power / initialTemperature / (4 * Math.PI);
    }

    /** At a distance from the source. */
    public double pressure(double radius, double time) {
        return sum((mode, z) -> mode.shape[0].multiply(z.negate().exp()), radius, time) / radius;
    }

    /** At a distance from the source. */
    public double temperature(double radius, double time) {
        return sum((mode, z) -> mode.shape[1].multiply(z.negate().exp()), radius, time) / radius;
    }

    /** Outwards, at a distance from the source. */
    public double displacement(double radius, double time) {
        return sum(
                        (mode, z) -> rock.coupled(mode.shape)
                                .multiply(Complex.ONE.subtract(
                                        z.add(1).multiply(z.negate().exp())))
                                .divide(z.multiply(z)),
                        radius,
                        time)
                / rock.modulus;
    }

    /** The term takes a mode, and its decay times the radius. */
    private double sum(BiFunction<Rock.Mode, Complex, Complex> term, double radius, double time) {
        return strength
                * Laplace.step(
                        s -> rock.modes(s).stream()
                                .map(mode -> term.apply(
                                                mode, mode.decaySquared.sqrt().multiply(radius))
                                        .multiply(mode.shape[1]))
                                .reduce(Complex.ZERO, Complex::add),
                        time);
    }
}
