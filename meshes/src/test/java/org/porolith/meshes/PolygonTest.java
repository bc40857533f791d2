package org.porolith.meshes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.porolith.meshes.MeshesTest.assertRefused;
import static org.porolith.meshes.MeshesTest.enclosedBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PolygonTest {
    private static Outline through(double... xy) {
        return Outline.of(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new double[] {xy[2 * i], xy[2 * i + 1]})
                .toList());
    }

    @Test
    void aLinedTunnelHasItsAreasGroupsAndGoodCells() {
        Mesh mesh = Meshes.polygon(through(-50, -50, 50, -50, 50, 50, -50, 50), 12)
                .inclusion("lining", Outline.circle(0, 0, 2.3), 0.3)
                .hole("tunnel", Outline.circle(0, 0, 2), 0.3)
                .hole("drift", through(10, 0, 10, 3, 14, 3, 14, 0), 0.5)
                .of(CellType.TRI6);
        int[] lining = mesh.region("lining");
        assertEquals(1e4 - 4 * Math.PI - 12, MeshQuality.of(mesh).measure(), 1e-4);
        assertEquals(
                Math.PI * (2.3 * 2.3 - 4),
                mesh.integrate(at -> Arrays.binarySearch(lining, at.cell()) >= 0 ? 1 : 0),
                1e-4);
        assertEquals(-4 * Math.PI, enclosedBy(mesh, mesh.boundary("tunnel")), 1e-4);
        assertEquals(2500, enclosedBy(mesh, mesh.boundary("edge_2")), 1e-9);
        assertEquals(42, mesh.boundary("tunnel").size());
        assertTrue(MeshQuality.of(mesh).worstQuality() > 0.55);
        assertTrue(mesh.cellCount() < 4000, "cells: " + mesh.cellCount());
    }

    @Property(tries = 40, seed = "3")
    void anyStarWithAHoleIsFilledExactly(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(4, 14);
        double shift = random.nextBoolean() ? 0 : 4e5;
        List<double[]> corners = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + random.nextDouble(0.4)) / count;
            double reach = random.nextDouble(3, 12);
            corners.add(new double[] {shift + reach * Math.cos(angle), reach * Math.sin(angle)});
        }
        double area = 0;
        for (int i = 0; i < count; i++) {
            double[] next = corners.get((i + 1) % count);
            area += (corners.get(i)[0] - next[0]) * (corners.get(i)[1] + next[1]) / 2;
        }
        double radius = random.nextDouble(0.01, 1.2);
        Mesh mesh = Meshes.polygon(Outline.of(corners), random.nextDouble(0.8, 20))
                .hole("well", Outline.circle(shift, 0, radius), radius / 4)
                .of(CellType.TRI6);
        assertEquals(area - Math.PI * radius * radius, MeshQuality.of(mesh).measure(), 1e-4);
        assertEquals(
                mesh.surface(cell -> true).size(),
                mesh.boundary("outer").size() + mesh.boundary("well").size());
        assertTrue(MeshQuality.of(mesh).worstQuality() > 0.15);
    }

    @Test
    void aSharpWedgeAndANarrowGapAreMeshed() {
        assertEquals(
                2.5,
                MeshQuality.of(Meshes.polygon(through(0, 0, 10, 0, 7, 0.5), 1).of(CellType.TRI3))
                        .measure(),
                1e-12);
        Mesh gap = Meshes.polygon(through(0, 0, 4, 0, 4, 4, 0, 4), 1)
                .hole("near", Outline.circle(2, 1.002, 1), 0.3)
                .of(CellType.TRI6);
        assertEquals(16 - Math.PI, MeshQuality.of(gap).measure(), 1e-3);
        assertTrue(MeshQuality.of(gap).worstQuality() > 0.4);
    }

    @Test
    void outlinesThatCannotBeMeshedAreRefused() {
        Polygon square = Meshes.polygon(through(0, 0, 4, 0, 4, 4, 0, 4), 1);
        assertRefused("crosses or touches itself", () -> through(0, 0, 1, 1, 1, 0, 0, 1));
        assertRefused("crosses or touches 'outer'", () -> square.hole("a", Outline.circle(0, 2, 1), 1));
        assertRefused("inside the outline", () -> square.hole("a", Outline.circle(9, 2, 1), 1));
        assertRefused(
                "lies in the hole",
                () -> square.hole("a", Outline.circle(2, 2, 1), 1)
                        .hole("b", Outline.circle(2, 2, 0.5), 1)
                        .of(CellType.TRI3));
        assertRefused(
                "limit of 200000",
                () -> Meshes.polygon(Outline.circle(0, 0, 1), 1e-6).of(CellType.TRI3));
    }
}
