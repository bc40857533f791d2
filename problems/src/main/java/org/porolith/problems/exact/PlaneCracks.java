package org.porolith.problems.exact;

import org.porolith.materials.Elastic;

/** Straight cracks in plane strain. Lengths are in m, stresses in Pa, and intensities in Pa √m. */
public final class PlaneCracks {
    private PlaneCracks() {}

    /** The intensity of a lone crack under a net stress on its faces (Griffith, 1921). */
    public static double intensity(double stress, double halfLength) {
        return stress * Math.sqrt(Math.PI * halfLength);
    }

    /** Its volume, in m² for each metre of height. */
    public static double volume(Elastic solid, double stress, double halfLength) {
        return 2 * Math.PI * stress * halfLength * halfLength / solid.planeStrainModulus();
    }

    /** K_I at the inner tips of two collinear cracks, which lie between two distances from their centre. */
    public static double innerIntensity(double stress, double inner, double outer) {
        return stress
                * Math.sqrt(Math.PI / inner)
                * (outer * outer * ellipticRatio(inner / outer) - inner * inner)
                / Math.sqrt(outer * outer - inner * inner);
    }

    /** And at their outer tips. */
    public static double outerIntensity(double stress, double inner, double outer) {
        return intensity(stress, outer)
                * (1 - ellipticRatio(inner / outer))
                / Math.sqrt(1 - Math.pow(inner / outer, 2));
    }

    /** E/K of the complete elliptic integrals with a complementary modulus, by the arithmetic-geometric mean. */
    private static double ellipticRatio(double complement) {
        double arithmetic = 1;
        double geometric = complement;
        double ratio = (1 + complement * complement) / 2;
        for (double weight = 1; arithmetic - geometric > 1e-15; weight *= 2) {
            double half = (arithmetic - geometric) / 2;
            ratio -= weight * half * half;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic -= half;
        }
        return ratio;
    }

    /** The half-length at a time in s without toughness, for a rate in m²/s and a viscosity in Pa s (Adachi and Detournay, 2002). */
    public static double viscousLength(Elastic solid, double viscosity, double rate, double time) {
        return 0.6152
                * Math.pow(
                        solid.planeStrainModulus() * Math.pow(rate, 3) * Math.pow(time, 4) / (12 * viscosity), 1.0 / 6);
    }

    /** The same without viscosity, when the pressure is uniform. */
    public static double toughLength(Elastic solid, double toughness, double rate, double time) {
        return Math.pow(solid.planeStrainModulus() * rate * time / (2 * Math.sqrt(Math.PI) * toughness), 2.0 / 3);
    }
}
