package org.porolith.problems.internal;

import java.util.List;
import java.util.Optional;
import org.porolith.input.Key;
import org.porolith.input.Schedule;

/** Prescribed components. */
public record DisplacementKeys(
        @Key(help = "along x", unit = "m") Optional<Schedule> x,
        @Key(help = "along y", unit = "m") Optional<Schedule> y,
        @Key(help = "along z", unit = "m") Optional<Schedule> z) {
    /** By axis. */
    public List<Optional<Schedule>> components() {
        return List.of(x, y, z);
    }
}
