package org.porolith.problems.borehole;

import org.porolith.input.Key;
import org.porolith.input.Rules;
import org.porolith.report.Figures;

/** A point in the rock. */
record Probe(
        @Key(help = "distance from the well's axis", unit = "m", above = "0", max = "1000 km")
        double radius,

        @Key(
                help = "from the high side, clockwise looking down the hole",
                unit = "rad",
                min = "-360 deg",
                max = "360 deg",
                otherwise = "0 deg")
        double angle) {

    /** A probe this little inside the hole is the wall's radius, rounded in another unit. */
    private static final double ROUNDING = 1e-3;

    void check(Rules rules, String key, Well well, GradingKeys mesh) {
        rules.require(
                        radius >= well.wallRadius() * (1 - ROUNDING),
                        key,
                        "this lies inside the hole; a radius counts from the well's axis, and the wall is at "
                                + Figures.of(well.wallRadius(), 6) + " m")
                .require(radius <= mesh.outerRadius().orElse(radius), key, "this lies beyond mesh.outer_radius");
    }
}
