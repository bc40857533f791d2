package org.porolith.problems.internal.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.porolith.input.CaseFile;
import org.porolith.input.Quantity;
import org.porolith.input.Unit;
import org.porolith.report.Column;

/** The varied values as numbers, where they are quantities of one dimension. */
final class Inputs {
    /** By value: in SI, and in the unit that the first was written in. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Numbers(Unit si, Unit written, double[] values) {}

    private final Map<String, Numbers> numbers = new HashMap<>();

    Inputs(Study study) {
        CaseFile<?> example = study.example.file();
        for (Design.Input input : study.design.inputs()) {
            try {
                // Where the case leaves the dimension open, the first value gives it; but a degree may be a difference
                // there.
                Unit first = Quantity.of(input.text().apply(0)).unit();
                Unit si = example.siUnitAt(input.path())
                        .filter(known -> !known.symbol().isEmpty())
                        .orElse(first.toSi(0) == 0 ? first.si() : Unit.of(""));
                // The case knows whether a temperature is a difference.
                boolean isDifference = example.quantitiesUnder(input.path()).values().stream()
                        .anyMatch(given -> given.unit().toSi(0) == 0
                                && Unit.of(given.unit().symbol()).toSi(0) != 0);
                IntFunction<Quantity> read = value -> {
                    Quantity given = Quantity.of(input.text().apply(value));
                    if (!given.unit().symbol().isEmpty() && !given.unit().measuresSameAs(si)) {
                        throw new IllegalArgumentException();
                    }
                    return new Quantity(
                            given.number(),
                            given.unit().symbol().isEmpty()
                                    ? si
                                    : isDifference ? given.unit().difference() : given.unit());
                };
                numbers.put(
                        input.path(),
                        new Numbers(
                                si,
                                read.apply(0).unit(),
                                IntStream.range(0, input.values())
                                        .mapToDouble(value -> read.apply(value).si())
                                        .toArray()));
            } catch (IllegalArgumentException notAllQuantities) {
                // Its values are then shown as words.
            }
        }
    }

    boolean isNumeric(Design.Input input) {
        return numbers.containsKey(input.path());
    }

    private Numbers of(Design.Input input) {
        return Objects.requireNonNull(numbers.get(input.path()));
    }

    double si(Design.Input input, int value) {
        return of(input).values()[value];
    }

    double shown(Design.Input input, int value) {
        return of(input).written().fromSi(si(input, value));
    }

    String label(Design.Input input) {
        return of(input).written().label(input.path());
    }

    Column<Integer> column(Design.Input input) {
        return isNumeric(input)
                ? Column.number(input.path(), of(input).si().symbol(), run -> si(input, input.of(run)))
                : Column.text(input.path(), run -> input.text().apply(input.of(run)));
    }
}
