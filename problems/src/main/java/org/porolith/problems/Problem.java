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

    /** What a run would do. It solves nothing. */
    Plan plan(CaseFile<?> file);

    /** Solves the case and writes its own files. A failed solve is an outcome, so that what converged is reported. */
    Outcome run(Run run);
}
