package org.porolith.problems.borehole;

import java.util.Optional;
import org.porolith.fem.material.Axes;
import org.porolith.input.Key;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.input.Unit;

/** The size and direction of the hole. */
record Well(
        @Key(help = "radius; or give diameter", unit = "m", min = "0.1 mm", max = "100 m")
        Optional<Double> radius,

        @Key(help = "diameter; or give radius", unit = "m", min = "0.2 mm", max = "200 m")
        Optional<Double> diameter,

        @Key(
                help = "true vertical depth; needed for gradients and mud densities",
                unit = "m",
                above = "0",
                max = "100 km")
        Optional<Double> depth,

        @Key(help = "angle from the vertical", unit = "rad", min = "0 deg", max = "180 deg", otherwise = "0 deg")
        double inclination,

        @Key(
                help = "direction, from the maximum horizontal stress towards the minimum",
                unit = "rad",
                min = "-360 deg",
                max = "360 deg",
                otherwise = "0 deg")
        double azimuth) {

    /** Standard gravity, m/s². */
    private static final double GRAVITY = 9.80665;

    private static final Unit PRESSURE = Unit.of("Pa");
    private static final Unit DENSITY = Unit.of("kg/m^3");

    Well {
        new Rules()
                .require(radius.isPresent() != diameter.isPresent(), "", "give radius or diameter, but not both")
                .enforce();
    }

    /** In m. */
    double wallRadius() {
        return radius.orElseGet(() -> diameter.orElseThrow() / 2);
    }

    /** The well's axes, in those of the maximum horizontal stress, the minimum, and down. */
    Axes axes() {
        return Axes.MODEL.turnedAboutZ(azimuth).turnedAboutY(inclination);
    }

    static boolean needsDepth(Quantity stress) {
        return !stress.unit().measuresSameAs(PRESSURE);
    }

    /** Notes a gradient or an equivalent density that has no depth to apply at, or that gives an absurd stress there. */
    void check(Rules rules, String key, Quantity stress) {
        rules.require(
                !needsDepth(stress) || depth.isPresent(),
                key,
                "a gradient or an equivalent density needs well.depth; give that, or write a pressure here");
        rules.require(!(pressureOf(stress) > 1e11), key, "this comes to more than 100 GPa; check the unit");
    }

    /** A pressure, a gradient or an equivalent density as Pa at the well's depth; NaN if that is needed and missing. */
    double pressureOf(Quantity stress) {
        double gradient = stress.si() * (stress.unit().measuresSameAs(DENSITY) ? GRAVITY : 1);
        return needsDepth(stress) ? gradient * depth.orElse(Double.NaN) : stress.si();
    }

    /** The mud density in kg/m³ that gives a pressure in Pa, if the depth is known. */
    Optional<Double> densityOf(double pressure) {
        return depth.map(metres -> pressure / (GRAVITY * metres));
    }
}
