package org.porolith.fem.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;

/** Holds a model's state and takes single steps from it. A step is tried, and changes the state only if accepted. */
public final class Integrator {
    /** Makes the two-stage scheme of Alexander (1977) L-stable and of second order. */
    private static final double GAMMA = 1 - Math.sqrt(0.5);

    private final Model model;
    private final BlockSolver solver;
    private final boolean evenSteps;
    private final Body body;
    private final FieldScales scales;
    private final Effort effort = new Effort();
    private int period;
    private Cells cells;
    private Newton newton;
    private double time;
    private double[] state;
    /** For each of the prescribed unknowns: the support's force, or the rate at which content leaves there. */
    private double[] reactions;

    private double trialTime;
    private double[] trial = {};
    private double[] trialReactions = {};

    /** Vectors that steps are done with. New ones would outlive a collection, and each cost fresh pages of memory. */
    private final Deque<double[]> spare = new ArrayDeque<>();

    /** Assembles the model's first period and analyses its matrix. The steps are even unless they adapt, and the layout may be known. */
    public Integrator(Model model, BlockSolver solver, boolean evenSteps, Optional<MeshLayout> first) {
        this.evenSteps = evenSteps;
        this.model = model;
        this.solver = solver;
        body = effort.measure(
                Effort.Phase.ASSEMBLY, () -> new Body(model, solver.workers().threads()));
        scales = new FieldScales(model, body.initial);
        double[] values = new double[body.slots.count()];
        enter(0, values, Construction.start(body, 0, values), first);
    }

    private void enter(int index, double[] values, double[] holding, Optional<MeshLayout> known) {
        period = index;
        Period entered = model.periods().get(index);
        cells = effort.measure(
                Effort.Phase.ASSEMBLY,
                () -> new Cells(
                        body,
                        entered,
                        known.orElseGet(() -> new MeshLayout(model, new Unknowns(model, entered, values))),
                        holding,
                        solver.workers()));
        spare.clear();
        state = cells.unknowns.gather(values);
        reactions = new double[cells.unknowns.prescribed.length];
        newton = new Newton(cells, new StageEquations(cells, solver, evenSteps, effort, state));
    }

    /** Starts the next period if this one is over, and says whether it did. */
    public boolean startNextPeriod() {
        if (period + 1 == model.periods().size() || time < cells.period.end() * (1 - 2e-12)) {
            return false;
        }
        double[] values = cells.unknowns.scatter(state);
        enter(period + 1, values, Construction.start(body, period + 1, values), Optional.empty());
        return true;
    }

