package org.porolith.problems.internal;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks what a report has room for. */
public final class Selection {
    private Selection() {}

    /** At most so many items, evenly from the first to the last. A single one is the last. */
    public static <T> List<T> spread(List<T> items, int most) {
        int count = Math.min(most, items.size());
        int last = items.size() - 1;
        return IntStream.range(0, count)
                .mapToObj(i -> items.get(count == 1 ? last : (int) ((long) i * last / (count - 1))))
                .toList();
    }

    /** The same of some numbers. */
    public static double[] spread(double[] values, int most) {
        return spread(Arrays.stream(values).boxed().toList(), most).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Items of equal key, from the least key up. */
    public static <T> List<List<T>> groups(List<T> items, Function<T, Double> key) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .values());
    }
}
