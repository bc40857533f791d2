package org.porolith.materials;

import java.util.Optional;
import org.porolith.fem.material.Tensor;

/**
 * The surface √J2 + friction I1 ≤ limit, with the potential √J2 + dilation I1.
 *
 * @param moduli of the solid
 * @param friction 0 or more
 * @param dilation 0 or more
 * @param limit in Pa
 */
record Cone(Moduli moduli, double friction, double dilation, double limit) implements YieldSurface {
    @Override
    public Optional<Return> returnOf(Tensor trial) {
        Tensor deviator = trial.deviator();
        double shear = Math.sqrt(deviator.dot(deviator) / 2);
        double excess = shear + 3 * friction * trial.mean() - limit;
        if (excess <= ON_SURFACE * (shear + Math.abs(trial.mean()))) {
            return Optional.empty();
        }
        double stiffness = moduli.shear() + 9 * moduli.bulk() * friction * dilation;
        // The share of the deviator that is lost.
        double lost = moduli.shear() * excess / stiffness / shear;
        if (lost >= 1) {
            return Optional.of(Return.apex(limit / (3 * friction)));
        }
        Tensor direction = Tensor.isotropic(3 * moduli.bulk() * dilation).plus(moduli.shear() / shear, deviator);
        return Optional.of(new Return(trial.plus(-excess / stiffness, direction), change -> {
            double ofShear = deviator.dot(change) / (2 * shear);
            return change.plus(-(ofShear + 3 * friction * change.mean()) / stiffness, direction)
                    .plus(-lost, change.deviator().plus(-ofShear / shear, deviator));
        }));
    }
}
