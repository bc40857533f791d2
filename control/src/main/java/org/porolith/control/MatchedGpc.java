package org.porolith.control;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Generalised predictive control that acts as a favourite linear law while no limit does (Tran, Özkan and Backx, 2014). */
public final class MatchedGpc implements Controller {
    /** The share of the matching equations that may be left unmet. */
    private static final double MATCHED = 1e-6;

    private final int size;
    private final RealMatrix gain;
    /** The gain on the filtered moves and errors. */
    private final RealMatrix law;

    private final double matchError;
    private final RealMatrix moveWeight;
    private final Bounds bounds;
    private final List<RealMatrix> filter;
    private final Past moves;
    private final Past errors;
    private Optional<RealVector> before = Optional.empty();

    /**
     * The filter is (1 - pole z⁻¹) to the power of an order, over a horizon.
     *
     * @throws IllegalArgumentException if the orders or the horizons do not allow a match
     */
    public MatchedGpc(
            TransferMatrix model,
            LinearLaw favourite,
            int prediction,
            double pole,
            int order,
            int horizon,
            Bounds bounds) {
        size = model.inputs();
        this.bounds = bounds;
        PolynomialFunction one = new PolynomialFunction(new double[] {1});
        PolynomialFunction difference = new PolynomialFunction(new double[] {1, -1});
        PolynomialFunction power = Collections.nCopies(order, new PolynomialFunction(new double[] {1, -pole})).stream()
                .reduce(one, PolynomialFunction::multiply);
        IntFunction<RealMatrix> t = coefficients((i, j) -> i.equals(j) ? power : one.subtract(one));
        IntFunction<RealMatrix> d = coefficients(
                (i, j) -> i.equals(j) ? model.denominatorOf(i, any -> false).multiply(difference) : one.subtract(one));
        IntFunction<RealMatrix> n = coefficients(model::numeratorOf);
        IntFunction<RealMatrix> e = k -> k < 0 || k >= favourite.errorGains().size()
                ? Matrices.zero(size, size)
                : favourite.errorGains().get(k);
        int needed = IntStream.concat(
                        IntStream.of(
                                favourite.inputGains().size(),
                                favourite.errorGains().size() + (favourite.integrating() ? 0 : 1)),
                        IntStream.range(0, size * size)
                                .map(k -> 1
                                        + Math.max(
                                                model.denominatorOf(k / size, any -> false)
                                                        .degree(),
                                                model.numeratorOf(k / size, k % size)
                                                        .degree())))
                .max()
                .orElseThrow();
        if (order < needed || horizon < 2 || prediction < Math.max(2 * order, horizon + order)) {
            throw new IllegalArgumentException(
                    "a match needs a filter of order " + needed
                            + " or more with a horizon of 2 or more, and a prediction horizon of at least twice that order, and at least the order plus the filter's horizon");
        }
        RealMatrix through = toeplitz(t, 0, prediction, prediction)
                .multiply(MatrixUtils.inverse(toeplitz(d, 0, prediction, prediction), 0));
        RealMatrix m = through.multiply(toeplitz(n, 1, prediction, horizon))
                .multiply(MatrixUtils.inverse(toeplitz(t, 0, horizon, horizon), 0));
        RealMatrix p =
                through.multiply(hankel(n, 2, prediction, order)).subtract(m.multiply(hankel(t, 1, horizon, order)));
        RealMatrix q = hankel(t, 1, prediction, order).subtract(through.multiply(hankel(d, 1, prediction, order)));
        RealMatrix both = Matrices.ofBlocks(1, 2, (i, j) -> j == 0 ? p : q);
        RealMatrix wanted = Matrices.ofBlocks(
                1,
                2 * order,
                (i, k) -> k < order
                        ? t.apply(k + 1)
                                .add(
                                        k < favourite.inputGains().size()
                                                ? favourite.inputGains().get(k)
                                                : e.apply(-1))
                                .scalarMultiply(-1)
                        : e.apply(k - order).subtract(e.apply(favourite.integrating() ? -1 : k - order - 1)));
        DiagonalMatrix scales = Matrices.columnScales(both);
        gain = Matrices.leastNorm(
                        Matrices.scaled(both, scales).transpose(),
                        Matrices.scaled(wanted, scales).transpose(),
                        1e-15)
                .transpose();
        law = gain.multiply(both);
        matchError = law.subtract(wanted).getFrobeniusNorm() / wanted.getFrobeniusNorm();
        if (!(matchError <= MATCHED)) {
            throw new IllegalStateException("the favourite is matched only to " + (float) matchError
                    + "; use a filter of lower order, or a larger pole");
        }
        StepResponse response = StepResponse.of(model.stateSpace(), prediction);
        RealMatrix steps = Matrices.ofBlocks(prediction, 1, (i, j) -> response.at(i + 1));
        moveWeight = steps.transpose().multiply(steps);
        filter = IntStream.rangeClosed(1, order)
                .mapToObj(k -> t.apply(k).scalarMultiply(-1))
                .toList();
        moves = new Past(order, size);
        errors = new Past(order, size);
    }

    private IntFunction<RealMatrix> coefficients(BiFunction<Integer, Integer, PolynomialFunction> entry) {
        List<double[]> all = IntStream.range(0, size * size)
                .mapToObj(k -> entry.apply(k / size, k % size).getCoefficients())
                .toList();
        return power -> Matrices.ofRows(IntStream.range(0, size)
                .mapToObj(i -> all.subList(i * size, (i + 1) * size).stream()
                        .mapToDouble(own -> power >= 0 && power < own.length ? own[power] : 0)
                        .toArray()));
    }

    private static RealMatrix toeplitz(IntFunction<RealMatrix> x, int first, int rows, int columns) {
        return Matrices.ofBlocks(rows, columns, (i, j) -> x.apply(i < j ? -1 : first + i - j));
    }

    private static RealMatrix hankel(IntFunction<RealMatrix> x, int first, int rows, int columns) {
        return Matrices.ofBlocks(rows, columns, (i, j) -> x.apply(first + i + j));
    }

    /** The gain on the free response. */
    public RealMatrix gain() {
        return gain.copy();
    }

    /** What that leaves of the matching equations, as a share of them. */
    public double matchError() {
        return matchError;
    }

    @Override
    public RealVector decide(Sample now) {
        moves.add(moves.weighed(filter, now.previous().subtract(before.orElse(now.previous()))));
        before = Optional.of(now.previous());
        errors.add(errors.weighed(filter, now.errors().mapMultiply(-1)));
        RealVector wanted = now.previous().subtract(law.operate(moves.stacked().append(errors.stacked())));
        return bounds.clip(wanted, now.previous()).equals(wanted)
                ? wanted
                : Matrices.vector(QuadraticProgram.solve(
                        moveWeight, moveWeight.operate(wanted).mapMultiply(-1), bounds.over(1, now.previous())));
    }
}
