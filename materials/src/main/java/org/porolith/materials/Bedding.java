package org.porolith.materials;

import java.util.List;
import java.util.Optional;
import org.porolith.fem.material.Axes;
import org.porolith.input.Key;
import org.porolith.input.Rules;

/** How layers lie: by their normal, or by their dip. */
public record Bedding(
        @Key(help = "in a model: the layers' normal, as [x, y, z] or [x, y]")
        Optional<List<Double>> normal,

        @Key(help = "in a borehole: the layers' angle from the horizontal", unit = "rad", min = "0 deg", max = "90 deg")
        Optional<Double> dip,

        @Key(
                help = "where they descend to, measured like the well's azimuth; 0 deg if left out",
                unit = "rad",
                min = "-360 deg",
                max = "360 deg")
        Optional<Double> dipDirection) {

    /** Checks that one of the two is given. */
    public Bedding {
        new Rules()
                .require(normal.isPresent() != dip.isPresent(), "", "give normal in a model, or dip in a borehole")
                .require(dipDirection.isEmpty() || normal.isEmpty(), "dip_direction", "this goes with dip; remove it")
                .require(
                        normal.map(n -> (n.size() == 2 || n.size() == 3)
                                        && n.stream().anyMatch(part -> part != 0))
                                .orElse(true),
                        "normal",
                        "give two or three components that are not all 0, such as [0, 1, 1]")
                .enforce();
    }

    /** The layers' own axes, from those whose z is vertical: z is their normal, and y is level. */
    Axes axes(Axes upright) {
        if (normal.isEmpty()) {
            return upright.turnedAboutZ(dipDirection.orElse(0.0)).turnedAboutY(-dip.orElseThrow());
        }
        List<Double> given = normal.get();
        double[] n =
                upright.componentsOf(new double[] {given.get(0), given.get(1), given.size() > 2 ? given.get(2) : 0});
        double across = Math.hypot(n[0], n[1]);
        // Level layers have no direction of dip, and round-off must not choose one.
        double direction = across > 1e-12 * Math.abs(n[2]) ? Math.atan2(n[1], n[0]) : 0;
        return upright.turnedAboutZ(direction).turnedAboutY(Math.atan2(across, n[2]));
    }
}
