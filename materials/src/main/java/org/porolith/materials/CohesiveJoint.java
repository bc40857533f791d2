package org.porolith.materials;

import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Rules;

/** A joint that softens along Munjiza's curve in opening, in sliding or in both, and keeps its friction. */
@Named(value = "cohesive", help = "Softens in opening and in sliding, and keeps its friction; the default")
public record CohesiveJoint(
        @Key(help = "as a magnitude", unit = "Pa", min = "1 Pa", max = "100 GPa")
        double tensileStrength,

        @Key(help = "the strength in shear without a normal stress", unit = "Pa", min = "1 Pa", max = "100 GPa")
        double cohesion,

        @Key(help = "until it breaks", unit = "rad", min = "0 deg", max = "75 deg")
        double frictionAngle,

        @Key(help = "G_I, the work of softening in tension", unit = "J/m^2", above = "0")
        double openingEnergy,

        @Key(help = "G_II, that in shear", unit = "J/m^2", above = "0")
        double slidingEnergy,

        @Key(
                help = "its stiffness over the rock's; the body is up to 1.9/penalty softer for it",
                min = "5",
                max = "10000",
                otherwise = "100")
        double penalty)
        implements JointLaw {
    private static final double A = 0.63;
    private static final double B = 1.8;
    private static final double DECAY = (A + 6 * B) / ((A + B) * (1 - A - B));
    /** Under {@link #share}, from 0 to 1. */
    private static final double AREA = 0.386307;

    /** Places in the state. The slip that stays has two. */
    private static final int DAMAGE = 0;

    private static final int WIDEST = 1;
    private static final int SLID = 2;

    /** Checks that the cut-off lies inside Coulomb's line. */
    public CohesiveJoint {
        new Rules()
                .require(
                        tensileStrength * Math.tan(frictionAngle) <= cohesion * (1 + 1e-9),
                        "tensile_strength",
                        "it may be at most cohesion/tan(friction_angle), where Coulomb's line ends")
                .enforce();
    }

    /** What is left of the strengths at a damage. */
    static double share(double damage) {
        if (damage <= 0 || damage >= 1) {
            return damage <= 0 ? 1 : 0;
        }
        double left = 1 - damage;
        double cube = left * left * left;
        return (1 - (A + B - 1) / (A + B) * Math.exp(DECAY * damage)) * (A * left + B * cube * cube);
    }

    @Override
    public int stateSize() {
        return 4;
    }

    @Override
    public void update(JointPoint point) {
        double[] state = point.state;
        double stiffness = point.stiffness;
        double tension = point.strength * tensileStrength;
        double perOpening = AREA * tensileStrength / openingEnergy;
        double perSlip = AREA * cohesion / slidingEnergy;
        state[WIDEST] = Math.max(state[WIDEST], point.opening);
        double opened = Math.max(0, point.opening - tension / stiffness) * perOpening;
        // The slip of the last step softens this one, which the short steps of an explicit run allow.
        double slid = Math.sqrt(state[SLID] * state[SLID] + state[SLID + 1] * state[SLID + 1]) * perSlip;
        state[DAMAGE] = Math.max(state[DAMAGE], Math.sqrt(opened * opened + slid * slid));
        double left = share(state[DAMAGE]);
        point.normalStress =
                point.opening * (point.opening <= 0 ? stiffness : Math.min(stiffness, left * tension / state[WIDEST]));

        double first = stiffness * (point.slip[0] - state[SLID]);
        double second = stiffness * (point.slip[1] - state[SLID + 1]);
        double trial = Math.sqrt(first * first + second * second);
        double limit = Math.max(0, left * point.strength * cohesion - point.normalStress * Math.tan(frictionAngle));
        double kept = trial > limit ? limit / trial : 1;
        point.shearStress[0] = kept * first;
        point.shearStress[1] = kept * second;
        state[SLID] += (1 - kept) * first / stiffness;
        state[SLID + 1] += (1 - kept) * second / stiffness;
        point.damage = state[DAMAGE];
        point.openingLead = state[WIDEST] * perOpening - slid;
    }

    /** Beside another of its kind it takes the lower of each value. */
    @Override
    public JointLaw beside(JointLaw other) {
        return other instanceof CohesiveJoint joint
                ? new CohesiveJoint(
                        Math.min(tensileStrength, joint.tensileStrength),
                        Math.min(cohesion, joint.cohesion),
                        Math.min(frictionAngle, joint.frictionAngle),
                        Math.min(openingEnergy, joint.openingEnergy),
                        Math.min(slidingEnergy, joint.slidingEnergy),
                        Math.min(penalty, joint.penalty))
                : JointLaw.super.beside(other);
    }
}
