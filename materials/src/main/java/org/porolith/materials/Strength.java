package org.porolith.materials;

import java.util.Optional;
import org.porolith.input.Key;

/**
 * The limits that a driver tests an elastic solution against. Each shear criterion is a straight line between a normal
 * stress, positive in compression, and a shear stress. The methods take principal effective stresses in Pa, positive in
 * tension and largest first, as {@link org.porolith.fem.material.Tensor#principal} gives them.
 */
public record Strength(
        @Key(help = "the shear criterion", otherwise = "mohr-coulomb")
        Criterion criterion,

        @Key(help = "cohesion", unit = "Pa", min = "0") double cohesion,

        @Key(help = "angle of internal friction", unit = "rad", min = "0 deg", max = "75 deg")
        double frictionAngle,

        @Key(help = "tensile strength, as a magnitude", unit = "Pa", min = "0", otherwise = "0 MPa")
        double tensileStrength,

        @Key(help = "where drucker-prager meets mohr-coulomb; compression if left out")
        Optional<Match> match,

        @Key(help = "the effective stress that is tested", otherwise = "biot")
        EffectiveStress effectiveStress) {

    /** The shear criteria. With the default match, all three agree in triaxial compression. */
    public enum Criterion {
        /** Ignores the intermediate stress. */
        MOHR_COULOMB,
        /** A cone round the hydrostatic axis. */
        DRUCKER_PRAGER,
        /** Al-Ajmi and Zimmerman (2005). */
        MOGI_COULOMB
    }

    /** The test in which the Drucker-Prager cone has the Mohr-Coulomb strength. */
    public enum Match {
        COMPRESSION,
        EXTENSION,
        PLANE_STRAIN;

        /** The cone is √J2 = this times (c cos φ + p sin φ), for a friction angle φ in rad. */
        double scale(double angle) {
            double sin = Math.sin(angle);
            return switch (this) {
                case COMPRESSION -> Math.sqrt(12) / (3 - sin);
                case EXTENSION -> Math.sqrt(12) / (3 + sin);
                case PLANE_STRAIN -> 1 / Math.sqrt(1 + sin * sin / 3);
            };
        }
    }

    /** How much of the pore pressure counts against the total stress. */
    public enum EffectiveStress {
        /** Each pressure times its Biot coefficient. */
        BIOT,
        /** The whole matrix pressure. */
        TERZAGHI
    }

    public Strength {
        Friction.rules(cohesion, frictionAngle)
                .require(
                        match.isEmpty() || criterion == Criterion.DRUCKER_PRAGER,
                        "match",
                        "only drucker-prager takes this key; remove it")
                .enforce();
    }

    /** The criterion's normal stress: the mean of all three for Drucker-Prager, else of the outer two. */
    public double normalStress(double[] principal) {
        return criterion == Criterion.DRUCKER_PRAGER
                ? -(principal[0] + principal[1] + principal[2]) / 3
                : -(principal[0] + principal[2]) / 2;
    }

    /** The criterion's shear stress: the radius of Mohr's circle, √J2, or the octahedral shear stress. */
    public double shearStress(double[] principal) {
        double a = principal[0] - principal[1];
        double b = principal[1] - principal[2];
        double squares = a * a + b * b + (a + b) * (a + b);
        return switch (criterion) {
            case MOHR_COULOMB -> (a + b) / 2;
            case DRUCKER_PRAGER -> Math.sqrt(squares / 6);
            case MOGI_COULOMB -> Math.sqrt(squares) / 3;
        };
    }

    /** The shear stress at which the rock fails under a normal stress; negative beyond the apex. */
    public double shearLimit(double normalStress) {
        double sin = Math.sin(frictionAngle);
        double scale = switch (criterion) {
            case MOHR_COULOMB -> 1;
            case MOGI_COULOMB -> Math.sqrt(8) / 3;
            case DRUCKER_PRAGER -> match.orElse(Match.COMPRESSION).scale(frictionAngle);
        };
        return scale * (cohesion * Math.cos(frictionAngle) + normalStress * sin);
    }
}
