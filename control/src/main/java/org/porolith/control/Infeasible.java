package org.porolith.control;

import java.util.List;

/** Limits that cannot all hold. */
public final class Infeasible extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<String> limits;

    /** Takes the name of the limit that could not be met, and then those of the limits that stood in its way. */
    public Infeasible(List<String> limits) {
        super(limits.get(0) + " cannot hold"
                + (limits.size() > 1 ? " together with " + String.join(", ", limits.subList(1, limits.size())) : ""));
        this.limits = List.copyOf(limits);
    }

    /** Their names. */
    public List<String> limits() {
        return limits;
    }
}
