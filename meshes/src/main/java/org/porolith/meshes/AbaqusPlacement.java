package org.porolith.meshes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Where an Abaqus instance puts its part: first a shift, then a turn about an axis. */
final class AbaqusPlacement {
    private final List<UnaryOperator<Vector3D>> moves = new ArrayList<>();

    /** Takes a data line: a shift, or two points on an axis and an angle in degrees. */
    void add(double[] numbers, Cursor in) {
        double[] n = Arrays.copyOf(numbers, 7);
        Vector3D first = new Vector3D(n[0], n[1], n[2]);
        Vector3D axis = new Vector3D(n[3], n[4], n[5]).subtract(first);
        if (moves.size() > 1 || (numbers.length > 3 && (numbers.length != 7 || axis.getNorm() == 0))) {
            throw in.error("an instance has a line with its shift, and perhaps one with two points and an angle");
        }
        if (numbers.length <= 3) {
            moves.add(first::add);
        } else {
            Rotation turn = new Rotation(axis, Math.toRadians(n[6]), RotationConvention.VECTOR_OPERATOR);
            moves.add(point -> turn.applyTo(point.subtract(first)).add(first));
        }
    }

    void apply(Points points) {
        for (UnaryOperator<Vector3D> move : moves) {
            for (int i = 0; i < points.size(); i++) {
                points.set(
                        i,
                        move.apply(new Vector3D(points.get(i, 0), points.get(i, 1), points.get(i, 2)))
                                .toArray());
            }
        }
    }
}
