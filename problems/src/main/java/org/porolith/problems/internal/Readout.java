package org.porolith.problems.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.porolith.fem.material.Field;

/**
 * One quantity of the results.
 *
 * @param <T> what it is read from
 * @param name its column in a table
 * @param unit its SI unit
 */
public record Readout<T>(String name, String unit, ToDoubleFunction<T> value) {
    /** A field's SI unit. */
    public static String unitOf(Field field) {
        return field.kind() == Field.Kind.PRESSURE ? "Pa" : "K";
    }

    /** One for each component of a vector or a tensor. */
    public static <T> List<Readout<T>> components(
            String name, String unit, List<String> suffixes, Function<T, double[]> quantity) {
        return IntStream.range(0, suffixes.size())
                .mapToObj(i -> new Readout<T>(name + "_" + suffixes.get(i), unit, from -> quantity.apply(from)[i]))
                .toList();
    }

    /** Its name in words, with a capital. */
    public String title() {
        return Words.capitalised(name.replace('_', ' '));
    }

    /** As a control loop knows it. */
    public Steering.Gauge gauge() {
        return new Steering.Gauge(name, unit);
    }
}
