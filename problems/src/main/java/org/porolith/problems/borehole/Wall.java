package org.porolith.problems.borehole;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.porolith.fem.material.Field;
import org.porolith.fem.model.History;
import org.porolith.input.Key;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.input.Schedule;
import org.porolith.materials.Material;
import org.porolith.problems.internal.Timing;

/** What the mud does to the wall. */
record Wall(
        @Key(
                help = "mud pressure, gradient or density",
                unit = "Pa",
                orUnits = {"Pa/m", "kg/m^3"},
                min = "0")
        Schedule pressure,

        @Key(help = "mud temperature; the rock's if left out", unit = "K", above = "0 K", max = "2000 K")
        Optional<Schedule> temperature,

        @Key(help = "which pores the mud reaches; permeable if left out")
        Optional<Drainage> drainage) {

    /** Which pore pressures equal the mud's at the wall. The others have no flow through it. */
    enum Drainage {
        PERMEABLE,
        SEALED_MATRIX,
        IMPERMEABLE;

        boolean opens(Field pressure) {
            return this == PERMEABLE || (this == SEALED_MATRIX && !pressure.equals(Field.PORE_PRESSURE));
        }
    }

    void check(Rules rules, Well well, Material material) {
        pressure.rows().forEach(row -> well.check(rules, "wall.pressure", row.value()));
        rules.require(
                temperature.isEmpty() || material.heat().isPresent(),
                "wall.temperature",
                "the material has no heat, so this could have no effect; add material.heat, or remove this key");
    }

    /** In Pa. */
    History pressureAt(Well well) {
        return Timing.history(pressure, well::pressureOf);
    }

    /** In K. */
    Optional<History> temperatureHistory() {
        return temperature.map(schedule -> Timing.history(schedule, Quantity::si));
    }

    /** What was given, by key. */
    Map<String, History> histories(Well well) {
        Map<String, History> histories = new TreeMap<>(Map.of("wall.pressure", pressureAt(well)));
        temperatureHistory().ifPresent(history -> histories.put("wall.temperature", history));
        return histories;
    }

    /** The times in s, after 0, at which the pressure or the temperature may change its slope. */
    double[] kinks(Well well) {
        return histories(well).values().stream()
                .flatMapToDouble(history -> Arrays.stream(history.kinks()))
                .filter(time -> time > 0)
                .distinct()
                .sorted()
                .toArray();
    }
}
