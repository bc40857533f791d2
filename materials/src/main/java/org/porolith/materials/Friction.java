package org.porolith.materials;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.porolith.input.Remark;
import org.porolith.input.Rules;

/** The checks that the frictional solids share. */
final class Friction {
    private Friction() {}

    /** Notes a rock without any strength. Pa and rad. */
    static Rules rules(double cohesion, double frictionAngle) {
        return new Rules()
                .require(cohesion > 0 || frictionAngle > 0, "cohesion", "a rock needs some cohesion or some friction");
    }

    /** Refuses that, and flow that would give energy back. */
    static void check(double cohesion, double frictionAngle, double dilationAngle) {
        rules(cohesion, frictionAngle)
                .require(
                        !(dilationAngle > frictionAngle * (1 + 1e-12)),
                        "dilation_angle",
                        "it must not exceed friction_angle")
                .enforce();
    }

    /** The remark on a tensile strength beyond the apex of a yield surface, both in Pa. */
    static List<Remark> unusedCutOff(Optional<Double> tensileStrength, double apex) {
        return tensileStrength.filter(given -> given > apex * (1 + 1e-9)).stream()
                .map(given -> new Remark(
                        "tensile_strength",
                        String.format(
                                Locale.ROOT,
                                "unused, because the yield surface closes at a lower tension, %.3g MPa",
                                apex / 1e6)))
                .toList();
    }
}
