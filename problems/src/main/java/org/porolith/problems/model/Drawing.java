package org.porolith.problems.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.porolith.fem.model.Source;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;
import org.porolith.problems.internal.Points;
import org.porolith.report.Contours;

/** The triangles of a picture, from the back to the front. Each material has vertices of its own, so that jumps show. */
final class Drawing {
    /** By the number of nodes of a triangle or a quadrilateral: its pieces, each as three digits. */
    private static final Map<Integer, String> PIECES =
            Map.of(3, "012", 4, "012023", 6, "035314542345", 8, "047415526637456467", 9, "048087415458852826786763");

    private static final int PLACES = 32;

    /** A side of a cell, or a whole plane cell if the side is negative. */
    private record Patch(int cell, int side, int part, double depth) {}

    private final Mesh mesh;
    private final View view;
    /** By vertex: a cell times {@link #PLACES}, plus the node's place in it. */
    private int[] vertices = new int[1024];

    private int count;

    private final List<double[]> sources;
    private final int[] triangles;
    private final int[] parts;
    private Optional<Contours> contours = Optional.empty();

    Drawing(Setup setup, View view, IntPredicate shown) {
        this.view = view;
        mesh = setup.mesh;
        sources = setup.model.sources().stream()
                .filter(Source.Point.class::isInstance)
                .map(source -> Points.point(((Source.Point) source).point()))
                .toList();
        Stream<Patch> patches = mesh.dimension() == 2
                ? IntStream.range(0, mesh.cellCount())
                        .filter(shown)
                        .mapToObj(cell -> new Patch(cell, -1, setup.materialOf[cell], 0))
                : mesh.surface(shown).stream()
                        .flatMap(face -> ifVisible(face, setup.materialOf[face.cell()]))
                        .sorted(Comparator.comparingDouble(Patch::depth));
        Map<Integer, int[]> vertexAt = new HashMap<>();
        IntStream.Builder corners = IntStream.builder();
        IntStream.Builder owners = IntStream.builder();
        patches.forEachOrdered(patch -> add(
                patch,
                vertexAt.computeIfAbsent(setup.materialOf[patch.cell()], material -> new int[mesh.nodeCount()]),
                corners,
                owners));
        triangles = corners.build().toArray();
        parts = owners.build().toArray();
    }

    /** The array has, by node, the vertex of the patch's material there, counting from 1. */
    private void add(Patch patch, int[] vertexAt, IntConsumer corners, IntConsumer owners) {
        CellType type = mesh.type(patch.cell());
        int[] ofSide = patch.side() < 0 ? new int[0] : type.sideNodes(patch.side());
        String pieces = Objects.requireNonNull(PIECES.get(patch.side() < 0 ? type.nodes() : ofSide.length));
        for (int i = 0; i < pieces.length(); i++) {
            int local = patch.side() < 0 ? pieces.charAt(i) - '0' : ofSide[pieces.charAt(i) - '0'];
            int node = mesh.node(patch.cell(), local);
            if (vertexAt[node] == 0) {
                vertices = count < vertices.length ? vertices : Arrays.copyOf(vertices, 2 * count);
                vertices[count++] = Math.multiplyExact(patch.cell(), PLACES) + local;
                vertexAt[node] = count;
            }
            corners.accept(vertexAt[node] - 1);
            if (i % 3 == 0) {
                owners.accept(patch.part());
            }
        }
    }

    /** Faces that are normal to different axes are different parts, so that the edges between them are drawn. */
    private Stream<Patch> ifVisible(Face face, int material) {
        List<Vector3D> corners = Arrays.stream(mesh.nodes(face))
                .limit(3)
                .mapToObj(node -> new Vector3D(mesh.position(node)))
                .toList();
        Vector3D normal = corners.get(1)
                .subtract(corners.get(0))
                .crossProduct(corners.get(2).subtract(corners.get(0)));
        int axis = IntStream.range(0, 3)
                .filter(i -> Math.abs(normal.toArray()[i]) > (1 - 1e-9) * normal.getNorm())
                .findFirst()
                .orElse(3);

        return view.along(2, normal.toArray()) < -0.2 * normal.getNorm()
                ? Stream.empty()
                : Stream.of(new Patch(face.cell(), face.side(), 4 * material + axis, view.along(2, mesh.centre(face))));
    }

    int vertices() {
        return count;
    }

    /** A cell that a vertex is in. */
    int cell(int vertex) {
        return vertices[vertex] / PLACES;
    }

    /** Its place among the nodes of that cell. */
    int local(int vertex) {
        return vertices[vertex] % PLACES;
    }

    private double[] position(int vertex) {
        return mesh.position(mesh.node(cell(vertex), local(vertex)));
    }

    /** Values by vertex, kept within the range that they have away from the point sources, which would crowd out all else. */
    double[] withoutPeaks(double[] values) {
        Contours.Window window = view.window();
        double near = 0.03 * Math.min(window.right() - window.left(), window.top() - window.bottom());
        DoubleSummaryStatistics range = IntStream.range(0, sources.isEmpty() ? 0 : values.length)
                .filter(i -> sources.stream().allMatch(source -> Points.distance(source, position(i)) > near))
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .summaryStatistics();
        return range.getCount() == 0
                ? values
                : Arrays.stream(values)
                        .map(value -> Math.max(range.getMin(), Math.min(range.getMax(), value)))
                        .toArray();
    }

    synchronized Contours contours() {
        if (contours.isEmpty()) {
            contours = Optional.of(new Contours(seen(0), seen(1), triangles, parts, view.window()));
        }
        return contours.get();
    }

    private double[] seen(int direction) {
        double[] seen = new double[count];
        Arrays.setAll(seen, vertex -> view.along(direction, position(vertex)));
        return seen;
    }
}
