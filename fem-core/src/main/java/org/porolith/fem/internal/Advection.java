package org.porolith.fem.internal;

import java.util.Arrays;
import org.porolith.fem.material.Tensor;
import org.porolith.meshes.internal.Mapping;

/**
 * The heat that the flow carries in one cell: C q · grad T, with C the fluid's heat capacity.
 *
 * <p>Up to a cell Peclet number of 2 this is the plain Galerkin term. Above it the temperature would oscillate, so
 * conduction along the flow is raised to C |q| h / 2, and then just enough is added between pairs of corners that none
 * can be pushed beyond its neighbours (Kuzmin and Turek, 2002). Derivatives by q leave both additions as they are.
 */
final class Advection {
    /** The temperature's place among the medium's fields. */
    final int field;
    /** The Darcy velocity q in m/s, set before {@link #addPoint}. */
    final double[] velocity = new double[3];
    /** By corner: its weight in the equation at the point, upwinding included. */
    final double[] test;

    private final PointValues geometry;
    private final Tensor conductance;
    private final double capacity;
    /** By corner: q times the gradient of its function. */
    private final double[] along;
    /** By corners: the rate at which content leaves one, for each K of the other. */
    private final double[][] matrix;
    /** The mean over the points of 1 - 2 / Peclet, where that is positive. */
    private double coarseness;

    /** The conductance and the capacity are divided by the initial temperature. */
    Advection(PointValues geometry, Tensor conductance, int field, double capacity) {
        this.geometry = geometry;
        this.conductance = conductance;
        this.field = field;
        this.capacity = capacity;
        along = new double[geometry.shape.corners];
        test = new double[along.length];
        matrix = new double[along.length][along.length];
    }

    /** Adds the integration point that the geometry is at. The cell's length h there is 2 |q| / Σ |along|. */
    void addPoint() {
        double[][] gradient = geometry.scalarGradient;
        double crossing = 0;
        for (int a = 0; a < along.length; a++) {
            along[a] = velocity[0] * gradient[0][a] + velocity[1] * gradient[1][a] + velocity[2] * gradient[2][a];
            crossing += Math.abs(along[a]);
        }
        double square = Mapping.dot(velocity, velocity);
        double share = 1 - crossing * conductance.between(velocity, velocity) / square / (capacity * square);
        coarseness += share > 0 ? share / geometry.points() : 0;
        for (int a = 0; a < along.length; a++) {
            test[a] = geometry.volume * capacity * (geometry.scalar[a] + (share > 0 ? share * along[a] / crossing : 0));
            for (int c = 0; c < along.length; c++) {
                matrix[a][c] += test[a] * along[c];
            }
        }
    }

    /** Moves the cell's sum into H, which has its conduction from an index on. */
    void moveTo(double[][] flow, int start) {
        // It comes on quickly but not at once, so that Newton's method meets no jump.
        double weight = Math.min(1, 4 * coarseness);
        for (int a = 0; a < along.length; a++) {
            for (int c = 0; c < a; c++) {
                double uphill = Math.max(matrix[a][c], matrix[c][a]) + Math.min(0, flow[start + a][start + c]);
                double added = weight * Math.max(0, uphill);
                flow[start + a][start + c] += matrix[a][c] - added;
                flow[start + c][start + a] += matrix[c][a] - added;
                flow[start + a][start + a] += added;
                flow[start + c][start + c] += added;
            }
            flow[start + a][start + a] += matrix[a][a];
        }
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
        coarseness = 0;
    }
}
