package org.porolith.problems.cracks;

import java.util.List;
import org.porolith.input.Plugin;

/** Offers the drivers, just as a user's jar would. */
public final class CracksPlugin implements Plugin {
    /** For {@link java.util.ServiceLoader}. */
    public CracksPlugin() {}

    @Override
    public List<Class<? extends Record>> records() {
        return List.of(CracksCase.class, FlowCase.class, ThermalCase.class);
    }
}
