package org.porolith.fem.model;

import java.util.Set;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;

/** Which of the materials' parts a model solves for. */
public enum Physics {
    /** All of them. */
    COUPLED,
    /** Pressures and temperature. The rock stores fluid as it would under uniaxial strain and constant load. */
    FLOW_AND_HEAT,
    /** Pressures, with that storage. */
    FLOW_ONLY,
    /** Temperature. */
    HEAT_ONLY;

    Medium reduce(Medium medium) {
        return switch (this) {
            case COUPLED -> medium;
            case FLOW_AND_HEAT -> medium.withoutDisplacement(Set.of(Field.Kind.PRESSURE, Field.Kind.TEMPERATURE));
            case FLOW_ONLY -> medium.withoutDisplacement(Set.of(Field.Kind.PRESSURE));
            case HEAT_ONLY -> medium.withoutDisplacement(Set.of(Field.Kind.TEMPERATURE));
        };
    }
}
