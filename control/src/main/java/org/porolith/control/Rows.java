package org.porolith.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Collects residuals and their slopes. */
final class Rows {
    private final int unknowns;
    private final List<double[]> residuals = new ArrayList<>();
    private final List<double[]> slopes = new ArrayList<>();

    Rows(int unknowns) {
        this.unknowns = unknowns;
    }

    Rows add(RealVector some) {
        residuals.add(some.toArray());
        IntStream.range(0, some.getDimension()).forEach(i -> slopes.add(new double[unknowns]));
        return this;
    }

    /** Sets the slope of those last added by the unknowns from one on. */
    Rows by(int first, RealMatrix slope) {
        for (int i = 0; i < slope.getRowDimension(); i++) {
            System.arraycopy(
                    slope.getRow(i),
                    0,
                    slopes.get(slopes.size() - slope.getRowDimension() + i),
                    first,
                    slope.getColumnDimension());
        }
        return this;
    }

    GaussNewton.Point point(List<GaussNewton.Excess> excesses) {
        return new GaussNewton.Point(
                Matrices.vector(Matrices.joined(residuals.stream())), Matrices.ofRows(slopes.stream()), excesses);
    }
}
