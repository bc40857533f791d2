package org.porolith.materials;

import java.util.Locale;
import java.util.Optional;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Rules;

/** A linear solid that is the same in every direction along its layers. */
@Named(value = "transversely-isotropic", help = "Linear, with layers")
public record TransverselyIsotropic(
        @Key(help = "E1, Young's modulus along the layers", unit = "Pa", min = "1 kPa", max = "10000 GPa")
        double youngsModulusParallel,

        @Key(help = "E3, Young's modulus across them", unit = "Pa", min = "1 kPa", max = "10000 GPa")
        double youngsModulusNormal,

        @Key(help = "ν12, Poisson's ratio within the layers", above = "-1", below = "1")
        double poissonRatioParallel,

        @Key(help = "ν31, the spreading of the layers under a load across them")
        double poissonRatioNormal,

        @Key(help = "G31, the shear modulus across them", unit = "Pa", min = "1 kPa", max = "10000 GPa")
        double shearModulusNormal,

        @Key(help = "how the layers lie; level if left out") Optional<Bedding> bedding)
        implements BeddedSolid {

    /** Checks that every strain stores energy. */
    public TransverselyIsotropic {
        double most = Math.sqrt((1 - poissonRatioParallel) * youngsModulusNormal / (2 * youngsModulusParallel));
        new Rules()
                .require(
                        !(Math.abs(poissonRatioNormal) >= most),
                        "poisson_ratio_normal",
                        String.format(
                                Locale.ROOT,
                                "with these moduli it must be under %.3g, or the rock would swell when squeezed; if your value is ν13, multiply it by E3/E1",
                                most))
                .enforce();
    }

    @Override
    public Stiffness law(Axes fabric) {
        double e1 = youngsModulusParallel;
        double s13 = -poissonRatioNormal / youngsModulusNormal;
        return Stiffness.fromCompliance(stress -> {
            Tensor s = fabric.componentsOf(stress);
            return fabric.inverse()
                    .componentsOf(new Tensor(
                            (s.xx() - poissonRatioParallel * s.yy()) / e1 + s13 * s.zz(),
                            (s.yy() - poissonRatioParallel * s.xx()) / e1 + s13 * s.zz(),
                            s13 * (s.xx() + s.yy()) + s.zz() / youngsModulusNormal,
                            (1 + poissonRatioParallel) * s.xy() / e1,
                            s.yz() / (2 * shearModulusNormal),
                            s.xz() / (2 * shearModulusNormal)));
        });
    }
}
