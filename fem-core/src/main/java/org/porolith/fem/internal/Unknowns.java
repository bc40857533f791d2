package org.porolith.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.porolith.fem.material.Field;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;

/**
 * Numbers a model's unknowns: free displacements, then free scalars, then the prescribed ones. A tied node shares its
 * leader's. Each unknown is a change from the initial state.
 *
 * <p>A slot is one component at one node. A group is what convergence is judged by: 0 for displacement, then one for
 * each scalar field.
 */
public final class Unknowns {
    /** An unknown is {@code (value - initial) / factor}. */
    private record Prescription(History value, double initial, double factor) {}

    private final Model model;
    private final int displacements;
    private final int perNode;
    private final int[] leader;
    private final double[] factor;
    private final int[] index;
    private final BitSet tied = new BitSet();
    private final List<Prescription> prescriptions = new ArrayList<>();
    private final int[] groups;
    private final int free;

    /** Numbers them. */
    public Unknowns(Model model) {
        this.model = model;
        displacements = model.geometry().displacements();
        perNode = displacements + model.fields().size();
        int slots = model.mesh().nodeCount() * perNode;
        leader = IntStream.range(0, slots).toArray();
        factor = new double[slots];
        Arrays.fill(factor, 1);
        BitSet used = new BitSet(slots);
        for (int cell = 0; cell < model.mesh().cellCount(); cell++) {
            for (int slot : slotsOf(cell)) {
                used.set(slot);
            }
        }
        Map<Integer, Prescription> prescribed = prescribe(used, tie(used));
        index = new int[slots];
        Arrays.fill(index, -1);
        groups = new int[used.cardinality()];
        int count = 0;
        for (boolean scalars : new boolean[] {false, true}) {
            for (int slot = used.nextSetBit(0); slot >= 0; slot = used.nextSetBit(slot + 1)) {
                if (leader[slot] == slot
                        && (slot % perNode >= displacements) == scalars
                        && !prescribed.containsKey(slot)) {
                    number(slot, count++);
                }
            }
        }
        free = count;
        for (Map.Entry<Integer, Prescription> entry : prescribed.entrySet()) {
            number(entry.getKey(), count++);
            prescriptions.add(entry.getValue());
        }
        used.stream().forEach(slot -> index[slot] = index[leader[slot]]);
    }

    /** The number that are solved for. */
    public int free() {
        return free;
    }

    /** The number with the prescribed ones. */
    int size() {
        return free + prescriptions.size();
    }

    int groupCount() {
        return 1 + model.fields().size();
    }

    int group(int unknown) {
        return groups[unknown];
    }

    String groupName(int group) {
        return group == 0 ? "displacement" : model.fields().get(group - 1).name();
    }

    /** The largest magnitude in each group, among the first entries of a vector. */
    double[] largest(double[] x, int count) {
        double[] largest = new double[groupCount()];
        for (int i = 0; i < count; i++) {
            // Not Math.max, whose store would make each turn wait for the last. NaN must still come through.
            if (Math.abs(x[i]) > largest[groups[i]] || Double.isNaN(x[i])) {
                largest[groups[i]] = Math.abs(x[i]);
            }
        }
        return largest;
    }

    int slot(int node, int axis) {
        return node * perNode + axis;
    }

    int slot(int node, Field field) {
        return node * perNode + displacements + model.fields().indexOf(field);
    }

    /** A slot's unknown; -1 if it has none. */
    int index(int slot) {
        return index[slot];
    }

    /** A slot's value over its unknown's. */
    double factor(int slot) {
        return factor[slot];
    }

    double value(int slot, double[] x) {
        return index[slot] < 0 ? 0 : factor[slot] * x[index[slot]];
    }

    /** Whether a support or a tie can put a force on the node. */
    boolean isHeld(int node) {
        return IntStream.range(0, displacements)
                .map(axis -> slot(node, axis))
                .anyMatch(slot -> index[slot] >= free || tied.get(slot));
    }

