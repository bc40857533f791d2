package org.porolith.fracture.fdem;

import org.porolith.fem.model.Axis;
import org.porolith.fem.model.History;

/** What holds on a boundary. It acts on every copy of the boundary's nodes. Of two that prescribe one value, the later holds. */
public sealed interface Load {
    /** Its value in time. */
    History value();

    /**
     * A prescribed component.
     *
     * @param axis which
     * @param value m from the initial place
     */
    record Displacement(Axis axis, History value) implements Load {}

    /**
     * One that is prescribed by its rate.
     *
     * @param axis which
     * @param value m/s
     */
    record Velocity(Axis axis, History value) implements Load {}

    /**
     * A force that keeps its direction.
     *
     * @param axis which
     * @param value Pa, on the initial area
     */
    record Traction(Axis axis, History value) implements Load {}

    /**
     * A stress that follows the face. It does not enter cracks.
     *
     * @param value Pa, positive if it pushes
     */
    record Pressure(History value) implements Load {}

    /**
     * A prescribed temperature.
     *
     * @param value K
     */
    record Temperature(History value) implements Load {}

    /**
     * Heat that enters.
     *
     * @param value W/m²
     */
    record HeatFlux(History value) implements Load {}

    /**
     * Exchange with surroundings.
     *
     * @param coefficient W/(m² K)
     * @param value their temperature in K
     */
    record Convection(History coefficient, History value) implements Load {}
}
