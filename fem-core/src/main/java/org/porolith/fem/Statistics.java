package org.porolith.fem;

/**
 * The work of a simulation so far.
 *
 * @param solver the linear solver and its BLAS
 * @param unknowns the number of equations
 * @param steps accepted steps
 * @param rejectedSteps steps that were tried and cut
 * @param factorizations matrices factored, or preconditioners built
 * @param solves linear systems solved
 * @param iterations applications of the factors or of the preconditioner; fewer than the solves where guesses sufficed
 * @param seconds wall-clock time by phase
 */
public record Statistics(
        String solver,
        int unknowns,
        int steps,
        int rejectedSteps,
        int factorizations,
        int solves,
        long iterations,
        Seconds seconds) {

    /**
     * Wall-clock seconds.
     *
     * @param assembly numbering, patterns and element integrals
     * @param analysis ordering and the symbolic factorisation
     * @param factorization scaling and the numeric factorisation, or the levels of the multigrid
     * @param solve guesses, substitution or iteration, and the residual check
     * @param recovery stresses at the nodes
     */
    public record Seconds(double assembly, double analysis, double factorization, double solve, double recovery) {}
}
