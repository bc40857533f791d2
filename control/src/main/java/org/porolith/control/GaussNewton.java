package org.porolith.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Least squares under hard linear limits and soft nonlinear ones, by a quadratic program for each step and a search along it. */
final class GaussNewton {
    private static final int MOST_STEPS = 80;
    private static final int MOST_HALVINGS = 20;
    private static final double SETTLED = 1e-9;

    /** What keeps the scaled normal equations definite. */
    private static final double DAMPING = 1e-13;

    /** The weight of a soft limit's excess beside the residuals, both scaled by their slopes. */
    private static final double SOFTNESS = 1e6;

    /** The residuals at a point, and the excesses over the soft limits, which should not be positive; each with its slope. */
    record Point(RealVector residuals, RealMatrix slope, List<Excess> excesses) {
        static Point of(RealVector residuals, RealMatrix slope) {
            return new Point(residuals, slope, List.of());
        }

        double cost() {
            return residuals.dotProduct(residuals);
        }

        double violation() {
            return excesses.stream()
                    .mapToDouble(excess -> Math.max(0, excess.value()))
                    .sum();
        }
    }

    /** Those of one name share a slack if they must be softened. */
    record Excess(String name, double value, RealVector slope) {}

    interface Problem {
        /** The slopes may be anything unless they are asked for. */
        Point at(double[] z, boolean sloped);
    }

    /** The minimum, and the soft limits that it breaks. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Found(double[] point, List<String> broken) {}

    private record Step(RealVector change, List<String> broken) {}

    private GaussNewton() {}

    /** The start must keep the hard limits. */
    static Found minimise(Problem problem, double[] start, List<Limit> hard) {
        RealVector z = Matrices.vector(start);
        List<String> broken = List.of();
        double penalty = 0;
        for (int round = 0; round < MOST_STEPS; round++) {
            Point here = problem.at(z.toArray(), true);
            if (!Double.isFinite(here.cost() + here.slope().getNorm())) {
                throw new IllegalStateException("the model's prediction is not finite");
            }
            Step step = step(here, z, hard);
            broken = step.broken();
            RealVector moved = here.slope().operate(step.change());
            double rise = moved.dotProduct(moved.combine(1, 2, here.residuals()));
            double relief = here.violation()
                    - here.excesses().stream()
                            .mapToDouble(
                                    one -> Math.max(0, one.value() + one.slope().dotProduct(step.change())))
                            .sum();
            penalty = relief > 0 ? Math.max(penalty, 2 * rise / relief) : penalty;
            double merit = here.cost() + penalty * here.violation();
            double share = 1;
            for (int halved = 0; ; halved++, share /= 2) {
                Point there = problem.at(z.combine(1, share, step.change()).toArray(), false);
                if (there.cost() + penalty * there.violation() <= merit * (1 + 1e-13)) {
                    break;
                }
                if (halved == MOST_HALVINGS) {
                    return new Found(z.toArray(), broken);
                }
            }
            z = z.combine(1, share, step.change());
            RealVector sizes = z.map(Math::abs).mapAdd(1e-3 * z.getLInfNorm() + Double.MIN_NORMAL);
            if (step.change().ebeDivide(sizes).getLInfNorm() * share <= SETTLED) {
                break;
            }
        }
        return new Found(z.toArray(), broken);
    }

    private static Step step(Point here, RealVector z, List<Limit> hard) {
        try {
            return new Step(solve(here, z, hard, List.of()), List.of());
        } catch (Infeasible conflict) {
            List<String> soft =
                    here.excesses().stream().map(Excess::name).distinct().toList();
            RealVector change = solve(here, z, hard, soft);
            return new Step(
                    change, soft.stream().filter(conflict.limits()::contains).toList());
        }
    }

    /** The unknowns are scaled by their slopes, and followed by a slack for each of some names. */
    private static RealVector solve(Point here, RealVector z, List<Limit> hard, List<String> softened) {
        int n = z.getDimension();
        RealVector scales = Matrices.vector(Matrices.columnScales(here.slope()).getDataRef())
                .map(scale -> scale > 0 ? scale : 1);
        RealMatrix slope = Matrices.scaled(here.slope(), new DiagonalMatrix(scales.toArray()));
        RealMatrix hessian = Matrices.identity(n + softened.size()).scalarMultiply(SOFTNESS);
        hessian.setSubMatrix(
                slope.transpose()
                        .multiply(slope)
                        .add(Matrices.identity(n).scalarMultiply(DAMPING))
                        .getData(),
                0,
                0);
        RealVector none = new ArrayRealVector(softened.size());
        List<Limit> limits = new ArrayList<>();
        hard.forEach(limit -> limits.add(new Limit(
                limit.name(),
                limit.weights().ebeMultiply(scales).append(none),
                limit.least() - limit.weights().dotProduct(z),
                limit.exact())));
        Map<String, Double> sizes = here.excesses().stream()
                .collect(Collectors.toMap(
                        Excess::name, one -> one.slope().ebeMultiply(scales).getNorm(), Math::max));
        for (Excess excess : here.excesses()) {
            RealVector slack = none.copy();
            if (!softened.isEmpty()) {
                slack.setEntry(
                        softened.indexOf(excess.name()),
                        Math.max(Double.MIN_NORMAL, sizes.getOrDefault(excess.name(), 0.0)));
            }
            // An excess that no unknown can change is nobody's fault, but is still reported.
            if (softened.isEmpty() || excess.slope().getNorm() > 0) {
                limits.add(new Limit(
                        excess.name(),
                        excess.slope().ebeMultiply(scales).mapMultiply(-1).append(slack),
                        excess.value(),
                        false));
            }
        }
        return Matrices.vector(QuadraticProgram.solve(
                        hessian, slope.preMultiply(here.residuals()).append(none), limits))
                .getSubVector(0, n)
                .ebeMultiply(scales);
    }
}
