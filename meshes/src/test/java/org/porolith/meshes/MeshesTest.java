package org.porolith.meshes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeshesTest {
    @ParameterizedTest
    @EnumSource(CellType.class)
    void nodesLieWhereVtkExpectsThem(CellType type) {
        Mesh mesh = Meshes.rectangle(new double[] {0, 1, 3}, new double[] {0, 2, 3, 7})
                .of(type);
        assertEquals(type == CellType.QUAD9 ? 35 : 29, mesh.nodeCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int side = 0; side < 4; side++) {
                int[] nodes = mesh.nodes(new Face(cell, side));
                for (int axis = 0; axis < 2; axis++) {
                    assertEquals(
                            mesh.coordinate(nodes[0], axis) + mesh.coordinate(nodes[1], axis),
                            2 * mesh.coordinate(nodes[2], axis));
                }
            }
        }
        double enclosed = Stream.of("x_min", "x_max", "y_min", "y_max")
                .mapToDouble(name -> swept(mesh, name))
                .sum();
        assertEquals(21, enclosed, 1e-12);
    }

    @Property(tries = 20, seed = "1")
    void aRingClosesOnItself(@ForAll @IntRange(min = 3, max = 40) int sectors) {
        Mesh ring = Meshes.ring(new double[] {1, 2, 3}, sectors, CellType.QUAD9);
        assertEquals(5 * 2 * sectors, ring.nodeCount());
        assertEquals(
                8 * sectors * Math.sin(2 * Math.PI / sectors) / 2, swept(ring, "inner") + swept(ring, "outer"), 1e-12);
    }

    @Test
    void anUnknownNameListsTheKnownOnes() {
        Mesh mesh = Meshes.rectangle(1, 1).of(CellType.QUAD8);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> mesh.boundary("top"))
                .getMessage()
                .contains("x_min, x_max, y_min, y_max"));
        assertThrows(
                IllegalArgumentException.class, () -> Meshes.rectangle(-1, 1).of(CellType.QUAD8));
    }

    /** The area that the chords of a boundary sweep round the origin: positive if they run anticlockwise. */
    private static double swept(Mesh mesh, String boundary) {
        return mesh.boundary(boundary).stream()
                .map(mesh::nodes)
                .mapToDouble(n -> (mesh.coordinate(n[0], 0) * mesh.coordinate(n[1], 1)
                                - mesh.coordinate(n[1], 0) * mesh.coordinate(n[0], 1))
                        / 2)
                .sum();
    }
}
