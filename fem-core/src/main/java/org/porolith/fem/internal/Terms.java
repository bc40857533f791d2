package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.Workers;

/**
 * The size of each equation's terms, against which its residual is judged. In SI the entries span over 20 orders of
 * magnitude, so no norm of the whole residual means anything. Each field counts at its own largest value.
 */
final class Terms {
    /** The worst equation's relative residual, and its group. */
    record Misfit(double value, int group) {}

    private final CoupledMatrix matrix;
    private final Workers workers;
    /** By group, then row: the sum of the sizes of the entries in that group's free columns. */
    private final double[][] sums;

    Terms(CoupledMatrix matrix, int groups, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        sums = new double[groups][matrix.size()];
    }

    /** Takes the matrix's present values. */
    void update(boolean solidChanged) {
        for (double[] sum : sums) {
            Arrays.fill(sum, solidChanged ? 0 : matrix.split, sum.length, 0);
        }
        if (solidChanged) {
            add(matrix.solid, 0, 0, true);
        }
        add(matrix.coupling, matrix.split, 0, solidChanged);
        add(matrix.fields, matrix.split, matrix.split, true);
    }

    private void add(BlockMatrix part, int firstRow, int firstColumn, boolean mirrorToo) {
        part.pattern.inOrder(workers, false, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                for (int r = 0; r < part.height; r++) {
                    for (int c = 0; c < part.width; c++) {
                        add(part, vertex, r, c, firstRow, firstColumn, mirrorToo);
                    }
                }
            }
        });
    }

    /** Adds one entry of each block of a vertex. */
    private void add(BlockMatrix part, int vertex, int r, int c, int firstRow, int firstColumn, boolean mirrorToo) {
        int row = firstRow + part.height * vertex + r;
        int end = part.pattern.start[vertex + 1];
        int mirrorEnd = !mirrorToo || matrix.held[row] ? 0 : part == matrix.coupling ? end : end - 1;
        double[] ofMirror = sums[part == matrix.solid ? 0 : 1 + r];
        double sum = 0;
        for (int at = part.pattern.start[vertex]; at < end; at++) {
            int column = firstColumn + part.width * part.pattern.columns[at] + c;
            int entry = (at * part.height + r) * part.width + c;
            sum += matrix.held[column] ? 0 : Math.abs(part.values[entry]);
            if (at < mirrorEnd) {
                ofMirror[column] += Math.abs(part.mirror[entry]);
            }
        }
        sums[part == matrix.fields ? 1 + c : 0][row] += sum;
    }

    /** By row: the terms that a unit of a group gives. */
    double[] perUnit(int group) {
        return sums[group].clone();
    }

    /** Judges the free rows' residuals against the terms at the groups' sizes, plus a share of others. NaN is the worst. */
    Misfit misfit(double[] residuals, double[] groupSizes, double[] otherTerms, double share) {
        List<Misfit> found = Arrays.asList(new Misfit[Workers.ranges(residuals.length)]);
        workers.inRanges(residuals.length, (from, to) -> {
            double[] ofSolid = sums[0];
            double worst = 0;
            int worstRow = from;
            for (int row = from; row < to; row++) {
                // The solid's terms alone clear nearly every row.
                if (Math.abs(residuals[row]) <= worst * ofSolid[row] * groupSizes[0] || matrix.held[row]) {
                    continue;
                }
                double terms = share * Math.abs(otherTerms[row]) + Double.MIN_NORMAL;
                for (int group = 0; group < groupSizes.length; group++) {
                    terms += sums[group][row] * groupSizes[group];
                }
                if (!(Math.abs(residuals[row]) <= worst * terms) && !Double.isNaN(worst)) {
                    worst = Math.abs(residuals[row]) / terms;
                    worstRow = row;
                }
            }
            found.set(Workers.ranges(from), new Misfit(worst, matrix.group(worstRow)));
        });
        return found.stream().max(Comparator.comparingDouble(Misfit::value)).orElseThrow();
    }
}
