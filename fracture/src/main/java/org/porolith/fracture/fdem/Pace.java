package org.porolith.fracture.fdem;

import java.util.List;
import java.util.Optional;

/**
 * How fast a quasi-static run is loaded. With drag at twice the lowest frequency ω, a load that changes by a share r in each step leaves
 * the stress behind by 2 r/ω. Each load is kept to the speed at which that lag is the tolerance, as a share of what would damage a joint, or more
 * while every joint is far from that. The lag is also twice the root of the kinetic over the strain energy, and a throttle corrects for what that shows.
 */
final class Pace {
    /** Speeds, as shares of a load's reach in the time 1/ω. */
    private static final double FIRST = 2e-3;

    private static final double FASTEST = 0.2;
    /** The lag that is allowed for each share of the strength that is still unused. */
    private static final double SLACK = 0.2;
    /** A load counts as having covered at least this share of its reach. */
    private static final double BEGUN = 0.02;
    /** Besides the loads' own there is a speed for those at time 0, and one for the temperature inside. */
    private static final int START = 0;

    private static final int WARMING = 1;
    private static final int OWN = 2;

    private final Mechanics mechanics;
    private final Optional<Conduction> conduction;
    private final List<Course> courses;
    private final double frequency;
    private final double tolerance;
    private final double capacity;
    /** By load, in its own unit: the change allowed in a burst, the change in the last one, all so far, and how far it goes until the output. */
    private final double[] speeds;

    private final double[] used;
    private final double[] covered;
    private final double[] reaches;
    private double reachesUntil = Double.NaN;
    private double expectedWarming;
    private double throttle = 1;

    Pace(
            Mechanics mechanics,
            Optional<Conduction> conduction,
            List<Course> courses,
            double frequency,
            double tolerance) {
        this.mechanics = mechanics;
        this.conduction = conduction;
        this.courses = courses;
        this.frequency = frequency;
        this.tolerance = tolerance;
        capacity = mechanics.joints.capacity(mechanics.tetrahedra);
        speeds = new double[OWN + courses.size()];
        used = new double[speeds.length];
        covered = new double[speeds.length];
        reaches = new double[speeds.length];
        reaches[START] = 1;
    }

    private double speed(int load) {
        double perBurst = Mechanics.BURST * frequency * reaches[load];
        speeds[load] = Math.min(FASTEST * perBurst, speeds[load] > 0 ? speeds[load] : FIRST * perBurst);
        return speeds[load];
    }

    /** The share of the loads at time 0 that the next burst may reach. */
    double nextShare() {
        used[START] = speed(START);
        return Math.min(1, mechanics.share() + used[START]);
    }

    /** The time in s that the next burst may reach, up to an output. */
    double nextTime(double time, double output) {
        double end = Math.min(output, time + FASTEST * Mechanics.BURST * frequency * output);
        for (int i = 0; i < courses.size(); i++) {
            end = Math.min(end, courses.get(i).nextRow(time));
            reaches[OWN + i] =
                    output == reachesUntil ? reaches[OWN + i] : courses.get(i).reach(output);
        }
        if (conduction.isPresent()) {
            expectedWarming =
                    output == reachesUntil ? expectedWarming : conduction.get().greatestGiven(output);
        }
        reachesUntil = output;
        for (int i = 0; i < courses.size(); i++) {
            used[OWN + i] = courses.get(i).slope(time, end);
        }
        if (conduction.isPresent()) {
            used[WARMING] = conduction.get().fastestRate(time);
            reaches[WARMING] = Math.max(expectedWarming, conduction.get().greatestChange());
        }
        double span = end - time;
        for (int load = WARMING; load < used.length; load++) {
            span = used[load] > 0 && reaches[load] > 0 ? Math.min(span, speed(load) / used[load]) : span;
        }
        for (int load = WARMING; load < used.length; load++) {
            used[load] *= span;
        }
        return span < end - time ? Math.min(end, Math.max(Math.nextUp(time), time + span)) : end;
    }

    /** Sets the speeds after a burst, which has left the joints at a usage. */
    void adapt(double usage) {
        double allowed = tolerance + SLACK * (1 - usage);
        double atStrength =
                usage == 1 ? mechanics.greatestStrain : Math.min(capacity, mechanics.greatestStrain / (usage * usage));
        double lag = 2 * Math.sqrt(mechanics.last.kinetic / atStrength);
        double half = Mechanics.BURST * frequency / 2;
        // Cracks that run, and blocks that slide, have kinetic energy that no pace would take away.
        double least = mechanics.hasBroken || Double.isInfinite(capacity) ? 0.5 : 0.1;
        throttle = Math.max(
                least,
                Math.min(
                        usage == 1 ? 2 : 1,
                        throttle * Math.exp(half * (lag > 0 ? Math.min(1, Math.log(allowed / lag)) : 1))));
        for (int load = 0; load < used.length; load++) {
            covered[load] += used[load];
            double damaging = Math.min(reaches[load], covered[load]) / usage;
            if (used[load] > 0) {
                speeds[load] = Math.min(
                        speeds[load] * (used[load] > speeds[load] / 2 ? Math.exp(half) : 1),
                        half * throttle * allowed * Math.max(BEGUN * reaches[load], damaging));
            }
            used[load] = 0;
        }
    }

    void keep(Archive archive) {
        archive.keep("speeds of the loads", speeds);
        archive.keep("changes of the loads", covered);
        throttle = archive.keep("throttle", throttle);
    }
}
