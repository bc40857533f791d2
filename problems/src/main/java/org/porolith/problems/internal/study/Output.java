package org.porolith.problems.internal.study;

import java.util.Optional;
import org.porolith.input.Unit;

/**
 * A collected value.
 *
 * @param unit that of the report; SI if it is empty
 */
record Output(String path, Optional<Unit> unit) {
    static Output of(String written) {
        String[] parts = written.strip().split("\\s+in\\s+", 2);
        return new Output(parts[0], parts.length == 2 ? Optional.of(Unit.of(parts[1])) : Optional.empty());
    }

    String label() {
        return unit.map(given -> given.label(path)).orElse(path);
    }

    double shown(double si) {
        return unit.map(given -> given.fromSi(si)).orElse(si);
    }
}
