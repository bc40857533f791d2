package org.porolith.fracture.fdem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.porolith.fem.solver.SolveFailure;

/** Quasi-static motion: loads the bodies at a {@link Pace} against drag, and lets them come to rest at each output. */
final class Relaxation {
    /** Spans of rest, in the time 1/ω: after the first the test slackens, and after the second without a failure there is no equilibrium. */
    private static final double STRICT = 10;

    private static final double PATIENCE = 200;

    private final Mechanics mechanics;
    private final Pace pace;
    private final List<Course> courses;
    private final double tolerance;
    /** About the lowest, for each step. */
    private final double frequency;

    /** The time of the last rest, in s. */
    private double restedAt;

    /** The steps of this rest, and those since a point of a joint last failed. */
    private double rested;

    private double quiet;
    private double failures;
    /** The steps of the present window, and the sum of their kinetic energy; the last window's mean; the work of fracture before it. */
    private double window;

    private double sum;
    private double earlier;
    private double fractureBefore;
    /** The greatest share of the stress that was left unbalanced at an output. */
    double unrest;

    Relaxation(FdemModel model, Mechanics mechanics, Optional<Conduction> conduction, List<Course> courses) {
        this.mechanics = mechanics;
        this.courses = courses;
        tolerance = model.tolerance;
        mechanics.isHurried = true;

        Lattice lattice = mechanics.lattice;
        // That of a bar as long as the mesh, held at one end.
        double stiffness = IntStream.range(0, lattice.count)
                .mapToDouble(t -> mechanics.tetrahedra.volume(t)
                        * lattice.rock(t).elastic().youngsModulus())
                .sum();
        frequency = Math.PI
                / 2
                * Math.sqrt(stiffness / Arrays.stream(mechanics.nodes.masses).sum())
                / lattice.mesh.size();
        mechanics.nodes.damping = 2 * frequency;
        pace = new Pace(mechanics, conduction, courses, frequency, tolerance);
    }

    /** Takes a burst that brings in more of the loads at time 0. */
    void start() {
        load(0, 0, pace.nextShare());
    }

    double nextTime(double time, double output) {
        return pace.nextTime(time, output);
    }

    /** Takes a burst between two times in s. */
    void load(double from, double to, double share) {
        mechanics.nodes.damping = 2 * frequency;
        mechanics.isHurried |= rested > 0 && mechanics.last.damaged == 0;
        pace.adapt(burst(from, to, share));
        rested = quiet = window = sum = earlier = 0;
        fractureBefore = mechanics.fracture;
    }

    /** Returns the joints' usage. While the path does not matter, the drag is only haste, and is left out of the books. */
    private double burst(double from, double to, double share) {
        double drag = mechanics.drag;
        mechanics.burst(Mechanics.BURST, 1, from, to, share);
        double usage = mechanics.usage();
        if (usage < 1) {
            mechanics.work -= mechanics.drag - drag;
            mechanics.drag = drag;
        }
        mechanics.isHurried = mechanics.last.damaged == 0
                && mechanics.last.kinetic > tolerance * tolerance * mechanics.greatestStrain;
        return usage;
    }

    /** Whether to rest at a time in s before loading on, so that a peak between outputs is not missed in haste. */
    boolean pausesAt(double time) {
        boolean turns = false;
        for (Course course : courses) {
            turns |= course.turnsAt(time);
        }
        return turns && time > restedAt && mechanics.last.damaged == 0 && mechanics.last.touching == 0;
    }

    /** Takes a burst under the loads of a time in s, and tells whether the bodies are then at rest. */
    boolean rest(double time) {
        double damping = mechanics.nodes.damping;
        burst(time, time, 1);
        rested += Mechanics.BURST;
        quiet = mechanics.failures > failures ? 0 : quiet + Mechanics.BURST;
        failures = mechanics.failures;
        window += Mechanics.BURST;
        sum += Mechanics.BURST * mechanics.last.kinetic;
        if (window * damping < 2) {
            return false;
        }
        double mean = sum / window;
        // The slower the speeds decay, the further there is still to go.
        double decay = earlier > 0 ? Math.log(earlier / mean) / (2 * window) : 0;
        double left =
                mean == 0 ? 0 : Math.sqrt(mean / mechanics.greatestStrain * damping / Math.max(decay, damping / 20));
        if (left <= tolerance / 10 * Math.max(1, Math.min(PATIENCE, rested * frequency) / STRICT)) {
            unrest = Math.max(unrest, left);
            restedAt = time;
            mechanics.isHurried = false;
            return true;
        }
        if (quiet * frequency > PATIENCE) {
            throw new SolveFailure(
                    "the bodies do not come to rest: a load is more than they can bear, or a piece is falling. Prescribe a displacement in place of the force, or use 'motion: dynamic'");
        }
        // A mode far softer than the estimate, such as bending, creeps. Less drag lets it go.
        boolean creeps = earlier > 0
                && decay < damping / 10
                && mechanics.fracture - fractureBefore < mean
                && damping > frequency / 32;
        mechanics.nodes.damping = creeps ? damping / 2 : damping;
        earlier = creeps ? 0 : mean;
        window = sum = 0;
        fractureBefore = mechanics.fracture;
        return false;
    }

    void keep(Archive archive) {
        pace.keep(archive);
        restedAt = archive.keep("time of the last rest", restedAt);
        rested = archive.keep("steps of rest", rested);
        quiet = archive.keep("quiet steps", quiet);
        failures = archive.keep("failures before rest", failures);
        window = archive.keep("window", window);
        sum = archive.keep("window's sum", sum);
        earlier = archive.keep("last window's mean", earlier);
        fractureBefore = archive.keep("fracture before the window", fractureBefore);
        unrest = archive.keep("unrest", unrest);
    }
}
