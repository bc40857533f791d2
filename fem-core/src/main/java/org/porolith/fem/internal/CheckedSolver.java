package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.Locale;
import org.porolith.fem.solver.LinearSolver;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.fem.solver.SparseMatrix;

/**
 * Wraps any linear solver with scaling, a check of the residual, and iterative refinement.
 *
 * <p>In SI the entries span over 20 orders of magnitude, so no norm of the whole residual means anything. Each
 * equation is judged against the size of its own terms, with each field at its own largest value.
 */
final class CheckedSolver {
    private static final double GOOD = 1e-12;
    private static final double ACCEPTABLE = 1e-9;
    private static final int MAX_REFINEMENTS = 10;

    /** The worst equation's relative residual, and its group. */
    record Misfit(double value, int group) {}

    private final LinearSolver solver;
    private final SparseMatrix matrix;
    private final Unknowns unknowns;
    private final double[] scale;

    /** By row, then group: the sum of the sizes of the unscaled entries. */
    private final double[] rowSums;

    private final double[] scaled;
    private final double[] correction;
    private final double[] residual;

    CheckedSolver(LinearSolver solver, SparseMatrix matrix, Unknowns unknowns) {
        this.solver = solver;
        this.matrix = matrix;
        this.unknowns = unknowns;
        scale = new double[matrix.size()];
        rowSums = new double[matrix.size() * unknowns.groupCount()];
        scaled = new double[matrix.size()];
        correction = new double[matrix.size()];
        residual = new double[matrix.size()];
    }

    /** Takes the matrix's present values, and leaves them scaled to a unit diagonal. */
    void factor() {
        for (int row = 0; row < scale.length; row++) {
            double diagonal = Math.abs(matrix.values()[matrix.find(row, row)]);
            if (!Double.isFinite(diagonal)) {
                throw new SolveFailure(
                        "the equations for " + unknowns.groupName(unknowns.group(row)) + " are not finite");
            }
            scale[row] = diagonal > 0 ? 1 / Math.sqrt(diagonal) : 1;
        }
        Arrays.fill(rowSums, 0);
        Rows.forEach(scale.length, this::scaleRow);
        solver.factor(matrix);
    }

    private void scaleRow(int row) {
        double[] values = matrix.values();
        int[] columns = matrix.columns();
        int sums = row * unknowns.groupCount();
        int end = matrix.rowStart()[row + 1];
        for (int at = matrix.rowStart()[row]; at < end; ) {
            // Columns come in runs of one group; a local sum is much faster than one in memory.
            int group = unknowns.group(columns[at]);
            double sum = 0;
            for (; at < end && unknowns.group(columns[at]) == group; at++) {
                sum += Math.abs(values[at]);
                values[at] *= scale[row] * scale[columns[at]];
            }
            rowSums[sums + group] += sum;
        }
    }

    /** Solves for x, or throws. */
    void solve(double[] b, double[] x) {
        int n = scale.length;
        Arrays.fill(scaled, 0);
        System.arraycopy(b, 0, residual, 0, n);
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            for (int i = 0; i < n; i++) {
                correction[i] = scale[i] * residual[i];
            }
            solver.solve(correction);
            for (int i = 0; i < n; i++) {
                scaled[i] += correction[i];
                x[i] = scale[i] * scaled[i];
            }
            Rows.forEach(n, i -> residual[i] = b[i] - matrix.rowTimes(i, scaled) / scale[i]);
            Misfit misfit = misfit(residual, unknowns.largest(x, n), b, 1);
            boolean improving = misfit.value() < before / 2 && round < MAX_REFINEMENTS;
            if (misfit.value() <= (improving ? GOOD : ACCEPTABLE)) {
                return;
            }
            if (!improving) {
                throw new SolveFailure(String.format(
                        Locale.ROOT,
                        "%s left a relative residual of %.1e in the equations for %s",
                        solver.description(),
                        misfit.value(),
                        unknowns.groupName(misfit.group())));
            }
            before = misfit.value();
        }
    }

    /** Judges residuals against the matrix's terms at the groups' sizes, plus a share of other terms. NaN is the worst. */
    Misfit misfit(double[] residuals, double[] groupSizes, double[] otherTerms, double share) {
        double worst = 0;
        int worstRow = 0;
        for (int row = 0; row < scale.length && !Double.isNaN(worst); row++) {
            double terms = share * Math.abs(otherTerms[row]) + Double.MIN_NORMAL;
            for (int group = 0; group < groupSizes.length; group++) {
                terms += rowSums[row * groupSizes.length + group] * groupSizes[group];
            }
            double relative = Math.abs(residuals[row]) / terms;
            if (!(relative <= worst)) {
                worst = relative;
                worstRow = row;
            }
        }
        return new Misfit(worst, unknowns.group(worstRow));
    }
}
