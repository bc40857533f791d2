package org.porolith.problems.pulse;

import java.util.List;
import org.porolith.input.Plugin;

/** Offers the driver, just as a user's jar would. */
public final class PulsePlugin implements Plugin {
    /** For {@link java.util.ServiceLoader}. */
    public PulsePlugin() {}

    @Override
    public List<Class<? extends Record>> records() {
        return List.of(PulseDecay.class);
    }
}
