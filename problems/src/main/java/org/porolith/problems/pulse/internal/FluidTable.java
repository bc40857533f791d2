package org.porolith.problems.pulse.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/** A fluid over a range of pressures in Pa, tabulated once. */
public final class FluidTable {
    private static final int INTERVALS = 512;

    /**
     * A fluid at one pressure.
     *
     * @param density kg/m³
     * @param compressibility 1/Pa
     * @param viscosity Pa s
     */
    public record State(double density, double compressibility, double viscosity) {
        /** The same fluid, with constant properties, at a pressure that is higher by so many Pa. */
        public State raisedBy(double pressure) {
            return new State(density * Math.exp(compressibility * pressure), compressibility, viscosity);
        }
    }

    /** The ends of the range. */
    public final double least;

    public final double most;

    final Spline density;

    /** The integrals over the pressure of ρ/μ, and of ρ/(μ p), which slip adds. */
    final Spline viscous;

    final Spline slipping;

    private final Spline viscosity;

    /** The range must not span a change of phase. */
    public FluidTable(DoubleFunction<State> fluid, double least, double most) {
        this.least = least;
        this.most = most;
        State[] states = Arrays.stream(Spline.nodes(least, most, INTERVALS))
                .mapToObj(fluid)
                .toArray(State[]::new);
        density = new Spline(
                least,
                most,
                Arrays.stream(states).mapToDouble(State::density).toArray(),
                Arrays.stream(states)
                        .mapToDouble(state -> state.density() * state.compressibility())
                        .toArray());
        double[] slopes = new double[states.length];
        for (int i = 0; i <= INTERVALS; i++) {
            int below = Math.max(0, i - 1);
            int above = Math.min(INTERVALS, i + 1);
            slopes[i] = (states[above].viscosity() - states[below].viscosity())
                    * INTERVALS
                    / ((above - below) * (most - least));
        }
        viscosity = new Spline(
                least, most, Arrays.stream(states).mapToDouble(State::viscosity).toArray(), slopes);
        viscous = Spline.integralOf(least, most, INTERVALS, p -> density.at(p) / viscosity.at(p));
        slipping = Spline.integralOf(least, most, INTERVALS, p -> density.at(p) / (viscosity.at(p) * p));
    }

    /** The fluid at a pressure in the range. */
    public State at(double pressure) {
        return new State(density.at(pressure), density.slope(pressure) / density.at(pressure), viscosity.at(pressure));
    }

    /** The integral of ρ/μ up to a pressure, from the range's start. */
    public double pseudoPressure(double pressure) {
        return viscous.at(pressure);
    }
}
