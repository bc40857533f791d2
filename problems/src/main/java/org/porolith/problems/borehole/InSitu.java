package org.porolith.problems.borehole;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.porolith.input.Key;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.materials.Material;

/** The rock before drilling. One principal stress is vertical. */
record InSitu(
        @Key(
                help = "overburden; any stress here may be a gradient or a density",
                unit = "Pa",
                orUnits = {"Pa/m", "kg/m^3"},
                min = "0")
        Quantity verticalStress,

        @Key(
                help = "the larger horizontal stress",
                unit = "Pa",
                orUnits = {"Pa/m", "kg/m^3"},
                min = "0")
        Quantity maxHorizontalStress,

        @Key(
                help = "the smaller horizontal stress",
                unit = "Pa",
                orUnits = {"Pa/m", "kg/m^3"},
                min = "0")
        Quantity minHorizontalStress,

        @Key(
                help = "pore pressure; needed with pores, else 0 if left out",
                unit = "Pa",
                orUnits = {"Pa/m", "kg/m^3"},
                min = "0")
        Optional<Quantity> porePressure,

        @Key(help = "temperature; needed with heat", unit = "K", above = "0 K", max = "2000 K")
        Optional<Double> temperature) {

    /** The stresses and the pore pressure that were given, by key. */
    Map<String, Quantity> pressures() {
        Map<String, Quantity> given = new LinkedHashMap<>();
        given.put("in_situ.vertical_stress", verticalStress);
        given.put("in_situ.max_horizontal_stress", maxHorizontalStress);
        given.put("in_situ.min_horizontal_stress", minHorizontalStress);
        porePressure.ifPresent(pressure -> given.put("in_situ.pore_pressure", pressure));
        return given;
    }

    void check(Rules rules, Well well, Material material) {
        pressures().forEach((key, stress) -> well.check(rules, key, stress));
        rules.require(
                        !(well.pressureOf(minHorizontalStress) > well.pressureOf(maxHorizontalStress) * (1 + 1e-9)),
                        "in_situ.min_horizontal_stress",
                        "it is above max_horizontal_stress; swap them, and measure well.azimuth from the larger")
                .require(
                        porePressure.isPresent() || material.pores().isEmpty(),
                        "in_situ.pore_pressure",
                        "this key is missing; a material with pores needs it")
                .require(
                        temperature.isPresent() || material.heat().isEmpty(),
                        "in_situ.temperature",
                        "this key is missing; a material with heat needs it");
    }
}
