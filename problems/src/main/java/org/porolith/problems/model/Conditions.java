package org.porolith.problems.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.porolith.fem.material.Field;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Physics;
import org.porolith.fem.model.Source;
import org.porolith.fem.model.Value;
import org.porolith.input.Quantity;
import org.porolith.input.Remark;
import org.porolith.input.Rules;
import org.porolith.input.Schedule;
import org.porolith.input.Spelling;
import org.porolith.input.Unit;
import org.porolith.meshes.Mesh;
import org.porolith.problems.internal.Points;
import org.porolith.problems.internal.Timing;

/** Turns the keys of boundaries and sources into the kernel's. Those of a part that {@code physics} leaves out are dropped. */
final class Conditions {
    private final ModelCase input;
    private final Geometry geometry;
    private final Physics physics;
    private final Rules rules;
    private final List<Remark> warnings;
    private final double[] gravity;
    /** By cell. */
    private final IntFunction<List<Field>> fieldsOf;

    private final Mesh mesh;
    /** What stands in for some of the very schedules of the case. */
    private final IdentityHashMap<Schedule, History> dials;

    Conditions(
            ModelCase input,
            Mesh mesh,
            Geometry geometry,
            IntFunction<List<Field>> fieldsOf,
            Rules rules,
            List<Remark> warnings,
            IdentityHashMap<Schedule, History> dials) {
        this.input = input;
        this.dials = dials;
        this.mesh = mesh;
        this.geometry = geometry;
        this.fieldsOf = fieldsOf;
        this.rules = rules;
        this.warnings = warnings;
        physics = input.physics().orElse(Physics.COUPLED);
        gravity = Points.point(input.gravity().orElse(List.of()));
    }

    /** The conditions of a boundary, whose keys are at a path. */
    Condition[] of(String name, BoundaryKeys keys, String path) {
        List<Condition> conditions = new ArrayList<>();
        if (isSolved(
                physics == Physics.COUPLED,
                path,
                "loads and displacements",
                keys.displacement(),
                keys.traction(),
                keys.normalPressure(),
                keys.rigidPlate(),
                keys.waterLoad())) {
            addMechanical(keys, path, conditions);
        }
        if (isSolved(
                physics != Physics.HEAT_ONLY,
                path,
                "pressures and flows",
                keys.porePressure(),
                keys.fissurePressure(),
                keys.waterLevel(),
                keys.fluidFlux(),
                keys.fissureFlux())) {
            addScalar(
                    Field.PORE_PRESSURE,
                    keys.porePressure(),
                    keys.fluidFlux(),
                    "m^3/s",
                    path + ".fluid_flux",
                    conditions);
            addScalar(
                    Field.FISSURE_PRESSURE,
                    keys.fissurePressure(),
                    keys.fissureFlux(),
                    "m^3/s",
                    path + ".fissure_flux",
                    conditions);
            keys.waterLevel().ifPresent(level -> addWaterLevel(name, level, path + ".water_level", conditions));
        }
        if (isSolved(
                physics != Physics.FLOW_ONLY,
                path,
                "temperatures and heat",
                keys.temperature(),
                keys.heatFlux(),
                keys.convection())) {
            addScalar(Field.TEMPERATURE, keys.temperature(), keys.heatFlux(), "W", path + ".heat_flux", conditions);
            keys.convection()
                    .ifPresent(given -> conditions.add(
                            new Condition.Convection(history(given.coefficient()), history(given.ambient()))));
        }
        return conditions.toArray(Condition[]::new);
    }

    private boolean isSolved(boolean solved, String path, String what, Optional<?>... keys) {
        if (!solved && Arrays.stream(keys).anyMatch(Optional::isPresent)) {
            warnings.add(
                    new Remark(path, "its " + what + " are unused, because physics is " + Spelling.choice(physics)));
        }
        return solved;
    }

    private void addMechanical(BoundaryKeys keys, String path, List<Condition> conditions) {
        for (Axis axis : Axis.values()) {
            keys.displacement()
                    .flatMap(given -> given.components().get(axis.index()))
                    .ifPresent(value -> conditions.add(new Condition.Displacement(axis, history(value))));
            keys.traction()
                    .flatMap(given -> given.components().get(axis.index()))
                    .ifPresent(value -> conditions.add(spread(
                            new Condition.Traction(axis, history(value)),
                            value,
                            "N",
                            path + ".traction." + axis.label())));
        }
        keys.normalPressure().ifPresent(value -> conditions.add(new Condition.NormalPressure(history(value))));
        keys.rigidPlate().ifPresent(plate -> {
            Schedule value = plate.meanPressure().or(plate::force).orElseThrow();
            conditions.add(spread(new Condition.RigidPlate(history(value)), value, "N", path + ".rigid_plate"));
        });
        keys.waterLoad()
                .ifPresent(water -> conditions.add(new Condition.NormalPressure(
                        hydrostatic(water.level(), water.density(), 0, path + ".water_load"))));
    }

