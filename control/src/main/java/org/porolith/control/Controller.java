package org.porolith.control;

import java.util.Optional;
import org.apache.commons.math3.linear.RealVector;

/** Chooses a plant's inputs, sample by sample. It keeps a memory, so it serves one loop. */
public interface Controller {
    /**
     * What is known at a sample.
     *
     * @param measured the outputs
     * @param setPoints what they should be
     * @param previous the inputs that were really held over the last sample, or the initial ones
     * @param state that of the design model, if it is known or estimated
     */
    record Sample(RealVector measured, RealVector setPoints, RealVector previous, Optional<RealVector> state) {
        /** The set-points less the outputs. */
        public RealVector errors() {
            return setPoints.subtract(measured);
        }
    }

    /**
     * The inputs to hold over the next sample.
     *
     * @throws IllegalStateException if it cannot go on; the message says why
     */
    RealVector decide(Sample now);
}
