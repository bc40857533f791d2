package org.porolith.problems.exact;

import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;

/** A column that cannot spread, sealed at its base, and loaded and drained at its top (Terzaghi, 1925). */
public final class Terzaghi {
    private final Rock rock;
    private final double height;
    private final double load;

    /** The height in m, and the pressure on the top in Pa. */
    public Terzaghi(Medium medium, double height, double load) {
        rock = Rock.with(medium, Field.PORE_PRESSURE);
        this.height = height;
        this.load = load;
    }

    /** The pore pressure just after the loading. */
    public double undrainedPressure() {
        return rock.coupling[0] * load / (rock.modulus * rock.storage(0, 0));
    }

    /** At a height above the base. */
    public double pressure(double above, double time) {
        return undrainedPressure()
                * (1 - Laplace.step(s -> ComplexAlgebra.coshRatio(rock.decay(s), above, height), time));
    }

    /** How far the top has sunk. */
    public double settlement(double time) {
        double drained =
                Laplace.step(s -> ComplexAlgebra.tanhOverItself(rock.decay(s).multiply(height)), time);
        return height * (load - rock.coupling[0] * undrainedPressure() * (1 - drained)) / rock.modulus;
    }
}
