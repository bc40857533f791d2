package org.porolith.fem.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One step of construction. It starts when the one before it ends, and the last goes on for ever. Cells go or come at
 * its start, and the change of force is spread evenly over its time. It never changes; its methods give copies.
 */
public final class Stage {
    final double end;
    final List<String> removed;
    final List<String> added;
    final Map<String, List<Condition>> boundaries;

    private Stage(double end, List<String> removed, List<String> added, Map<String, List<Condition>> boundaries) {
        this.end = end;
        this.removed = removed;
        this.added = added;
        this.boundaries = boundaries;
    }

    /** A stage that ends at a time in s, and so far changes nothing. */
    public static Stage until(double time) {
        return new Stage(time, List.of(), List.of(), Map.of());
    }

    /** Also removes a region. */
    public Stage remove(String region) {
        return new Stage(end, Stream.concat(removed.stream(), Stream.of(region)).toList(), added, boundaries);
    }

    /** Also adds a region, free of effective stress. Unless an earlier stage removed it, it is absent until now. */
    public Stage add(String region) {
        return new Stage(
                end, removed, Stream.concat(added.stream(), Stream.of(region)).toList(), boundaries);
    }

    /** Also replaces all the conditions of one boundary, from now on. With none, the boundary becomes free. */
    public Stage boundary(String name, Condition... conditions) {
        Map<String, List<Condition>> more = new LinkedHashMap<>(boundaries);
        more.put(name, List.of(conditions));
        return new Stage(end, removed, added, more);
    }
}
