package org.porolith.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The limits on some named signals; infinite where there are none.
 *
 * @param names for messages
 * @param min the least values
 * @param max the greatest
 * @param maxMove the most that each may change from one sample to the next
 */
public record Bounds(List<String> names, RealVector min, RealVector max, RealVector maxMove) {
    /** No limits on some signals. */
    public static Bounds none(int count) {
        RealVector infinite = new ArrayRealVector(count, Double.POSITIVE_INFINITY);
        return new Bounds(
                IntStream.rangeClosed(1, count).mapToObj(i -> "signal " + i).toList(),
                infinite.mapMultiply(-1),
                infinite,
                infinite);
    }

    /** Some wanted values, held to their moves from the previous ones, and then to their ranges. */
    public RealVector clip(RealVector wanted, RealVector previous) {
        return Matrices.vector(IntStream.range(0, names.size())
                .mapToDouble(i -> {
                    double move = Math.max(
                            -maxMove.getEntry(i),
                            Math.min(maxMove.getEntry(i), wanted.getEntry(i) - previous.getEntry(i)));
                    double moved =
                            Math.abs(move) < maxMove.getEntry(i) ? wanted.getEntry(i) : previous.getEntry(i) + move;
                    return Math.max(min.getEntry(i), Math.min(max.getEntry(i), moved));
                })
                .toArray());
    }

    /** Those on the values of some samples in turn. A previous value outside its range counts as at its nearer end, as it does in {@link #clip}. */
    List<Limit> over(int samples, RealVector previous) {
        int count = names.size();
        List<Limit> limits = new ArrayList<>();
        for (int at = 0; at < samples * count; at++) {
            int i = at % count;
            double[] own = new double[samples * count];
            own[at] = 1;
            double[] move = own.clone();
            double from = at < count ? previous.getEntry(i) : 0;
            if (at >= count) {
                move[at - count] = -1;
            }
            double least = at < count ? Math.min(max.getEntry(i), from - maxMove.getEntry(i)) : -maxMove.getEntry(i);
            double most = at < count ? Math.max(min.getEntry(i), from + maxMove.getEntry(i)) : maxMove.getEntry(i);
            limits.addAll(List.of(
                    Limit.atLeast(names.get(i) + ".min", own, min.getEntry(i)),
                    Limit.atMost(names.get(i) + ".max", own, max.getEntry(i)),
                    Limit.atLeast(names.get(i) + ".max_move", move, least),
                    Limit.atMost(names.get(i) + ".max_move", move, most)));
        }
        limits.removeIf(limit -> Double.isInfinite(limit.least()));
        return limits;
    }
}
