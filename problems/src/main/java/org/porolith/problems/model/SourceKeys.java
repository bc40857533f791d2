package org.porolith.problems.model;

import java.util.List;
import java.util.Optional;
import org.porolith.input.Key;
import org.porolith.input.Rules;
import org.porolith.input.Schedule;

/** Fluid or heat that enters inside the body; negative if it leaves. */
record SourceKeys(
        @Key(help = "a point, as [x, y] or [x, y, z]", unit = "m")
        Optional<List<Double>> at,

        @Key(help = "a region, in place of a point") Optional<String> region,

        @Key(
                help = "flow into the matrix: in all, per metre of a slice, or per volume of a region",
                unit = "m^3/s",
                orUnits = {"m^2/s", "1/s"})
        Optional<Schedule> fluid,

        @Key(
                help = "the same into the fissures",
                unit = "m^3/s",
                orUnits = {"m^2/s", "1/s"})
        Optional<Schedule> fissureFluid,

        @Key(
                help = "heat: in all, per metre of a slice, or per volume of a region",
                unit = "W",
                orUnits = {"W/m", "W/m^3"})
        Optional<Schedule> heat,

        @Key(
                help = "temperature of the fluid that a point injects, for heat advection; the rock's if left out",
                unit = "K",
                above = "0 K")
        Optional<Schedule> temperature) {

    SourceKeys {
        boolean injects = fluid.isPresent() || fissureFluid.isPresent();
        new Rules()
                .require(at.isPresent() != region.isPresent(), "", "give at or region")
                .require(injects || heat.isPresent(), "", "give fluid, fissure_fluid or heat")
                .require(
                        temperature.isEmpty() || (injects && at.isPresent()),
                        "temperature",
                        "only fluid that is injected at a point has a temperature")
                .enforce();
    }
}
