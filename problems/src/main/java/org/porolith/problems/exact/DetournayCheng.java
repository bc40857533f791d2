package org.porolith.problems.exact;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;

/**
 * A well along z, drilled at time 0 with a permeable wall, in plane strain (Detournay and Cheng, 1988). Angles run from x
 * to y. Pressures and stresses are absolute.
 */
public final class DetournayCheng {
    private final WellResponse response;
    private final Tensor stress;
    private final double porePressure;
    private final double mudPressure;
    /** By radius and time: the responses to the loads that are the same all round, and to a unit deviator. */
    private final Map<List<Double>, double[][]> known = new ConcurrentHashMap<>();

    /** The radius in m; the initial total stress, pore pressure and the mud's pressure in Pa. */
    public DetournayCheng(Medium medium, double radius, Tensor stress, double porePressure, double mudPressure) {
        response = new WellResponse(Rock.with(medium, Field.PORE_PRESSURE).medium, radius, new boolean[] {true});
        this.stress = stress;
        this.porePressure = porePressure;
        this.mudPressure = mudPressure;
    }

    /** The pore pressure. */
    public double pressure(double radius, double angle, double time) {
        return porePressure + change(WellResponse.FIELDS, radius, angle, time);
    }

    /** Outwards. */
    public double radialDisplacement(double radius, double angle, double time) {
        return change(WellResponse.DISPLACEMENT, radius, angle, time);
    }

    /** The total radial stress. */
    public double radialStress(double radius, double angle, double time) {
        return mean() + deviator(angle) + change(WellResponse.RADIAL, radius, angle, time);
    }

    /** The total hoop stress. */
    public double hoopStress(double radius, double angle, double time) {
        return mean() - deviator(angle) + change(WellResponse.HOOP, radius, angle, time);
    }

    /** The total stress along the well. */
    public double axialStress(double radius, double angle, double time) {
        return stress.zz() + change(WellResponse.AXIAL, radius, angle, time);
    }

    private double change(int which, double radius, double angle, double time) {
        double[][] parts = known.computeIfAbsent(List.of(radius, time), key -> new double[][] {
            response.response(0, new double[] {-mudPressure - mean(), 0, mudPressure - porePressure}, 1, radius, time),
            response.response(2, new double[] {-1, 1, 0}, 1, radius, time)
        });
        return parts[0][which] + deviator(angle) * parts[1][which];
    }

    private double mean() {
        return (stress.xx() + stress.yy()) / 2;
    }

    private double deviator(double angle) {
        return (stress.xx() - stress.yy()) / 2 * Math.cos(2 * angle) + stress.xy() * Math.sin(2 * angle);
    }
}
