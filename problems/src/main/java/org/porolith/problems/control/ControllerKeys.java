package org.porolith.problems.control;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.porolith.control.Bounds;
import org.porolith.control.Controller;
import org.porolith.input.Family;
import org.porolith.input.Remark;
import org.porolith.input.Rules;

/** How the inputs are chosen. */
@Family("method")
interface ControllerKeys {
    /** What a method needs of the design model. */
    enum Need {
        NOTHING,
        STEP_RESPONSE,
        EQUATIONS
    }

    /**
     * What a controller is made for.
     *
     * @param model the design model
     * @param forms gives that and any other model, or {@linkplain Subject.Deferred defers}; so check the keys before using it
     */
    record Brief(
            PlantKeys.Setting setting,
            Subject model,
            Bounds inputLimits,
            Bounds outputLimits,
            Function<Subject, Form> forms) {
        Subject plant() {
            return setting.plant().orElseThrow();
        }

        Layout layout() {
            return plant().layout();
        }

        int inputs() {
            return layout().inputs().size();
        }

        int outputs() {
            return layout().outputs().size();
        }

        Form form() {
            return forms.apply(model);
        }

        /** Refuses horizons whose dense matrix would take too long. */
        void requireModest(int prediction, int control, String key) {
            new Rules()
                    .require(control <= prediction, "control_horizon", "it cannot be longer than " + key)
                    .require(
                            (long) control * inputs() <= 600 && (long) prediction * outputs() <= 6000,
                            key,
                            "the horizons may hold at most 6000 outputs and 600 moves; shorten them, or lengthen the sample")
                    .enforce();
        }
    }

    /**
     * A controller that is ready.
     *
     * @param summary what its design found
     * @param target the input that it last aimed at, if it has one
     * @param doubts about its design, or its last decision
     */
    record Tuned(
            Controller controller,
            Optional<Record> summary,
            Optional<DoubleSupplier> target,
            Supplier<List<Remark>> doubts) {
        static Tuned of(Controller controller, Optional<Record> summary, List<Remark> doubts) {
            return new Tuned(controller, summary, Optional.empty(), () -> doubts);
        }
    }

    Need need();

    /** A controller with no past. */
    Tuned tune(Brief brief);
}
