package org.porolith.control;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Estimates a model's state, sample by sample. It keeps a memory, so it serves one loop. */
public interface Estimator {
    /**
     * What an estimator assumes.
     *
     * @param dynamics the model
     * @param guess its state at sample 0
     * @param initial the covariance of that guess's error
     * @param process that of the noise that each sample adds to the state
     * @param measured the outputs that are measured, from 0
     * @param measurement the covariance of their noise
     */
    record Belief(
            Dynamics dynamics,
            RealVector guess,
            RealMatrix initial,
            RealMatrix process,
            List<Integer> measured,
            RealMatrix measurement) {

        /** The measured outputs' rows of C. */
        RealMatrix c() {
            return Matrices.ofRows(measured.stream().map(dynamics.c()::getRow));
        }

        /** What some outputs have over those of a state, in the measured ones. */
        RealVector innovation(RealVector outputs, double[] state) {
            double[] expected = dynamics.outputs(state);
            return Matrices.vector(measured.stream()
                    .mapToDouble(i -> outputs.getEntry(i) - expected[i])
                    .toArray());
        }

        KalmanFilter predicted(KalmanFilter filter, double[] inputs) {
            double[] x = filter.state().toArray();
            RealMatrix a = dynamics.linearised(x, inputs).a();
            return new KalmanFilter(
                    Matrices.vector(dynamics.step(x, inputs)),
                    a.multiply(filter.covariance()).multiply(a.transpose()).add(process));
        }

        KalmanFilter corrected(KalmanFilter filter, RealVector outputs) {
            return filter.corrected(
                    c(), measurement, innovation(outputs, filter.state().toArray()));
        }
    }

    /** The state now, from all the outputs and the inputs that were held over the last sample. At sample 0 those count for nothing. */
    RealVector estimate(RealVector outputs, RealVector previous);

    /** The Kalman filter; for a nonlinear model the extended one, which is linearised at each estimate. */
    static Estimator kalman(Belief belief) {
        List<KalmanFilter> last = new ArrayList<>(1);
        return (outputs, previous) -> {
            KalmanFilter prior = last.isEmpty()
                    ? new KalmanFilter(belief.guess(), belief.initial())
                    : belief.predicted(last.remove(0), previous.toArray());
            last.add(belief.corrected(prior, outputs));
            return last.get(0).state();
        };
    }
}
