package org.porolith.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kind of quantity that a key takes: checks a value's dimension, and says what would fit. */
final class Measure {
    /** An SI unit, what it measures, and units that people use for it. */
    private record Kind(String si, String name, String examples) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("", "a plain number", "0.25 or 25 %"),
            new Kind("m", "a length", "m, mm, in or ft"),
            new Kind("s", "a time", "s, min, h or d"),
            new Kind("Pa", "a pressure", "MPa, GPa, bar or psi"),
            new Kind("K", "a temperature", "degC, degF or K"),
            new Kind("rad", "an angle", "deg or rad"),
            new Kind("m^2", "a permeability", "m^2, mD or nD"),
            new Kind("Pa*s", "a viscosity", "cP or Pa*s"),
            new Kind("kg/m^3", "a density", "kg/m^3, g/cm^3 or ppg"),
            new Kind("Pa/m", "a pressure per length", "kPa/m or psi/ft"),
            new Kind("1/K", "a change per degree", "1/K or 1/degF"));

    private final List<Unit> units;
    private final boolean difference;
    private final boolean any;

    Measure(Key key) {
        this.units = Stream.concat(Stream.of(key.unit()), Arrays.stream(key.orUnits()))
                .map(Unit::of)
                .toList();
        this.difference = key.difference();
        this.any = key.anyUnit();
    }

    Measure(String unit) {
        this.units = List.of(Unit.of(unit));
        this.difference = false;
        this.any = false;
    }

    /** Reads a quantity of this kind. A bare number gets the SI unit. */
    Quantity read(String text) {
        Quantity quantity;
        try {
            quantity = Quantity.of(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + "; expected " + expected(), e);
        }
        Unit unit = quantity.unit();
        if (unit.symbol().isEmpty()) {
            unit = units.get(0);
            if (unit.dimension().equals(Dimension.TEMPERATURE)
                    || unit.dimension().equals(Dimension.ANGLE)) {
                throw new IllegalArgumentException("'" + text + "' needs a unit; expected " + expected());
            }
        } else if (!any && units.stream().noneMatch(unit::measuresSameAs)) {
            String found = kindOf(unit).map(kind -> "is " + kind.name()).orElse("has the wrong dimension");
            throw new IllegalArgumentException("'" + text + "' " + found + "; expected " + expected());
        }
        return new Quantity(quantity.number(), difference ? unit.difference() : unit);
    }

    /** Whether the quantity has the dimension that the key's bounds are written in. */
    boolean isPrimary(Quantity quantity) {
        return quantity.unit().measuresSameAs(units.get(0));
    }

    /** The declared unit of a quantity's dimension; none for a key that takes any. */
    Unit siOf(Quantity quantity) {
        return units.stream()
                .filter(quantity.unit()::measuresSameAs)
                .findFirst()
                .orElse(units.get(0));
    }

    /** The usual name if there is one, or else a product of the base units. */
    static Unit siFor(Unit unit) {
        return Unit.of(kindOf(unit).map(Kind::si).orElseGet(unit.dimension()::inBaseUnits));
    }

    String expected() {
        return any
                ? "a number or a quantity"
                : units.stream()
                        .map(unit -> kindOf(unit)
                                .map(kind -> kind.name() + " (" + kind.examples() + ")")
                                .orElse("a quantity in " + unit.symbol() + " or the like"))
                        .collect(Collectors.joining(" or "));
    }

    private static Optional<Kind> kindOf(Unit unit) {
        return KINDS.stream()
                .filter(kind -> Unit.of(kind.si()).measuresSameAs(unit))
                .findFirst();
    }
}
