package org.porolith.problems.fdem;

import java.util.List;
import org.porolith.input.Plugin;

/** Offers the driver, just as a user's jar would. */
public final class FdemPlugin implements Plugin {
    /** For {@link java.util.ServiceLoader}. */
    public FdemPlugin() {}

    @Override
    public List<Class<? extends Record>> records() {
        return List.of(FdemCase.class);
    }
}
