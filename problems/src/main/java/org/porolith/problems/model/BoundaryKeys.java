package org.porolith.problems.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.porolith.fem.model.Axis;
import org.porolith.input.Key;
import org.porolith.input.Rules;
import org.porolith.input.Schedule;
import org.porolith.problems.internal.ConvectionKeys;
import org.porolith.problems.internal.DisplacementKeys;
import org.porolith.problems.internal.Placed;
import org.porolith.problems.internal.Ranges;

/** Where a boundary is, unless the mesh says, and what holds on it. Values are absolute. */
record BoundaryKeys(
        @Key(help = "a boundary to take faces from, or a region for the faces round it")
        Optional<String> partOf,

        @Key(help = "keeps the faces whose centres lie in these ranges; of the whole surface without part_of")
        Optional<Ranges> within,

        @Key(help = "one node, in place of faces, as [x, y] or [x, y, z]", unit = "m")
        Optional<List<Double>> at,

        @Key(help = "components of displacement, from the initial state")
        Optional<DisplacementKeys> displacement,

        @Key(help = "components of the force per area") Optional<Traction> traction,

        @Key(help = "total stress normal to the face, positive if it pushes", unit = "Pa")
        Optional<Schedule> normalPressure,

        @Key(help = "a stiff plate without friction, on a face that is normal to an axis")
        Optional<Plate> rigidPlate,

        @Key(help = "open water that pushes on the face; needs gravity")
        Optional<Water> waterLoad,

        @Key(help = "pressure in the pores of the matrix", unit = "Pa")
        Optional<Schedule> porePressure,

        @Key(help = "pressure in the fissures", unit = "Pa") Optional<Schedule> fissurePressure,

        @Key(help = "the hydraulic head: every pressure is hydrostatic, and 0 at this level; needs gravity", unit = "m")
        Optional<Schedule> waterLevel,

        @Key(help = "flow into the matrix: per area, or in all", unit = "m/s", orUnits = "m^3/s")
        Optional<Schedule> fluidFlux,

        @Key(help = "flow into the fissures: per area, or in all", unit = "m/s", orUnits = "m^3/s")
        Optional<Schedule> fissureFlux,

        @Key(help = "temperature", unit = "K", above = "0 K")
        Optional<Schedule> temperature,

        @Key(help = "heat into the body: per area, or in all", unit = "W/m^2", orUnits = "W")
        Optional<Schedule> heatFlux,

        @Key(help = "loss of heat to surroundings") Optional<ConvectionKeys> convection)
        implements Placed {

    record Traction(
            @Key(help = "along x: per area, or in all", unit = "Pa", orUnits = "N")
            Optional<Schedule> x,

            @Key(help = "the same along y", unit = "Pa", orUnits = "N")
            Optional<Schedule> y,

            @Key(help = "the same along z", unit = "Pa", orUnits = "N")
            Optional<Schedule> z) {
        List<Optional<Schedule>> components() {
            return List.of(x, y, z);
        }
    }

    record Plate(
            @Key(help = "its force over its area, positive if it pushes", unit = "Pa")
            Optional<Schedule> meanPressure,

            @Key(help = "its force, in place of mean_pressure", unit = "N")
            Optional<Schedule> force) {
        Plate {
            new Rules()
                    .require(meanPressure.isPresent() != force.isPresent(), "", "give mean_pressure or force")
                    .enforce();
        }
    }

    record Water(
            @Key(help = "its surface, as a coordinate along gravity's axis", unit = "m")
            Schedule level,

            @Key(help = "its density", unit = "kg/m^3", above = "0", otherwise = "1000 kg/m^3")
            double density) {}

    BoundaryKeys {
        String either = "a boundary takes a value or a flux of one field, not both; keep one of them";
        Rules rules = new Rules()
                .require(
                        at.isEmpty() || (partOf.isEmpty() && within.isEmpty()),
                        "at",
                        "a point takes neither part_of nor within")
                .require(
                        waterLevel.isEmpty()
                                || Stream.of(porePressure, fissurePressure, fluidFlux, fissureFlux)
                                        .allMatch(Optional::isEmpty),
                        "water_level",
                        "this sets every pressure, so give no other pressure or fluid flux here")
                .require(porePressure.isEmpty() || fluidFlux.isEmpty(), "fluid_flux", either)
                .require(fissurePressure.isEmpty() || fissureFlux.isEmpty(), "fissure_flux", either)
                .require(temperature.isEmpty() || heatFlux.isEmpty(), "heat_flux", either)
                .require(temperature.isEmpty() || convection.isEmpty(), "convection", either)
                .require(
                        displacement
                                .map(given -> given.components().stream().anyMatch(Optional::isPresent))
                                .orElse(true),
                        "displacement",
                        "give a component, as {x: 0 m}")
                .require(
                        traction.map(given -> given.components().stream().anyMatch(Optional::isPresent))
                                .orElse(true),
                        "traction",
                        "give a component, as {x: 1 MPa}");
        for (int axis = 0; axis < 3 && displacement.isPresent() && traction.isPresent(); axis++) {
            rules.require(
                    displacement.get().components().get(axis).isEmpty()
                            || traction.get().components().get(axis).isEmpty(),
                    "traction." + Axis.of(axis).label(),
                    "the displacement along this axis is given too; keep one of them");
        }
        rules.enforce();
    }
}
