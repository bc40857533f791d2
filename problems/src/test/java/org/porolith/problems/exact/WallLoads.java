package org.porolith.problems.exact;

import org.porolith.fem.material.Medium;

/** Lends the exact response of a well to the tests of other packages. */
public final class WallLoads {
    public static final int DISPLACEMENT = WellResponse.DISPLACEMENT;
    public static final int RADIAL = WellResponse.RADIAL;
    public static final int HOOP = WellResponse.HOOP;
    public static final int AXIAL = WellResponse.AXIAL;
    public static final int SHEAR = WellResponse.SHEAR;
    public static final int FIELDS = WellResponse.FIELDS;

    private final WellResponse exact;

    public WallLoads(Medium medium, double wall, boolean[] open) {
        exact = new WellResponse(medium, wall, open);
    }

    public double[] response(int order, double[] loads, int power, double radius, double time) {
        return exact.response(order, loads, power, radius, time);
    }
}
