package org.porolith.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;

/** Finds what would make the equations singular: a part that can move freely, or a steady field that nothing fixes. */
public final class Supports {
    /** More pieces than this that touch only at points or edges would take too long to examine. */
    private static final int MOST_PIECES = 60;

    private final Model model;
    private final Mesh mesh;
    private final Period period;
    private final Constraints constraints;
    private final Slots slots;
    private final int[] present;
    /** Slots that act on one another. */
    private final Sets connected;

    private Supports(Model model, Period period) {
        this.model = model;
        this.mesh = model.mesh();
        this.period = period;
        slots = new Slots(model);
        constraints = new Constraints(model, period);
        present = IntStream.range(0, mesh.cellCount()).filter(period::holds).toArray();
        connected = new Sets(slots.count());
        Arrays.stream(present).forEach(this::connect);
        constraints.tied.stream().forEach(slot -> connected.join(slot, constraints.leader[slot]));
    }

    /**
     * Checks every period of a model, and returns the most equations that one has.
     *
     * @throws SolveFailure if one is singular
     */
    public static int check(Model model) {

        int most = 0;
        for (Period period : model.periods()) {
            Supports supports = new Supports(model, period);
            if (model.displacements() > 0) {
                supports.checkMotions();
            }
            if (model.steady()) {
                supports.checkFields();
            }
            most = Math.max(most, supports.constraints.free());
        }

        return most;
    }

    /** Cells that share faces make a rigid piece. Pieces that share only nodes, or are tied, make one body with hinges. */
    private void checkMotions() {
        Sets pieces = new Sets(mesh.cellCount());
        for (int cell : present) {
            for (int side = 0; side < mesh.type(cell).sides(); side++) {
                mesh.opposite(new Face(cell, side))
                        .filter(beyond -> period.holds(beyond.cell()))
                        .ifPresent(beyond -> pieces.join(cell, beyond.cell()));
            }
        }
        Map<Integer, List<Integer>> piecesOfBody = new LinkedHashMap<>();
        Arrays.stream(present)
                .filter(cell -> pieces.root(cell) == cell)
                .forEach(cell -> piecesOfBody
                        .computeIfAbsent(bodyAt(mesh.node(cell, 0)), body -> new ArrayList<>())
                        .add(cell));
        Map<Integer, RigidMotions> motions = new LinkedHashMap<>();
        Map<Integer, Integer> placeOfPiece = new HashMap<>();
        double size = mesh.size();
        piecesOfBody.forEach((body, own) -> {
            if (own.size() > MOST_PIECES) {
                fail(partAt(slots.node(body)) + " has more than " + MOST_PIECES
                        + " pieces that share no face; join them by faces");
            }
            own.forEach(piece -> placeOfPiece.put(piece, own.indexOf(piece)));
            motions.put(body, new RigidMotions(model.geometry(), own.size(), mesh.position(slots.node(body)), size));
        });
        restrain(
                cell -> Objects.requireNonNull(placeOfPiece.get(pieces.root(cell))),
                node -> Objects.requireNonNull(motions.get(bodyAt(node))));
        motions.forEach((body, own) -> own.free().ifPresent(free -> {
            int cell = Objects.requireNonNull(piecesOfBody.get(body)).get(free.piece());
            fail((placeOfPiece.size() == 1 ? "the body" : partAt(mesh.node(cell, 0))) + " is free to " + free.words()
                    + "; fix that displacement on a boundary, or at a point");
        }));
    }

    private void restrain(IntUnaryOperator pieceOfCell, IntFunction<RigidMotions> bodyOfNode) {
        int[] pieceAt = new int[mesh.nodeCount()];
        Arrays.fill(pieceAt, -1);
        for (int cell : present) {
            int piece = pieceOfCell.applyAsInt(cell);
            for (int node : mesh.nodes(cell)) {
                pieceAt[node] = pieceAt[node] < 0 ? piece : pieceAt[node];
                for (int axis = 0; axis < slots.displacements && pieceAt[node] != piece; axis++) {
                    bodyOfNode
                            .apply(node)
                            .restrain(piece, mesh.position(node), pieceAt[node], mesh.position(node), axis, 1);
                }
            }
        }
        BitSet held = (BitSet) constraints.tied.clone();
        constraints.prescribed.keySet().forEach(held::set);
        held.stream().filter(slots::isDisplacement).forEach(slot -> {
            int node = slots.node(slot);
            int leader = slots.node(constraints.leader[slot]);
            double factor = constraints.isPrescribed(slot) ? 0 : constraints.factor[slot];
            bodyOfNode
                    .apply(node)
                    .restrain(
                            pieceAt[node],
                            mesh.position(node),
                            pieceAt[leader],
                            mesh.position(leader),
                            slots.componentOf(slot),
                            factor);
        });
    }

    private int bodyAt(int node) {
        return connected.root(slots.of(node, 0));
    }

    private void checkFields() {
        BitSet fixed = new BitSet();
        constraints.prescribed.keySet().forEach(slot -> fixed.set(connected.root(slot)));
        Surface surface = new Surface(model, period::holds);
        for (Model.Boundary boundary : period.boundaries()) {
            if (boundary.condition() instanceof Condition.Convection convection
                    && convection.coefficient().rangeUntil(Double.MAX_VALUE).getMax() > 0) {
                int component = slots.component(Field.TEMPERATURE);
                surface.faces(boundary.name(), component)
                        .forEach(face -> fixed.set(connected.root(slots.of(mesh.nodes(face)[0], component))));
            }
        }
        constraints.used.stream()
                .filter(slot -> !slots.isDisplacement(slot) && !fixed.get(connected.root(slot)))
                .findFirst()
                .ifPresent(slot -> fail("no boundary fixes the "
                        + model.fields()
                                .get(slots.componentOf(slot) - slots.displacements)
                                .name() + " of " + partAt(slots.node(slot))
                        + ", so it has no steady state; give its value on one"));
    }

    private String partAt(int node) {
        return "the part round " + mesh.format(mesh.position(node));
    }

    private void fail(String reason) {
        int count = model.periods().size();
        throw new SolveFailure(
                (count > 1 ? "in stage " + (model.periods().indexOf(period) + 1) + " of " + count + ", " : "")
                        + reason);
    }

    /** Connects a cell's displacements, each of its fields, and the fields that exchange. */
    private void connect(int cell) {
        int[] own = slots.ofCell(cell);
        Medium medium = model.medium(cell);
        int corners = mesh.type(cell).corners();
        int scalars = own.length - corners * medium.fields().size();
        for (int i = 0; i < own.length; i++) {
            connected.join(own[i], own[i < scalars ? 0 : i - (i - scalars) % corners]);
        }
        for (int f = 0; f < medium.fields().size(); f++) {
            for (int g = 0; g < f; g++) {
                if (medium.exchange(f, g) != 0) {
                    connected.join(own[scalars + f * corners], own[scalars + g * corners]);
                }
            }
        }
    }
}
