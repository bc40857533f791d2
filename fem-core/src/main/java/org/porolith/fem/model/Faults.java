package org.porolith.fem.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.porolith.meshes.Mesh;

/** Collects what is wrong with a model, so that it can all be said at once. */
final class Faults {
    private final Set<ModelException.Fault> found = new LinkedHashSet<>();

    /** Notes the message unless the rule holds, and says whether it does. */
    boolean require(boolean holds, String part, String message) {
        if (!holds) {
            found.add(new ModelException.Fault(part, message));
        }
        return holds;
    }

    /** The cells of a region; none, and a fault, if it is unknown or empty. */
    int[] region(Mesh mesh, String name, String part) {
        String names = String.join(", ", mesh.regionNames());
        if (!require(mesh.hasRegion(name), part, "the mesh has no region '" + name + "'; it has " + names)) {
            return new int[0];
        }
        int[] cells = mesh.region(name);
        require(cells.length > 0, part, "the region '" + name + "' has no cells; the regions are " + names);
        return cells;
    }

    void enforce() {
        if (!found.isEmpty()) {
            throw new ModelException(List.copyOf(found));
        }
    }
}
