package org.porolith.materials;

import java.util.Arrays;
import org.porolith.fem.material.Axes;

/**
 * One explicit step of the microplane model, which is of first order. It allocates nothing. A stress on a plane is first
 * changed elastically, with a lower modulus if it unloads, and then cut back to a limit that depends on the new strain.
 */
final class MicroplaneStep {
    /** Places in the state: the strain (tensor components), the planes' sum, the volumetric stress, and the damage. */
    private static final int STRAIN = 0;

    static final int STRESS = 6;
    private static final int VOLUMETRIC = 12;
    static final int DAMAGE = 13;

    /** Then σD and the vector σT for each plane of the sphere, and σN, σL and σM for each of the cylinder. */
    private static final int SPHERE = 14;

    private static final int CYLINDER = SPHERE + 4 * PlaneSet.ON_SPHERE;
    static final int SIZE = CYLINDER + 3 * PlaneSet.ON_CYLINDER;

    private final Microplane keys;
    private final Microplane.PlaneModuli moduli;
    private final PlaneSet planes;
    private final double k1;
    /** The factors f, h and g on the limits in tension, compression and shear, by plane of the sphere. */
    private final double[] ofTension = new double[PlaneSet.ON_SPHERE];

    private final double[] ofCompression = new double[PlaneSet.ON_SPHERE];
    private final double[] ofShear = new double[PlaneSet.ON_SPHERE];

    MicroplaneStep(Microplane keys, Axes fabric) {
        this.keys = keys;
        moduli = keys.moduli();
        planes = new PlaneSet(fabric);
        k1 = keys.strainScale();
        Microplane.Orientation a = keys.orientation();
        for (int i = 0; i < PlaneSet.ON_SPHERE; i++) {
            double sin2 = Math.pow(Math.sin(planes.angles[i]), 2);
            ofTension[i] = keys.tensionScale()
                    * (1 + a.tension().get(0) * sin2 * sin2 + a.tension().get(1) * (1 - sin2) * (1 - sin2));
            ofCompression[i] = Microplane.Orientation.ofCompression(a.compression(), planes.angles[i]);
            ofShear[i] = 1 + a.shear() * sin2;
        }
    }

    /** Advances a state by a share of an increment of engineering strain. */
    void advance(double[] state, double share, double[] increment) {
        double change = share * (increment[0] + increment[1] + increment[2]) / 3;
        double before = (state[STRAIN] + state[STRAIN + 1] + state[STRAIN + 2]) / 3;
        double volumetric = volumetric(state[VOLUMETRIC], before, change);
        double ductility = k1 * keys.normalTension().softening()
                + Math.max(0, -keys.normalTension().confinementDuctility() * volumetric / moduli.volumetric());
        Arrays.fill(state, STRESS, STRESS + 6, 0);
        sphere(state, share, increment, before, change, volumetric, ductility);
        cylinder(state, share, increment, before + change, ductility);
        for (int i = 0; i < 6; i++) {
            state[STRAIN + i] += (i < 3 ? share : share / 2) * increment[i];
        }
    }

    private double volumetric(double stress, double strain, double change) {
        double elastic = moduli.volumetric();
        double modulus = elastic;
        if (stress < 0 && strain < 0 && change > 0) {
            double c16 = keys.unloading().volumetricStrain();
            modulus = elastic * c16 / (c16 - strain)
                    + stress * strain / (c16 * keys.unloading().volumetricStress());
        } else if (stress > 0 && strain > 0 && change < 0) {
            modulus = unloading(elastic, 1, stress * strain, strain * strain);
        }
        Microplane.Volumetric pores = keys.volumetric();
        return Math.max(
                stress + modulus * change,
                -elastic * k1 * pores.strength() * Math.exp(-(strain + change) / (k1 * pores.hardening())));
    }

