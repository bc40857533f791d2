package org.porolith.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.*;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.*;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class CohesiveJointTest {
    private static final CohesiveJoint LAW = new CohesiveJoint(5e6, 2e7, 0.5, 10, 120, 100);
    private static final double STIFFNESS = 1e15;

    private static JointPoint point(double strength) {
        JointPoint point = new JointPoint(LAW.stateSize());
        point.stiffness = STIFFNESS;
        point.strength = strength;
        return point;
    }

    /** Moves a point along a straight path, and returns the work. */
    private static double work(JointPoint point, double opening, double slip) {
        int steps = 20_000;
        double open = (opening - point.opening) / steps;
        double slide = (slip - point.slip[0]) / steps;
        double work = 0;
        for (int i = 0; i < steps; i++) {
            double before = point.normalStress * open + point.shearStress[0] * slide;
            point.opening += open;
            point.slip[0] += slide;
            LAW.update(point);
            work += (before + point.normalStress * open + point.shearStress[0] * slide) / 2;
        }
        return work;
    }

    @Property(tries = 10, seed = "3")
    void softeningTakesTheFractureEnergies(@ForAll @DoubleRange(min = 0.2, max = 2) double strength) {
        JointPoint opened = point(strength);
        assertEquals(
                10 * strength + Math.pow(5e6 * strength, 2) / (2 * STIFFNESS), work(opened, 8e-6, 0), 1e-3 * strength);
        JointPoint slid = point(strength);
        assertEquals(120 * strength, work(slid, 0, 2e-5), 0.2 * strength);
        assertTrue(opened.damage >= 1 && opened.openingLead > 0 && slid.damage >= 1 && slid.openingLead < 0);
    }

    @Test
    void itUnloadsToTheOriginAndKeepsItsFriction() {
        JointPoint point = point(1);
        work(point, 2e-6, 0);
        double stress = point.normalStress;
        double damage = point.damage;
        work(point, 1e-6, 0);
        assertEquals(stress / 2, point.normalStress, 1);
        assertEquals(damage, point.damage);
        work(point, -1e-8, 0);
        work(point, -1e-8, 1e-4);
        assertEquals(-1e7, point.normalStress, 1);
        assertEquals(1e7 * Math.tan(0.5), point.shearStress[0], 1);
    }

    @Test
    void twoRegionsShareTheWeakerOfEachValue() {
        assertEquals(
                new CohesiveJoint(5e6, 1e7, 0.5, 8, 120, 50), LAW.beside(new CohesiveJoint(6e6, 1e7, 0.6, 8, 200, 50)));
    }
}
