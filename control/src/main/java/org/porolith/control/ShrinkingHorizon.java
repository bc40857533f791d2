package org.porolith.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * Predictive control of a batch. Before each sample it plans all the inputs that are left, so that the errors at the end are
 * least: it minimises |errors|² + weight |inputs|². A plan has the inputs of each sample in turn.
 */
public final class ShrinkingHorizon {
    private static final int MOST_LINEARISATIONS = 30;
    private static final double SETTLED = 1e-10;

    private final StateSpace model;
    private final UnaryOperator<RealVector> offset;
    private final double weight;

    /** By samples left: the final errors for each unit of the state. */
    private final List<RealMatrix> reach = new ArrayList<>();

    /** The errors at the end of some samples are the model's outputs then, plus an offset that may depend on the present state. The weight is positive. */
    public ShrinkingHorizon(StateSpace model, UnaryOperator<RealVector> offset, int samples, double weight) {
        this.model = model;
        this.offset = offset;
        this.weight = weight;
        reach.add(model.c());
        for (int left = 0; left < samples; left++) {
            reach.add(reach.get(left).multiply(model.a()));
        }
    }

    /** The final errors from a state, under a plan for the samples that are left. */
    public RealVector errors(RealVector state, double[] plan) {
        int inputs = model.b().getColumnDimension();
        RealVector errors =
                offset.apply(state).add(reach.get(plan.length / inputs).operate(state));
        return plan.length == 0
                ? errors
                : errors.add(new ArrayRealVector(perInput(plan.length / inputs).operate(plan), false));
    }

    private RealMatrix perInput(int left) {
        int inputs = model.b().getColumnDimension();
        RealMatrix slope = MatrixUtils.createRealMatrix(model.c().getRowDimension(), left * inputs);
        for (int k = 0; k < left; k++) {
            slope.setSubMatrix(reach.get(left - 1 - k).multiply(model.b()).getData(), 0, k * inputs);
        }
        return slope;
    }

    /**
     * The best plan from a state.
     *
     * @param start a plan of the right length, at which the limits are first linearised
     * @param limits those on a plan, linearised at another
     * @throws Infeasible if they cannot all hold
     */
    public double[] plan(RealVector state, double[] start, Function<double[], List<Limit>> limits) {
        RealVector free = errors(state, new double[start.length]);
        RealMatrix slope = perInput(start.length / model.b().getColumnDimension());
        return settle(
                start,
                plan -> QuadraticProgram.leastSquares(
                        slope, free, weight, new ArrayRealVector(plan.length), limits.apply(plan)));
    }

    /** Solves a problem that is linearised at a plan again and again, until the plan no longer moves. */
    public static double[] settle(double[] start, UnaryOperator<double[]> solving) {
        double[] plan = start;
        for (int round = 0; round < MOST_LINEARISATIONS; round++) {
            double[] before = plan;
            plan = solving.apply(before);
            if (MathArrays.distanceInf(plan, before) <= SETTLED) {
                break;
            }
        }
        return plan;
    }
}
