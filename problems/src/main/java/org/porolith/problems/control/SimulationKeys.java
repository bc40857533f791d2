package org.porolith.problems.control;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Rules;
import org.porolith.input.Verbatim;

/** A finite-element case as a plant. */
@Named(value = "simulation", help = "Any borehole or model case, stepped from outside; its signals are SI")
record SimulationKeys(
        @Key(help = "its file; the samples take the place of its output times")
        Path case_,

        @Key(help = "changes to it, by the path of their keys")
        Optional<Map<String, Verbatim>> set,

        @Key(
                help =
                        "by name: a key that could take a table, such as wall.pressure. Its value is the initial input; a design model may leave them out")
        Optional<Map<String, String>> inputs,

        @Key(help = "by name; a design model may leave them out")
        Optional<Map<String, Output>> outputs)
        implements PlantKeys {
    record Output(
            @Key(help = "one of the case's probes") String probe,
            @Key(help = "a column of its probes.csv") String quantity) {}

    @Override
    public Subject describe(Setting setting) {
        Optional<Simulated> real =
                setting.plant().filter(Simulated.class::isInstance).map(Simulated.class::cast);
        return new Simulated(
                this,
                inputs.or(() -> real.map(own -> own.keys))
                        .orElseThrow(() -> new Rules.Broken(
                                "inputs", "this key is missing; give one such as {mud_pressure: wall.pressure}")),
                outputs.or(() -> real.map(own -> own.readings))
                        .orElseThrow(() -> new Rules.Broken(
                                "outputs",
                                "this key is missing; give one such as {hoop: {probe: near, quantity: stress_tt}}")),
                setting);
    }
}
