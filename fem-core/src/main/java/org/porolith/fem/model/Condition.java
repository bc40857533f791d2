package org.porolith.fem.model;

import org.porolith.fem.material.Field;

/**
 * What holds on a boundary from just after time 0. Values are absolute, not changes. Without a condition a boundary is
 * free of traction, sealed and insulated.
 */
public sealed interface Condition {
    /** The value in time. */
    History value();

    /**
     * One component of displacement.
     *
     * @param axis the component
     * @param value m
     */
    record Displacement(Axis axis, History value) implements Condition {}

    /**
     * A total stress normal to the face.
     *
     * @param value Pa, positive if it pushes on the body
     */
    record NormalPressure(History value) implements Condition {}

    /**
     * The value of a scalar field.
     *
     * @param field the field
     * @param value Pa or K
     */
    record FieldValue(Field field, History value) implements Condition {}

    /** No displacement at all. */
    record Fixed() implements Condition {
        @Override
        public History value() {
            return History.constant(0);
        }
    }

    /** No displacement at all. */
    static Condition fixed() {
        return new Fixed();
    }

    /** No displacement along one axis. */
    static Condition fixed(Axis axis) {
        return new Displacement(axis, History.constant(0));
    }

    /** A constant push on the face, in Pa. */
    static Condition normalPressure(double pressure) {
        return new NormalPressure(History.constant(pressure));
    }

    /** A constant pore pressure, in Pa. */
    static Condition porePressure(double pressure) {
        return new FieldValue(Field.PORE_PRESSURE, History.constant(pressure));
    }

    /** A constant temperature, in K. */
    static Condition temperature(double temperature) {
        return new FieldValue(Field.TEMPERATURE, History.constant(temperature));
    }
}
