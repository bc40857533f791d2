package org.porolith.problems.exact;

import org.apache.commons.math3.complex.Complex;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;

/** A sphere, loaded and drained all over its surface (Cryer, 1963). */
public final class Cryer {
    private final Rock rock;
    private final double radius;
    private final double load;

    /** The radius in m, and the pressure on the surface in Pa. */
    public Cryer(Medium medium, double radius, double load) {
        rock = Rock.with(medium, Field.PORE_PRESSURE);
        this.radius = radius;
        this.load = load;
    }

    /** At a distance from the centre. */
    public double pressure(double distance, double time) {
        double r = Math.max(distance, 1e-6 * radius);
        return Laplace.step(
                s -> {
                    Complex xi = rock.decay(s);
                    Complex drained = ComplexAlgebra.sinhRatio(xi, r, radius).multiply(radius / r);
                    return uniformStrain(s)
                            .multiply(drained.subtract(1))
                            .multiply(rock.coupling[0] / rock.storage(0, 0));
                },
                time);
    }

    /** Of the surface, outwards. */
    public double displacement(double time) {
        return radius / 3 * Laplace.step(s -> uniformStrain(s).multiply(meanStrain(s)), time);
    }

    /** The part of the change of volume that is the same everywhere. The rest follows the pressure. */
    private Complex uniformStrain(Complex s) {
        return new Complex(load)
                .divide(meanStrain(s).multiply(4 * rock.shear / 3).subtract(rock.modulus));
    }

    /** The mean change of volume, for each unit of that part. */
    private Complex meanStrain(Complex s) {
        Complex z = rock.decay(s).multiply(radius);
        Complex drained = ComplexAlgebra.tanhOverItself(z)
                .reciprocal()
                .subtract(1)
                .multiply(3)
                .divide(z.multiply(z));
        return drained.subtract(1)
                .multiply(rock.coupling[0] * rock.coupling[0] / (rock.modulus * rock.storage(0, 0)))
                .add(1);
    }
}
