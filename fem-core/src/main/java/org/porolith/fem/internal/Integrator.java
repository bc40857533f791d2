package org.porolith.fem.internal;

import java.util.Arrays;
import org.porolith.fem.model.Model;
import org.porolith.fem.solver.LinearSolver;

/** Holds a model's state and takes single steps from it. A step is tried, and changes the state only if accepted. */
public final class Integrator {
    /** Makes the two-stage scheme of Alexander (1977) L-stable and of second order. */
    private static final double GAMMA = 1 - Math.sqrt(0.5);

    private final Cells cells;
    private final Newton newton;
    private final FieldScales scales;
    private final Effort effort = new Effort();
    private double time;
    private double[] state;
    private double[] outflow;
    private double trialTime;
    private double[] trial;
    private double[] trialOutflow;

    /** Assembles the model and analyses its matrix. */
    public Integrator(Model model, LinearSolver solver) {
        cells = effort.measure(Effort.Phase.ASSEMBLY, () -> new Cells(model));
        newton = new Newton(cells, solver, effort);
        scales = new FieldScales(cells);
        state = new double[cells.unknowns.size()];
        outflow = new double[state.length];
        trial = state;
        trialOutflow = outflow;
    }

    /**
     * Tries a step of the singly diagonally implicit Runge-Kutta scheme. Both stages use one matrix, and neither uses
     * the flow at the start, so a jump in the boundary values needs no separate undrained step.
     *
     * @return how far the fields bent from a straight line over the step, relative to their size
     */
    public double trySdirk(double step, double end) {
        double tau = GAMMA * step;
        double[] start = newton.equations.content(state);
        double[] stage = state.clone();
        newton.solve(time + tau, tau, start, stage);
        double[] known = newton.equations.content(stage);
        Arrays.setAll(known, i -> start[i] + (1 - GAMMA) / GAMMA * (known[i] - start[i]));
        finish(stage, end, tau, known, tau);
        return bend(stage, GAMMA);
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
        double[] known = newton.equations.content(from);
        Arrays.setAll(known, i -> known[i] - (1 - theta) * step * newton.equations.drain(i, from));
        finish(from, end, theta * step, known, step);
    }

    /** Solves a last stage. What a prescribed scalar's equation lacks is the content that left there during a span. */
    private void finish(double[] guess, double end, double tau, double[] known, double span) {
        trial = guess.clone();
        trialTime = end;
        newton.solve(end, tau, known, trial);
        trialOutflow = new double[trial.length];
        for (int row = cells.unknowns.free(); row < trial.length; row++) {
            trialOutflow[row] = newton.equations.residual(row, trial, tau, known[row]) / span;
        }
    }

    /** The trial's distance from the line through the start and a state at a share of the step. */
    private double bend(double[] within, double share) {
        double[] distance = new double[cells.unknowns.free()];
        Arrays.setAll(distance, i -> trial[i] - state[i] - (within[i] - state[i]) / share);
        return scales.relative(distance, trial);
    }

    /** Makes the step that was last tried the state. */
    public void accept() {
        time = trialTime;
        state = trial;
        outflow = trialOutflow;
        cells.accept();
        scales.accept(state);
    }

    /** The state's time in s. */
    public double time() {
        return time;
    }

    /** Whether every solid is linear, so that a shorter step cannot cure a failure. */
    public boolean isLinear() {
        return newton.linear;
    }

    /** The number of equations. */
    public int unknowns() {
        return cells.unknowns.free();
    }

    /** The work done so far. */
    public Effort effort() {
        return effort;
    }

    /** The state at the nodes. */
    public NodalValues recover() {
        return effort.measure(Effort.Phase.RECOVERY, () -> new NodalValues(cells, newton.loads, time, state, outflow));
    }
}
