package org.porolith.materials;

import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.Yielding;

/** The part of a law's state that adds up its plastic strain: six engineering components, and the equivalent strain. */
final class PlasticStrain {
    static final int SIZE = 7;

    /** An equivalent strain below this is the round-off of a stress that rests on its yield surface. */
    private static final double ROUND_OFF = 1e-10;

    private PlasticStrain() {}

    /** Adds six engineering strains of an array. */
    static void add(double[] increment, int from, double[] state, int at) {
        for (int i = 0; i < 6; i++) {
            state[at + i] += increment[from + i];
        }
        state[at + 6] += Math.sqrt(2.0 / 3) * length(increment, from);
    }

    /** The root of ε : ε, for six engineering strains of an array. */
    static double length(double[] strain, int from) {
        double squares = 0;
        for (int i = 0; i < 6; i++) {
            squares += (i < 3 ? 1 : 0.5) * strain[from + i] * strain[from + i];
        }
        return Math.sqrt(squares);
    }

    /** For a state that starts with this part. */
    static Yielding withoutDamage(double[] state) {
        return new Yielding(MaterialPoint.strainTensor(state, 0), state[6], 0, state[6] > ROUND_OFF);
    }
}
