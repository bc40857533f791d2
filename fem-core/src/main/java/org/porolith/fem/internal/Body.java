package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.porolith.fem.material.Medium;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;

/** What lasts through all of a model's periods: each cell's element and history. */
final class Body {
    private record Kind(CellType type, Medium medium) {}

    private static final double[] NONE = {};

    final Model model;
    final Slots slots;
    final InitialState initial;
    /** By cell. */
    final int[][] cellSlots;

    private final CoupledElement[] elements;
    /** By cell. A linear cell in a uniform initial state has none, and any linear cell's never changes. */
    private double[][] accepted;

    private double[][] trial;
    /** By cell: the displacements that it was placed at by a stage, from which its strain counts. Else none. */
    final double[][] placedAt;

    Body(Model model) {
        this.model = model;
        slots = new Slots(model);
        initial = new InitialState(model);
        int count = model.mesh().cellCount();
        cellSlots = new int[count][];
        elements = new CoupledElement[count];
        accepted = new double[count][];
        trial = new double[count][];
        placedAt = new double[count][];
        Arrays.fill(placedAt, NONE);
        Map<Kind, CoupledElement> byKind = new HashMap<>();
        for (int cell = 0; cell < count; cell++) {
            Medium medium = model.medium(cell);
            cellSlots[cell] = slots.ofCell(cell);
            elements[cell] = byKind.computeIfAbsent(
                    new Kind(model.mesh().type(cell), medium),
                    kind -> new CoupledElement(model, initial, kind.type(), kind.medium()));
            boolean plain = medium.isRigid() || (medium.isLinear() && initial.isUniform());
            setHistory(cell, plain ? NONE : load(cell, slot -> 0).begin(cell, false));
        }
    }

    /** The cell's element, without its values. */
    CoupledElement element(int cell) {
        return elements[cell];
    }

    /** The cell's element, entered and holding the values of its slots. It is shared: use it before asking for another cell. */
    CoupledElement load(int cell, IntToDoubleFunction values) {
        CoupledElement element = elements[cell];
        for (int i = 0; i < element.size; i++) {
            element.values[i] =
                    values.applyAsDouble(cellSlots[cell][i]) - (i < placedAt[cell].length ? placedAt[cell][i] : 0);
        }
        element.enter(cell);
        return element;
    }

    /** Integrates a cell, starting from the last accepted history. */
    CoupledElement integrate(int cell, IntToDoubleFunction values) {
        CoupledElement element = load(cell, values);
        element.integrate(accepted[cell], trial[cell]);
        return element;
    }

    double[] history(int cell) {
        return accepted[cell];
    }

    void setHistory(int cell, double[] history) {
        accepted[cell] = history;
        trial[cell] = model.medium(cell).isLinear() ? history : history.clone();
    }

    /** Keeps the history that the last integration of every cell wrote. */
    void accept() {
        double[][] old = accepted;
        accepted = trial;
        trial = old;
    }

    /** Places a cell, free of effective stress at the values of the slots. */
    void place(int cell, double[] values) {
        placedAt[cell] = Arrays.stream(cellSlots[cell], 0, elements[cell].displacements)
                .mapToDouble(slot -> values[slot])
                .toArray();
        setHistory(cell, load(cell, slot -> values[slot]).begin(cell, true));
    }
}