    private void sphere(
            double[] state,
            double share,
            double[] increment,
            double oldVolume,
            double moreVolume,
            double volumetric,
            double ductility) {
        double ed = moduli.deviatoric();
        double secantShare = keys.unloading().secantShare();
        double c1 = keys.normalTension().strength();
        double c5 = keys.deviatoricTension().strength();
        double c8 = keys.deviatoricCompression().strength();
        double normalPlateau = k1 * c1 * keys.normalTension().plateau();
        double tensionPlateau = k1 * c5 * keys.deviatoricTension().plateau();
        double compressionPlateau = k1 * c8 * keys.deviatoricCompression().plateau();
        double compressionRate = 1 / (k1 * keys.deviatoricCompression().softening());
        double tensionRate = compressionRate / keys.deviatoricTension().softeningRatio();
        double cohesion = cohesion(ed, keys.tensionScale(), oldVolume + moreVolume);
        double half = share / 2;
        double mean = 0;
        double damage = 0;
        for (int i = 0; i < PlaneSet.ON_SPHERE; i++) {
            int at = SPHERE + 4 * i;
            double nx = planes.normals[i][0];
            double ny = planes.normals[i][1];
            double nz = planes.normals[i][2];
            // The old strain on the plane, e, and its increment, d.
            double ex = state[STRAIN] * nx + state[STRAIN + 3] * ny + state[STRAIN + 5] * nz;
            double ey = state[STRAIN + 3] * nx + state[STRAIN + 1] * ny + state[STRAIN + 4] * nz;
            double ez = state[STRAIN + 5] * nx + state[STRAIN + 4] * ny + state[STRAIN + 2] * nz;
            double dx = share * increment[0] * nx + half * (increment[3] * ny + increment[5] * nz);
            double dy = share * increment[1] * ny + half * (increment[3] * nx + increment[4] * nz);
            double dz = share * increment[2] * nz + half * (increment[5] * nx + increment[4] * ny);
            double en = ex * nx + ey * ny + ez * nz;
            double dn = dx * nx + dy * ny + dz * nz;

            double strain = en - oldVolume;
            double deviatoric = trial(ed, state[at], strain, dn - moreVolume, -k1 * c8, k1 * c5);
            strain += dn - moreVolume;
            boolean pulled = deviatoric > 0;
            double past =
                    pulled ? (strain - tensionPlateau) * tensionRate : (-strain - compressionPlateau) * compressionRate;
            double left = past > 0 ? 1 / (1 + past * past) : 1;
            deviatoric = pulled
                    ? least(deviatoric, ofTension[i] * ed * k1 * c5 * left)
                    : -least(-deviatoric, ofCompression[i] * ed * k1 * c8 * left);

            double normal = volumetric + deviatoric;
            if (normal > 0) {
                double open = en + dn - normalPlateau;
                double intact = open > 0 ? Math.exp(-open / ductility) : 1;
                normal = least(normal, ofTension[i] * moduli.volumetric() * k1 * c1 * intact);
                left = least(left, intact);
            }
            state[at] = normal;
            mean += 2 * planes.weights[i] * normal;
            damage += 2 * planes.weights[i] * (1 - left);

            double tx = state[at + 1];
            double ty = state[at + 2];
            double tz = state[at + 3];
            double modulus = tx * dx + ty * dy + tz * dz < 0
                    ? unloading(ed, secantShare, tx * ex + ty * ey + tz * ez, ex * ex + ey * ey + ez * ez - en * en)
                    : ed;
            tx += modulus * (dx - dn * nx);
            ty += modulus * (dy - dn * ny);
            tz += modulus * (dz - dn * nz);
            double kept = shortening(tx * tx + ty * ty + tz * tz, ofShear[i] * friction(ed, cohesion, normal));
            state[at + 1] = kept * tx;
            state[at + 2] = kept * ty;
            state[at + 3] = kept * tz;
            addTraction(
                    state,
                    6 * keys.sphereFraction() * planes.weights[i],
                    planes.normals[i],
                    normal * nx + kept * tx,
                    normal * ny + kept * ty,
                    normal * nz + kept * tz);
        }
        state[VOLUMETRIC] = Math.min(volumetric, mean);
        state[DAMAGE] = Math.max(state[DAMAGE], damage);
        for (int at = SPHERE; at < CYLINDER; at += 4) {
            state[at] -= state[VOLUMETRIC];
        }
    }

