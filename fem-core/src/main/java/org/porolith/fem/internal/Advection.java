package org.porolith.fem.internal;

import java.util.Arrays;
import org.porolith.fem.material.Tensor;
import org.porolith.meshes.internal.Mapping;

/**
 * The heat that the flow carries at one integration point: C q · grad T, with C the fluid's heat capacity.
 *
 * <p>Where the cell is too long for conduction to keep the temperature from oscillating, which is above a cell Peclet
 * number of 2, conduction along the flow is raised to just that need: C |q| h / 2. Finer cells are left as they are.
 */
final class Advection {
    /** The temperature's place among the medium's fields. */
    final int field;
    /** The Darcy velocity q in m/s, set before {@link #evaluate}. */
    final double[] velocity = new double[3];
    /** By corner: the rate at which content leaves it. */
    final double[] rate;
    /** By corner: the derivative of that by q. */
    final double[][] byVelocity;

    private final PointValues geometry;
    private final Tensor conductance;
    private final double capacity;
    /** By corner: q times the gradient of its function. */
    private final double[] along;
    /** By corner: its weight in the equation, upwinding included. */
    private final double[] test;

    private final double[] conducted = new double[3];
    private final double[] upwindSlope = new double[3];

    /** The conductance and the capacity are divided by the initial temperature. */
    Advection(PointValues geometry, Tensor conductance, int field, double capacity) {
        this.geometry = geometry;
        this.conductance = conductance;
        this.field = field;
        this.capacity = capacity;
        rate = new double[geometry.shape.corners];
        along = new double[rate.length];
        test = new double[rate.length];
        byVelocity = new double[rate.length][3];
    }

    void evaluate(double[] temperatureGradient) {
        double[][] gradient = geometry.scalarGradient;
        for (int a = 0; a < rate.length; a++) {
            along[a] = velocity[0] * gradient[0][a] + velocity[1] * gradient[1][a] + velocity[2] * gradient[2][a];
        }
        double upwind = upwind();
        double carried = Mapping.dot(velocity, temperatureGradient);
        for (int a = 0; a < rate.length; a++) {
            test[a] = geometry.volume * capacity * (geometry.scalar[a] + upwind * along[a]);
            rate[a] = test[a] * carried;
            for (int axis = 0; axis < 3; axis++) {
                double testSlope =
                        geometry.volume * capacity * (upwind * gradient[axis][a] + upwindSlope[axis] * along[a]);
                byVelocity[a][axis] = test[a] * temperatureGradient[axis] + testSlope * carried;
            }
        }
    }

    /** The derivative of one corner's rate by another's temperature. */
    double byTemperature(int corner, int other) {
        return test[corner] * along[other];
    }

    /** The added conductivity over C |q|², in s; and its derivative by q. The cell's length h is 2 |q| / Σ |along|. */
    private double upwind() {
        double crossing = 0;
        for (double value : along) {
            crossing += Math.abs(value);
        }
        conductance.times(velocity, conducted);
        double square = Mapping.dot(velocity, velocity);
        double own = Mapping.dot(velocity, conducted) / square / (capacity * square);
        double upwind = 1 / crossing - own;
        Arrays.fill(upwindSlope, 0);
        if (!(upwind > 0) || Double.isInfinite(upwind)) {
            return 0;
        }
        for (int axis = 0; axis < 3; axis++) {
            for (int a = 0; a < along.length; a++) {
                upwindSlope[axis] -= Math.signum(along[a]) * geometry.scalarGradient[axis][a] / (crossing * crossing);
            }
            upwindSlope[axis] += (4 * own * velocity[axis] - 2 * conducted[axis] / (capacity * square)) / square;
        }
        return upwind;
    }
}
