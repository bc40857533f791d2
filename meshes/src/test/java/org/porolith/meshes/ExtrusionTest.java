package org.porolith.meshes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExtrusionTest {
    @Test
    void itsCellsFitTogetherAndKeepTheGroups() {
        Mesh plane = Meshes.polygon(
                        Outline.of(List.of(
                                new double[] {0, 0}, new double[] {4, 0}, new double[] {4, 3}, new double[] {0, 3})),
                        1)
                .inclusion(
                        "lens", Outline.of(List.of(new double[] {1, 1}, new double[] {3, 1}, new double[] {2, 2})), 0.5)
                .of(CellType.TRI6);
        Mesh mesh = Meshes.extruded(plane, new double[] {0, 0.5, 2});
        assertEquals(24, mesh.integrate(at -> 1), 1e-12);
        int[] lens = mesh.region("lens");
        assertEquals(2, mesh.integrate(at -> Arrays.binarySearch(lens, at.cell()) >= 0 ? 1 : 0), 1e-12);
        assertEquals(
                Stream.of("outer", "z_min", "z_max")
                        .flatMap(name -> mesh.boundary(name).stream())
                        .collect(Collectors.toSet()),
                Set.copyOf(mesh.surface(cell -> true)));
        assertThrows(IllegalArgumentException.class, () -> Meshes.extruded(mesh, new double[] {0, 1}));
    }
}
