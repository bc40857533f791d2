package org.porolith.fem.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Takes single steps of equations that keep a content. A step is tried, and changes the state only if it is accepted. */
public abstract class TimeSchemes {
    /** Makes the two-stage scheme of Alexander (1977) L-stable and of second order. */
    private static final double GAMMA = 1 - Math.sqrt(0.5);

    double time;
    double[] state = {};
    double trialTime;
    double[] trial = {};

    /** Vectors that steps are done with. New ones would outlive a collection, and each cost fresh pages of memory. */
    final Deque<double[]> spare = new ArrayDeque<>();

    TimeSchemes() {}

    /** Sets the content of each row in a state. */
    abstract void content(double[] x, double[] content);

    /** The rate at which content leaves each row, in a state at a time. */
    abstract double[] netDrain(double when, double[] x);

    /**
     * Solves the stage that ends at a time: the content, plus τ times the drain, is what is known.
     *
     * @param known it may be overwritten
     * @param span the time in s over which the content that is not known has flowed
     * @param x a first guess, and the solution
     */
    abstract void solve(double end, double tau, double[] known, double span, double[] x);

    /** The worst of some distances from the trial, relative to its field's size. It may change them. */
    abstract double relative(double[] distance);

    /** Whether the equations are linear, so that a shorter step cannot cure a failure. */
    public abstract boolean isLinear();

    /**
     * Tries a step of the singly diagonally implicit Runge-Kutta scheme. Both stages use one matrix, and neither uses
     * the flow at the start, so a jump in the boundary values needs no separate undrained step.
     *
     * @return how far the fields bent from a straight line over the step, relative to their size
     */
    public double trySdirk(double step, double end) {
        double tau = GAMMA * step;
        double[] start = contentOf(state);
        double[] stage = copyOf(state);
        double[] known = copyOf(start);
        solve(time + tau, tau, known, tau, stage);
        content(stage, known);
        Arrays.setAll(known, i -> start[i] + (1 - GAMMA) / GAMMA * (known[i] - start[i]));
        finish(stage, end, tau, known, tau);
        spare.push(start);
        return bend(stage, GAMMA);
    }

    /** Tries a step of a model that stores nothing. */
    public void tryEquilibrium(double end) {
        double[] known = vector();
        Arrays.fill(known, 0);
        finish(state, end, 1, known, 1);
    }

    /** Tries one step of the theta scheme. */
    public void tryTheta(double theta, double step, double end) {
        thetaStep(state, theta, step, end);
    }

    /** Tries a step as two halves of the theta scheme, and returns what {@link #trySdirk} does. */
    public double tryThetaInHalves(double theta, double step, double end) {
        thetaStep(state, theta, step / 2, time + step / 2);
        double[] middle = trial;
        thetaStep(middle, theta, step / 2, end);
        return bend(middle, 0.5);
    }

    private void thetaStep(double[] from, double theta, double step, double end) {
        double[] known = contentOf(from);
        if (theta < 1) {
            double[] drain = netDrain(end - step, from);
            Arrays.setAll(known, i -> known[i] - (1 - theta) * step * drain[i]);
        }
        finish(from, end, theta * step, known, step);
    }

    private void finish(double[] guess, double end, double tau, double[] known, double span) {
        trial = copyOf(guess);
        trialTime = end;
        solve(end, tau, known, span, trial);
        spare.push(known);
    }

    private double[] vector() {
        return spare.isEmpty() ? new double[state.length] : spare.pop();
    }

    double[] copyOf(double[] x) {
        double[] copy = vector();
        System.arraycopy(x, 0, copy, 0, x.length);
        return copy;
    }

    double[] contentOf(double[] x) {
        double[] content = vector();
        content(x, content);
        return content;
    }

    /** The trial's distance from the line through the start and a state at a share of the step, which it uses up. */
    private double bend(double[] within, double share) {
        Arrays.setAll(within, i -> trial[i] - state[i] - (within[i] - state[i]) / share);

        spare.push(within);
        return relative(within);
    }

    /** Makes the step that was last tried the state. */
    public void accept() {
        time = trialTime;
        spare.push(state);
        state = trial;
    }

    /** The state's time in s. */
    public double time() {
        return time;
    }
}