    /**
     * Tries a step of the singly diagonally implicit Runge-Kutta scheme. Both stages use one matrix, and neither uses
     * the flow at the start, so a jump in the boundary values needs no separate undrained step.
     *
     * @return how far the fields bent from a straight line over the step, relative to their size
     */
    public double trySdirk(double step, double end) {
        double tau = GAMMA * step;
        double[] start = content(state);
        double[] stage = copyOf(state);
        double[] known = copyOf(start);
        newton.solve(time + tau, tau, known, stage);
        newton.stage.equations.content(stage, known);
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

    /**
     * Finds what the state lacks of the loads that act from now on, and gives what tries a share of that. No time passes, so
     * nothing drains. It is empty if the state lacks nothing.
     */
    public Optional<DoubleConsumer> findJump() {
        double[] content = model.diffuses() ? content(state) : new double[state.length];
        return newton.jumpAt(time, model.diffuses() ? 0 : 1, content, state).map(jump -> share -> {
            trial = copyOf(state);
            trialTime = time;
            newton.solve(jump, share, trial);
            trialReactions = reactions;
        });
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
        double[] known = content(from);
        if (theta < 1) {
            double[] drain = newton.stage.netDrain(end - step, from);
            Arrays.setAll(known, i -> known[i] - (1 - theta) * step * drain[i]);
        }
        finish(from, end, theta * step, known, step);
    }

    /** Solves a last stage. What a prescribed scalar's equation lacks is the content that left there during a span. */
    private void finish(double[] guess, double end, double tau, double[] known, double span) {
        trial = copyOf(guess);
        trialTime = end;
        double[] lacking = newton.solve(end, tau, known, trial);
        Arrays.setAll(
                lacking, i -> cells.unknowns.prescribed[i] < cells.unknowns.split ? lacking[i] : lacking[i] / span);
        trialReactions = lacking;
        spare.push(known);
    }

    private double[] vector() {
        return spare.isEmpty() ? new double[state.length] : spare.pop();
    }

    private double[] copyOf(double[] x) {
        double[] copy = vector();
        System.arraycopy(x, 0, copy, 0, x.length);
        return copy;
    }

    private double[] content(double[] x) {
        return newton.stage.equations.content(x, vector());
    }

    /** The trial's distance from the line through the start and a state at a share of the step, which it uses up. */
    private double bend(double[] within, double share) {
        Arrays.setAll(within, i -> trial[i] - state[i] - (within[i] - state[i]) / share);
        cells.unknowns.clearPrescribed(within);
        spare.push(within);
        return scales.relative(cells.unknowns, within, trial);
    }

    /** Makes the step that was last tried the state. */
    public void accept() {
        time = trialTime;
        spare.push(state);
        state = trial;
        reactions = trialReactions;
        body.accept();
        scales.accept(cells.unknowns, state);
    }

    /** The state's time in s. */
    public double time() {
        return time;
    }

    /** Whether the equations are linear, so that a shorter step cannot cure a failure. */
    public boolean isLinear() {
        return newton.stage.linear;
    }

    /** The work done so far. */
    public Effort effort() {
        return effort;
    }

    /** The unknowns' values, good until the next step; quick, since no stress is worked out. */
    public Solution solution() {
        return new Solution(cells, time, state, reactions);
    }

    /** The same, to keep. */
    public Solution lastingSolution() {
        return new Solution(cells, time, state.clone(), reactions);
    }

    /** The stresses and fluxes at the nodes, in the present solution. */
    public NodalValues recover(Solution now) {
        return effort.measure(Effort.Phase.RECOVERY, () -> Recovery.of(now));
    }

    /** Writes the state, in an order that does not depend on how the unknowns are numbered. */
    public void save(Numbers.Writer out) {
        out.add(period).add(time).add(newton.stage.matrixTau).add(scales.peaks).add(cells.holding);
        out.add(cells.unknowns.scatter(state));
        out.add(solution().reactions());
        for (int cell = 0; cell < model.mesh().cellCount(); cell++) {
            out.add(body.placedAt[cell]).add(hasOwnHistory(cell) ? body.history(cell) : Body.NONE);
        }
    }

    /** The vectors that the next guess will be made of. They never change. */
    public List<double[]> span() {
        return newton.stage.solver.span.vectors();
    }

    /** Goes to a state that was saved from the same model, with its {@link #span}. */
    public void restore(Numbers.Reader in, List<double[]> span) {
        int index = (int) in.next();
        time = in.next();
        double tau = in.next();
        System.arraycopy(in.array(), 0, scales.peaks, 0, scales.peaks.length);
        double[] holding = in.array();
        double[] values = in.array();
        double[] bySlot = in.array();
        for (int cell = 0; cell < model.mesh().cellCount(); cell++) {
            body.placedAt[cell] = in.array();
            double[] history = in.array();
            if (hasOwnHistory(cell)) {
                body.setHistory(cell, history);
            }
        }
        // Only the first period is the same however it was reached.
        if (index > 0 || period > 0) {
            enter(index, values, holding, Optional.empty());
        }
        state = cells.unknowns.gather(values);
        reactions = cells.unknowns.constraints.prescribed.keySet().stream()
                .mapToDouble(slot -> bySlot[slot])
                .toArray();
        newton.stage.resumeWith(tau);
        // They only make guesses, so those of a release that numbered its unknowns otherwise can do no harm.
        newton.stage.solver.span.reset(
                span.stream().filter(this::fits).limit(Span.CAPACITY).toList());
    }

    private boolean fits(double[] vector) {
        return vector.length == state.length
                && IntStream.range(0, vector.length).allMatch(i -> !cells.unknowns.held[i] || vector[i] == 0);
    }

    /** Whether a cell's history can differ from the one that the model gives it at time 0. */
    private boolean hasOwnHistory(int cell) {
        boolean placed = false;
        for (Period one : model.periods()) {
            placed |= one.holds(cell) && !one.held(cell);
        }
        return placed || !model.medium(cell).isLinear();
    }
}
