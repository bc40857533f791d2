package org.porolith.problems.fdem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.History;
import org.porolith.fracture.fdem.Load;
import org.porolith.input.Key;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.input.Schedule;
import org.porolith.problems.internal.ConvectionKeys;
import org.porolith.problems.internal.DisplacementKeys;
import org.porolith.problems.internal.Placed;
import org.porolith.problems.internal.Ranges;
import org.porolith.problems.internal.Timing;

/** Where a boundary is, unless the mesh says, and what holds on it. */
record BoundaryKeys(
        @Key(help = "a boundary to take faces from, or a region for the faces round it")
        Optional<String> partOf,

        @Key(help = "keeps the faces whose centres lie in these ranges; of the whole surface without part_of")
        Optional<Ranges> within,

        @Key(help = "one node, in place of faces, as [x, y, z]", unit = "m")
        Optional<List<Double>> at,

        @Key(help = "components of displacement") Optional<DisplacementKeys> displacement,
        @Key(help = "components of velocity") Optional<Velocity> velocity,

        @Key(help = "components of the force for each initial area")
        Optional<Traction> traction,

        @Key(help = "normal to the face as it turns, positive if it pushes; it does not enter cracks", unit = "Pa")
        Optional<Schedule> normalPressure,

        @Key(help = "temperature", unit = "K", above = "0 K")
        Optional<Schedule> temperature,

        @Key(help = "heat into the body", unit = "W/m^2") Optional<Schedule> heatFlux,
        @Key(help = "loss of heat to surroundings") Optional<ConvectionKeys> convection)
        implements Placed {
    record Velocity(
            @Key(help = "along x", unit = "m/s") Optional<Schedule> x,
            @Key(help = "along y", unit = "m/s") Optional<Schedule> y,
            @Key(help = "along z", unit = "m/s") Optional<Schedule> z) {
        List<Optional<Schedule>> components() {
            return List.of(x, y, z);
        }
    }

    record Traction(
            @Key(help = "along x", unit = "Pa") Optional<Schedule> x,
            @Key(help = "along y", unit = "Pa") Optional<Schedule> y,
            @Key(help = "along z", unit = "Pa") Optional<Schedule> z) {
        List<Optional<Schedule>> components() {
            return List.of(x, y, z);
        }
    }

    BoundaryKeys {
        Rules rules = new Rules()
                .require(
                        at.isEmpty() || (partOf.isEmpty() && within.isEmpty()),
                        "at",
                        "a point takes neither part_of nor within")
                .require(
                        temperature.isEmpty() || (heatFlux.isEmpty() && convection.isEmpty()),
                        "temperature",
                        "a boundary takes a temperature or a flow of heat, not both; keep one of them");
        List<List<Optional<Schedule>>> given = Stream.of(
                        displacement.map(DisplacementKeys::components),
                        velocity.map(Velocity::components),
                        traction.map(Traction::components))
                .flatMap(Optional::stream)
                .toList();
        rules.require(
                given.stream().allMatch(components -> components.stream().anyMatch(Optional::isPresent)),
                "",
                "a displacement, a velocity or a traction needs a component, as {x: 0 m}");
        for (Axis axis : Axis.values()) {
            rules.require(
                    given.stream()
                                    .filter(components ->
                                            components.get(axis.index()).isPresent())
                                    .count()
                            <= 1,
                    "",
                    "along " + axis.label() + " give only one of displacement, velocity and traction");
        }
        rules.enforce();
    }

    private static History history(Schedule schedule) {
        return Timing.history(schedule, Quantity::si);
    }

    List<Load> mechanical() {
        List<Load> loads = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            displacement
                    .flatMap(given -> given.components().get(axis.index()))
                    .ifPresent(value -> loads.add(new Load.Displacement(axis, history(value))));
            velocity.flatMap(given -> given.components().get(axis.index()))
                    .ifPresent(value -> loads.add(new Load.Velocity(axis, history(value))));
            traction.flatMap(given -> given.components().get(axis.index()))
                    .ifPresent(value -> loads.add(new Load.Traction(axis, history(value))));
        }
        normalPressure.ifPresent(value -> loads.add(new Load.Pressure(history(value))));
        return loads;
    }

    List<Load> thermal() {
        return Stream.<Optional<Load>>of(
                        temperature.map(value -> new Load.Temperature(history(value))),
                        heatFlux.map(value -> new Load.HeatFlux(history(value))),
                        convection.map(
                                given -> new Load.Convection(history(given.coefficient()), history(given.ambient()))))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The first axis along which it is driven. */
    Optional<Axis> driven() {
        return mechanical().stream()
                .<Axis>mapMulti((load, found) -> {
                    if (load instanceof Load.Velocity rate
                            && !(rate.value().isConstant() && rate.value().at(0) == 0)) {
                        found.accept(rate.axis());
                    } else if (load instanceof Load.Displacement moved
                            && !moved.value().isConstant()) {
                        found.accept(moved.axis());
                    }
                })
                .findFirst();
    }
}
