package org.porolith.fem.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.porolith.fem.material.Field;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;

/** The layout of a model's values. A slot is one component at one node: the displacements, then each field. */
final class Slots {
    final int displacements;
    final int perNode;

    private final Model model;

    Slots(Model model) {
        this.model = model;
        displacements = model.displacements();
        perNode = displacements + model.fields().size();
    }

    int count() {
        return Math.multiplyExact(perNode, model.mesh().nodeCount());
    }

    int of(int node, int component) {
        return node * perNode + component;
    }

    /** A field's component. */
    int component(Field field) {
        int index = model.fields().indexOf(field);
        if (index < 0) {
            throw new IllegalArgumentException("the model has no " + field.name());
        }
        return displacements + index;
    }

    int node(int slot) {
        return slot / perNode;
    }

    int componentOf(int slot) {
        return slot % perNode;
    }

    boolean isDisplacement(int slot) {
        return componentOf(slot) < displacements;
    }

    /** Whether a cell has a component. */
    boolean has(int cell, int component) {
        return component < displacements
                || model.medium(cell).fields().contains(model.fields().get(component - displacements));
    }

    /** What a rate in m³/s or W is divided by in a component's equations: the initial temperature for heat, else 1. */
    double scale(int component) {
        Field field =
                component < displacements ? Field.PORE_PRESSURE : model.fields().get(component - displacements);
        return field.kind() == Field.Kind.TEMPERATURE ? model.initialValue(field) : 1;
    }

    /** A cell's slots: displacements node by node, then each field of its medium over the corners. */
    int[] ofCell(int cell) {
        Mesh mesh = model.mesh();
        CellType type = mesh.type(cell);
        List<Field> fields = model.medium(cell).fields();
        int[] slots = new int[displacements * type.nodes() + fields.size() * type.corners()];
        int at = 0;
        for (int a = 0; a < type.nodes(); a++) {
            int first = of(mesh.node(cell, a), 0);
            for (int axis = 0; axis < displacements; axis++) {
                slots[at++] = first + axis;
            }
        }
        for (Field field : fields) {
            int component = component(field);
            for (int corner = 0; corner < type.corners(); corner++) {
                slots[at++] = of(mesh.node(cell, corner), component);
            }
        }
        return slots;
    }

    /** The components whose value a condition prescribes. */
    int[] setBy(Condition condition) {
        if (condition instanceof Condition.Displacement displacement) {
            return new int[] {displacement.axis().index()};
        }
        if (condition instanceof Condition.FieldValue value) {
            return new int[] {component(value.field())};
        }
        return IntStream.range(0, condition instanceof Condition.Fixed ? displacements : 0)
                .toArray();
    }
}
