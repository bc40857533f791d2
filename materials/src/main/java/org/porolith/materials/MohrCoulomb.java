package org.porolith.materials;

import java.util.List;
import java.util.Optional;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Remark;

/** A perfectly plastic solid: (σ1 - σ3)/2 + (σ1 + σ3)/2 sin φ ≤ c cos φ, with the dilation angle for φ in the potential. */
@Named(value = "mohr-coulomb", help = "Perfectly plastic, with a tension cut-off")
public record MohrCoulomb(
        @Key(help = "drained Young's modulus", unit = "Pa", min = "1 kPa", max = "10000 GPa")
        double youngsModulus,

        @Key(help = "drained Poisson's ratio", above = "-1", below = "0.5")
        double poissonRatio,

        @Key(help = "cohesion", unit = "Pa", min = "0", max = "100 GPa")
        double cohesion,

        @Key(help = "angle of friction", unit = "rad", min = "0 deg", max = "75 deg")
        double frictionAngle,

        @Key(help = "angle of dilation", unit = "rad", min = "0 deg", max = "75 deg", otherwise = "0 deg")
        double dilationAngle,

        @Key(help = "cut-off, as a magnitude; none if left out", unit = "Pa", min = "0")
        Optional<Double> tensileStrength)
        implements Solid {

    /** Checks that the keys fit together. */
    public MohrCoulomb {
        Friction.check(cohesion, frictionAngle, dilationAngle);
    }

    /** One without a cut-off. Pa and rad. */
    public MohrCoulomb(
            double youngsModulus, double poissonRatio, double cohesion, double frictionAngle, double dilationAngle) {
        this(youngsModulus, poissonRatio, cohesion, frictionAngle, dilationAngle, Optional.empty());
    }

    @Override
    public SolidLaw law(Axes fabric) {
        return new PerfectPlasticity(moduli(), surface(), dilationAngle == frictionAngle, true);
    }

    @Override
    public List<Remark> unused() {
        return Friction.unusedCutOff(tensileStrength, envelope().apex());
    }

    Moduli moduli() {
        return Moduli.of(youngsModulus, poissonRatio);
    }

    YieldSurface surface() {
        return new PrincipalSurface(moduli(), envelope(), dilationAngle, tensileStrength);
    }

    private PrincipalSurface.Envelope envelope() {
        return PrincipalSurface.Envelope.mohrCoulomb(cohesion, frictionAngle);
    }
}
