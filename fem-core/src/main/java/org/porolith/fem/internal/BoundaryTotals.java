package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import org.porolith.fem.material.Field;
import org.porolith.fem.model.Model;
import org.porolith.meshes.Face;
import org.porolith.meshes.internal.Mapping;

/**
 * The forces and the flows on each boundary. They come from the equations themselves, so they balance exactly. A node
 * that several boundaries prescribe gives each a share by the area of its faces there.
 */
public final class BoundaryTotals {
    private final Solution solution;
    private final Cells cells;
    private final Slots slots;
    private final Surface surface;
    /** By slot. */
    private final double[] reactions;
    /** By component, then boundary, then node: its share of the node's reaction. */
    private final Map<Integer, Map<String, Map<Integer, Double>>> shares = new ConcurrentHashMap<>();

    /** The totals of one solution. */
    public BoundaryTotals(Solution solution) {
        this.solution = solution;
        cells = solution.cells;
        slots = cells.body.slots;
        reactions = solution.reactions();
        surface = new Surface(cells.model, cells.period::holds);
    }

    /** What the supports of a boundary exert on the body along an axis, in N. */
    public double force(String boundary, int axis) {
        return sum(reactions(boundary, axis < slots.displacements ? axis : -1));
    }

    /** The sum of a boundary's pressures and tractions along an axis, in N. */
    public double load(String boundary, int axis) {
        double[] sum = {0};
        cells.model.mesh().boundary(boundary);
        cells.loads.apply(
                Loads.Role.FORCE,
                boundary,
                solution.time,
                (slot, force) -> sum[0] += slots.componentOf(slot) == axis ? force : 0);
        return sum[0];
    }

    /** What leaves through a boundary, in m³/s or W. Heat that the fluid carries counts from the initial temperature. */
    public double outflow(String boundary, Field field) {
        int component = slots.component(field);
        double sum = slots.scale(component) * sum(outflows(boundary, component));
        if (cells.model.advectsHeat() && field.equals(Field.TEMPERATURE)) {
            for (Field fluid : cells.model.fields()) {
                if (fluid.kind() == Field.Kind.PRESSURE) {
                    sum += cells.model.fluidHeatCapacity()
                            * outflows(boundary, slots.component(fluid)).entrySet().stream()
                                    .mapToDouble(
                                            out -> out.getValue() * solution.change(slots.of(out.getKey(), component)))
                                    .sum();
                }
            }
        }
        return sum;
    }

    private static double sum(Map<Integer, Double> byNode) {
        return byNode.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private Map<Integer, Double> outflows(String boundary, int component) {
        Map<Integer, Double> byNode = reactions(boundary, component);
        Load.Target leaving = (slot, rate) -> {
            if (slots.componentOf(slot) == component) {
                byNode.merge(slots.node(slot), rate, Double::sum);
            }
        };
        cells.loads.apply(Loads.Role.INFLOW, boundary, solution.time, (slot, rate) -> leaving.add(slot, -rate));
        cells.loads.apply(
                Loads.Role.TRANSFER,
                boundary,
                solution.time,
                (slot, rate) -> leaving.add(slot, rate * solution.change(slot)));
        return byNode;
    }

    private Map<Integer, Double> reactions(String boundary, int component) {
        cells.model.mesh().boundary(boundary);
        Map<Integer, Double> byNode = new TreeMap<>();
        shares.computeIfAbsent(component, this::share)
                .getOrDefault(boundary, Map.of())
                .forEach((node, share) -> byNode.put(node, share * reactions[slots.of(node, component)]));
        return byNode;
    }

    private Map<String, Map<Integer, Double>> share(int component) {
        Map<String, Map<Integer, Double>> areas = new LinkedHashMap<>();
        for (Model.Boundary boundary : cells.period.boundaries()) {
            if (Arrays.stream(slots.setBy(boundary.condition())).anyMatch(set -> set == component)) {
                areas.computeIfAbsent(boundary.name(), name -> areas(name, component));
            }
        }
        // Tied nodes have one reaction between them.
        IntUnaryOperator unknown = node -> cells.unknowns.index(slots.of(node, component));
        Map<Integer, Double> whole = new HashMap<>();
        areas.values()
                .forEach(own -> own.forEach((node, area) -> whole.merge(unknown.applyAsInt(node), area, Double::sum)));
        areas.values()
                .forEach(own ->
                        own.replaceAll((node, area) -> area / whole.getOrDefault(unknown.applyAsInt(node), area)));
        return areas;
    }

    /** A point has no area, and takes a reaction only where no face does. */
    private Map<Integer, Double> areas(String boundary, int component) {
        Map<Integer, Double> areas = new HashMap<>();
        Arrays.stream(surface.nodes(boundary, component)).forEach(node -> areas.put(node, 1e-100));
        for (Face face : surface.faces(boundary, component)) {
            int[] nodes = cells.model.mesh().nodes(face);
            ReferenceCell reference = ReferenceCell.of(surface.shape(face));
            double[] atCorners = new double[surface.shape(face).corners];
            surface.integrate(
                    face,
                    (point, position, normal, area) ->
                            Arrays.setAll(atCorners, a -> atCorners[a] + area * reference.linear[point][0][a]));
            for (int a = 0; a < nodes.length; a++) {
                areas.merge(nodes[a], Mapping.dot(surface.shape(face).linearAtNodes[a], atCorners), Double::sum);
            }
        }
        return areas;
    }
}
