package org.porolith.materials;

import java.util.List;
import org.porolith.input.Plugin;

/** Offers the built-in materials, just as a user's jar would. */
public final class BuiltInMaterials implements Plugin {
    /** For {@link java.util.ServiceLoader}. */
    public BuiltInMaterials() {}

    @Override
    public List<Class<? extends Record>> records() {
        return List.of(
                Elastic.class,
                TransverselyIsotropic.class,
                MohrCoulomb.class,
                DruckerPrager.class,
                WeakPlane.class,
                HoekBrown.class,
                ModifiedCamClay.class,
                Microplane.class,
                SinglePorosity.class,
                DualPorosity.class,
                JointedRock.class,
                CohesiveJoint.class);
    }
}
