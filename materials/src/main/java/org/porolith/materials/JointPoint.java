package org.porolith.materials;

/** One point of a joint, as its {@link JointLaw} sees it. The two tangents turn with the joint. */
public final class JointPoint {
    /** Given: the spring's, in Pa/m. No stiffness of the law may exceed it. */
    public double stiffness;

    /** Given: this joint's factor on the law's strengths and energies. */
    public double strength = 1;

    /** Given: m, negative where the faces overlap. */
    public double opening;

    /** Given: m, along the two tangents. */
    public final double[] slip = new double[2];

    /** Given as it was, and advanced in place. */
    public final double[] state;

    /** To set: Pa, positive in tension. */
    public double normalStress;

    /** To set: Pa, with the sign of the slip. */
    public final double[] shearStress = new double[2];

    /** To set: it never falls, and the point has failed from 1. */
    public double damage;

    /** To set: how much further it has opened than slid, each against what would break it. The sum over a joint decides its mode. */
    public double openingLead;

    /** With room for a state of some numbers. */
    public JointPoint(int stateSize) {
        state = new double[stateSize];
    }
}
