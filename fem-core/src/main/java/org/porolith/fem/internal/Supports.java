package org.porolith.fem.internal;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.meshes.Mesh;

/** Finds what would make the equations singular: a part that can move freely, or a steady field that nothing fixes. */
public final class Supports {
    private final Model model;
    private final Mesh mesh;
    private final Period period;
    private final Unknowns unknowns;
    private final Slots slots;
    /** By slot: another of the same connected set, on the way to the one that stands for it. */
    private final int[] parent;

    Supports(Model model, Period period, Unknowns unknowns) {
        this.model = model;
        this.mesh = model.mesh();
        this.period = period;
        this.unknowns = unknowns;
        slots = unknowns.slots;
        parent = IntStream.range(0, slots.count()).toArray();
    }

    /**
     * Checks every period of a model, and returns the most equations that one has.
     *
     * @throws SolveFailure if one is singular
     */
    public static int check(Model model) {
        int most = 0;
        for (Period period : model.periods()) {
            Unknowns unknowns = new Unknowns(model, period, new double[new Slots(model).count()]);
            new Supports(model, period, unknowns).check();
            most = Math.max(most, unknowns.free());
        }
        return most;
    }

    private void check() {
        IntStream.range(0, mesh.cellCount()).filter(period::holds).forEach(this::join);
        BitSet used = unknowns.constraints.used;
        unknowns.constraints.tied.stream().forEach(slot -> join(slot, unknowns.constraints.leader[slot]));
        Map<Integer, RigidMotions> bodies = new LinkedHashMap<>();
        BitSet fixed = new BitSet();
        double size = mesh.size();
        used.stream().forEach(slot -> {
            int leader = unknowns.constraints.leader[slot];
            boolean isPrescribed = unknowns.index(slot) >= unknowns.free();
            if (slots.isDisplacement(slot)) {
                RigidMotions body = bodies.computeIfAbsent(
                        root(slot), root -> new RigidMotions(model.geometry(), mesh.position(slots.node(slot)), size));
                if (isPrescribed || leader != slot) {
                    body.restrain(
                            mesh.position(slots.node(slot)),
                            slot % slots.perNode,
                            mesh.position(slots.node(leader)),
                            isPrescribed ? 0 : unknowns.factor(slot));
                }
            } else if (isPrescribed) {
                fixed.set(root(slot));
            }
        });
        bodies.forEach((root, body) -> body.free()
                .ifPresent(motion -> fail((bodies.size() == 1 ? "the body" : partAt(root)) + " is free to " + motion
                        + "; fix that displacement on a boundary, or at a point")));
        if (model.steady()) {
            checkFields(fixed);
        }
    }

    private void checkFields(BitSet fixed) {
        Surface surface = new Surface(model, period::holds);
        for (Model.Boundary boundary : period.boundaries()) {
            if (boundary.condition() instanceof Condition.Convection convection
                    && convection.coefficient().rangeUntil(Double.MAX_VALUE).getMax() > 0) {
                int component = slots.component(Field.TEMPERATURE);
                surface.faces(boundary.name(), component)
                        .forEach(face -> fixed.set(root(slots.of(mesh.nodes(face)[0], component))));
            }
        }
        unknowns.constraints.used.stream()
                .filter(slot -> !slots.isDisplacement(slot) && !fixed.get(root(slot)))
                .findFirst()
                .ifPresent(
                        slot -> fail("no boundary fixes the " + unknowns.groupName(unknowns.group(unknowns.index(slot)))
                                + " of " + partAt(slot) + ", so it has no steady state; give its value on one"));
    }

    private String partAt(int slot) {
        return "the part round " + mesh.format(mesh.position(slots.node(slot)));
    }

    private void fail(String reason) {
        int count = model.periods().size();
        throw new SolveFailure(
                (count > 1 ? "in stage " + (model.periods().indexOf(period) + 1) + " of " + count + ", " : "")
                        + reason);
    }

    /** Joins a cell's displacements, each of its fields, and the fields that exchange. */
    private void join(int cell) {
        int[] own = slots.ofCell(cell);
        Medium medium = model.medium(cell);
        int corners = mesh.type(cell).corners();
        int scalars = own.length - corners * medium.fields().size();
        for (int i = 0; i < own.length; i++) {
            join(own[i], own[i < scalars ? 0 : i - (i - scalars) % corners]);
        }
        for (int f = 0; f < medium.fields().size(); f++) {
            for (int g = 0; g < f; g++) {
                if (medium.exchange(f, g) != 0) {
                    join(own[scalars + f * corners], own[scalars + g * corners]);
                }
            }
        }
    }

    private void join(int a, int b) {
        int first = root(a);
        int second = root(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    private int root(int slot) {
        int at = slot;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
