package org.porolith.fem.internal.sparse;

import java.util.Optional;

/** A linear solver that takes the kernel's matrices as they are stored. */
public interface BlockSolver {
    /**
     * What solving would take.
     *
     * @param iterative whether it would iterate
     * @param bytes about the memory of the whole simulation
     */
    record Needs(boolean iterative, double bytes) {}

    /** A public solver that has one inside. */
    interface Owner {
        /** That one. */
        BlockSolver blockSolver();
    }

    /** Foretells, without a matrix. */
    Needs needs(Layout layout);

    /** Takes the matrix that will be refilled before each {@link #factor}. */
    void analyse(CoupledMatrix matrix, Optional<Layout> layout);

    /**
     * Takes the matrix's present values.
     *
     * @param solidChanged whether the solid's part is new since the last call
     * @param fixedStress on the fields' pattern: what the solid adds to their storage, roughly
     */
    void factor(boolean solidChanged, BlockMatrix fixedStress);

    /**
     * Overwrites a right-hand side with the solution, which is zero where it is held.
     *
     * @param sizes by group: the size of what the solution is a correction to, which sets how exact it must be
     * @param tolerance the error that may be left, as a share of each group's size
     * @return how often it applied its factors or its preconditioner
     */
    int solve(double[] b, double[] sizes, double tolerance);

    /** Goes over to another method for the present matrix, if it has one, since this one can gain no more. */
    default boolean tryAnotherWay() {
        return false;
    }

    /** Whether it stops at the tolerance, in place of going on to round-off. */
    boolean isIterative();

    /** The threads that the kernel may use too. */
    Workers workers();

    /** The method, for the record of a run. */
    String description();
}
