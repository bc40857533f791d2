package org.porolith.problems.borehole;

import org.porolith.fem.material.Field;
import org.porolith.fem.material.Tensor;
import org.porolith.materials.Strength;
import org.porolith.problems.internal.FailureIndex;
import org.porolith.problems.internal.FailureIndex.Mode;

/** Tests the stresses round a well against the rock's strength. */
final class Limits {
    final Strength strength;
    /** Pa. */
    final double tensileStrength;

    private final FailureIndex index;
    /** The matrix pressure's place among the fields, if all of it counts against the total stress; else -1. */
    private final int wholePressure;

    Limits(Setup site, Strength strength) {
        this.strength = strength;
        index = new FailureIndex(strength, site.greatestStress);
        tensileStrength = index.tensileStrength();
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
        return index.excess(mode, stress.principal());
    }

    double index(Mode mode, Sample sample) {
        return index.of(mode, tested(sample).principal());
    }

    double index(Sample sample) {
        return index.of(tested(sample).principal());
    }
}
