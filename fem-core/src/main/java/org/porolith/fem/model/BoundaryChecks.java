package org.porolith.fem.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.porolith.fem.material.Field;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;

/** Refuses a condition that would act on nothing. */
final class BoundaryChecks {
    private final Model model;
    private final Mesh mesh;
    private final List<Stage> stages;
    private final Faults faults;

    BoundaryChecks(Model model, List<Stage> stages, Faults faults) {
        this.model = model;
        this.mesh = model.mesh();
        this.stages = stages;
        this.faults = faults;
    }

    static void checkNames(Mesh mesh, List<Model.Boundary> boundaries, List<Stage> stages, Faults faults) {
        boundaries.forEach(boundary -> checkName(mesh, boundary.name(), "boundaries.", faults));
        for (int i = 0; i < stages.size(); i++) {
            for (String name : stages.get(i).boundaries.keySet()) {
                checkName(mesh, name, "stages." + i + ".boundaries.", faults);
            }
        }
    }

    private static void checkName(Mesh mesh, String name, String parent, Faults faults) {
        if (!mesh.hasBoundary(name) || mesh.boundaryNodes(name).length == 0) {
            String fault = mesh.hasBoundary(name)
                    ? "the group '" + name + "' has no faces"
                    : "the mesh has no boundary '" + name + "'";
            faults.require(false, parent + name, fault + "; " + choices(mesh));
        }
    }

    private static String choices(Mesh mesh) {
        List<String> names = mesh.boundaryNames().stream()
                .filter(name -> !mesh.boundary(name).isEmpty())
                .toList();
        return names.isEmpty() ? "it has no boundary with faces" : "the boundaries are " + String.join(", ", names);
    }

    void check() {
        // A condition may last for several stages, and need act in only one of them.
        IdentityHashMap<Model.Boundary, List<Period>> lasting = new IdentityHashMap<>();
        List<Model.Boundary> inOrder = new ArrayList<>();
        for (Period period : model.periods()) {
            for (Model.Boundary boundary : period.boundaries()) {
                if (lasting.putIfAbsent(boundary, new ArrayList<>()) == null) {
                    inOrder.add(boundary);
                }
                Objects.requireNonNull(lasting.get(boundary)).add(period);
            }
        }
        inOrder.forEach(boundary -> check(boundary, Objects.requireNonNull(lasting.get(boundary))));
    }

    private void check(Model.Boundary boundary, List<Period> periods) {
        int first = model.periods().indexOf(periods.get(0));
        boolean staged = !stages.isEmpty() && stages.get(first).boundaries.containsKey(boundary.name());
        String part = (staged ? "stages." + first + "." : "") + "boundaries." + boundary.name();
        Condition condition = boundary.condition().kind();
        Optional<Field> field = fieldOf(condition);
        if (field.isEmpty()
                && !faults.require(
                        axisOf(condition) < model.displacements(),
                        part,
                        model.displacements() == 0
                                ? "the model has no displacement"
                                : "there is no displacement along z in this geometry")) {
            return;
        }
        boolean setsNodes = condition instanceof Condition.Displacement
                || condition instanceof Condition.Fixed
                || condition instanceof Condition.FieldValue;
        List<Face> faces = mesh.boundary(boundary.name());
        if (!faults.require(
                setsNodes || !faces.isEmpty(),
                part,
                "this group has only points or edges, and a load or a flux needs faces; " + choices(mesh))) {
            return;
        }
        int[] cells = faces.isEmpty()
                ? cellsAt(mesh.boundaryNodes(boundary.name()), field.isPresent())
                : faces.stream().mapToInt(Face::cell).toArray();
        // A load on cells that the first stage removes is part of the balance that they leave behind.
        List<IntPredicate> bodies = new ArrayList<>(
                periods.stream().<IntPredicate>map(period -> period::holds).toList());
        if (first == 0 && field.isEmpty()) {
            bodies.add(periods.get(0)::held);
        }
        int[] present = Arrays.stream(cells)
                .filter(cell -> bodies.stream().anyMatch(body -> body.test(cell)))
                .toArray();
        if (cells.length > 0
                && !faults.require(
                        present.length > 0, part, "the cells here are absent whenever this holds; check the stages")) {
            return;
        }
        field.ifPresent(wanted -> faults.require(
                Arrays.stream(present)
                        .anyMatch(cell -> model.medium(cell).fields().contains(wanted)),
                part,
                "there is no material with " + wanted.name() + " here"));
        checkAxis(boundary, setsNodes, periods.get(0).start(), part);
        if (condition instanceof Condition.NormalPressure
                || condition instanceof Condition.RigidPlate
                || condition instanceof Condition.Convection) {
            IntPredicate covers =
                    cell -> field.map(model.medium(cell).fields()::contains).orElse(true);
            faults.require(
                    bodies.stream()
                            .anyMatch(
                                    body -> faces.stream().anyMatch(face -> mesh.isOnSurface(face, body.and(covers)))),
                    part,
                    "these faces lie between cells, and a pressure, a plate or convection needs them bare; remove the cells on one side in a stage");
        }
    }

    private void checkAxis(Model.Boundary boundary, boolean setsNodes, double start, String part) {
        int[] nodes = mesh.boundaryNodes(boundary.name());
        Condition condition = boundary.condition();
        if (Arrays.stream(nodes).allMatch(model::isOnAxis)) {
            faults.require(
                    setsNodes || (condition instanceof Condition.Total && condition.kind() instanceof Condition.Flux),
                    part,
                    "this is the axis, which has no area; give a flux as its total, in m^3/s or W, or start the mesh at the wall's radius");
            if (condition instanceof Condition.Displacement radial && radial.axis() == Axis.X) {
                double[] position = mesh.position(nodes[0]);
                faults.require(
                        DoubleStream.concat(
                                        DoubleStream.of(start),
                                        Arrays.stream(radial.value().kinks()))
                                .allMatch(time -> radial.value().at(position, time) == 0),
                        part,
                        "this is the axis, which cannot move along x; start the mesh at the wall's radius");
            }
        }
    }

    /** Only corners carry a scalar field. */
    private int[] cellsAt(int[] nodes, boolean cornersOnly) {
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> Arrays.stream(mesh.nodes(cell))
                        .limit(cornersOnly ? mesh.type(cell).corners() : Integer.MAX_VALUE)
                        .anyMatch(node -> Arrays.binarySearch(nodes, node) >= 0))
                .toArray();
    }

    private static Optional<Field> fieldOf(Condition condition) {
        if (condition instanceof Condition.FieldValue value) {
            return Optional.of(value.field());
        }
        if (condition instanceof Condition.Flux flux) {
            return Optional.of(flux.field());
        }
        return condition instanceof Condition.Convection ? Optional.of(Field.TEMPERATURE) : Optional.empty();
    }

    private static int axisOf(Condition condition) {
        if (condition instanceof Condition.Displacement displacement) {
            return displacement.axis().index();
        }
        return condition instanceof Condition.Traction traction
                ? traction.axis().index()
                : 0;
    }
}
