package org.porolith.control;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Predictive control of one output by a finite impulse response θ, in two stages: a target for the input, and a plan towards it.
 * The robust form (Ralhan and Badgwell, 2000) lets neither cost rise for any θ in an ellipsoid.
 */
public final class FirController implements Controller {
    private static final int CUTS = 60;

    private final RealVector model;
    private final int horizon;
    private final double weight;
    /** Takes the unit ball to the ellipsoid. */
    private final Optional<RealMatrix> spread;

    private final Past inputs;
    private Optional<Double> origin = Optional.empty();
    private RealVector plan;
    private double target;

    /** The plan has some moves, whose distances from the target have a weight. The plant lies in (θ - model)'W(θ - model) ≤ 1, if W is given. */
    public FirController(RealVector model, int horizon, double weight, Optional<RealMatrix> ellipsoid) {
        this.model = model;
        this.horizon = horizon;
        this.weight = weight;
        spread = ellipsoid.map(w -> Matrices.applied(w, value -> 1 / Math.sqrt(value)));
        inputs = new Past(model.getDimension(), 1);
        plan = new ArrayRealVector(horizon);
        if (!(gainRange() < Math.abs(gain()))) {
            throw new IllegalArgumentException("the plant's gain may lie from " + (float) (gain() - gainRange())
                    + " to " + (float) (gain() + gainRange()) + ", and that must not hold 0");
        }
    }

    /** The model's steady gain. */
    public double gain() {
        return Arrays.stream(model.toArray()).sum();
    }

    /** How far the plant's may be from that. */
    public double gainRange() {
        return spread.map(own -> own.operate(new ArrayRealVector(model.getDimension(), 1.0))
                        .getNorm())
                .orElse(0.0);
    }

    /** The input that it last aimed at. */
    public double target() {
        return origin.orElse(0.0) + target;
    }

    @Override
    public RealVector decide(Sample now) {
        origin = Optional.of(origin.orElse(now.previous().getEntry(0)));
        inputs.add(now.previous().mapSubtract(origin.get()));
        RealVector past = inputs.stacked();
        double error = -now.errors().getEntry(0);
        double free = (model.dotProduct(past) - error) / gain();
        target = spread.map(own -> safeTarget(own, free, past, error)).orElse(free);
        Plans plans = new Plans(past, error);
        RealVector restriction = plan.append(target).getSubVector(1, horizon);
        plan = spread.map(own -> plans.safest(own, restriction)).orElseGet(plans::best);
        return Matrices.vector(origin.get() + plan.getEntry(0));
    }

    private double safeTarget(RealMatrix own, double free, RealVector past, double error) {
        double sign = Math.signum((free - target) * gain());
        UnivariateFunction worst = w -> {
            RealVector a = past.mapMultiply(-2).mapAdd(w + target);
            return sign * (model.dotProduct(a) + 2 * error) + own.operate(a).getNorm();
        };
        return worst.value(free) <= 0
                ? free
                : worst.value(target) >= 0
                        ? target
                        : new BrentSolver(1e-14, Double.MIN_NORMAL, 0)
                                .solve(300, worst, Math.min(free, target), Math.max(free, target));
    }

    /** The costs of plans at one sample. */
    private final class Plans {
        private final RealVector past;
        private final double error;
        private final int length = model.getDimension();

        Plans(RealVector past, double error) {
            this.past = past;
            this.error = error;
        }

        /** The predicted errors are this times θ, plus the present one. */
        private RealMatrix perCoefficient(RealVector moves) {
            RealMatrix matrix = Matrices.zero(horizon + length, length);
            for (int j = 0; j < horizon + length; j++) {
                for (int i = 0; i < length; i++) {
                    matrix.setEntry(
                            j,
                            i,
                            (j < i ? past.getEntry(i - j - 1) : j - i < horizon ? moves.getEntry(j - i) : target)
                                    - past.getEntry(i));
                }
            }
            return matrix;
        }

        private RealMatrix perMove(RealVector theta) {
            RealMatrix matrix = Matrices.zero(horizon + length, horizon);
            IntStream.range(0, horizon)
                    .forEach(k -> matrix.setSubMatrix(
                            MatrixUtils.createColumnRealMatrix(theta.toArray()).getData(), k, k));
            return matrix;
        }

        private double cost(RealVector moves, RealVector theta) {
            return Math.pow(perCoefficient(moves).operate(theta).mapAdd(error).getNorm(), 2)
                    + weight * Math.pow(moves.mapSubtract(target).getNorm(), 2);
        }

        /** Half of it. */
        private RealVector gradient(RealVector moves, RealVector theta) {
            return perMove(theta)
                    .preMultiply(perCoefficient(moves).operate(theta).mapAdd(error))
                    .combine(1, weight, moves.mapSubtract(target));
        }

        private RealMatrix inverseHessian() {
            return MatrixUtils.inverse(
                    perMove(model)
                            .transpose()
                            .multiply(perMove(model))
                            .add(Matrices.identity(horizon).scalarMultiply(weight)),
                    0);
        }

        RealVector best() {
            return inverseHessian()
                    .operate(gradient(new ArrayRealVector(horizon), model))
                    .mapMultiply(-1);
        }

        /** The θ for which a plan costs most beyond another. */
        private RealVector worst(RealMatrix own, RealVector moves, RealVector other) {
            RealMatrix a = perCoefficient(moves);
            RealMatrix b = perCoefficient(other);
            RealVector slope = a.preMultiply(a.operate(model).mapAdd(error))
                    .subtract(b.preMultiply(b.operate(model).mapAdd(error)));
            RealMatrix bend = own.multiply(
                            a.transpose().multiply(a).subtract(b.transpose().multiply(b)))
                    .multiply(own);
            return model.add(own.operate(TrustRegion.maximise(bend, own.operate(slope))));
        }

        /** By the ellipsoid method, from the plans that the model finds no worse than the restriction, which is always allowed. */
        RealVector safest(RealMatrix own, RealVector restriction) {
            RealVector centre = best();
            RealVector kept = restriction;
            RealMatrix shape =
                    inverseHessian().scalarMultiply(Math.max(0, cost(restriction, model) - cost(centre, model)));
            for (int cut = 0; cut < CUTS * horizon * horizon; cut++) {
                RealVector theta = worst(own, centre, restriction);
                boolean allowed = cost(centre, theta) <= cost(restriction, theta);
                kept = allowed && cost(centre, model) < cost(kept, model) ? centre : kept;
                RealVector normal = gradient(centre, allowed ? model : theta);
                double depth = Math.sqrt(normal.dotProduct(shape.operate(normal)));
                if ((allowed && cut == 0) || !(depth > 0)) {
                    break;
                }
                RealVector along = shape.operate(normal).mapDivide(depth);
                centre = centre.combine(1, -1.0 / (horizon + 1), along);
                shape = horizon == 1
                        ? shape.scalarMultiply(0.25)
                        : shape.subtract(along.outerProduct(along).scalarMultiply(2.0 / (horizon + 1)))
                                .scalarMultiply(horizon * horizon / (horizon * horizon - 1.0));
            }
            return kept;
        }
    }
}
