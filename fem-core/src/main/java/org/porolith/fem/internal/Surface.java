package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.internal.Mapping;
import org.porolith.meshes.internal.Shape;

/** The faces of a body that has only some of a mesh's cells, and integrals over them. */
final class Surface {
    /** One integration point of a face. The arrays are reused. */
    @FunctionalInterface
    interface Visitor {
        /** The area is in m², per metre of a slice or over the full circle; the normal is outward and of length 1. */
        void visit(int point, double[] position, double[] normal, double area);
    }

    private final Model model;
    private final Mesh mesh;
    private final Slots slots;
    private final IntPredicate holds;

    Surface(Model model, IntPredicate holds) {
        this.model = model;
        this.mesh = model.mesh();
        this.slots = new Slots(model);
        this.holds = holds;
    }

    Shape shape(Face face) {
        return Shape.of(mesh.dimension(), mesh.type(face.cell()).nodes()).sides.get(face.side());
    }

    /** Whether the face is on the body, with nothing beyond it. */
    boolean isExposed(Face face) {
        return mesh.isOnSurface(face, holds);
    }

    /** A boundary's faces that are on the body, with nothing beyond them. */
    List<Face> exposed(String boundary) {
        return mesh.boundary(boundary).stream().filter(this::isExposed).toList();
    }

    /** A boundary's faces on cells of the body that have a component. One between two such cells is there once. */
    List<Face> faces(String boundary, int component) {
        Predicate<Face> counts = face -> holds.test(face.cell()) && slots.has(face.cell(), component);
        return mesh.boundary(boundary).stream()
                .filter(counts)
                .filter(face -> mesh.opposite(face)
                        .filter(counts)
                        .filter(beyond -> beyond.cell() < face.cell())
                        .isEmpty())
                .toList();
    }

    /** The nodes of those faces, and any that the boundary has apart from its faces. */
    int[] nodes(String boundary, int component) {
        BitSet nodes = new BitSet();
        Arrays.stream(mesh.boundaryNodes(boundary)).forEach(nodes::set);
        mesh.boundary(boundary).forEach(face -> Arrays.stream(mesh.nodes(face)).forEach(nodes::clear));
        faces(boundary, component)
                .forEach(face -> Arrays.stream(mesh.nodes(face)).forEach(nodes::set));
        return nodes.stream().toArray();
    }

    void integrate(Face face, Visitor visitor) {
        integrate(face, false, visitor);
    }

    /** As a line, a face of a plane mesh gives its length in place of its area. */
    void integrate(Face face, boolean asLine, Visitor visitor) {
        Shape shape = shape(face);
        Mapping mapping = new Mapping();
        mapping.enter(mesh.nodes(face), mesh::coordinate);
        double[] normal = new double[3];
        for (int q = 0; q < shape.points.length; q++) {
            mapping.moveTo(shape.atPoints[q]);
            double length = Mapping.length(mapping.normal());
            Arrays.setAll(normal, axis -> mapping.normal()[axis] / length);
            visitor.visit(
                    q,
                    mapping.position,
                    normal,
                    shape.points[q][3] * length * (asLine ? 1 : depth(model, mapping.position)));
        }
    }

    double area(Face face, boolean asLine) {
        double[] sum = {0};
        integrate(face, asLine, (point, position, normal, area) -> sum[0] += area);
        return sum[0];
    }

    /** The length in m that a point of the mesh stands for: 1, or its circle. */
    static double depth(Model model, double[] position) {
        return model.geometry() == Geometry.AXISYMMETRIC ? 2 * Math.PI * Math.max(0, position[0]) : 1;
    }

    /** The axis that some faces are all normal to, and all face the same way along; -1 if there is none. */
    int normalAxis(List<Face> faces) {
        Set<Integer> directions = new HashSet<>();
        faces.forEach(face -> integrate(face, (point, position, normal, area) -> {
            int axis = IntStream.range(0, 3)
                    .filter(i -> Math.abs(normal[i]) > 1 - 1e-8)
                    .findFirst()
                    .orElse(-1);
            directions.add(axis < 0 ? -2 : 2 * axis + (normal[axis] > 0 ? 1 : 0));
        }));
        return directions.size() == 1 ? directions.iterator().next() / 2 : -1;
    }
}
