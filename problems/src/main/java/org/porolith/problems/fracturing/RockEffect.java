package org.porolith.problems.fracturing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.BivariateFunction;
import org.apache.commons.math3.analysis.interpolation.PiecewiseBicubicSplineInterpolator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.problems.internal.Sharing;

/**
 * How the final zones of a reference schedule change with the modulus and the pad's rate, from a grid of jobs. No linear model
 * can follow that: the last zone fills as the front comes on, and then stays as it is once the front has passed.
 */
final class RockEffect {
    private static final int POINTS = 7;

    /** By zone, over the shares of the two ranges, from -1 to 1. */
    private final List<BivariateFunction> zones;

    RockEffect(Brief brief, double[] reference, int threads) {
        double[] shares = IntStream.range(0, POINTS)
                .mapToDouble(i -> 2.0 * i / (POINTS - 1) - 1)
                .toArray();
        List<Optional<double[]>> found = new ArrayList<>(Collections.nCopies(POINTS * POINTS, Optional.empty()));
        Sharing.work(threads, found.size(), i -> {
            Well well = new Well(
                            brief,
                            1 + brief.uncertainty().youngsModulus() * shares[i / POINTS],
                            1 + brief.uncertainty().padRate() * shares[i % POINTS],
                            Brief.COARSE)
                    .pump(reference);
            found.set(i, Optional.of(well.zones()).filter(any -> !well.job().hasScreenedOut()));
        });
        // A job that screens out takes the zones of the nearest that does not.
        List<double[]> filled = IntStream.range(0, found.size())
                .mapToObj(i -> IntStream.range(0, found.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(other -> Math.hypot(
                                shares[other / POINTS] - shares[i / POINTS],
                                shares[other % POINTS] - shares[i % POINTS])))
                        .flatMap(other -> found.get(other).stream())
                        .findFirst()
                        .orElseThrow())
                .toList();
        double[] expected = filled.get(filled.size() / 2);
        zones = IntStream.range(0, expected.length)
                .<BivariateFunction>mapToObj(zone -> new PiecewiseBicubicSplineInterpolator()
                        .interpolate(
                                shares,
                                shares,
                                IntStream.range(0, POINTS)
                                        .mapToObj(row -> filled.subList(POINTS * row, POINTS * (row + 1)).stream()
                                                .mapToDouble(job -> job[zone] - expected[zone])
                                                .toArray())
                                        .toArray(double[][]::new)))
                .toList();
    }

    /** In kg/m³, at shares of the two ranges. Beyond a range it is as at its end. */
    RealVector at(double modulus, double padRate) {
        return new ArrayRealVector(zones.stream()
                .mapToDouble(zone -> zone.value(Math.max(-1, Math.min(1, modulus)), Math.max(-1, Math.min(1, padRate))))
                .toArray());
    }
}
