package org.porolith.fem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Fronts that one thread works through in order, children before parents, with that thread's storage. */
final class Lane {
    private final List<Front> fronts = new ArrayList<>();
    private final double[] border;

    /** What this lane has subtracted from each unknown; kept apart from x, which other lanes are changing. */
    private final double[] owed;

    /**
     * Takes whole subtrees, down to the fronts that other lanes have done, and allocates all their storage.
     *
     * <p>Schur complements go on two stacks by the parity of their depth, so that a parent's is written while its
     * children's are read, and nothing is copied.
     */
    Lane(List<Front> roots, Set<Front> doneElsewhere, int size, boolean symmetric) {
        long[] top = new long[2];
        long[] peak = new long[2];
        List<Integer> parities = new ArrayList<>();
        for (Front root : roots) {
            place(root, 0, doneElsewhere, top, peak, parities);
        }
        double[][] stacks = {allocate(peak[0]), allocate(peak[1])};
        int widest = 0;
        for (int i = 0; i < fronts.size(); i++) {
            Front front = fronts.get(i);
            long k = front.pivots;
            front.stack = stacks[parities.get(i)];
            // One spare column: netlib's bounds check counts whole columns from the offset.
            front.panel = allocate((k + 1) * front.rows() + (symmetric ? 0 : k * front.border.length));
            front.pivoting = new int[front.pivots];
            widest = Math.max(widest, front.border.length);
        }
        border = new double[widest];
        owed = new double[size];
    }

    private void place(
            Front front, int parity, Set<Front> doneElsewhere, long[] top, long[] peak, List<Integer> parities) {
        if (doneElsewhere.contains(front)) {
            return;
        }
        long below = top[1 - parity];
        for (Front child : front.children) {
            place(child, 1 - parity, doneElsewhere, top, peak, parities);
        }
        top[1 - parity] = below;
        front.update = (int) top[parity];
        top[parity] += (long) front.border.length * front.border.length;
        peak[parity] = Math.max(peak[parity], top[parity]);
        fronts.add(front);
        parities.add(parity);
    }

    private static double[] allocate(long length) {
        if (length > Integer.MAX_VALUE - 8) {
            throw new SolveFailure("the model is too large for the direct solver; use a coarser mesh");
        }
        return new double[(int) length];
    }

    void factor(Elimination elimination, double[] values) {
        for (Front front : fronts) {
            load(front, values);
            elimination.factor(front);
        }
    }

    private static void load(Front front, double[] values) {
        Arrays.fill(front.panel, 0);
        for (int i = 0; i < front.sources.length; i++) {
            front.panel[front.targets[i]] = values[front.sources[i]];
        }
    }

    /** Leaves in {@link #owed} only what is due to the unknowns of later lanes. */
    void forward(Elimination elimination, double[] x) {
        for (Front front : fronts) {
            for (int i = front.first; i < front.first + front.pivots; i++) {
                x[i] -= owed[i];
                owed[i] = 0;
            }
            elimination.forward(front, x, border);
            for (int i = 0; i < front.border.length; i++) {
                owed[front.border[i]] += border[i];
            }
        }
    }

    /** Takes over what an earlier lane owes to this one's unknowns. */
    void collect(Lane earlier) {
        for (Front front : fronts) {
            for (int i = front.first; i < front.first + front.pivots; i++) {
                owed[i] += earlier.owed[i];
                earlier.owed[i] = 0;
            }
        }
    }

    void backward(Elimination elimination, double[] x) {
        for (int f = fronts.size() - 1; f >= 0; f--) {
            Front front = fronts.get(f);
            for (int i = 0; i < front.border.length; i++) {
                border[i] = x[front.border[i]];
            }
            elimination.backward(front, x, border);
        }
    }
}
