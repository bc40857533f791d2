package org.porolith.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Estimates the states of the last few samples together, within limits. What came before is summed up by the Kalman filter's recursion. */
public final class MovingHorizon implements Estimator {
    /** What was known of a sample before its outputs, those, and the inputs that led to it. */
    private record Sample(KalmanFilter prior, RealVector outputs, RealVector inputs) {}

    private final Belief belief;
    private final int window;
    private final Bounds bounds;
    private final List<Sample> samples = new ArrayList<>();
    private final List<RealVector> states = new ArrayList<>();
    private final RealMatrix ofProcess;
    private final RealMatrix ofMeasurement;

    /** The window has some samples before the present one. The limits are on the states. */
    public MovingHorizon(Belief belief, int window, Bounds bounds) {
        this.belief = belief;
        this.window = window;
        this.bounds = bounds;
        ofProcess = Matrices.whitening(belief.process());
        ofMeasurement = Matrices.whitening(belief.measurement());
    }

    @Override
    public RealVector estimate(RealVector outputs, RealVector previous) {
        KalmanFilter prior = new KalmanFilter(belief.guess(), belief.initial());
        if (!samples.isEmpty()) {
            Sample last = samples.get(samples.size() - 1);
            prior = belief.predicted(
                    new KalmanFilter(
                            states.get(states.size() - 1),
                            belief.corrected(last.prior(), last.outputs()).covariance()),
                    previous.toArray());
        }
        samples.add(new Sample(prior, outputs, previous));
        states.add(bounds.clip(prior.state(), prior.state()));
        if (samples.size() > window + 1) {
            samples.remove(0);
            states.remove(0);
        }
        RealMatrix ofArrival = Matrices.whitening(samples.get(0).prior().covariance());
        int n = prior.state().getDimension();
        RealVector found = Matrices.vector(GaussNewton.minimise(
                        (z, sloped) -> misfit(Matrices.vector(z), ofArrival, sloped),
                        Matrices.joined(states.stream().map(RealVector::toArray)),
                        bounds.over(samples.size(), prior.state()))
                .point());
        IntStream.range(0, states.size()).forEach(j -> states.set(j, found.getSubVector(j * n, n)));
        return states.get(states.size() - 1);
    }

    private GaussNewton.Point misfit(RealVector z, RealMatrix ofArrival, boolean sloped) {
        int n = ofProcess.getRowDimension();
        Rows rows = new Rows(z.getDimension());
        rows.add(ofArrival.operate(
                        z.getSubVector(0, n).subtract(samples.get(0).prior().state())))
                .by(0, ofArrival);
        for (int j = 0; j < samples.size(); j++) {
            RealVector x = z.getSubVector(j * n, n);
            rows.add(ofMeasurement.operate(belief.innovation(samples.get(j).outputs(), x.toArray())))
                    .by(j * n, ofMeasurement.multiply(belief.c()).scalarMultiply(-1));
            if (j > 0) {
                double[] before = z.getSubVector((j - 1) * n, n).toArray();
                double[] u = samples.get(j).inputs().toArray();
                rows.add(ofProcess.operate(
                                x.subtract(Matrices.vector(belief.dynamics().step(before, u)))))
                        .by(j * n, ofProcess);
                if (sloped) {
                    rows.by(
                            (j - 1) * n,
                            ofProcess
                                    .multiply(belief.dynamics()
                                            .linearised(before, u)
                                            .a())
                                    .scalarMultiply(-1));
                }
            }
        }
        return rows.point(List.of());
    }
}
