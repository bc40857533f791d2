package org.porolith.control;

/** Something that is controlled in samples: an input is held for one, and the outputs are read between them. */
public interface Plant {
    /** A state to go back to. */
    @FunctionalInterface
    interface Saved {
        /** Puts the plant back into it. It may be used many times. */
        void restore();
    }

    /** The outputs now. */
    double[] outputs();

    /** Holds some inputs for one sample. */
    void advance(double... inputs);

    /** The state now. */
    Saved save();
}
