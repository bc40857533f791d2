package org.porolith.fem;

import org.porolith.fem.internal.NodalValues;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;

/** The solution at one time, at the nodes of the mesh. It never changes. SI; stress and strain are positive in tension. */
public final class Snapshot {
    private final double time;
    private final NodalValues values;

    Snapshot(double time, NodalValues values) {
        this.time = time;
        this.values = values;
    }

    /** The time in s. */
    public double time() {
        return time;
    }

    /** A displacement in m, from the initial state. */
    public double displacement(int node, Axis axis) {
        return values.displacement(node, axis.index());
    }

    /** A field's absolute value; NaN where the material lacks it. */
    public double value(int node, Field field) {
        return values.value(node, field);
    }

    /** The total stress in Pa, the initial stress included. */
    public Tensor stress(int node) {
        return values.tensor(node, NodalValues.STRESS);
    }

    /** The Biot effective stress in Pa. */
    public Tensor effectiveStress(int node) {
        return values.tensor(node, NodalValues.EFFECTIVE_STRESS);
    }

    /** The strain from the initial state, thermal strain included. */
    public Tensor strain(int node) {
        return values.tensor(node, NodalValues.STRAIN);
    }

    /**
     * What leaves through the nodes of a boundary at which the field is prescribed: fluid in m³/s, or heat divided by
     * the initial temperature in W/K. It is per metre of thickness, or over the full circle. The theta scheme gives the
     * mean over its last step.
     */
    public double outflow(String boundary, Field field) {
        return values.outflow(boundary, field);
    }
}
