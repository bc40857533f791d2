package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.internal.sparse.Workers;
import org.porolith.fem.solver.SolveFailure;

/** Wraps any linear solver with a first guess, a check of the residual, and iterative refinement. */
final class CheckedSolver {
    /** Relative residuals: what refinement aims at, and what it may stop at when it gains no more. */
    private static final double GOOD = 1e-12;

    private static final double ACCEPTABLE = 1e-9;
    private static final double ROUND_OFF = 3e-16;
    private static final int MAX_REFINEMENTS = 10;

    /** The error that an iterative solver aims at, as a share of each group's size. */
    private static final double TOLERANCE = 1e-9;

    /** The same in a step of Newton's method, which checks the result itself. */
    private static final double NEWTON_TOLERANCE = 1e-6;

    /** A guess stands without a solve only if its error cannot pass this share of any group's size. */
    private static final double GUESS_BOUND = 1e-7;

    /** Unknowns below which a solve is as quick as a guess. */
    private static final int WORTH_GUESSING = 20_000;

    /** Solves after which a run's solutions change smoothly enough for a guess to spare a substitution. */
    private static final int SETTLED = 64;

    final Terms terms;
    final Span span;
    final Balance balance;
    /** What the last solution left of its right-hand side, in the held rows too. */
    final double[] residual;

    private final BlockSolver solver;
    private final Equations equations;
    private final CoupledMatrix matrix;
    private final Unknowns unknowns;
    private final Workers workers;
    private final Effort effort;
    private final boolean linear;
    private final boolean evenSteps;
    /** A guess, and what it leaves of the right-hand side. */
    private double[] guess = {};

    private double[] left = {};
    private final double[] product;
    /** By group g, then h: the largest response of h to residuals as large as the terms of a unit of g. Found when needed. */
    private double[][] responses = {};

    /** If the steps are even, a linear model's matrix serves many solves. */
    CheckedSolver(BlockSolver solver, Cells cells, Equations equations, boolean evenSteps, Effort effort) {
        this.solver = solver;
        this.equations = equations;
        this.evenSteps = evenSteps;
        this.effort = effort;
        matrix = equations.jacobian;
        unknowns = cells.unknowns;
        workers = cells.workers;
        linear = cells.model.isLinear();
        terms = new Terms(matrix, unknowns.groupCount(), workers);
        span = new Span(matrix, workers);
        balance = new Balance(unknowns, cells.model.fields());
        residual = new double[matrix.size()];
        product = new double[matrix.size()];
    }

    /** Takes the matrix's present values. */
    void factor(boolean solidChanged) {
        for (int row = 0; row < residual.length; row++) {
            if (!matrix.held[row] && !Double.isFinite(matrix.diagonal(row))) {
                throw new SolveFailure(
                        "the equations for " + unknowns.groupName(unknowns.group(row)) + " are not finite");
            }
        }
        terms.update(solidChanged);
        span.matrixChanged();
        responses = new double[0][];
        solver.factor(solidChanged, equations.fixedStress);
    }

    /** Solves for x, which is zero where it is held, or throws. */
    void solve(double[] b, double[] x) {
        boolean guessing = linear
                && x.length >= WORTH_GUESSING
                && (solver.isIterative() || (evenSteps && effort.count(Effort.Phase.SOLVE) >= SETTLED));
        if (!guessing) {
            refine(b, b, x, new double[unknowns.groupCount()], Optional.empty());
            return;
        }
        if (guess.length == 0) {
            guess = new double[x.length];
            left = new double[x.length];
        }
        span.guess(b, guess);
        matrix.multiply(workers, guess, left);
        Vectors.combine(workers, 1, b, -1, left, left);
        double[] sizes = unknowns.largest(guess);
        if (!solver.isIterative() && stands(terms.misfit(left, sizes, b, 1).value(), sizes)) {
            System.arraycopy(guess, 0, x, 0, x.length);
            System.arraycopy(left, 0, residual, 0, x.length);
            return;
        }
        double[] added = new double[x.length];
        if (refine(b, left, x, sizes, Optional.of(added)) > (solver.isIterative() ? 1 : 0)) {
            span.add(added, product, x);
        }
    }

    /** A small residual is not enough: the equations of a permeable lens or a slender beam let it hide a large error. */
    private boolean stands(double misfit, double[] sizes) {
        if (!(misfit <= GOOD) || !balance.holds(left)) {
            return false;
        }
        if (responses.length == 0) {
            responses = new double[sizes.length][];
            Arrays.setAll(responses, group -> {
                double[] response = terms.perUnit(group);
                solver.solve(response, new double[sizes.length], TOLERANCE);
                return unknowns.largest(response);
            });
        }
        for (int h = 0; h < sizes.length; h++) {
            double bound = 0;
            for (int g = 0; g < sizes.length; g++) {
                bound += misfit * sizes[g] * responses[g][h];
            }
            if (!(bound <= GUESS_BOUND * sizes[h])) {
                return false;
            }
        }
        return true;
    }

    /**
     * Solves for what a guess left of b, or for all of it, until the residual is small, and returns the iterations.
     *
     * @param toGuess receives what x has over the guess, if there is one
     */
    private int refine(double[] b, double[] rest, double[] x, double[] guessSizes, Optional<double[]> toGuess) {
        double[] added = toGuess.orElse(x);
        System.arraycopy(rest, 0, added, 0, x.length);
        double[] sizes = guessSizes;
        double tolerance = linear ? TOLERANCE : NEWTON_TOLERANCE;
        double before = Double.POSITIVE_INFINITY;
        int iterations = 0;
        for (int round = 0; ; round++) {
            int taken = solver.solve(round == 0 ? added : residual, sizes, tolerance);
            effort.iterations += taken;
            iterations += taken;
            if (round > 0) {
                Vectors.add(workers, 1, residual, added);
            }
            if (toGuess.isPresent()) {
                Vectors.combine(workers, 1, guess, 1, added, x);
            }
            matrix.multiply(workers, added, product);
            Vectors.combine(workers, 1, rest, -1, product, residual);
            sizes = unknowns.largest(x);
            Terms.Misfit misfit = terms.misfit(residual, sizes, b, 1);
            boolean improving = misfit.value() < before / 2 && round < MAX_REFINEMENTS;
            if (isEnough(misfit.value(), improving)) {
                return iterations;
            }
            if (!improving && !solver.tryAnotherWay()) {
                throw new SolveFailure(String.format(
                        Locale.ROOT,
                        "%s left a relative residual of %.1e in the equations for %s%s",
                        solver.description(),
                        misfit.value(),
                        unknowns.groupName(misfit.group()),
                        solver.isIterative() ? "; try the direct solver" : ""));
            }
            before = misfit.value();
            tolerance = Math.min(tolerance, misfit.value()) / 100;
        }
    }

    private boolean isEnough(double misfit, boolean improving) {
        if (!solver.isIterative()) {
            return misfit <= (improving ? GOOD : ACCEPTABLE);
        }
        // The residual of the worst equation is some twenty times the mean error.
        return linear
                ? misfit <= 20 * TOLERANCE && isBalanced(residual, misfit, improving)
                : misfit <= 20 * NEWTON_TOLERANCE;
    }

    /** Whether a state's residuals keep the {@link Balance}, or are as small as factors would leave them. */
    boolean isBalanced(double[] residuals, double misfit, boolean improving) {
        return !solver.isIterative() || misfit <= (improving ? ROUND_OFF : 30 * ROUND_OFF) || balance.holds(residuals);
    }
}
