package org.porolith.problems.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Puts off work that may not be needed. */
public final class Lazy {
    private Lazy() {}

    /** Makes a value when it is first asked for, and keeps it. It serves one thread. */
    public static <T> Supplier<T> of(Supplier<T> making) {
        List<T> made = new ArrayList<>(1);
        return () -> {
            if (made.isEmpty()) {
                made.add(making.get());
            }
            return made.get(0);
        };
    }
}
