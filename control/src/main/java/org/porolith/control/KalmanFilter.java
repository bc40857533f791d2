package org.porolith.control;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * An estimate of a linear model's state. It never changes; each step gives the next.
 *
 * @param state the mean
 * @param covariance that of its error
 */
public record KalmanFilter(RealVector state, RealMatrix covariance) {
    /** After a sample with some inputs, and with noise of some covariance added to the state. */
    public KalmanFilter predict(StateSpace model, RealMatrix noise, double... inputs) {
        return new KalmanFilter(
                model.next(state, inputs),
                model.a().multiply(covariance).multiply(model.a().transpose()).add(noise));
    }

    /** After measuring C x, with noise of some covariance. */
    public KalmanFilter update(RealMatrix c, RealMatrix noise, double... measured) {
        return corrected(c, noise, new ArrayRealVector(measured).subtract(c.operate(state)));
    }

    /** The same, from what the measurement has over the expected one. */
    KalmanFilter corrected(RealMatrix c, RealMatrix noise, RealVector innovation) {
        RealMatrix seen = c.multiply(covariance);
        RealMatrix gain = new LUDecomposition(seen.multiply(c.transpose()).add(noise), 0)
                .getSolver()
                .solve(seen)
                .transpose();
        RealMatrix kept =
                MatrixUtils.createRealIdentityMatrix(state.getDimension()).subtract(gain.multiply(c));
        // Joseph's form stays positive under round-off.
        return new KalmanFilter(
                state.add(gain.operate(innovation)),
                kept.multiply(covariance)
                        .multiply(kept.transpose())
                        .add(gain.multiply(noise).multiply(gain.transpose())));
    }
}
