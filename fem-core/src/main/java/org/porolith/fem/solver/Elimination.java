package org.porolith.fem.solver;

import java.util.Arrays;
import org.porolith.fem.internal.sparse.Workers;

/** The dense work on one front. */
interface Elimination {

    /** Factors the panel, and writes the Schur complement, children's included, to the front's place on its stack. The scratch holds four columns. */
    void factor(Front front, double[] scratch, Workers workers);

    /** Solves for the pivots' part of x, which is by the front's rows, and takes their share from the border's. */
    void forward(Front front, double[] x);

    /** Solves for the pivots' part of x, given the border's. */
    void backward(Front front, double[] x);

    /** The diagonal is about 1, so a singular matrix leaves a pivot of at most the round-off of all its rows. */
    static void checkPivot(double pivot, int size) {
        if (!(Math.abs(pivot) > Math.ulp(1.0) * (size + 50)) || Double.isInfinite(pivot)) {
            throw new SolveFailure("the equations are singular: the body may be free to move, or a field undetermined");
        }
    }

    /** Adds entries {@code from} to {@code to} of the column of a child's Schur complement at a place to its parent's rows. */
    static void addColumn(Front child, int place, int from, int to, double[] target, int offset) {
        double[] source = child.stack;
        int[] rows = child.inParent;
        for (int i = from; i < to; i++) {
            target[offset + rows[i]] += source[place + i];
        }
    }

    /** How many of a child's border unknowns come before a row of its parent. */
    static int before(Front child, int row) {
        int at = Arrays.binarySearch(child.inParent, row);
        return at < 0 ? -at - 1 : at;
    }

    /** The number of strips that cover some columns. */
    static int strips(int columns) {
        return (columns + Front.STRIP - 1) / Front.STRIP;
    }
}
