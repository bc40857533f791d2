package org.porolith.problems.borehole;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.porolith.fem.material.Field;
import org.porolith.problems.internal.FailureIndex;

/**
 * The answers at one output time, in SI.
 *
 * @param time s
 * @param wallPressure the case's own mud pressure
 * @param minEffectiveHoopStress the most compressive, anywhere in the rock
 * @param maxEffectiveHoopStress the least compressive on the wall
 * @param failure at the case's own mud pressure
 */
record Moment(
        double time,
        double wallPressure,
        Optional<Extreme> maxPorePressure,
        Optional<Extreme> minPorePressure,
        Extreme minEffectiveHoopStress,
        Extreme maxEffectiveHoopStress,
        Optional<Failure> failure,
        Optional<MudWindow> mudWindow,
        Optional<YieldedZone> yieldedZone) {

    /** A value, and its place in m and rad. The opposite side of the well has the same. */
    record Extreme(double value, double radius, double angle) {
        Probe place() {
            return new Probe(radius, angle);
        }
    }

    /**
     * The worst failure index, and where and when it occurs.
     *
     * @param failedDepth how far behind the wall, in m, the index exceeds 1 at any angle
     */
    record Failure(
            double index, FailureIndex.Mode mode, double time, double radius, double angle, double failedDepth) {}

    static Moment of(Setup site, WellState state, Optional<Limits> limits, Optional<MudWindow> window) {
        int rings = state.lattice.rings();
        int pore = site.medium.fields().indexOf(Field.PORE_PRESSURE);
        ToDoubleFunction<Sample> hoop = sample -> sample.effectiveStress().yy();
        return new Moment(
                state.time,
                site.wallPressure.at(state.time),
                pore < 0 ? Optional.empty() : Optional.of(extreme(state, rings, 1, sample -> sample.field(pore))),
                pore < 0 ? Optional.empty() : Optional.of(extreme(state, rings, -1, sample -> sample.field(pore))),
                extreme(state, rings, -1, hoop),
                extreme(state, 1, 1, hoop),
                limits.map(given -> failure(state, given)),
                window,
                site.yields() ? Optional.of(YieldedZone.of(state)) : Optional.empty());
    }

    /** The largest value on the first rings, or with a sign of -1 the least. Of equal values, the one nearest the wall. */
    private static Extreme extreme(WellState state, int rings, int sign, ToDoubleFunction<Sample> quantity) {
        Lattice lattice = state.lattice;
        Extreme best = new Extreme(quantity.applyAsDouble(state.at(0)), lattice.radius(0), 0);
        for (int ring = 0; ring < rings; ring++) {
            for (int ray = 0; ray < lattice.rays() / 2; ray++) {
                double value = quantity.applyAsDouble(state.at(ring, ray));
                if (sign * (value - best.value()) > 1e-9 * Math.abs(value)) {
                    best = new Extreme(value, lattice.radius(ring), lattice.angle(ray));
                }
            }
        }
        return best;
    }

    private static Failure failure(WellState state, Limits limits) {
        Lattice lattice = state.lattice;
        Extreme worst = extreme(state, lattice.rings(), 1, limits::index);
        if (worst.value() == FailureIndex.MAX) {
            // The index stops at its cap, so the place is where the stress is farthest past a limit.
            Extreme farthest = extreme(
                    state,
                    lattice.rings(),
                    1,
                    sample -> Math.max(
                            limits.excess(FailureIndex.Mode.SHEAR, limits.tested(sample)),
                            limits.excess(FailureIndex.Mode.TENSION, limits.tested(sample))));
            worst = limits.index(state.at(farthest.place())) < FailureIndex.MAX
                    ? worst
                    : new Extreme(FailureIndex.MAX, farthest.radius(), farthest.angle());
        }
        Sample there = state.at(worst.place());
        boolean shear = limits.index(FailureIndex.Mode.SHEAR, there) > limits.index(FailureIndex.Mode.TENSION, there);
        double depth = 0;
        for (int ray = 0; ray < lattice.rays() / 2 && worst.value() > 1; ray++) {
            depth = Math.max(depth, failedRadius(state, limits, ray) - lattice.radius(0));
        }
        return new Failure(
                worst.value(),
                shear ? FailureIndex.Mode.SHEAR : FailureIndex.Mode.TENSION,
                state.time,
                worst.radius(),
                worst.angle(),
                depth);
    }

    /** Where the index last falls through 1 along a ray; 0 if it never exceeds it, infinite if it never falls. */
    private static double failedRadius(WellState state, Limits limits, int ray) {
        Lattice lattice = state.lattice;
        double outer = Double.NaN;
        for (int ring = lattice.rings() - 1; ring >= 0; ring--) {
            double index = limits.index(state.at(ring, ray));
            if (index > 1) {
                double radius = lattice.radius(ring);
                return Double.isNaN(outer)
                        ? Double.POSITIVE_INFINITY
                        : radius + (lattice.radius(ring + 1) - radius) * (index - 1) / (index - outer);
            }
            outer = index;
        }
        return 0;
    }
}
