package org.porolith.problems.borehole;

import org.porolith.fem.material.Field;
import org.porolith.fem.material.Tensor;
import org.porolith.materials.Strength;

/** Tests stresses against the rock's strength. An index is the stress over what the rock can bear: it fails above 1. */
final class Limits {
    /** Where the rock can bear nothing the ratio would be infinite. */
    static final double MAX_INDEX = 10;

    /** Tension under this share of the greatest in-situ stress cannot be told from the solution's error. */
    private static final double RESOLUTION = 2e-4;

    enum Mode {
        SHEAR,
        TENSION
    }

    final Strength strength;

    /** Pa. */
    final double tensileStrength;

    /** The matrix pressure's place among the fields, if all of it counts against the total stress; else -1. */
    private final int wholePressure;

    Limits(Site site, Strength strength) {
        this.strength = strength;
        tensileStrength = Math.max(strength.tensileStrength(), Math.max(1, RESOLUTION * site.greatestStress));
        wholePressure = strength.effectiveStress() == Strength.EffectiveStress.TERZAGHI
                ? site.medium.fields().indexOf(Field.PORE_PRESSURE)
                : -1;
    }

    /** The effective stress that is tested. It is linear in the sample, so solutions can be added. */
    Tensor tested(Sample sample) {
        return wholePressure < 0
                ? sample.effectiveStress()
                : sample.stress().plus(1, Tensor.isotropic(sample.field(wholePressure)));
    }

    /** How far, in Pa, a stress is past a limit; negative if it is safe. */
    double excess(Mode mode, Tensor stress) {
        double[] principal = stress.principal();
        return demand(mode, principal) - capacity(mode, principal);
    }

    double index(Mode mode, Sample sample) {
        return index(mode, tested(sample).principal());
    }

    double index(Sample sample) {
        double[] principal = tested(sample).principal();
        return Math.max(index(Mode.SHEAR, principal), index(Mode.TENSION, principal));
    }

    private double index(Mode mode, double[] principal) {
        double demand = Math.max(0, demand(mode, principal));
        double capacity = capacity(mode, principal);
        // Unstressed sand bears nothing, but is asked for nothing either.
        return demand == 0 && capacity == 0 ? 0 : capacity > 0 ? Math.min(MAX_INDEX, demand / capacity) : MAX_INDEX;
    }

    private double demand(Mode mode, double[] principal) {
        return mode == Mode.TENSION ? principal[0] : strength.shearStress(principal);
    }

    private double capacity(Mode mode, double[] principal) {
        return mode == Mode.TENSION ? tensileStrength : strength.shearLimit(strength.normalStress(principal));
    }
}
