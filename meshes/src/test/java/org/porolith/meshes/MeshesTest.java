package org.porolith.meshes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.porolith.meshes.internal.Mapping;
import org.porolith.meshes.internal.Shape;

class MeshesTest {
    private static final List<String> ENDS = List.of("x_min", "x_max", "y_min", "y_max", "z_min", "z_max");

    /** 3 by 7, or 3 by 7 by 2, with uneven cells. */
    static Mesh block(CellType type) {
        double[] x = {0, 1, 3};
        double[] y = {0, 2, 3, 7};
        return type.dimension() == 2
                ? Meshes.rectangle(x, y).of(type)
                : Meshes.box(x, y, Meshes.graded(0, 2, 2, 3)).of(type);
    }

    /** The measure that the faces enclose, by the divergence theorem: negative if they face inwards. */
    static double enclosedBy(Mesh mesh, List<Face> faces) {
        Mapping mapping = new Mapping();
        double sum = 0;
        for (Face face : faces) {
            Shape shape = mesh.type(face.cell()).shape().sides.get(face.side());
            mapping.enter(mesh.nodes(face), mesh::coordinate);
            for (int q = 0; q < shape.points.length; q++) {
                mapping.moveTo(shape.atPoints[q]);
                sum += shape.points[q][3] * Mapping.dot(mapping.position, mapping.normal()) / mesh.dimension();
            }
        }
        return sum;
    }

    @ParameterizedTest
    @EnumSource(CellType.class)
    void aBlockIsFilledAndItsFacesLookOutwardsEvenInAMirror(CellType type) {
        Mesh mirrored = block(type).moved(p -> {
            p[0] = 1 - p[0];
            return p;
        });
        for (Mesh mesh : List.of(block(type), mirrored)) {
            double measure = type.dimension() == 2 ? 21 : 42;
            List<Face> named = ENDS.stream()
                    .limit(2L * type.dimension())
                    .flatMap(name -> mesh.boundary(name).stream())
                    .toList();
            assertEquals(measure, MeshQuality.of(mesh).measure(), 1e-12);
            assertEquals(measure, enclosedBy(mesh, named), 1e-12);
            assertEquals(Set.copyOf(mesh.surface(cell -> true)), Set.copyOf(named));
        }
        Arrays.stream(mirrored.boundaryNodes("x_max")).forEach(node -> assertEquals(-2, mirrored.coordinate(node, 0)));
    }

    @Property(tries = 100, seed = "1")
    void shapeFunctionsReproducePolynomialsOfTheirOrder(@ForAll CellType type, @ForAll long seed) {
        Shape shape = type.shape();
        double[] c = new SplittableRandom(seed).doubles(9, -1, 1).toArray();
        double[] point = shape.clamp(Arrays.copyOfRange(c, 6, 9));
        ToDoubleFunction<double[]> first = p -> 1 + c[0] * p[0] + c[1] * p[1] + c[2] * p[2];
        ToDoubleFunction<double[]> second = p -> shape.isQuadratic() ? 2 + c[3] * p[0] + c[4] * p[1] + c[5] * p[2] : 1;
        double[] atNodes = IntStream.range(0, shape.nodes)
                .mapToObj(shape::position)
                .mapToDouble(p -> first.applyAsDouble(p) * second.applyAsDouble(p))
                .toArray();
        double[][] functions = shape.at(point);
        assertEquals(
                first.applyAsDouble(point) * second.applyAsDouble(point), Mapping.dot(functions[0], atNodes), 1e-13);
        for (int k = 0; k < shape.dimension; k++) {
            double slope = c[k] * second.applyAsDouble(point)
                    + (shape.isQuadratic() ? c[3 + k] * first.applyAsDouble(point) : 0);
            assertEquals(slope, Mapping.dot(functions[1 + k], atNodes), 1e-13);
        }
    }

    @ParameterizedTest
    @EnumSource(CellType.class)
    void integrationIsExactToItsDegree(CellType type) {
        int degree = type.shape().isQuadratic() ? 5 : 2;
        Mesh mesh = block(type);
        for (int i = 0; i <= degree; i++) {
            int alongX = i;
            int alongY = degree - i;
            double exact =
                    Math.pow(3, i + 1) / (i + 1) * Math.pow(7, alongY + 1) / (alongY + 1) * (type.dimension() - 1);
            double found =
                    mesh.integrate(at -> Math.pow(at.position()[0], alongX) * Math.pow(at.position()[1], alongY));
            assertEquals(1, found / exact, 1e-13);
        }
    }

