package org.porolith.fem.internal;

import org.porolith.fem.internal.sparse.Workers;
import org.porolith.fem.model.LumpedModel;
import org.porolith.fem.solver.SolveFailure;

/** Holds a lumped model's state, and takes single steps from it. */
public final class LumpedIntegrator extends TimeSchemes {
    /** What the next correction is expected to be, when the iteration stops; and the share of the content that may then be lost. */
    private static final double TOLERANCE = 1e-13;

    /** A correction that is small enough for the rate of convergence to tell the next. Larger ones are searched along. */
    private static final double SMALL = 1e-3;

    private static final double ROUND_OFF = 1e-11;

    private final LumpedModel model;
    private final double[] drain;
    private final double[] residual;
    private final double[] correction;
    private int solves;

    /** Starts at time 0. */
    public LumpedIntegrator(LumpedModel model, double[] start) {
        this.model = model;
        state = start.clone();
        drain = new double[start.length];
        residual = new double[start.length];
        correction = new double[start.length];
    }

    /** One of the unknowns now. */
    public double value(int index) {
        return state[index];
    }

    /** All of them. */
    public double[] values() {
        return state.clone();
    }

    /** The linear systems solved so far. */
    public int solves() {
        return solves;
    }

    @Override
    void content(double[] x, double[] content) {
        model.content(x, content);
    }

    @Override
    double[] netDrain(double when, double[] x) {
        model.content(x, residual);
        model.drain(when, x, drain);
        return drain;
    }

    @Override
    void solve(double end, double tau, double[] known, double span, double[] x) {
        Stage stage = new Stage(end, tau, known);
        model.predict(end, x);
        stage.evaluate(x);
        Newton.iterate(stage, Workers.ALONE, correction, x);
    }

    @Override
    double relative(double[] distance) {
        double most = 0;
        for (double one : distance) {
            // Unlike Math.max this is quick, and a NaN shows in the merit.
            most = Math.abs(one) > most ? Math.abs(one) : most;
        }
        return most;
    }

    @Override
    public void accept() {
        super.accept();
        model.stepped(time, state);
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    private final class Stage implements Newton.Equations {
        private final double end;
        private final double tau;
        private final double[] known;
        private double merit;
        private boolean conserves;
        private double before;
        private double last;

        Stage(double end, double tau, double[] known) {
            this.end = end;
            this.tau = tau;
            this.known = known;
        }

        @Override
        public void evaluate(double[] x) {
            netDrain(end, x);
            double sum = 0;
            double net = 0;
            double held = 0;
            for (int i = 0; i < residual.length; i++) {
                residual[i] += tau * drain[i] - known[i];
                sum += Math.abs(residual[i]);
                net += residual[i];
                held += Math.abs(known[i]);
            }
            merit = sum;
            conserves = Math.abs(net) <= TOLERANCE * held;
        }

        @Override
        public double findCorrection(double[] x, int iteration) {
            System.arraycopy(residual, 0, correction, 0, residual.length);
            model.solve(tau, correction);
            solves++;
            before = last;
            last = relative(correction);
            return 1;
        }

        @Override
        public boolean searches(int iteration) {
            return iteration > 0 && last > SMALL;
        }

        @Override
        public double merit() {
            return merit;
        }

        @Override
        public boolean hasConverged(double[] x, int iteration) {
            boolean settled = last <= ROUND_OFF
                    || (conserves && last <= SMALL && last * last * last <= TOLERANCE * before * before);
            if (!Double.isFinite(merit) || (!settled && iteration == Newton.MAX_ITERATIONS)) {
                throw new SolveFailure("Newton's method did not converge in " + iteration + " iterations");
            }
            return settled;
        }
    }
}
