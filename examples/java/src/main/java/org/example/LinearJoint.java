package org.example;

import java.util.List;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Plugin;
import org.porolith.materials.JointLaw;
import org.porolith.materials.JointPoint;

/** A joint that is as strong in shear as in tension, and softens along a straight line with its opening or its slip. */
@Named(value = "linear", help = "Softens linearly, alike in opening and in sliding")
public record LinearJoint(
        @Key(help = "in tension and in shear", unit = "Pa", above = "0")
        double tensileStrength,

        @Key(help = "the work of softening", unit = "J/m^2", above = "0")
        double energy)
        implements JointLaw {

    @Override
    public double cohesion() {
        return tensileStrength;
    }

    @Override
    public double frictionAngle() {
        return 0;
    }

    @Override
    public double penalty() {
        return 100;
    }

    @Override
    public int stateSize() {
        return 1;
    }

    @Override
    public void update(JointPoint point) {
        double slip = Math.hypot(point.slip[0], point.slip[1]);
        double widest = Math.max(point.state[0], Math.max(point.opening, slip));
        double strength = point.strength * tensileStrength;
        point.state[0] = widest;
        point.damage = Math.max(0, widest - strength / point.stiffness) * tensileStrength / (2 * energy);
        point.openingLead = point.opening - slip;
        // It unloads towards no gap, and faces that overlap keep their whole stiffness.
        double secant = Math.min(point.stiffness, Math.max(0, 1 - point.damage) * strength / widest);
        point.normalStress = point.opening * (point.opening > 0 ? secant : point.stiffness);
        point.shearStress[0] = secant * point.slip[0];
        point.shearStress[1] = secant * point.slip[1];
    }

    /** Offers the law to case files. {@code META-INF/services} names this class. */
    public static final class Offer implements Plugin {
        @Override
        public List<Class<? extends Record>> records() {
            return List.of(LinearJoint.class);
        }
    }
}
