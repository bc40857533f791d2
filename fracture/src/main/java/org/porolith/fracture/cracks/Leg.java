package org.porolith.fracture.cracks;

import org.porolith.fem.model.History;

/**
 * A straight part of a crack.
 *
 * @param crack its number
 * @param friction the tangent of its friction angle
 */
record Leg(Piece piece, int region, int crack, History pressure, double friction, double cohesion) {
    Xy end(boolean isLast) {
        return piece.nodes[isLast ? piece.count : 0];
    }

    Leg with(Curve line, int count, double newCohesion) {
        return new Leg(new Piece(line, count, false), region, crack, pressure, friction, newCohesion);
    }
}
