package org.porolith.input;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. It lists every error that was found. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient List<Finding> errors;

    /** Lists the errors by source and line. */
    public InputException(List<Finding> errors) {
        this.errors = errors.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::source).thenComparingInt(Finding::line))
                .toList();
    }

    /** One error about a file, a folder or an option as a whole. */
    public static InputException of(String source, String message) {
        return at(source, 0, message);
    }

    static InputException at(String source, int line, String message) {
        return new InputException(List.of(new Finding(source, line, "", message)));
    }

    /** The errors. */
    public List<Finding> errors() {
        return errors;
    }

    @Override
    public String getMessage() {
        return errors.stream().map(Finding::toString).collect(Collectors.joining("\n"));
    }
}
