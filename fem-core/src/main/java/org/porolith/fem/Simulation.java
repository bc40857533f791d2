package org.porolith.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.porolith.fem.internal.Effort;
import org.porolith.fem.internal.Effort.Phase;
import org.porolith.fem.internal.Integrator;
import org.porolith.fem.internal.Unknowns;
import org.porolith.fem.model.Model;
import org.porolith.fem.solver.LinearSolver;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.fem.solver.Solvers;

/** A model on its way through time. Run it to a list of times, or advance it and read it from outside. */
public final class Simulation {
    private final LinearSolver solver;
    private final Integrator integrator;
    private final Stepper stepper;
    private final NavigableSet<Double> kinks = new TreeSet<>();
    private final List<Observer> observers = new ArrayList<>();

    private Simulation(Model model, Stepping stepping, LinearSolver solver) {
        this.solver = solver;
        integrator = new Integrator(model, solver);
        stepper = new Stepper(integrator, stepping, !model.fields().isEmpty());
        for (Model.Boundary boundary : model.boundaries()) {
            Arrays.stream(boundary.condition().value().kinks()).forEach(kinks::add);
        }
    }

    /** A simulation at time 0, with the default steps and the direct solver on all cores. */
    public static Simulation of(Model model) {
        return of(model, Stepping.sdirk());
    }

    /** A simulation at time 0, with the direct solver on all cores. */
    public static Simulation of(Model model, Stepping stepping) {
        return of(model, stepping, Solvers.direct(Runtime.getRuntime().availableProcessors()));
    }

    /** A simulation at time 0. The solver must serve no other. */
    public static Simulation of(Model model, Stepping stepping, LinearSolver solver) {
        return new Simulation(model, stepping, solver);
    }

    /** The number of equations that a model has; quick, since nothing is assembled. */
    public static int unknownsOf(Model model) {
        return new Unknowns(model).free();
    }

    /** Adds an observer. */
    public Simulation observe(Observer observer) {
        observers.add(observer);
        return this;
    }

    /**
     * Advances to each of some increasing times in s, and shows the observers each one.
     *
     * @return the solution at the last
     * @throws SolveFailure if a step fails; the simulation then stays at its last converged step
     */
    public Snapshot runTo(double... times) {
        Snapshot last = null;
        for (double time : times) {
            advanceTo(time);
            last = snapshot();
            for (Observer observer : observers) {
                observer.output(last);
            }
        }
        return last == null ? snapshot() : last;
    }

    /**
     * Advances to a time in s, without output.
     *
     * @throws SolveFailure if a step fails; the simulation then stays at its last converged step
     */
    public void advanceTo(double time) {
        if (!(time >= time()) || Double.isInfinite(time)) {
            throw new IllegalArgumentException("cannot advance from " + time() + " s to " + time + " s");
        }
        try {
            while (time() < time) {
                // A row that differs from a stop only by round-off, as after a change of unit, is that stop.
                Double kink = kinks.higher(time() * (1 + 1e-12));
                double stop = kink == null || kink > time * (1 - 1e-12) ? time : kink;
                stepper.advance(stop, time, reached -> observers.forEach(observer -> observer.stepped(reached)));
            }
        } catch (SolveFailure failure) {
            throw new SolveFailure(String.format(Locale.ROOT, "after t = %.6g s, %s", time(), failure.getMessage()));
        }
    }

    /** The time reached, in s. */
    public double time() {
        return integrator.time();
    }

    /** The solution at the time reached. */
    public Snapshot snapshot() {
        return new Snapshot(time(), integrator.recover());
    }

    /** The work so far. */
    public Statistics statistics() {
        Effort effort = integrator.effort();
        return new Statistics(
                solver.description(),
                integrator.unknowns(),
                stepper.steps(),
                stepper.rejected(),
                effort.count(Phase.FACTORIZATION),
                effort.count(Phase.SOLVE),
                new Statistics.Seconds(
                        effort.seconds(Phase.ASSEMBLY),
                        effort.seconds(Phase.ANALYSIS),
                        effort.seconds(Phase.FACTORIZATION),
                        effort.seconds(Phase.SOLVE),
                        effort.seconds(Phase.RECOVERY)));
    }
}
