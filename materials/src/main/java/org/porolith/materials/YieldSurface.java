package org.porolith.materials;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.porolith.fem.material.Tensor;

/** A fixed yield surface with its rule of flow, in an isotropic elastic solid. */
interface YieldSurface {
    /** A stress may lie outside by this share of the terms of the yield function: that is round-off. */
    double ON_SURFACE = 1e-12;

    /**
     * Where a trial stress ends by backward Euler.
     *
     * @param stress in Pa
     * @param slope from a change of the trial stress to the change of this one
     */
    record Return(Tensor stress, UnaryOperator<Tensor> slope) {
        static Return elastic(Tensor trial) {
            return new Return(trial, UnaryOperator.identity());
        }

        /** An apex, which no small change of the trial stress leaves. */
        static Return apex(double tension) {
            return new Return(Tensor.isotropic(tension), change -> Tensor.ZERO);
        }
    }

    /** Empty if the trial stress is not outside the surface. */
    Optional<Return> returnOf(Tensor trial);
}
