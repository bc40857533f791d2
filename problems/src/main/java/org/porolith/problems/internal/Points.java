package org.porolith.problems.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.porolith.input.Remark;
import org.porolith.input.Rules;
import org.porolith.meshes.Location;
import org.porolith.meshes.Mesh;

/** Points of a case, and their places in a mesh. */
public final class Points {
    /** A point that misses a cell by less than this share of its width is on it, as typed. */
    public static final double SLACK = 2e-3;

    private Points() {}

    /** A point's place in the mesh. If it has none, that is noted against a key. */
    public static Optional<Location> locate(Mesh mesh, List<Double> coordinates, Rules rules, String key) {
        if (coordinates.size() != mesh.dimension()) {
            rules.require(false, key, "give " + (mesh.dimension() == 2 ? "[x, y]" : "[x, y, z]"));
            return Optional.empty();
        }
        Optional<Location> found = mesh.locate(point(coordinates), cell -> true);
        rules.require(found.isPresent(), key, "this point is not in the mesh; " + MeshDescription.extent(mesh));
        return found;
    }

    /** The doubt about a probe that is read a little away from its point. */
    public static Optional<Remark> moved(Mesh mesh, String probe, double[] point, Location found) {
        return Optional.of(new Remark(
                        "probes." + probe,
                        "this point is just outside the mesh, so it is read at " + mesh.format(found.position())
                                + " m"))
                .filter(any -> distance(point, found.position()) > SLACK * width(mesh, found.cell()));
    }

    /** x, y and z. */
    public static double[] point(List<Double> coordinates) {
        return Arrays.copyOf(
                coordinates.stream().mapToDouble(Double::doubleValue).toArray(), 3);
    }

    /** Between two points. */
    public static double distance(double[] a, double[] b) {
        return Math.sqrt(Math.pow(a[0] - b[0], 2) + Math.pow(a[1] - b[1], 2) + Math.pow(a[2] - b[2], 2));
    }

    /** The distance from a cell's first node to its farthest. */
    public static double width(Mesh mesh, int cell) {
        double most = 0;
        for (int a = 1; a < mesh.type(cell).nodes(); a++) {
            double square = 0;
            for (int axis = 0; axis < 3; axis++) {
                double along = mesh.coordinate(mesh.node(cell, a), axis) - mesh.coordinate(mesh.node(cell, 0), axis);
                square += along * along;
            }
            most = Math.max(most, square);
        }
        return Math.sqrt(most);
    }
}
