package org.porolith.problems.internal;

import org.porolith.materials.Strength;

/** A stress over what the rock can bear: it fails above 1. The methods take {@link Tensor#principal} stresses in Pa. */
public final class FailureIndex {
    /** Where the rock can bear nothing the ratio would be infinite. */
    public static final double MAX = 10;
    /** Tension under this share of the greatest stress cannot be told from the solution's error. */
    private static final double RESOLUTION = 2e-4;

    /** How rock fails. */
    public enum Mode {
        SHEAR,
        TENSION
    }

    private final Strength strength;
    private final double tensileStrength;

    /** The greatest stress in the problem is a magnitude in Pa. */
    public FailureIndex(Strength strength, double greatestStress) {
        this.strength = strength;
        tensileStrength = Math.max(strength.tensileStrength(), Math.max(1, RESOLUTION * greatestStress));
    }

    /** In Pa, and never too small to resolve. */
    public double tensileStrength() {
        return tensileStrength;
    }

    /** How far, in Pa, a stress is past a limit; negative if it is safe. */
    public double excess(Mode mode, double[] principal) {
        return demand(mode, principal) - capacity(mode, principal);
    }

    /** The greater of the two modes'. */
    public double of(double[] principal) {
        return Math.max(of(Mode.SHEAR, principal), of(Mode.TENSION, principal));
    }

    /** That of one mode. */
    public double of(Mode mode, double[] principal) {
        double demand = Math.max(0, demand(mode, principal));
        double capacity = capacity(mode, principal);
        // Unstressed sand bears nothing, but is asked for nothing either.
        return demand == 0 && capacity == 0 ? 0 : capacity > 0 ? Math.min(MAX, demand / capacity) : MAX;
    }

    private double demand(Mode mode, double[] principal) {
        return mode == Mode.TENSION ? principal[0] : strength.shearStress(principal);
    }

    private double capacity(Mode mode, double[] principal) {
        return mode == Mode.TENSION ? tensileStrength : strength.shearLimit(strength.normalStress(principal));
    }
}
