package org.porolith.fem;

import java.util.Arrays;
import java.util.function.Supplier;
import org.porolith.fem.internal.BoundaryTotals;
import org.porolith.fem.internal.NodalValues;
import org.porolith.fem.internal.Solution;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.material.Yielding;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;
import org.porolith.meshes.Location;
import org.porolith.meshes.Mesh;

/**
 * The solution at one time. It never changes. SI; stress and strain are positive in tension.
 *
 * <p>A value at a node between two materials is the mean of theirs; {@link #at} keeps them apart. A value where there is
 * no cell, or the cell lacks the field, is NaN; a field that the whole model lacks is an {@link IllegalArgumentException}.
 * Totals are per metre of a slice, or over the full circle.
 */
public final class Snapshot {
    private final Model model;
    private final double time;
    private final Solution solution;
    private final NodalValues values;
    private final BoundaryTotals totals;

    Snapshot(Model model, double time, Solution solution, NodalValues values) {
        this.model = model;
        this.time = time;
        this.solution = solution;
        this.values = values;
        totals = new BoundaryTotals(solution);
    }

    /** The model. */
    public Model model() {
        return model;
    }

    /** The time in s. */
    public double time() {
        return time;
    }

    /** The period that the time lies in, which says what cells there are. At the end of a stage it is still that stage's. */
    public Period period() {
        return solution.period();
    }

    /** A displacement in m, from the initial state. */
    public double displacement(int node, Axis axis) {
        return solution.displacement(node, axis.index());
    }

    /** A field's absolute value, in Pa or K. */
    public double value(int node, Field field) {
        return values.value(node, indexOf(field));
    }

    /** The total stress in Pa, the initial stress included. */
    public Tensor stress(int node) {
        return Tensor.of(values.atNode(node, NodalValues.STRESS, 6), 0);
    }

    /** The Biot effective stress in Pa. */
    public Tensor effectiveStress(int node) {
        return Tensor.of(values.atNode(node, NodalValues.EFFECTIVE_STRESS, 6), 0);
    }

    /** The strain from the initial state, or from when a stage placed the cells; thermal strain included. */
    public Tensor strain(int node) {
        return Tensor.of(values.atNode(node, NodalValues.STRAIN, 6), 0);
    }

    /** The plastic strain and the damage. A node has yielded if at least half of the cells round it have there. */
    public Yielding yielding(int node) {
        return yielding(() -> values.atNode(node, values.yielding, NodalValues.YIELDING_SIZE));
    }

    private Yielding yielding(Supplier<double[]> found) {
        if (!model.yields()) {
            return Yielding.NONE;
        }
        double[] own = found.get();
        // Between nodes a parabola may leave the range.
        return new Yielding(Tensor.of(own, 0), Math.max(0, own[6]), Math.max(0, Math.min(1, own[7])), own[8] >= 0.5);
    }

    /** The Darcy velocity of a pressure in m/s, or the heat conducted in W/m², along x, y and z. */
    public double[] flux(int node, Field field) {
        return values.atNode(node, NodalValues.FLUXES + 3 * indexOf(field), 3);
    }

    /**
     * The solution at a point in m. On the border of two materials it is in the one with the earlier cell.
     *
     * @throws IllegalArgumentException if the point is not in the body
     */
    public Point at(double... point) {
        Mesh mesh = model.mesh();
        return at(mesh.locate(point, period()::holds)
                .orElseThrow(() ->
                        new IllegalArgumentException(mesh.format(Arrays.copyOf(point, 3)) + " is not in the body")));
    }

    /** The solution at a place in a cell. */
    public Point at(Location location) {
        return new Point(location);
    }

    /** What the supports of a boundary exert on the body, in N. */
    public double force(String boundary, Axis axis) {
        return totals.force(boundary, axis.index());
    }

    /** What the pressures, tractions and plates of a boundary exert on the body, in N. */
    public double load(String boundary, Axis axis) {
        return totals.load(boundary, axis.index());
    }

    /**
     * What leaves through a boundary: fluid in m³/s, or heat in W. With advection that includes the heat in the fluid,
     * counted from the initial temperature. Where the field is prescribed, the theta scheme gives the mean over its
     * last step.
     */
    public double outflow(String boundary, Field field) {
        return totals.outflow(boundary, field);
    }

    private int indexOf(Field field) {
        int index = model.fields().indexOf(field);
        if (index < 0) {
            throw new IllegalArgumentException("the model has no " + field.name());
        }
        return index;
    }

    /** The solution at one point, in the units of the methods for nodes. */
    public final class Point {
        private final Location location;

        private Point(Location location) {
            this.location = location;
        }

        /** Where it is. */
        public Location location() {
            return location;
        }

        /** A displacement. */
        public double displacement(Axis axis) {
            return solution.displacement(location, axis.index());
        }

        /** A field's absolute value. */
        public double value(Field field) {
            return solution.value(location, field);
        }

        /** The total stress. */
        public Tensor stress() {
            return Tensor.of(values.at(location, NodalValues.STRESS, 6), 0);
        }

        /** The Biot effective stress. */
        public Tensor effectiveStress() {
            return Tensor.of(values.at(location, NodalValues.EFFECTIVE_STRESS, 6), 0);
        }

        /** The strain. */
        public Tensor strain() {
            return Tensor.of(values.at(location, NodalValues.STRAIN, 6), 0);
        }

        /** The plastic strain and the damage. */
        public Yielding yielding() {
            return Snapshot.this.yielding(() -> values.at(location, values.yielding, NodalValues.YIELDING_SIZE));
        }

        /** A field's flux. */
        public double[] flux(Field field) {
            return values.at(location, NodalValues.FLUXES + 3 * indexOf(field), 3);
        }
    }
}
