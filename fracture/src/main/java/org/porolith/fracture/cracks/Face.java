package org.porolith.fracture.cracks;

import java.util.List;
import java.util.stream.IntStream;

/**
 * An element of a crack, with its jump.
 *
 * @param crack its number, from 0
 * @param from m
 * @param to m
 * @param at where the jump is found
 * @param opening m
 * @param slip m; positive if the far face moves to the right, from whichever side it is seen
 */
public record Face(int crack, Xy from, Xy to, Xy at, double opening, double slip) {
    static List<Face> of(Piece piece, int crack, double[] jumps, int first) {
        return IntStream.range(0, piece.count)
                .mapToObj(k -> new Face(
                        crack,
                        piece.nodes[k],
                        piece.nodes[k + 1],
                        piece.points[k],
                        jumps[first + 2 * k + 1],
                        jumps[first + 2 * k]))
                .toList();
    }

    /** m. */
    public double length() {
        return from.distance(to);
    }
}