    private void cylinder(double[] state, double share, double[] increment, double volume, double ductility) {
        Microplane.Cylinder own = keys.cylinder();
        double en = moduli.cylinderNormal();
        double strength = k1 * keys.normalTension().strength();
        double plateau =
                own.tensionPlateauScale() * strength * keys.normalTension().plateau();
        double cohesion = cohesion(moduli.cylinderShearNormal(), own.cohesionScale(), volume);
        double[] m = planes.axis;
        for (int j = 0; j < PlaneSet.ON_CYLINDER; j++) {
            int at = CYLINDER + 3 * j;
            double[] n = planes.radial[j];
            double[] l = planes.tangential[j];
            double strain = between(n, state, 1, n);
            double change = share * between(n, increment, 0.5, n);
            double normal = trial(en, state[at], strain, change, -own.compressionRatio() * strength, strength);
            strain += change;
            if (normal > 0) {
                normal = least(
                        normal, en * strength * (strain > plateau ? Math.exp((plateau - strain) / ductility) : 1));
            } else {
                double closed = -strain - k1 * own.compressionPlateau();
                double gain = closed > 0 && volume < 0 ? -closed * volume / (own.compressionHardening() * k1 * k1) : 0;
                normal = -least(-normal, own.compressionRatio() * en * strength * (1 + gain * Math.sqrt(gain)));
            }
            double along = shear(
                    moduli.cylinderShearParallel(),
                    state[at + 1],
                    between(l, state, 1, n),
                    share * between(l, increment, 0.5, n));
            double across = shear(
                    moduli.cylinderShearNormal(),
                    state[at + 2],
                    between(m, state, 1, n),
                    share * between(m, increment, 0.5, n));
            double kept = shortening(
                    along * along + across * across,
                    own.frictionScale() * friction(moduli.cylinderShearNormal(), cohesion, normal));
            state[at] = normal;
            state[at + 1] = kept * along;
            state[at + 2] = kept * across;
            addTraction(
                    state,
                    (1 - keys.sphereFraction()) / PlaneSet.ON_CYLINDER,
                    n,
                    normal * n[0] + kept * (along * l[0] + across * m[0]),
                    normal * n[1] + kept * (along * l[1] + across * m[1]),
                    normal * n[2] + kept * (along * l[2] + across * m[2]));
        }
    }

    /** A normal or deviatoric stress before its limit. It unloads more softly once its strain has passed one of two bounds. */
    private double trial(double elastic, double stress, double strain, double change, double least, double most) {
        boolean unloads = stress * change < 0 && (stress < 0 ? strain < least : strain > most);
        double secantShare = stress < 0 ? keys.unloading().secantShare() : 1;
        return stress
                + change * (unloads ? unloading(elastic, secantShare, stress * strain, strain * strain) : elastic);
    }

    private double shear(double elastic, double stress, double strain, double change) {
        return stress
                + change
                        * (stress * change < 0
                                ? unloading(elastic, keys.unloading().secantShare(), stress * strain, strain * strain)
                                : elastic);
    }

    /** A blend of the elastic modulus and the secant one, which is σ·ε over ε·ε. */
    private static double unloading(double elastic, double secantShare, double work, double squares) {
        return work > 0 && work < elastic * squares ? elastic + secantShare * (work / squares - elastic) : elastic;
    }

    /** The tension in Pa at which a plane has no friction left. It falls as the rock swells. */
    private double cohesion(double modulus, double scale, double volume) {
        return scale
                * modulus
                * k1
                * keys.friction().cohesion()
                / (1 + keys.friction().cohesionLoss() * Math.max(0, volume) / k1);
    }

    private double friction(double modulus, double cohesion, double normal) {
        double linear = keys.friction().coefficient() * (cohesion - normal);
        double most = modulus * k1 * keys.friction().limit();
        return linear > 0 ? most * linear / (most + linear) : 0;
    }

    /** What shortens a vector, given its square, to at most a length. */
    private static double shortening(double square, double most) {
        return square > most * most ? most / Math.sqrt(square) : 1;
    }

    /** Quicker than {@link Math#min}, which looks for NaN and for the sign of 0. */
    private static double least(double a, double b) {
        return a < b ? a : b;
    }

    /** a · ε · b, for the six strains that start an array, whose shear components take a factor. */
    private static double between(double[] a, double[] strain, double ofShear, double[] b) {
        return strain[0] * a[0] * b[0]
                + strain[1] * a[1] * b[1]
                + strain[2] * a[2] * b[2]
                + ofShear
                        * (strain[3] * (a[0] * b[1] + a[1] * b[0])
                                + strain[4] * (a[1] * b[2] + a[2] * b[1])
                                + strain[5] * (a[0] * b[2] + a[2] * b[0]));
    }

    /** Adds the symmetric part of the traction times the normal to the stress. */
    private static void addTraction(double[] state, double weight, double[] n, double x, double y, double z) {
        state[STRESS] += weight * x * n[0];
        state[STRESS + 1] += weight * y * n[1];
        state[STRESS + 2] += weight * z * n[2];
        state[STRESS + 3] += weight / 2 * (x * n[1] + y * n[0]);
        state[STRESS + 4] += weight / 2 * (y * n[2] + z * n[1]);
        state[STRESS + 5] += weight / 2 * (x * n[2] + z * n[0]);
    }
}
