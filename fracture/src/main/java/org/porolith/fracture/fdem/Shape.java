package org.porolith.fracture.fdem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.porolith.meshes.Mesh;

/** A tetrahedron of a mesh as it was at first. */
final class Shape {
    /** m³. */
    final double volume;
    /** By corner: the gradient of its shape function, in 1/m. It points inwards from the face opposite. */
    final double[][] gradients = new double[4][];

    Shape(Mesh mesh, int cell) {
        List<Vector3D> corners = Arrays.stream(mesh.nodes(cell))
                .mapToObj(node -> new Vector3D(mesh.position(node)))
                .toList();
        List<Vector3D> inwards = IntStream.range(0, 4)
                .mapToObj(face -> {
                    Vector3D first = corners.get(Lattice.corner(face, 0));
                    return corners.get(Lattice.corner(face, 2))
                            .subtract(first)
                            .crossProduct(corners.get(Lattice.corner(face, 1)).subtract(first));
                })
                .toList();
        volume = inwards.get(3).dotProduct(corners.get(3).subtract(corners.get(0))) / 6;
        Arrays.setAll(
                gradients,
                face -> inwards.get(face).scalarMultiply(1 / (6 * volume)).toArray());
    }

    static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    /** Over a face, in m. */
    double height(int face) {
        return 1 / Math.sqrt(dot(gradients[face], gradients[face]));
    }

    /** m². */
    double area(int face) {
        return 3 * volume / height(face);
    }
}
