package org.porolith.problems.borehole;

import java.util.List;
import org.porolith.input.Plugin;

/** Offers the driver, just as a user's jar would. */
public final class BoreholePlugin implements Plugin {
    /** For {@link java.util.ServiceLoader}. */
    public BoreholePlugin() {}

    @Override
    public List<Class<? extends Record>> records() {
        return List.of(Borehole.class);
    }
}
