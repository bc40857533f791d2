package org.porolith.fracture.fdem;

/** How the bodies move. */
public enum Motion {
    /** With their true masses, in true time. */
    DYNAMIC,
    /** So slowly that they stay in equilibrium. Time drives only the loads and the heat. */
    QUASI_STATIC,
    /** Not at all; only heat flows. */
    NONE
}
