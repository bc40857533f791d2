package org.porolith.problems.internal;

import java.util.List;
import java.util.Optional;

/** The keys that say where a boundary is, unless the mesh does. */
public interface Placed {
    /** A boundary or a region to take faces from. */
    Optional<String> partOf();

    /** Where the faces' centres lie. */
    Optional<Ranges> within();

    /** One node, in place of faces. */
    Optional<List<Double>> at();

    /** Whether any is given. */
    default boolean isPlaced() {
        return partOf().isPresent() || within().isPresent() || at().isPresent();
    }

    /** Whether all are another's. */
    default boolean hasPlaceOf(Placed other) {
        return partOf().equals(other.partOf()) && within().equals(other.within()) && at().equals(other.at());
    }
}
