package org.porolith.fem.model;

import java.util.List;
import java.util.stream.Collectors;

/** The parts of a model do not fit together. */
public final class ModelException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /**
     * One thing that is wrong.
     *
     * @param part where, in the words of a case file, such as {@code boundaries.top} or {@code stages.1.remove}
     * @param message what is wrong, and what to do
     */
    public record Fault(String part, String message) {}

    private final transient List<Fault> faults;

    /** Takes every fault that was found. */
    public ModelException(List<Fault> faults) {
        super(faults.stream()
                .map(fault -> fault.part() + ": " + fault.message())
                .collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    /** The faults. */
    public List<Fault> faults() {
        return faults;
    }
}
