package org.porolith.meshes;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Makes layers of tetrahedra of a plane mesh of triangles. */
final class Extrusion {
    private Extrusion() {}

    static Mesh of(Mesh plane, double[] z) {
        if (z.length < 2
                || IntStream.range(0, plane.cellCount())
                        .anyMatch(cell -> plane.type(cell).corners() != 3)) {
            throw new IllegalArgumentException(
                    "only a plane mesh of triangles can be extruded, into one layer or more");
        }
        MeshBuilder builder = new MeshBuilder(3);
        int above = plane.nodeCount();
        for (double level : z) {
            IntStream.range(0, above)
                    .forEach(node -> builder.node(plane.coordinate(node, 0), plane.coordinate(node, 1), level));
        }
        int layers = z.length - 1;
        for (int cell = 0; cell < plane.cellCount(); cell++) {
            // Every side is cut from the foot of its lower-numbered corner, so neighbours agree.
            int[] corners = Arrays.stream(plane.nodes(cell), 0, 3).sorted().toArray();
            for (int layer = 0; layer < layers; layer++) {
                int a = corners[0] + layer * above, b = corners[1] + layer * above, c = corners[2] + layer * above;
                builder.cell(CellType.TET4, a, b, c, c + above);
                builder.cell(CellType.TET4, a, b, b + above, c + above);
                builder.cell(CellType.TET4, a, a + above, b + above, c + above);
            }
            builder.addToBoundary("z_min", corners)
                    .addToBoundary(
                            "z_max",
                            Arrays.stream(corners)
                                    .map(node -> node + layers * above)
                                    .toArray());
        }
        plane.regionNames().stream()
                .skip(1)
                .forEach(name -> Arrays.stream(plane.region(name))
                        .flatMap(cell -> IntStream.range(3 * layers * cell, 3 * layers * (cell + 1)))
                        .forEach(cell -> builder.addToRegion(name, cell)));
        for (String name : plane.boundaryNames()) {
            for (Face face : plane.boundary(name)) {
                int[] ends = Arrays.stream(plane.nodes(face), 0, 2).sorted().toArray();
                for (int layer = 0; layer < layers; layer++) {
                    int a = ends[0] + layer * above, b = ends[1] + layer * above;
                    builder.addToBoundary(name, a, b, b + above).addToBoundary(name, a, a + above, b + above);
                }
            }
        }
        return builder.build();
    }
}
