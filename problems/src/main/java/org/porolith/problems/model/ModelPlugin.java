package org.porolith.problems.model;

import java.util.List;
import org.porolith.input.Plugin;

/** Offers the driver, just as a user's jar would. */
public final class ModelPlugin implements Plugin {
    /** For {@link java.util.ServiceLoader}. */
    public ModelPlugin() {}

    @Override
    public List<Class<? extends Record>> records() {
        return List.of(ModelCase.class);
    }
}
