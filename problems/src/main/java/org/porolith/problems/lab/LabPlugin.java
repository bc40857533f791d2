package org.porolith.problems.lab;

import java.util.List;
import org.porolith.input.Plugin;

/** Offers the drivers, just as a user's jar would. */
public final class LabPlugin implements Plugin {
    /** For {@link java.util.ServiceLoader}. */
    public LabPlugin() {}

    @Override
    public List<Class<? extends Record>> records() {
        return List.of(LabTest.class, Calibration.class);
    }
}
