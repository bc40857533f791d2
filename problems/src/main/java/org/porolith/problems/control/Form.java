package org.porolith.problems.control;

import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.control.Affine;
import org.porolith.control.Design;
import org.porolith.control.Plant;
import org.porolith.control.StepResponse;
import org.porolith.control.TransferMatrix;

/** A model, in whichever form a method asks for. */
@FunctionalInterface
interface Form {
    Design design();

    /** For step tests, from the start. */
    default Plant plant() {
        return design().plant();
    }

    default StepResponse response(int samples) {
        return design().stepResponse(samples);
    }

    default TransferMatrix transfer() {
        return TransferMatrix.of(design().linearised());
    }

    /** The samples of its response, if it was given as one. */
    default OptionalInt length() {
        return OptionalInt.empty();
    }

    /** How it was found, if it is a reduced model. */
    default Optional<Reduction> reduction() {
        return Optional.empty();
    }

    /** A linear model that starts from 0, taken as the departures from some inputs and outputs. */
    default Form about(RealVector inputs, RealVector outputs) {
        Form departures = this;
        return new Form() {
            @Override
            public Design design() {
                Design own = departures.design();
                return new Design(
                        new Affine(
                                own.linearised(), inputs, outputs, own.state().mapMultiply(0)),
                        own.state(),
                        inputs);
            }

            @Override
            public StepResponse response(int samples) {
                return departures.response(samples);
            }

            @Override
            public TransferMatrix transfer() {
                return departures.transfer();
            }

            @Override
            public OptionalInt length() {
                return departures.length();
            }
        };
    }
}