    private void addScalar(
            Field field,
            Optional<Schedule> value,
            Optional<Schedule> flux,
            String totalUnit,
            String path,
            List<Condition> conditions) {
        value.ifPresent(given -> conditions.add(new Condition.FieldValue(field, history(given))));
        flux.ifPresent(
                given -> conditions.add(spread(new Condition.Flux(field, history(given)), given, totalUnit, path)));
    }

    private void addWaterLevel(String name, Schedule level, String path, List<Condition> conditions) {
        double density = input.materials().values().stream()
                .flatMap(material ->
                        material.pores().flatMap(pores -> pores.fluid().density()).stream())
                .findFirst()
                .orElse(0.0);
        Value pressure = hydrostatic(level, density, Double.NEGATIVE_INFINITY, path);
        Stream<Field> present = mesh.boundary(name).stream().flatMap(face -> fieldsOf.apply(face.cell()).stream());
        Stream.concat(Stream.of(Field.PORE_PRESSURE), present)
                .filter(field -> field.kind() == Field.Kind.PRESSURE)
                .distinct()
                .forEach(field -> conditions.add(new Condition.FieldValue(field, pressure)));
    }

    /** Never under a least pressure in Pa: open water cannot pull, but the water in pores can. */
    private Value hydrostatic(Schedule level, double density, double least, String path) {
        Optional<Integer> vertical = Axis.along(gravity).map(Axis::index).filter(index -> index < mesh.dimension());
        rules.require(vertical.isPresent(), path, "a level needs gravity, along one axis of the mesh");
        int axis = vertical.orElse(0);
        History surface = history(level);
        return new Value() {
            @Override
            public double at(double[] position, double time) {
                return Math.max(least, density * gravity[axis] * (position[axis] - surface.at(time)));
            }

            @Override
            public double[] kinks() {
                return surface.kinks();
            }
        };
    }

    private Condition spread(Condition perArea, Schedule value, String totalUnit, String path) {
        return isIn(value, totalUnit, path) ? new Condition.Total(perArea) : perArea;
    }

    /** The sources of one entry, whose keys are at a path. */
    List<Source> of(SourceKeys keys, String path) {
        List<Source> sources = new ArrayList<>();
        if (isSolved(physics != Physics.HEAT_ONLY, path, "flows", keys.fluid(), keys.fissureFluid())) {
            keys.fluid()
                    .ifPresent(rate -> sources.add(source(keys, Field.PORE_PRESSURE, rate, "m^3/s", path + ".fluid")));
            keys.fissureFluid()
                    .ifPresent(rate ->
                            sources.add(source(keys, Field.FISSURE_PRESSURE, rate, "m^3/s", path + ".fissure_fluid")));
        }
        if (isSolved(physics != Physics.FLOW_ONLY, path, "rates of heat", keys.heat())) {
            keys.heat().ifPresent(rate -> sources.add(source(keys, Field.TEMPERATURE, rate, "W", path + ".heat")));
        }
        return sources;
    }

    private Source source(SourceKeys keys, Field field, Schedule rate, String unit, String path) {
        boolean perVolume = isIn(rate, unit + "/m^3", path);
        boolean isSlice = geometry.dimension() == 2 && geometry != Geometry.AXISYMMETRIC;
        rules.require(
                        isSlice || !isIn(rate, unit + "/m", path),
                        path,
                        "only a slice takes a rate per metre; give the total, in " + unit + " or the like")
                .require(
                        !perVolume || keys.region().isPresent(),
                        path,
                        "a point takes the total, in " + unit + " or the like");
        if (keys.region().isPresent()) {
            return new Source.Volume(keys.region().get(), field, history(rate), !perVolume);
        }
        Optional<History> temperature = keys.temperature()
                .filter(given -> field.kind() == Field.Kind.PRESSURE)
                .map(this::history);
        return new Source.Point(keys.at().orElseThrow(), field, history(rate), temperature);
    }

    /** Whether a table's values measure what a unit does. A zero is the same in any unit. */
    private boolean isIn(Schedule value, String unit, String path) {
        List<Boolean> answers = value.rows().stream()
                .filter(row -> row.value().number() != 0 || dials.containsKey(value))
                .map(row -> row.value().unit().measuresSameAs(Unit.of(unit)))
                .distinct()
                .toList();
        rules.require(
                answers.size() < 2,
                path,
                "the rows of this table measure different things; give them all in one kind of unit");
        return answers.contains(true);
    }

    private History history(Schedule schedule) {
        return dials.getOrDefault(schedule, Timing.history(schedule, Quantity::si));
    }
}
