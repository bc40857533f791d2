package org.porolith.control;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The greatest value of a quadratic over the unit ball, even of an indefinite one (Moré and Sorensen, 1983). */
final class TrustRegion {
    private TrustRegion() {}

    /** The t that maximises t'H t + 2 g't. */
    static RealVector maximise(RealMatrix h, RealVector g) {
        double scale = h.getFrobeniusNorm() + g.getNorm();
        if (!(scale > 0)) {
            return g;
        }
        // The shift keeps the eigenvalues apart from 0, where the search for them stalls.
        EigenDecomposition eigen = Matrices.eigen(h.scalarMultiply(1 / scale)
                .add(Matrices.identity(g.getDimension()).scalarMultiply(2)));
        RealVector values = Matrices.vector(eigen.getRealEigenvalues()).mapSubtract(2);
        RealVector along = eigen.getVT().operate(g).mapDivide(scale);
        double least = Math.max(0, values.getMaxValue());
        DoubleFunction<RealVector> at =
                more -> along.ebeDivide(values.mapMultiply(-1).mapAdd(least).mapAdd(more));
        double low = 1e-15;
        double high = 2;
        for (int i = 0; i < 60; i++) {
            double middle = Math.sqrt(low * high);
            boolean outside = at.apply(middle).getNorm() > 1;
            low = outside ? middle : low;
            high = outside ? high : middle;
        }
        RealVector t = at.apply(high);
        if (values.getMaxValue() > 0) {
            // In the hard case the rest of the way lies along the top eigenvector.
            int top = values.getMaxIndex();
            double own = t.getEntry(top);
            t.setEntry(top, Math.copySign(Math.sqrt(Math.max(0, 1 - t.dotProduct(t) + own * own)), own));
        }
        return eigen.getV().operate(t);
    }
}
