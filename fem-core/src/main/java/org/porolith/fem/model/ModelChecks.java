package org.porolith.fem.model;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;
import org.porolith.meshes.Mesh;

/** Refuses a model that would give a wrong answer, or that has a part with no effect. */
final class ModelChecks {
    private final Model model;
    private final Mesh mesh;
    private final Map<Medium, String> parts;
    private final Faults faults;

    ModelChecks(Model model, Map<Medium, String> parts, Faults faults) {
        this.model = model;
        this.mesh = model.mesh();
        this.parts = parts;
        this.faults = faults;
    }

    void check() {
        checkGeometry();
        model.media().forEach(this::checkMedium);
        faults.require(
                model.displacements() > 0 || !model.fields().isEmpty(),
                "materials",
                "there is nothing to solve for; give a material the solid, pores or heat that the physics needs");
        faults.require(
                model.fields().stream().allMatch(field -> Double.isFinite(model.initialValue(field))),
                "initial.temperature",
                "a material with heat needs an initial temperature");
        faults.require(
                !model.advectsHeat() || model.media().stream().anyMatch(ModelChecks::carriesHeat),
                "heat_advection",
                "no material has both pores and heat to solve for, so no flow can carry heat; remove this key");
        model.geostatic().ifPresent(this::checkGeostatic);
        for (int i = 0; i < model.sources().size(); i++) {
            checkSource(model.sources().get(i), "sources." + i);
        }
        for (Model.Tie tie : model.ties()) {
            Objects.checkIndex(tie.node(), mesh.nodeCount());
            Objects.checkIndex(tie.leader(), mesh.nodeCount());
            faults.require(
                    Math.abs(tie.displacementFactor()) > 0, "ties", "a tie needs a displacement factor other than 0");
        }
    }

    private static boolean carriesHeat(Medium medium) {
        return medium.has(Field.Kind.PRESSURE) && medium.has(Field.Kind.TEMPERATURE);
    }

    private void checkGeometry() {
        Tensor stress = model.initialStress();
        double[] gravity = model.gravity();
        boolean flat = stress.yz() == 0 && stress.xz() == 0;
        if (model.geometry() == Geometry.AXISYMMETRIC) {
            double least = mesh.extent(0).getMin();
            faults.require(
                    least >= -1e-10 * mesh.size(),
                    "geometry",
                    "a node lies at x = " + least + " m, but in axisymmetry x is the radius and cannot be negative");
            faults.require(
                    flat,
                    "initial.stress",
                    "in axisymmetry the initial stress can have no shear in the hoop direction");
            faults.require(gravity[0] == 0, "gravity", "in axisymmetry gravity must act along the axis, y");
        }
        faults.require(
                model.geometry() != Geometry.PLANE_STRESS
                        || (flat && stress.zz() == 0 && model.geostatic().isEmpty()),
                "initial",
                "in plane stress there can be no stress along z, and so no geostatic start; use plane-strain");
        faults.require(
                model.geometry().displacements() == 3 || gravity[2] == 0,
                "gravity",
                "in this geometry gravity must lie in the x-y plane; the vertical is usually y");
    }

    private void checkMedium(Medium medium) {
        String part = Objects.requireNonNull(parts.get(medium));
        boolean porous = medium.has(Field.Kind.PRESSURE);
        faults.require(
                !medium.isRigid() || model.media().stream().allMatch(Medium::isRigid),
                part + ".solid",
                "this key is missing; give every material a solid, or none");
        faults.require(
                !porous || medium.isRigid() || model.geometry() != Geometry.PLANE_STRESS,
                part + ".pores",
                "plane stress is for dry solids, since fluid would leave through the plate's faces; use plane-strain");
        faults.require(
                !model.hasGravity() || medium.isRigid() || medium.density() > 0,
                part + ".density",
                "this key is missing; gravity needs the bulk density");
        faults.require(
                mesh.dimension() == 2
                        || IntStream.range(0, medium.fields().size())
                                .mapToObj(medium::conductance)
                                .noneMatch(k -> k.zz() == 0 && k.xx() > 0),
                part,
                "in three dimensions a permeability or a conductivity needs its zz too");
        boolean advects = model.advectsHeat() && carriesHeat(medium);
        if ((porous && model.hasGravity()) || advects) {
            checkFluid(
                    medium,
                    Medium::fluidDensity,
                    part + ".pores.fluid.density",
                    model.hasGravity() ? "gravity" : "heat advection");
        }
        if (advects) {
            checkFluid(medium, Medium::fluidSpecificHeat, part + ".pores.fluid.specific_heat", "heat advection");
        }
    }

