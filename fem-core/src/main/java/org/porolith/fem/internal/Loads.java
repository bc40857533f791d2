package org.porolith.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.porolith.fem.material.Field;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;
import org.porolith.fem.model.Source;
import org.porolith.fem.model.Value;
import org.porolith.meshes.Face;
import org.porolith.meshes.Location;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.internal.Mapping;
import org.porolith.meshes.internal.Shape;

/** What acts on some cells from outside during one period: forces, inflows, and the transfer of heat to surroundings. */
final class Loads {
    /** What a load does to the equations. */
    enum Role {
        FORCE,
        INFLOW,
        /** An outflow for each unit of the field's change. */
        TRANSFER
    }

    /** The boundary is empty for a source. */
    private record Entry(Role role, Optional<String> boundary, Load load) {}

    /** A traction along an axis, or a pressure if the axis is negative. */
    private record Push(int axis, Load load) {}

    private final Model model;
    private final Mesh mesh;
    private final Slots slots;
    private final IntPredicate holds;
    private final Surface surface;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Face, List<Push>> pushes = new HashMap<>();

    Loads(Model model, Period period) {
        this(model, period, period::holds, boundary -> true);
    }

    /** A traction acts between two cells only if it passes a test. */
    Loads(Model model, Period period, IntPredicate holds, Predicate<Model.Boundary> actsInside) {
        this.model = model;
        this.mesh = model.mesh();
        this.holds = holds;
        slots = new Slots(model);
        surface = new Surface(model, holds);
        period.boundaries().forEach(boundary -> addBoundary(boundary, actsInside.test(boundary)));
        model.sources().forEach(this::addSource);
        double[] gravity = model.gravity();
        for (int axis = 0; axis < slots.displacements; axis++) {
            if (gravity[axis] != 0) {
                Load weight = new Load(History.constant(gravity[axis]), slots);
                spread(weight, Mesh.ALL, axis, cell -> model.medium(cell).density());
                entries.add(new Entry(Role.FORCE, Optional.empty(), weight.close(1)));
            }
        }
    }

    /** Gives the forces in N at a time. */
    void forces(double time, Load.Target target) {
        apply(Role.FORCE, time, target);
    }

    void apply(Role role, double time, Load.Target target) {
        entries.stream()
                .filter(entry -> entry.role() == role)
                .forEach(entry -> entry.load().apply(time, target));
    }

    /** The same for one boundary. */
    void apply(Role role, String boundary, double time, Load.Target target) {
        entries.stream()
                .filter(entry -> entry.role() == role && entry.boundary().equals(Optional.of(boundary)))
                .forEach(entry -> entry.load().apply(time, target));
    }

    /** The force per area in Pa at a point of a face with an outward normal. */
    double[] traction(Face face, double[] position, double[] normal, double time) {
        double[] traction = new double[3];
        for (Push push : pushes.getOrDefault(face, List.of())) {
            double value = push.load().valueAt(position, time);
            Arrays.setAll(traction, axis -> traction[axis] + value * share(push.axis(), axis, normal));
        }
        return traction;
    }

    private static double share(int pushAxis, int axis, double[] normal) {
        return pushAxis < 0 ? -normal[axis] : pushAxis == axis ? 1 : 0;
    }

    private void addBoundary(Model.Boundary boundary, boolean actsInside) {
        Condition condition = boundary.condition().kind();
        if (condition instanceof Condition.NormalPressure || condition instanceof Condition.RigidPlate) {
            addPush(boundary, -1, surface.exposed(boundary.name()));
        } else if (condition instanceof Condition.Traction traction) {
            addPush(
                    boundary,
                    traction.axis().index(),
                    surface.faces(boundary.name(), 0).stream()
                            .filter(face -> actsInside || surface.isExposed(face))
                            .toList());
        } else if (condition instanceof Condition.Flux flux) {
            addOnFaces(Role.INFLOW, boundary, flux.field(), new Load(flux.value(), slots));
        } else if (condition instanceof Condition.Convection convection) {
            addOnFaces(Role.TRANSFER, boundary, Field.TEMPERATURE, new Load(convection.coefficient(), slots));
            addOnFaces(
                    Role.INFLOW, boundary, Field.TEMPERATURE, heatFrom(convection.value(), convection.coefficient()));
        }
    }

    /** What surroundings give through a coefficient while the rock is at its initial temperature. */
    private Load heatFrom(Value temperature, Value coefficient) {
        double initial = model.initialValue(Field.TEMPERATURE);
        return new Load(
                (position, time) -> coefficient.at(position, time) * (temperature.at(position, time) - initial),
                temperature instanceof History,
                slots);
    }

