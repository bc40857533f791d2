package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;

/** The change of cells at the start of a period. */
final class Construction {
    private final Body body;
    private final Model model;
    private final Period period;
    private final Slots slots;
    private final Constraints constraints;
    private final double[] holding;

    private Construction(Body body, Period period) {
        this.body = body;
        this.period = period;
        model = body.model;
        slots = body.slots;
        constraints = new Constraints(model, period);
        holding = new double[slots.count()];
    }

    /**
     * Places the cells that a period adds, and returns the force by slot that would keep the body as it was: what the
     * cells that go exerted on it, less what the cells that come do, each with its weight and the loads on its faces.
     * It is empty if there is none.
     *
     * @param values those of the slots; a new node on a support gets the support's displacement
     */
    static double[] start(Body body, int index, double[] values) {
        Period period = body.model.periods().get(index);
        if (!period.changesCells() || body.slots.displacements == 0) {
            return new double[0];
        }
        Construction construction = new Construction(body, period);
        if (index > 0) {
            construction.followSupports(values);
        }
        construction.changeCells(values);
        construction.changeLoads(
                index == 0 ? List.of() : body.model.periods().get(index - 1).boundaries());
        construction.constraints.plates.forEach(construction::passOnThroughPlate);
        return construction.holding;
    }

    private void followSupports(double[] values) {
        BitSet old = new BitSet();
        IntStream.range(0, body.cellSlots.length)
                .filter(period::held)
                .forEach(cell -> Arrays.stream(body.cellSlots[cell]).forEach(old::set));
        for (Constraints.Prescription given : constraints.prescribed.values()) {
            if (slots.isDisplacement(given.slot()) && !old.get(given.slot())) {
                values[given.slot()] =
                        given.value().at(model.mesh().position(slots.node(given.slot())), period.start());
            }
        }
    }

    private void changeCells(double[] values) {
        for (int cell = 0; cell < body.cellSlots.length; cell++) {
            boolean comes = period.holds(cell);
            if (comes != period.held(cell)) {
                if (comes) {
                    body.place(cell, values);
                }
                double[] force = body.load(0, cell, slot -> values[slot]).acceptedForce(body.history(cell));
                for (int i = 0; i < force.length; i++) {
                    holding[body.cellSlots[cell][i]] += comes ? force[i] : -force[i];
                }
            }
        }
    }

    /** A traction that starts now was not yet on the faces that are laid bare. */
    private void changeLoads(List<Model.Boundary> earlier) {
        new Loads(model, period, period::held, earlier::contains)
                .forces(period.start(), (slot, force) -> holding[slot] += force);
        new Loads(model, period).forces(period.start(), (slot, force) -> holding[slot] -= force);
    }

    /** Cells that go from under a plate carried a share of its force that need not be their share of its area. */
    private void passOnThroughPlate(String name, int staying) {
        int axis = slots.componentOf(staying);
        for (int node : model.mesh().boundaryNodes(name)) {
            int slot = slots.of(node, axis);
            if (!constraints.used.get(slot)) {
                holding[staying] += holding[slot];
                // Another plate may have this node too.
                holding[slot] = 0;
            }
        }
    }
}
