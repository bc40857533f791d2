package org.porolith.problems.exact;

import org.apache.commons.math3.complex.Complex;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;

/** A slab in plane strain, squeezed between rigid plates and drained at its free sides (Mandel, 1953). */
public final class Mandel {
    private final Rock rock;
    private final double halfWidth;
    private final double load;
    /** The stress on the plates that a unit of pore pressure takes off. */
    private final double relief;

    /** Half the width in m, and the plates' mean pressure in Pa. */
    public Mandel(Medium medium, double halfWidth, double load) {
        rock = Rock.with(medium, Field.PORE_PRESSURE);
        this.halfWidth = halfWidth;
        this.load = load;
        relief = 2 * rock.shear * rock.coupling[0] / rock.modulus;
    }

    /** At a distance from the middle. */
    public double pressure(double x, double time) {
        return relief
                / rock.storage(0, 0)
                * Laplace.step(
                        s -> strain(s)
                                .multiply(ComplexAlgebra.coshRatio(rock.decay(s), Math.abs(x), halfWidth)
                                        .subtract(1)),
                        time);
    }

    /** The strain from plate to plate. */
    public double verticalStrain(double time) {
        return Laplace.step(this::strain, time);
    }

    private Complex strain(Complex s) {
        Complex undrained =
                Complex.ONE.subtract(ComplexAlgebra.tanhOverItself(rock.decay(s).multiply(halfWidth)));
        return new Complex(-load)
                .divide(undrained
                        .multiply(relief * relief / rock.storage(0, 0))
                        .add(rock.modulus - rock.lame * rock.lame / rock.modulus));
    }
}
