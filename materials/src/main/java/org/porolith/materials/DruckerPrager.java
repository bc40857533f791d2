package org.porolith.materials;

import java.util.List;
import java.util.Optional;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Remark;

/** A perfectly plastic solid inside a cone, which has the Mohr-Coulomb strength in one kind of test. */
@Named(value = "drucker-prager", help = "Perfectly plastic, inside a cone")
public record DruckerPrager(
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
        Optional<Double> tensileStrength,

        @Key(help = "where the cone meets mohr-coulomb", otherwise = "compression")
        Strength.Match match)
        implements Solid {

    /** Checks that the keys fit together. */
    public DruckerPrager {
        Friction.check(cohesion, frictionAngle, dilationAngle);
    }

    @Override
    public SolidLaw law(Axes fabric) {
        Moduli moduli = Moduli.of(youngsModulus, poissonRatio);
        YieldSurface cone = new Cone(
                moduli,
                slope(frictionAngle),
                slope(dilationAngle),
                match.scale(frictionAngle) * cohesion * Math.cos(frictionAngle));
        YieldSurface surface = tensileStrength.isEmpty()
                ? cone
                : new BothSurfaces(
                        cone, new PrincipalSurface(moduli, PrincipalSurface.Envelope.NONE, 0, tensileStrength));
        return new PerfectPlasticity(moduli, surface, dilationAngle == frictionAngle, true);
    }

    /** The largest σ1 is at the apex, unless the cone is so wide that σ1 grows away from it, in triaxial extension. */
    @Override
    public List<Remark> unused() {
        return slope(frictionAngle) > 1 / Math.sqrt(12)
                ? List.of()
                : Friction.unusedCutOff(tensileStrength, cohesion / Math.tan(frictionAngle));
    }

    /** What multiplies I1. */
    private double slope(double angle) {
        return match.scale(angle) * Math.sin(angle) / 3;
    }
}