    /** A cell's slots: displacements node by node, then each field of its medium over the corners. */
    int[] slotsOf(int cell) {
        Mesh mesh = model.mesh();
        CellType type = mesh.type(cell);
        List<Field> fields = model.medium(cell).fields();
        int[] slots = new int[displacements * type.nodes() + fields.size() * type.corners()];
        int at = 0;
        for (; at < displacements * type.nodes(); at++) {
            slots[at] = slot(mesh.node(cell, at / displacements), at % displacements);
        }
        for (Field field : fields) {
            for (int corner = 0; corner < type.corners(); corner++) {
                slots[at++] = slot(mesh.node(cell, corner), field);
            }
        }
        return slots;
    }

    /** Sets the prescribed unknowns to their values at a time. */
    void prescribe(double time, double[] x) {
        for (int i = 0; i < prescriptions.size(); i++) {
            Prescription p = prescriptions.get(i);
            x[free + i] = (p.value().at(time) - p.initial()) / p.factor();
        }
    }

    private void number(int slot, int unknown) {
        index[slot] = unknown;
        groups[unknown] = Math.max(0, slot % perNode - displacements + 1);
    }

    /** Points every slot at its final leader. Returns the slots that a loop of ties makes a multiple of themselves. */
    private List<Integer> tie(BitSet used) {
        List<Integer> zero = new ArrayList<>();
        for (Model.Tie tie : model.ties()) {
            for (int component = 0; component < perNode; component++) {
                int a = slot(tie.node(), component);
                int b = slot(tie.leader(), component);
                if (used.get(a) && used.get(b)) {
                    shorten(a);
                    shorten(b);
                    double ratio = (component < displacements ? tie.displacementFactor() : 1) * factor[b] / factor[a];
                    int root = leader[a];
                    if (root != leader[b]) {
                        leader[root] = leader[b];
                        factor[root] = ratio;
                    } else if (Math.abs(ratio - 1) > 1e-12) {
                        zero.add(a);
                    }
                    tied.set(a);
                    tied.set(b);
                }
            }
        }
        tied.stream().forEach(this::shorten);
        return zero;
    }

    private void shorten(int slot) {
        while (leader[leader[slot]] != leader[slot]) {
            factor[slot] *= factor[leader[slot]];
            leader[slot] = leader[leader[slot]];
        }
    }

    private Map<Integer, Prescription> prescribe(BitSet used, List<Integer> zero) {
        Map<Integer, Prescription> prescribed = new TreeMap<>();
        Mesh mesh = model.mesh();
        for (Model.Boundary boundary : model.boundaries()) {
            Condition condition = boundary.condition();
            double initial = condition instanceof Condition.FieldValue value ? model.initialValue(value.field()) : 0;
            mesh.boundary(boundary.name()).stream()
                    .flatMapToInt(face -> Arrays.stream(mesh.nodes(face)))
                    .flatMap(node -> slotsSetBy(condition, node))
                    .filter(used::get)
                    .forEach(slot ->
                            prescribed.put(leader[slot], new Prescription(condition.value(), initial, factor[slot])));
        }
        // A body of revolution cannot leave its axis, whether or not the user says so.
        IntStream onAxis = IntStream.range(0, model.geometry() == Geometry.AXISYMMETRIC ? mesh.nodeCount() : 0)
                .filter(node -> mesh.coordinate(node, 0) == 0)
                .map(node -> slot(node, 0));
        IntStream.concat(onAxis, zero.stream().mapToInt(Integer::intValue))
                .filter(used::get)
                .forEach(slot -> prescribed.put(leader[slot], new Prescription(History.constant(0), 0, 1)));
        return prescribed;
    }

    private IntStream slotsSetBy(Condition condition, int node) {
        if (condition instanceof Condition.Displacement displacement) {
            return IntStream.of(slot(node, displacement.axis().index()));
        }
        if (condition instanceof Condition.FieldValue value) {
            return IntStream.of(slot(node, value.field()));
        }
        return IntStream.range(0, condition instanceof Condition.Fixed ? displacements : 0)
                .map(axis -> slot(node, axis));
    }
}