    private void checkFluid(Medium medium, ToDoubleFunction<Medium> property, String part, String user) {
        double own = property.applyAsDouble(medium);
        if (faults.require(own > 0, part, "this key is missing; " + user + " needs it")) {
            faults.require(
                    model.media().stream().mapToDouble(property).allMatch(other -> other <= own * (1 + 1e-9)),
                    part,
                    "one fluid flows through all the materials, but another gives it a higher value; make them equal");
        }
    }

    private void checkGeostatic(Geostatic ground) {
        String part = "initial.geostatic";
        double[] gravity = model.gravity();
        int vertical = Axis.along(gravity).map(Axis::index).orElse(3);
        faults.require(
                model.initialStress().equals(Tensor.ZERO) && model.initialValue(Field.PORE_PRESSURE) == 0,
                part,
                "this sets the initial stress and pore pressure, so give neither beside it");
        if (faults.require(
                vertical < mesh.dimension(), part, "a geostatic start needs gravity, along one axis of the mesh")) {
            double up = -Math.signum(gravity[vertical]);
            double top = IntStream.range(0, mesh.cellCount())
                    .filter(model.periods().get(0)::held)
                    .flatMap(cell -> Arrays.stream(mesh.nodes(cell)))
                    .mapToDouble(node -> up * mesh.coordinate(node, vertical))
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            faults.require(
                    model.displacements() == 0 || top <= up * ground.groundLevel() + 1e-6 * mesh.size(),
                    part + ".ground_level",
                    "the mesh reaches " + Axis.of(vertical).label() + " = " + (float) (up * top)
                            + " m, above this level; raise it, or add that part in a stage");
        }
    }

    private void checkSource(Source source, String part) {
        if (source instanceof Source.Point point) {
            boolean inside = faults.require(
                    point.point().size() == mesh.dimension()
                            && point.locate(mesh, cell -> true).isPresent(),
                    part + ".at",
                    "this is not a point in the mesh; give " + mesh.dimension() + " coordinates, and check their unit");
            faults.require(
                    !inside
                            || point.locate(mesh, cell -> has(cell, point.field()))
                                    .isPresent(),
                    part,
                    "no material has " + point.field().name() + " at this point while it is there");
            faults.require(
                    point.temperature().isEmpty()
                            || (model.advectsHeat() && point.field().kind() == Field.Kind.PRESSURE),
                    part + ".temperature",
                    "only injected fluid has a temperature, and only with heat advection; turn that on, or remove this key");
        } else if (source instanceof Source.Volume volume) {
            int[] cells = faults.region(mesh, volume.region(), part + ".region");
            faults.require(
                    cells.length == 0 || Arrays.stream(cells).anyMatch(cell -> has(cell, volume.field())),
                    part,
                    "no material has " + volume.field().name() + " in this region while it is there");
        } else if (source instanceof Source.BodyForce force) {
            faults.region(mesh, force.region(), part + ".region");
            faults.require(
                    force.axis().index() < model.displacements(),
                    part,
                    "there is no displacement along " + force.axis().label());
        }
    }

    private boolean has(int cell, Field field) {
        return model.medium(cell).fields().contains(field)
                && model.periods().stream().anyMatch(period -> period.holds(cell));
    }
}
