package org.porolith.fracture.fdem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.input.Rules;

/** A finite-discrete run, which is stepped from outside. Its results do not depend on the number of threads. */
public final class Fdem {
    /** The thermal steps in a burst of a run without motion. */
    private static final int THERMAL_BURST = 256;

    private final FdemModel model;
    private final Optional<Conduction> conduction;
    private final Optional<Mechanics> mechanics;
    private final Optional<Relaxation> relaxation;
    private final List<Course> courses;
    private final boolean isLoadedAtFirst;
    private double time;
    private long thermalSteps;

    /**
     * At time 0, for some threads.
     *
     * @throws Rules.Broken under the keys of the case file
     */
    public Fdem(FdemModel model, int threads) {
        this.model = model;
        int[] materialOf = model.materialOfCells();
        courses = model.loads.stream()
                .map(FdemModel.Applied::load)
                .flatMap(load -> Stream.concat(
                        Stream.of(Course.of(load)),
                        load instanceof Load.Convection convection
                                ? Stream.of(new Course(convection.coefficient(), false))
                                : Stream.of()))
                .toList();
        conduction = model.isHeated() ? Optional.of(new Conduction(model, materialOf)) : Optional.empty();
        mechanics = model.motion == Motion.NONE
                ? Optional.empty()
                : Optional.of(new Mechanics(model, materialOf, conduction, threads));
        relaxation = mechanics
                .filter(any -> model.motion == Motion.QUASI_STATIC)
                .map(own -> new Relaxation(model, own, conduction, courses));
        isLoadedAtFirst = Shape.dot(model.gravity, model.gravity) > 0
                || conduction.map(Conduction::greatestChange).orElse(0.0) > 0
                || model.loads.stream()
                        .map(FdemModel.Applied::load)
                        .anyMatch(load -> (load instanceof Load.Displacement
                                        || load instanceof Load.Pressure
                                        || load instanceof Load.Traction)
                                && load.value().at(0) != 0);
    }

    /**
     * Advances to a time in s.
     *
     * @throws SolveFailure if the run becomes unstable, or finds no equilibrium. It cannot go on after that
     */
    public Fdem advanceTo(double output) {
        boolean there = false;
        while (!there) {
            there = advanceTowards(output);
        }
        return this;
    }

    /** Takes a few tens of steps of that, and tells whether it is there. Call it with the same time until it is. */
    public boolean advanceTowards(double output) {
        if (!(output >= time)) {
            throw new IllegalArgumentException("the run is past this time");
        }
        boolean there = relaxation.isPresent() ? relax(relaxation.get(), output) : march(output);
        if (there && mechanics.isPresent()) {
            mechanics.get().settle(time);
            mechanics.get().requireWhole();
        }
        return there;
    }

    private boolean relax(Relaxation own, double output) {
        if (isLoadedAtFirst && mechanics.orElseThrow().share() < 1) {
            own.start();
        } else if (time < output && own.pausesAt(time)) {
            own.rest(time);
        } else if (time < output) {
            double from = time;
            heatUntil(own.nextTime(time, output));
            own.load(from, time, 1);
        } else {
            return own.rest(time);
        }
        return false;
    }

    private boolean march(double output) {
        double from = time;
        if (mechanics.isEmpty()) {
            // A run of a few steps would be far off in time.
            double end = Math.min(output, time + Math.min(output / 100, THERMAL_BURST * thermalStep()));
            for (Course course : courses) {
                end = Math.min(end, course.nextRow(time));
            }
            heatUntil(end);
        } else if (time < output) {
            double left = Math.ceil((output - time) / mechanics.get().stableStep);
            int count = (int) Math.min(Mechanics.BURST, left);
            double step = (output - time) / left;
            heatUntil(count == left ? output : time + count * step);
            mechanics.get().burst(count, step, from, time, 1);
        }
        return time == output;
    }

    private void heatUntil(double end) {
        thermalSteps += conduction.isPresent() ? conduction.get().advance(time, end) : 0;
        time = end;
    }

    /** Whether the forces are now off by more than the tolerance: a quasi-static run hurries between outputs while no joint is near its strength. */
    public boolean isHurried() {
        return mechanics.isPresent() && mechanics.get().isHurried;
    }

    /** s. */
    public double time() {
        return time;
    }

    /** Those of the motion so far, or of the heat if nothing moves. */
    public long steps() {
        return mechanics.isPresent() ? mechanics.get().steps : thermalSteps;
    }

    /** The stable step of a dynamic run in s; infinite for another. */
    public double mechanicalStep() {
        return model.motion == Motion.DYNAMIC ? mechanics.orElseThrow().stableStep : Double.POSITIVE_INFINITY;
    }

    /** That of the heat; infinite without any. */
    public double thermalStep() {
        return conduction.isPresent() ? conduction.get().stableStep : Double.POSITIVE_INFINITY;
    }

    /** The components of the displacements, and the temperatures. */
    public int unknowns() {
        return mechanics.map(own -> 3 * own.lattice.nodes).orElse(0)
                + conduction.map(own -> own.warming.length).orElse(0);
    }

    /** The temperature in K at a node of the mesh; the initial one, which may be NaN, without heat. */
    public double temperature(int node) {
        return model.temperature + (conduction.isPresent() ? conduction.get().warming[node] : 0);
    }

    /** What is known of the motion; empty if there is none. */
    public Optional<Bodies> bodies() {
        return mechanics.map(own -> new Bodies(model, own));
    }

    /** The greatest share of the stress that a quasi-static run has left unbalanced at an output. */
    public double unrest() {
        return relaxation.map(own -> own.unrest).orElse(0.0);
    }

    /** A copy of the whole state, as named arrays. */
    public Map<String, double[]> save() {
        Archive archive = new Archive();
        keep(archive);
        return archive.arrays;
    }

    /**
     * Goes on from a state that a run of the same model saved.
     *
     * @throws IllegalArgumentException if the arrays do not fit
     */
    public void restore(Map<String, double[]> saved) {
        keep(new Archive(saved));
    }

    private void keep(Archive archive) {
        time = archive.keep("time", time);
        thermalSteps = (long) archive.keep("thermal steps", (double) thermalSteps);
        conduction.ifPresent(own -> archive.keep("warming", own.warming));
        mechanics.ifPresent(own -> own.keep(archive));
        relaxation.ifPresent(own -> own.keep(archive));
    }
}
