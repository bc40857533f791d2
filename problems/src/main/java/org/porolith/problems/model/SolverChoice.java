package org.porolith.problems.model;

import org.porolith.fem.solver.LinearSolver;
import org.porolith.fem.solver.Solvers;

/** The {@code solver} of a case. */
enum SolverChoice {
    AUTOMATIC,
    DIRECT,
    ITERATIVE;

    LinearSolver on(int threads) {
        return switch (this) {
            case AUTOMATIC -> Solvers.automatic(threads);
            case DIRECT -> Solvers.direct(threads);
            case ITERATIVE -> Solvers.iterative(threads);
        };
    }
}
