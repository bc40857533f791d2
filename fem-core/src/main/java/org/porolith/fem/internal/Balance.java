package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.porolith.fem.material.Field;

/**
 * Judges what a solution leaves unbalanced against what passes through the body: the loads, the sources and the supports'
 * reactions. A residual can be tiny beside its equation's terms and still outweigh all of that, in a permeable layer beside
 * a tight one, or in a slender beam. The fields are then right, but the rates and the forces are not.
 */
final class Balance {
    /** The share that the residuals of a component may add up to. */
    private static final double NET = 1e-6;

    /** The share that their sizes may add up to, which bounds the false flow between the nodes. */
    private static final double GROSS = 1e-3;

    private final Unknowns unknowns;
    private final List<Field> fields;
    /** By group: the sum of the sizes of the loads, or of what the sources bring in a stage. */
    private final double[] applied;

    Balance(Unknowns unknowns, List<Field> fields) {
        this.fields = fields;
        this.unknowns = unknowns;
        applied = new double[unknowns.groupCount()];
    }

    /** Starts a stage. */
    void clear() {
        Arrays.fill(applied, 0);
    }

    /** Adds a load on a slot to a vector over the unknowns, and notes its size. */
    void apply(int slot, double amount, double[] vector) {
        unknowns.add(slot, amount, vector);
        if (unknowns.index(slot) >= 0) {
            applied[unknowns.group(unknowns.index(slot))] += Math.abs(amount);
        }
    }

    /** Takes the residuals of all the rows; those of the prescribed unknowns are the reactions. */
    boolean holds(double[] residuals) {
        double[] passing = applied.clone();
        for (int row : unknowns.prescribed) {
            passing[unknowns.group(row)] += Math.abs(residuals[row]);
        }
        int d = unknowns.solid.components;
        int n = unknowns.fields.components;
        return IntStream.range(0, d).allMatch(axis -> holds(residuals, axis, unknowns.split, d, passing[0]))
                && IntStream.range(0, n)
                        .allMatch(f -> holds(residuals, unknowns.split + f, residuals.length, n, scale(f, passing)));
    }

    /** A sealed field can spoil only the rates of the fields that it exchanges with. If all are sealed, there are none. */
    private double scale(int field, double[] passing) {
        double ofItsKind = IntStream.range(0, fields.size())
                .filter(other -> fields.get(other).kind() == fields.get(field).kind())
                .mapToDouble(other -> passing[1 + other])
                .sum();
        return passing[1 + field] > 0 ? passing[1 + field] : ofItsKind > 0 ? ofItsKind : Double.POSITIVE_INFINITY;
    }

    private boolean holds(double[] residuals, int from, int to, int stride, double passing) {
        double net = 0;
        double gross = 0;
        for (int row = from; row < to; row += stride) {
            if (!unknowns.held[row]) {
                net += residuals[row];
                gross += Math.abs(residuals[row]);
            }
        }
        return Math.abs(net) <= NET * passing && gross <= GROSS * passing;
    }
}
