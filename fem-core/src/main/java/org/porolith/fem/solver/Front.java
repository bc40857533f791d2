package org.porolith.fem.solver;

import java.util.List;

/**
 * A dense block of the elimination: some consecutive pivots, and the later unknowns that they touch (its border).
 * Matrices are stored by columns. The panel holds the pivots' columns, pivots first; for LU the pivots' rows over the
 * border follow it.
 */
final class Front {
    final int first;
    final int pivots;
    final List<Front> children;

    /** Increasing positions in the elimination order. */
    int[] border = {};

    /** The row of the parent's panel for each border unknown. */
    int[] inParent = {};

    /** The matrix entries that belong here, and where they go in the panel. */
    int[] sources = {};

    int[] targets = {};
    double[] panel = {};

    /** For LDLt the sign of each pivot; for LU the row that it was swapped with, from 1. */
    int[] pivoting = {};

    /** Where the Schur complement on the border waits for the parent. */
    double[] stack = {};

    int update;

    Front(int first, int pivots, List<Front> children) {
        this.first = first;
        this.pivots = pivots;
        this.children = children;
    }

    int rows() {
        return pivots + border.length;
    }

    /** About the operations needed for this front and all below it. */
    double work() {
        double work = (double) pivots * rows() * rows();
        for (Front child : children) {
            work += child.work();
        }
        return work;
    }
}
