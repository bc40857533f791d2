package org.porolith.problems.control;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.porolith.input.CaseFile;
import org.porolith.input.Family;
import org.porolith.input.Rules;

/** What is simulated, or what a controller believes. */
@Family("model")
interface PlantKeys {
    /**
     * What a block of keys is read in.
     *
     * @param sample s
     * @param steps the last step's number
     * @param plant the one that is controlled, unless this is it
     */
    record Setting(CaseFile<?> file, double sample, int steps, Optional<Subject> plant) {
        Setting beside(Subject controlled) {
            return new Setting(file, sample, steps, Optional.of(controlled));
        }

        /** With the names that were written, or else the plant's. */
        Layout layout(Optional<List<String>> inputs, Optional<List<String>> outputs, List<String> states) {
            return Layout.of(
                    names(inputs, Layout::inputs, "inputs"), names(outputs, Layout::outputs, "outputs"), states);
        }

        private List<String> names(Optional<List<String>> written, Function<Layout, List<Channel>> part, String key) {
            return written.or(() -> plant.map(Subject::layout).map(part).map(Channel::names))
                    .orElseThrow(() -> new Rules.Broken(
                            key, "this key is missing; name the plant's " + key + ", as [first, second]"));
        }

        /** A model of the plant, whose inputs and outputs must be the plant's. */
        Subject modelOf(PlantKeys keys) {
            Subject model = keys.describe(this);
            Layout real = plant.orElseThrow().layout();
            new Rules()
                    .require(
                            Channel.names(model.layout().inputs()).equals(Channel.names(real.inputs()))
                                    && Channel.names(model.layout().outputs()).equals(Channel.names(real.outputs())),
                            "",
                            "its inputs and outputs must be the plant's, in their order: "
                                    + Channel.names(real.inputs()) + " and " + Channel.names(real.outputs()))
                    .enforce();
            return model;
        }
    }

    /** Reads what else it needs, and checks it. It solves nothing that takes long. */
    Subject describe(Setting setting);
}
