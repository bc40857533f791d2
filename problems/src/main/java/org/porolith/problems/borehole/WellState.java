package org.porolith.problems.borehole;

/** The solution round the well at one time. */
final class WellState {
    /** s. */
    final double time;

    final Lattice lattice;
    private final Sample[] samples;

    WellState(double time, Lattice lattice, Sample[] samples) {
        this.time = time;
        this.lattice = lattice;
        this.samples = samples;
    }

    Sample at(int node) {
        return samples[node];
    }

    Sample at(int ring, int ray) {
        return samples[lattice.node(ring, ray)];
    }

    /** Interpolates within the probe's cell, in radius and angle, so that a probe on the wall is exactly on it. */
    Sample at(Probe probe) {
        int ring = 2 * Math.max(0, Math.min(lattice.ringsWithin(probe.radius()) - 1, lattice.rings() - 2) / 2);
        double outwards = Math.max(
                0, (probe.radius() - lattice.radius(ring)) / (lattice.radius(ring + 2) - lattice.radius(ring)));
        double sectors = probe.angle() / lattice.angle(2);
        int ray = 2 * (int) Math.floor(sectors);
        double[] radial = weights(outwards);
        double[] around = weights(sectors - Math.floor(sectors));
        Sample sum = at(0).times(0);
        for (int i = 0; i < 9; i++) {
            sum = sum.plus(radial[i % 3] * around[i / 3], at(ring + i % 3, ray + i / 3));
        }
        return sum;
    }

    /** Of the values at 0, 1/2 and 1 in the parabola through them. */
    private static double[] weights(double s) {
        return new double[] {(1 - s) * (1 - 2 * s), 4 * s * (1 - s), s * (2 * s - 1)};
    }
}