    private void addPush(Model.Boundary boundary, int pushAxis, List<Face> faces) {
        Load load = new Load(boundary.condition().value(), slots);
        for (Face face : faces) {
            int[] nodes = mesh.nodes(face);
            surface.integrate(face, (point, position, normal, area) -> {
                for (int axis = 0; axis < slots.displacements; axis++) {
                    load.add(
                            position,
                            nodes,
                            surface.shape(face).atPoints[point][0],
                            axis,
                            area * share(pushAxis, axis, normal));
                }
            });
            pushes.computeIfAbsent(face, key -> new ArrayList<>()).add(new Push(pushAxis, load));
        }
        close(Role.FORCE, boundary, faces, false, load);
    }

    /** A total on the axis, which has no area, is a line source. */
    private void addOnFaces(Role role, Model.Boundary boundary, Field field, Load load) {
        int component = slots.component(field);
        boolean needsSurroundings = boundary.condition() instanceof Condition.Convection;
        List<Face> faces = surface.faces(boundary.name(), component).stream()
                .filter(face ->
                        !needsSurroundings || mesh.isOnSurface(face, holds.and(cell -> slots.has(cell, component))))
                .toList();
        boolean asLine = boundary.condition() instanceof Condition.Total
                && faces.stream()
                        .flatMapToInt(face -> Arrays.stream(mesh.nodes(face)))
                        .allMatch(model::isOnAxis);
        for (Face face : faces) {
            double[][][] functions = ReferenceCell.of(surface.shape(face)).linear;
            surface.integrate(
                    face,
                    asLine,
                    (point, position, normal, area) ->
                            load.add(position, mesh.nodes(face), functions[point][0], component, area));
        }
        close(role, boundary, faces, asLine, load);
    }

    private void close(Role role, Model.Boundary boundary, List<Face> faces, boolean asLine, Load load) {
        double scale = boundary.condition() instanceof Condition.Total
                ? 1
                        / faces.stream()
                                .mapToDouble(face -> surface.area(face, asLine))
                                .sum()
                : 1;
        entries.add(new Entry(role, Optional.of(boundary.name()), load.close(scale)));
    }

    private void addSource(Source source) {
        Load load = new Load(source.value(), slots);
        if (source instanceof Source.Point point) {
            int component = slots.component(point.field());
            point.locate(mesh, cell -> holds.test(cell) && slots.has(cell, component))
                    .ifPresent(at -> {
                        addAt(at, Role.INFLOW, component, load);
                        point.temperature().ifPresent(temperature -> addInjectedHeat(at, point.value(), temperature));
                    });
        } else if (source instanceof Source.Volume volume) {
            double size = spread(load, volume.region(), slots.component(volume.field()), cell -> 1);
            entries.add(new Entry(Role.INFLOW, Optional.empty(), load.close(volume.total() ? 1 / size : 1)));
        } else if (source instanceof Source.BodyForce force) {
            spread(load, force.region(), force.axis().index(), cell -> 1);
            entries.add(new Entry(Role.FORCE, Optional.empty(), load.close(1)));
        }
    }

    /** Fluid that enters mixes with what is there. Fluid that leaves changes no temperature. */
    private void addInjectedHeat(Location at, History rate, History temperature) {
        int component = slots.component(Field.TEMPERATURE);
        double capacity = model.fluidHeatCapacity();
        Value coefficient = (position, time) -> capacity * Math.max(0, rate.at(time));
        addAt(at, Role.TRANSFER, component, new Load(coefficient, true, slots));
        addAt(at, Role.INFLOW, component, heatFrom(temperature, coefficient));
    }

    private void addAt(Location at, Role role, int component, Load load) {
        load.add(at.position(), mesh.nodes(at.cell()), at.cornerWeights(), component, 1);
        entries.add(new Entry(role, Optional.empty(), load.close(1)));
    }

    /** Adds the cells of a region that have a component, each with a weight per volume, and returns their volume. */
    private double spread(Load load, String region, int component, IntToDoubleFunction weight) {
        Mapping mapping = new Mapping();
        double sum = 0;
        for (int cell : Arrays.stream(mesh.region(region))
                .filter(holds)
                .filter(cell -> slots.has(cell, component))
                .toArray()) {
            Shape shape = Shape.of(mesh.dimension(), mesh.type(cell).nodes());
            double[][][] functions = component < slots.displacements ? shape.atPoints : ReferenceCell.of(shape).linear;
            int[] nodes = mesh.nodes(cell);
            mapping.enter(nodes, mesh::coordinate);
            for (int q = 0; q < functions.length; q++) {
                mapping.moveTo(shape.atPoints[q]);
                double volume = shape.points[q][3] * mapping.determinant * Surface.depth(model, mapping.position);
                load.add(mapping.position, nodes, functions[q][0], component, volume * weight.applyAsDouble(cell));
                sum += volume;
            }
        }
        return sum;
    }
}