    @Property(tries = 60, seed = "2")
    void aPointIsFoundInACurvedMeshFarFromTheOrigin(@ForAll CellType type, @ForAll long seed) {
        UnaryOperator<double[]> bend = p -> {
            double[] moved = p.clone();
            moved[0] += 5e5 + 0.02 * p[1] * p[1];
            moved[1] += 6e6;
            return moved;
        };
        Mesh mesh = block(type).moved(bend);
        SplittableRandom random = new SplittableRandom(seed);
        double[] point = bend.apply(new double[] {
            random.nextDouble(0.2, 2.8), random.nextDouble(7), type.dimension() == 3 ? random.nextDouble(2) : 0
        });
        Location found = mesh.locate(point, cell -> true).orElseThrow();
        assertArrayEquals(point, found.position(), 1e-8);
        assertTrue(Arrays.stream(found.cornerWeights()).allMatch(weight -> weight > -1e-9));
        point[1] -= 7.5;
        assertEquals(Optional.empty(), mesh.locate(point, cell -> true));
    }

    @Test
    void regularCellsHaveQualityOne() {
        double h = Math.sqrt(0.75);
        UnaryOperator<double[]> regular = p -> p.length == 2
                ? new double[] {p[0] - p[1] / 2, h * p[1]}
                : new double[] {p[0] - p[1] / 2, h * p[1], p[2]};
        assertEquals(
                1,
                MeshQuality.of(Meshes.rectangle(1, 1).of(CellType.TRI6).moved(regular))
                        .worstQuality(),
                1e-12);
        assertEquals(
                1,
                MeshQuality.of(Meshes.box(1, 1, 1).of(CellType.WEDGE6).moved(regular))
                        .worstQuality(),
                1e-12);
        assertEquals(1, MeshQuality.of(Meshes.box(2, 2, 2).of(CellType.HEX20)).worstQuality(), 1e-12);
        MeshBuilder tetrahedron = new MeshBuilder(3);
        tetrahedron.cell(
                CellType.TET4,
                tetrahedron.node(0, 0, 0),
                tetrahedron.node(1, 1, 0),
                tetrahedron.node(1, 0, 1),
                tetrahedron.node(0, 1, 1));
        assertEquals(1, MeshQuality.of(tetrahedron.build()).worstQuality(), 1e-12);
        assertEquals(
                0.6, MeshQuality.of(Meshes.rectangle(1, 3).of(CellType.QUAD4)).worstQuality(), 1e-12);
    }

    @Test
    void gradingSetsTheRatioOfTheLastCellToTheFirst() {
        assertArrayEquals(new double[] {1, 2, 4, 8, 16}, Meshes.graded(1, 16, 4, 8), 1e-14);
    }

    @Property(tries = 20, seed = "1")
    void aRingClosesOnItself(@ForAll @IntRange(min = 3, max = 40) int sectors) {
        Mesh ring = Meshes.ring(new double[] {1, 2, 3}, sectors, CellType.QUAD9);
        assertEquals(5 * 2 * sectors, ring.nodeCount());
        assertEquals(2 * sectors, ring.surface(cell -> true).size());
        assertEquals(8 * Math.PI, MeshQuality.of(ring).measure(), 100 / Math.pow(sectors, 4));
    }

    @Test
    void anUnknownNameListsTheKnownOnes() {
        Mesh mesh = Meshes.rectangle(1, 1).of(CellType.QUAD8);
        assertRefused("x_min, x_max, y_min, y_max", () -> mesh.boundary("top"));
        assertRefused("increasing", () -> Meshes.rectangle(-1, 1).of(CellType.QUAD8));
        assertRefused("3 dimensions", () -> Meshes.rectangle(1, 1).of(CellType.HEX8));
    }

    @Test
    void cellsThatDoNotFitAreRefusedWithTheirPlace() {
        Mesh grid = Meshes.rectangle(2, 2).cells(2, 2).of(CellType.TRI3);
        assertRefused("folded", () -> grid.moved(p -> p[0] == 1 && p[1] == 1 ? new double[] {2.5, 1.2} : p));
        assertRefused("cell 0 near (0.66666667, 0) is flat", () -> grid.moved(p -> new double[] {p[0], 0}));
        MeshBuilder mixed = new MeshBuilder(2);
        int a = mixed.node(0, 0);
        int b = mixed.node(0, 2);
        mixed.cell(CellType.TRI3, a, b, mixed.node(-2, 0));
        mixed.cell(CellType.TRI6, a, mixed.node(2, 0), b, mixed.node(1, 0), mixed.node(1, 1), mixed.node(0, 1));
        assertRefused("one order", mixed::build);
    }

    static void assertRefused(String words, Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.contains(words), message);
    }
}
