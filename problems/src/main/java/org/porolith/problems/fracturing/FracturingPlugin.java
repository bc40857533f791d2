package org.porolith.problems.fracturing;

import java.util.List;
import org.porolith.input.Plugin;

/** Offers the drivers, just as a user's jar would. */
public final class FracturingPlugin implements Plugin {
    /** For {@link java.util.ServiceLoader}. */
    public FracturingPlugin() {}

    @Override
    public List<Class<? extends Record>> records() {
        return List.of(FracturingCase.class, FracturingControlCase.class);
    }
}
