package org.porolith.fracture.fdem;

/** What one task finds in one step. Tallies are added in a fixed order. Energies are in J, with the masses that the steps use. */
final class Tally {
    /** Held now. */
    double strain;

    double kinetic;
    /** The part of the strain energy that is in the springs of friction. */
    double grip;
    /** Put in by this step. */
    double work;
    /** Taken out by it. */
    double fracture;

    double friction;
    double drag;
    /** The square of the greatest speed. */
    double fastest;
    /** Points of joints that have just failed, joints past their strength, and pairs that touch. */
    int failures;

    int damaged;
    int touching;

    void clear() {
        strain = kinetic = grip = work = fracture = friction = drag = fastest = 0;
        failures = damaged = touching = 0;
    }

    /** Adds another, and clears it. */
    void take(Tally other) {
        strain += other.strain;
        kinetic += other.kinetic;
        grip += other.grip;
        work += other.work;
        fracture += other.fracture;
        friction += other.friction;
        drag += other.drag;
        fastest = Math.max(fastest, other.fastest);
        failures += other.failures;
        damaged += other.damaged;
        touching += other.touching;
        other.clear();
    }
}
