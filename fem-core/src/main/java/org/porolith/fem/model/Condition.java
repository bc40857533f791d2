package org.porolith.fem.model;

import org.porolith.fem.material.Field;

/**
 * What holds on a boundary from just after time 0, or from the start of its stage. Values are absolute, not changes.
 * Without a condition a boundary is free of traction, sealed and insulated.
 */
public sealed interface Condition {
    /** The value in space and time. */
    Value value();

    /**
     * One component of displacement.
     *
     * @param axis the component
     * @param value m
     */
    record Displacement(Axis axis, Value value) implements Condition {}

    /** No displacement at all. */
    record Fixed() implements Condition {
        @Override
        public Value value() {
            return History.constant(0);
        }
    }

    /**
     * A total stress normal to the face. It acts where the face is exposed.
     *
     * @param value Pa, positive if it pushes on the body
     */
    record NormalPressure(Value value) implements Condition {}

    /**
     * One component of the force per area on the face.
     *
     * @param axis the component
     * @param value Pa
     */
    record Traction(Axis axis, Value value) implements Condition {}

    /**
     * A stiff plate without friction that cannot tilt. The face must be flat, and normal to an axis.
     *
     * @param value the mean pressure in Pa, positive if it pushes on the body
     */
    record RigidPlate(History value) implements Condition {}

    /**
     * The value of a scalar field.
     *
     * @param field the field
     * @param value Pa or K
     */
    record FieldValue(Field field, Value value) implements Condition {}

    /**
     * A flow into the body.
     *
     * @param field the field that it feeds
     * @param value fluid in m³/s, or heat in W, for each m²
     */
    record Flux(Field field, Value value) implements Condition {}

    /**
     * Heat that leaves at the coefficient times the face's temperature above the ambient one, where the face is exposed.
     *
     * @param coefficient W/(m² K)
     * @param value the ambient temperature in K
     */
    record Convection(History coefficient, Value value) implements Condition {}

    /**
     * A load or a flux whose value is the total over the boundary, in N, m³/s or W, spread evenly. A flux on the
     * axis of revolution is then a line source.
     *
     * @param spread a pressure, a traction, a plate or a flux
     */
    record Total(Condition spread) implements Condition {
        /** Refuses a condition that is not per area. */
        public Total {
            if (!(spread instanceof NormalPressure
                    || spread instanceof Traction
                    || spread instanceof RigidPlate
                    || spread instanceof Flux)) {
                throw new IllegalArgumentException("only a load or a flux can be given as a total");
            }
        }

        @Override
        public Value value() {
            return spread.value();
        }

        @Override
        public Condition kind() {
            return spread;
        }
    }

    /** This condition, or the one that a {@link Total} spreads. */
    default Condition kind() {
        return this;
    }

    /** No displacement at all. */
    static Condition fixed() {
        return new Fixed();
    }

    /** No displacement along one axis. */
    static Condition fixed(Axis axis) {
        return displacement(axis, 0);
    }

    /** A constant displacement along one axis, in m. */
    static Condition displacement(Axis axis, double displacement) {
        return new Displacement(axis, History.constant(displacement));
    }

    /** A constant push on the face, in Pa. */
    static Condition normalPressure(double pressure) {
        return new NormalPressure(History.constant(pressure));
    }

    /** A constant force per area along one axis, in Pa. */
    static Condition traction(Axis axis, double traction) {
        return new Traction(axis, History.constant(traction));
    }

    /** A rigid plate with a constant mean pressure, in Pa. */
    static Condition rigidPlate(double meanPressure) {
        return new RigidPlate(History.constant(meanPressure));
    }

    /** A constant pore pressure, in Pa. */
    static Condition porePressure(double pressure) {
        return new FieldValue(Field.PORE_PRESSURE, History.constant(pressure));
    }

    /** A constant temperature, in K. */
    static Condition temperature(double temperature) {
        return new FieldValue(Field.TEMPERATURE, History.constant(temperature));
    }

    /** A constant flow into the body, in m/s or W/m². */
    static Condition flux(Field field, double flux) {
        return new Flux(field, History.constant(flux));
    }

    /** Convection with a constant coefficient in W/(m² K), to a constant temperature in K. */
    static Condition convection(double coefficient, double ambient) {
        return new Convection(History.constant(coefficient), History.constant(ambient));
    }
}
