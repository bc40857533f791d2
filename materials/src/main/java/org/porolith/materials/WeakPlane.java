package org.porolith.materials;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Remark;

/** A Mohr-Coulomb solid that can also slide and open on its bedding (Jaeger, 1960). */
@Named(value = "weak-plane", help = "Mohr-Coulomb, with weaker bedding planes")
public record WeakPlane(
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

        @Key(help = "the strength of the bedding") Plane weakPlane,
        @Key(help = "how the layers lie; level if left out") Optional<Bedding> bedding)
        implements BeddedSolid {

    /** The limits on the bedding: τ + σn tan φ ≤ c, and σn at most the tensile strength. */
    public record Plane(
            @Key(help = "cohesion", unit = "Pa", min = "0", max = "100 GPa")
            double cohesion,

            @Key(help = "angle of friction", unit = "rad", min = "0 deg", max = "75 deg")
            double frictionAngle,

            @Key(help = "angle of dilation", unit = "rad", min = "0 deg", max = "75 deg", otherwise = "0 deg")
            double dilationAngle,

            @Key(help = "cut-off, as a magnitude; none if left out", unit = "Pa", min = "0")
            Optional<Double> tensileStrength) {

        /** Checks that the keys fit together. */
        public Plane {
            Friction.check(cohesion, frictionAngle, dilationAngle);
        }
    }

    /** Checks that the keys fit together. */
    public WeakPlane {
        Friction.check(cohesion, frictionAngle, dilationAngle);
    }

    @Override
    public SolidLaw law(Axes fabric) {
        MohrCoulomb matrix = matrix();
        return new PerfectPlasticity(
                matrix.moduli(),
                new BothSurfaces(matrix.surface(), new SlipPlane(matrix.moduli(), fabric, weakPlane)),
                dilationAngle == frictionAngle && weakPlane.dilationAngle() == weakPlane.frictionAngle(),
                false);
    }

    @Override
    public List<Remark> unused() {
        double apex = weakPlane.cohesion() / Math.tan(weakPlane.frictionAngle());
        return Stream.concat(
                        matrix().unused().stream(),
                        Friction.unusedCutOff(weakPlane.tensileStrength(), apex).stream()
                                .map(remark -> remark.under("weak_plane")))
                .toList();
    }

    private MohrCoulomb matrix() {
        return new MohrCoulomb(youngsModulus, poissonRatio, cohesion, frictionAngle, dilationAngle, tensileStrength);
    }
}
