package org.porolith.fracture.cracks;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Tells when cracks close round a block, which then has no equilibrium. */
final class Links {
    private final Map<Xy, Xy> parents = new HashMap<>();

    private Xy root(Xy node) {
        Xy root = node;
        while (parents.containsKey(root)) {
            root = Objects.requireNonNull(parents.get(root));
        }
        return root;
    }

    boolean areJoined(Xy one, Xy other) {
        return root(one).equals(root(other));
    }

    /** Returns false if they were joined already. */
    boolean join(Xy one, Xy other) {
        boolean fresh = !areJoined(one, other);
        if (fresh) {
            parents.put(root(other), root(one));
        }
        return fresh;
    }
}
