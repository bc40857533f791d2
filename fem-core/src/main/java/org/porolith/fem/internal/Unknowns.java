package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;

/**
 * Numbers the unknowns of one period: free displacements, then free scalars, then the prescribed ones. A tied slot
 * shares its leader's. Each unknown is a change from the initial state.
 *
 * <p>A group is what convergence is judged by: 0 for displacement, then one for each scalar field.
 */
final class Unknowns {
    final Slots slots;
    final Constraints constraints;

    private final Model model;
    private final int[] index;
    private final List<Constraints.Prescription> prescriptions;
    private final int[] groups;
    private final int free;
    /** By slot: what it had beyond its share of its leader when a plate was laid on it. */
    private final double[] gap;

    /** The values are those of the slots at the start. */
    Unknowns(Model model, Period period, double[] values) {
        this.model = model;
        slots = new Slots(model);
        constraints = new Constraints(model, period);
        BitSet used = constraints.used;
        int[] leader = constraints.leader;
        index = new int[leader.length];
        Arrays.fill(index, -1);
        groups = new int[used.cardinality()];
        int count = 0;
        for (boolean displacement : new boolean[] {true, false}) {
            for (int slot = used.nextSetBit(0); slot >= 0; slot = used.nextSetBit(slot + 1)) {
                if (leader[slot] == slot
                        && slots.isDisplacement(slot) == displacement
                        && !constraints.prescribed.containsKey(slot)) {
                    number(slot, count++);
                }
            }
        }
        free = count;
        for (int slot : constraints.prescribed.keySet()) {
            number(slot, count++);
        }
        prescriptions = List.copyOf(constraints.prescribed.values());
        used.stream().forEach(slot -> index[slot] = index[leader[slot]]);
        gap = new double[leader.length];
        constraints.tied.stream()
                .filter(slots::isDisplacement)
                .forEach(slot -> gap[slot] = values[slot] - factor(slot) * values[leader[slot]]);
    }

    /** The number that are solved for. */
    int free() {
        return free;
    }

    /** The number with the prescribed ones. */
    int size() {
        return free + prescriptions.size();
    }

    int groupCount() {
        return 1 + model.fields().size();
    }

    int group(int unknown) {
        return groups[unknown];
    }

    String groupName(int group) {
        return group == 0 ? "displacement" : model.fields().get(group - 1).name();
    }

    /** The largest magnitude in each group, among the first entries of a vector. */
    double[] largest(double[] x, int count) {
        double[] largest = new double[groupCount()];
        for (int i = 0; i < count; i++) {
            // Not Math.max, whose store would make each turn wait for the last. NaN must still come through.
            if (Math.abs(x[i]) > largest[groups[i]] || Double.isNaN(x[i])) {
                largest[groups[i]] = Math.abs(x[i]);
            }
        }
        return largest;
    }

    /** A slot's unknown; -1 if it has none. */
    int index(int slot) {
        return index[slot];
    }

    /** A slot's change over its unknown's. */
    double factor(int slot) {
        return constraints.factor[slot];
    }

    double value(int slot, double[] x) {
        return index[slot] < 0 ? 0 : factor(slot) * x[index[slot]] + gap[slot];
    }

    /** The values of all the slots. */
    double[] scatter(double[] x) {
        double[] values = new double[index.length];
        Arrays.setAll(values, slot -> value(slot, x));
        return values;
    }

    /** The unknowns, from the values of the slots. */
    double[] gather(double[] values) {
        double[] x = new double[size()];
        constraints.used.stream()
                .filter(slot -> constraints.leader[slot] == slot)
                .forEach(slot -> x[index[slot]] = values[slot]);
        return x;
    }

    /** Adds a force or a rate on a slot to a vector over the unknowns. */
    void add(int slot, double amount, double[] vector) {
        if (index[slot] >= 0) {
            vector[index[slot]] += factor(slot) * amount;
        }
    }

    /** Whether a support or a tie can put a force on the slot. */
    boolean isHeld(int slot) {
        return index[slot] >= free || constraints.tied.get(slot);
    }

    /** Sets the prescribed unknowns to their values at a time. */
    void prescribe(double time, InitialState initial, double[] x) {
        for (int i = 0; i < prescriptions.size(); i++) {
            int slot = prescriptions.get(i).slot();
            double value = prescriptions.get(i).value().at(model.mesh().position(slots.node(slot)), time);
            x[free + i] = (value - initial.value(slot) - gap[slot]) / factor(slot);
        }
    }

    private void number(int slot, int unknown) {
        index[slot] = unknown;
        groups[unknown] = Math.max(0, slots.componentOf(slot) - slots.displacements + 1);
    }
}
