package org.porolith.problems.pulse.internal;

/**
 * The vessels at one time.
 *
 * @param upstream in Pa, or in Pa/s
 * @param downstream the same
 */
public record Pair(double upstream, double downstream) {
    /** This plus a multiple of another. */
    public Pair plus(double multiple, Pair other) {
        return new Pair(upstream + multiple * other.upstream, downstream + multiple * other.downstream);
    }

    /** Upstream less downstream. */
    public double difference() {
        return upstream - downstream;
    }

    /** Halfway between the two. */
    public double mean() {
        return (upstream + downstream) / 2;
    }
}
