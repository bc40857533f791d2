package org.porolith.problems.internal;

import java.util.Map;
import org.porolith.fem.model.History;
import org.porolith.input.CaseFile;
import org.porolith.input.Quantity;

/** A case that can be stepped from outside. */
public interface Steerable {
    /** The case with histories in place of some of its {@linkplain CaseFile#constants constants}, by their paths. */
    Steering steering(CaseFile<?> file, Map<String, History> dials);

    /** What such a constant acts as: a mud weight as a pressure, for instance. */
    default Quantity actingAs(String key, Quantity written) {
        return written;
    }
}
