package org.porolith.problems;

import java.util.Optional;
import org.porolith.input.CaseFile;
import org.porolith.input.Family;

/**
 * A driver: the record of a whole case file. A resource beside its class, named as the class is and ending in
 * {@code .yaml}, is the case that {@code porolith new} prints.
 */
@Family("problem")
public interface Problem {
    /** The case's title. */
    Optional<String> title();

    /**
     * Reads what else the case needs, and checks it. It solves nothing.
     *
     * @throws org.porolith.input.Rules.Broken if keys do not fit together; their paths count from the top of the file
     */
    Task prepare(CaseFile<?> file);
}
