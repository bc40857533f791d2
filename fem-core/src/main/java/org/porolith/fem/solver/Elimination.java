package org.porolith.fem.solver;

import java.util.Arrays;

/** The dense work on one front. */
interface Elimination {

    /** Factors the panel, and writes the Schur complement, children's included, to the front's place on its stack. */
    void factor(Front front);

    /** Solves for the pivots' part of x, and puts in {@code border} what must be subtracted from the border's. */
    void forward(Front front, double[] x, double[] border);

    /** Solves for the pivots' part of x, given the border's. */
    void backward(Front front, double[] x, double[] border);

    /** The diagonal is about 1, so a singular matrix leaves a pivot of at most the round-off of all its rows. */
    static void checkPivot(double pivot, int size) {
        if (!(Math.abs(pivot) > Math.ulp(1.0) * (size + 50)) || Double.isInfinite(pivot)) {
            throw new SolveFailure("the equations are singular: the body may be free to move, or a field undetermined");
        }
    }

    /** Adds entries {@code from} to {@code to} of a column of a child's Schur complement to its parent's rows. */
    static void addColumn(Front child, int column, int from, int to, double[] target, int offset) {
        double[] source = child.stack;
        int[] rows = child.inParent;
        int start = child.update + column * rows.length;
        for (int i = from; i < to; i++) {
            target[offset + rows[i]] += source[start + i];
        }
    }

    /** How many of a child's border unknowns are its parent's pivots. */
    static int amongPivots(Front child, Front parent) {
        int at = Arrays.binarySearch(child.inParent, parent.pivots);
        return at < 0 ? -at - 1 : at;
    }
}
