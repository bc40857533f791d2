package org.porolith.fem.internal;

import org.porolith.fem.material.Field;
import org.porolith.fem.model.Period;
import org.porolith.meshes.Location;

/** The unknowns at one time, and what follows from them without any stress. It never changes. */
public final class Solution {
    final Cells cells;
    final double time;

    private final double[] state;
    private final double[] reactions;

    Solution(Cells cells, double time, double[] state, double[] reactions) {
        this.cells = cells;
        this.time = time;
        this.state = state;
        this.reactions = reactions;
    }

    /** The period that the time lies in. */
    public Period period() {
        return cells.period;
    }

    /** A slot's change from the initial state. */
    double change(int slot) {
        return cells.unknowns.value(slot, state);
    }

    /** By slot: the support's force, or the rate at which content leaves through it; 0 unless it is prescribed. */
    double[] reactions() {
        double[] bySlot = new double[cells.body.slots.count()];
        Constraints constraints = cells.unknowns.constraints;
        int i = 0;
        for (int slot : constraints.prescribed.keySet()) {
            bySlot[slot] = reactions[i++];
        }
        constraints.tied.stream().forEach(slot -> bySlot[slot] = bySlot[constraints.leader[slot]]);
        return bySlot;
    }

    /** A displacement in m; NaN at a node that is not part of the body. */
    public double displacement(int node, int axis) {
        Slots slots = cells.body.slots;
        if (axis >= slots.displacements) {
            return 0;
        }
        return cells.unknowns.index(slots.of(node, axis)) < 0 ? Double.NaN : change(slots.of(node, axis));
    }

    /** A displacement in m; NaN in a cell that is not part of the body. */
    public double displacement(Location at, int axis) {
        if (axis >= cells.body.slots.displacements && cells.period.holds(at.cell())) {
            return 0;
        }
        double[] weights = at.weights();
        double sum = cells.period.holds(at.cell()) ? 0 : Double.NaN;
        for (int a = 0; a < weights.length; a++) {
            sum += weights[a] == 0
                    ? 0
                    : weights[a] * displacement(cells.model.mesh().node(at.cell(), a), axis);
        }
        return sum;
    }

    /** A field's absolute value; NaN in a cell that lacks it. */
    public double value(Location at, Field field) {
        Slots slots = cells.body.slots;
        int component = slots.component(field);
        double[] weights = at.cornerWeights();
        double sum = cells.period.holds(at.cell()) && slots.has(at.cell(), component) ? 0 : Double.NaN;
        for (int a = 0; a < weights.length; a++) {
            int slot = slots.of(cells.model.mesh().node(at.cell(), a), component);
            sum += weights[a] * (cells.body.initial.value(slot) + change(slot));
        }
        return sum;
    }
}
