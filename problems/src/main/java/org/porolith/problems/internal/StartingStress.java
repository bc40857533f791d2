package org.porolith.problems.internal;

import org.porolith.fem.material.Field;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.input.Rules;

/** Tests whether a solid can start from a uniform state. */
public final class StartingStress {
    private StartingStress() {}

    /**
     * Whether the solid carries a total stress under a pore pressure, both in Pa, without yielding.
     *
     * @throws Rules.Broken against the key if it cannot start there at all
     */
    public static boolean isCarried(Medium medium, Tensor stress, double porePressure, String key) {
        if (medium.isLinear()) {
            return true;
        }
        Tensor effective = stress.plus(1, Tensor.isotropic(medium.heldPressure()));
        for (int f = 0; f < medium.fields().size(); f++) {
            effective = effective.plus(
                    medium.fields().get(f).kind() == Field.Kind.PRESSURE ? porePressure : 0, medium.coupling(f));
        }
        MaterialPoint point = new MaterialPoint(medium.solid().stateSize());
        System.arraycopy(effective.toArray(), 0, point.stress, 0, 6);
        try {
            medium.solid().initialise(point);
            medium.solid().update(point);
        } catch (SolveFailure e) {
            throw new Rules.Broken(key, e.getMessage() + "; check the stresses, the pore pressure and the solid");
        }
        Tensor change = Tensor.of(point.stress, 0).plus(-1, effective);
        return change.dot(change) <= 1e-12 * effective.dot(effective);
    }
}
