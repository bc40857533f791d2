package org.porolith.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.ModelException;
import org.porolith.fem.model.Period;
import org.porolith.fem.model.Value;
import org.porolith.meshes.Face;

/** Which slots of a period follow another, and which have a prescribed value. */
final class Constraints {
    /** A slot's absolute value, at its node. */
    record Prescription(int slot, Value value) {}

    /** The slots that the period's cells have. */
    final BitSet used = new BitSet();
    /** By slot: the slot that it follows, or itself. */
    final int[] leader;
    /** By slot: its change over its leader's. */
    final double[] factor;

    final BitSet tied = new BitSet();
    /** By leader. */
    final Map<Integer, Prescription> prescribed = new TreeMap<>();

    /** By the boundary of each rigid plate: the slot, along its normal, of one of its nodes. */
    final Map<String, Integer> plates = new LinkedHashMap<>();

    private final Model model;
    private final Slots slots;
    private final Surface surface;

    Constraints(Model model, Period period) {
        this.model = model;
        slots = new Slots(model);
        surface = new Surface(model, period::holds);
        leader = IntStream.range(0, slots.count()).toArray();
        factor = new double[leader.length];
        Arrays.fill(factor, 1);
        for (int cell = 0; cell < model.mesh().cellCount(); cell++) {
            if (period.holds(cell)) {
                use(cell);
            }
        }
        List<Integer> zero = new ArrayList<>();
        for (Model.Tie tie : model.ties()) {
            for (int component = 0; component < slots.perNode; component++) {
                double ratio = component < slots.displacements ? tie.displacementFactor() : 1;
                if (!tie(slots.of(tie.node(), component), slots.of(tie.leader(), component), ratio)) {
                    zero.add(slots.of(tie.node(), component));
                }
            }
        }

        period.boundaries().stream()
                .filter(boundary -> boundary.condition().kind() instanceof Condition.RigidPlate)
                .forEach(boundary -> tiePlate(boundary.name()));
        tied.stream().forEach(this::shorten);
        period.boundaries().forEach(this::prescribe);
        // A body of revolution cannot leave its axis, whether or not the user says so.
        if (slots.displacements > 0 && model.geometry() == Geometry.AXISYMMETRIC) {
            IntStream.range(0, model.mesh().nodeCount())
                    .filter(model::isOnAxis)
                    .forEach(node -> zero.add(slots.of(node, 0)));
        }
        zero.forEach(slot -> prescribe(slot, History.constant(0)));
        plates.forEach(
                (name, slot) -> requireOfPlate(
                        !prescribed.containsKey(leader[slot]),
                        name,
                        "another boundary fixes a node of this plate along its normal, which would hold the whole plate; free that component there"));
    }

    private void use(int cell) {
        for (int slot : slots.ofCell(cell)) {
            used.set(slot);
        }
    }

    /** The number of slots that are solved for. */
    int free() {
        return used.cardinality()
                - prescribed.size()
                - (int) tied.stream().filter(slot -> leader[slot] != slot).count();
    }

    boolean isPrescribed(int slot) {
        return prescribed.containsKey(leader[slot]);
    }

    /** Whether a support or a tie can put a force on the slot. */
    boolean isHeld(int slot) {
        return isPrescribed(slot) || tied.get(slot);
    }

    /** Returns false if a loop of ties makes the slot a multiple of itself, and so zero. */
    private boolean tie(int a, int b, double wanted) {
        if (!used.get(a) || !used.get(b)) {
            return true;
        }
        shorten(a);
        shorten(b);
        tied.set(a);
        tied.set(b);
        double ratio = wanted * factor[b] / factor[a];
        int root = leader[a];
        if (root == leader[b]) {
            return Math.abs(ratio - 1) <= 1e-12;
        }
        leader[root] = leader[b];
        factor[root] = ratio;
        return true;
    }

    private void shorten(int slot) {
        while (leader[leader[slot]] != leader[slot]) {
            factor[slot] *= factor[leader[slot]];
            leader[slot] = leader[leader[slot]];
        }
    }

    private void tiePlate(String name) {
        List<Face> faces = surface.exposed(name);
        if (!faces.isEmpty()) {
            int axis = surface.normalAxis(faces);
            requireOfPlate(
                    axis >= 0,
                    name,
                    "a rigid plate needs flat faces that are normal to x, y or z; turn the mesh, or use normal_pressure");
            int first = slots.of(model.mesh().nodes(faces.get(0))[0], axis);
            faces.forEach(face ->
                    Arrays.stream(model.mesh().nodes(face)).forEach(node -> tie(slots.of(node, axis), first, 1)));
            plates.put(name, first);
        }
    }

    private static void requireOfPlate(boolean holds, String name, String message) {
        if (!holds) {
            throw new ModelException(List.of(new ModelException.Fault("boundaries." + name, message)));
        }
    }

    private void prescribe(Model.Boundary boundary) {
        for (int component : slots.setBy(boundary.condition())) {
            for (int node : surface.nodes(boundary.name(), component)) {
                prescribe(slots.of(node, component), boundary.condition().value());
            }
        }
    }

    private void prescribe(int slot, Value value) {
        if (used.get(slot)) {
            prescribed.put(leader[slot], new Prescription(slot, value));
        }
    }
}
