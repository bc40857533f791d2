package org.porolith.problems.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.porolith.fem.model.Source;
import org.porolith.meshes.Face;
import org.porolith.meshes.Location;
import org.porolith.meshes.Mesh;
import org.porolith.report.Contours;

/** The triangles of a picture, from the back to the front. Each material has vertices of its own, so that jumps show. */
final class Drawing {
    /** By the number of nodes of a triangle or a quadrilateral: its pieces, each as three digits. */
    private static final Map<Integer, String> PIECES =
            Map.of(3, "012", 4, "012023", 6, "035314542345", 8, "047415526637456467", 9, "048087415458852826786763");

    /** A cell, or the face of one, by its nodes' places in the cell. */
    private record Patch(int cell, List<Integer> locals, int part, double depth) {}

    private final Mesh mesh;
    private final View view;
    /** By vertex: a cell, and the node's place in it. */
    private final List<int[]> vertices = new ArrayList<>();

    private final List<double[]> sources;
    private final int[] triangles;
    private final int[] parts;
    private Optional<Contours> contours = Optional.empty();

    Drawing(Setup setup, View view, IntPredicate shown) {
        this.view = view;
        mesh = setup.mesh;
        sources = setup.model.sources().stream()
                .filter(Source.Point.class::isInstance)
                .map(source -> Places.point(((Source.Point) source).point()))
                .toList();
        Stream<Patch> patches = mesh.dimension() == 2
                ? IntStream.range(0, mesh.cellCount())
                        .filter(shown)
                        .mapToObj(cell -> new Patch(
                                cell,
                                IntStream.range(0, mesh.type(cell).nodes())
                                        .boxed()
                                        .toList(),
                                setup.materialOf[cell],
                                0))
                : mesh.surface(shown).stream()
                        .flatMap(face -> ifVisible(face, setup.materialOf[face.cell()]))
                        .sorted(Comparator.comparingDouble(Patch::depth));
        Map<Long, Integer> known = new HashMap<>();
        IntStream.Builder corners = IntStream.builder();
        IntStream.Builder owners = IntStream.builder();
        patches.forEachOrdered(patch -> {
            String pieces = Objects.requireNonNull(PIECES.get(patch.locals().size()));
            for (int i = 0; i < pieces.length(); i++) {
                int local = patch.locals().get(pieces.charAt(i) - '0');
                long key = (long) setup.materialOf[patch.cell()] * mesh.nodeCount() + mesh.node(patch.cell(), local);
                if (known.putIfAbsent(key, vertices.size()) == null) {
                    vertices.add(new int[] {patch.cell(), local});
                }
                corners.add(Objects.requireNonNull(known.get(key)));
                if (i % 3 == 0) {
                    owners.add(patch.part());
                }
            }
        });
        triangles = corners.build().toArray();
        parts = owners.build().toArray();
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
        List<Integer> locals = Arrays.stream(mesh.type(face.cell()).sideNodes(face.side()))
                .boxed()
                .toList();
        return view.along(2, normal.toArray()) < -0.2 * normal.getNorm()
                ? Stream.empty()
                : Stream.of(new Patch(face.cell(), locals, 4 * material + axis, view.along(2, mesh.centre(face))));
    }

    int vertices() {
        return vertices.size();
    }

    Location vertex(int index) {
        return Location.ofNode(mesh, vertices.get(index)[0], vertices.get(index)[1]);
    }

    /** Values by vertex, kept within the range that they have away from the point sources, which would crowd out all else. */
    double[] withoutPeaks(double[] values) {
        Contours.Window window = view.window();
        double near = 0.03 * Math.min(window.right() - window.left(), window.top() - window.bottom());
        DoubleSummaryStatistics range = IntStream.range(0, sources.isEmpty() ? 0 : values.length)
                .filter(i -> sources.stream()
                        .allMatch(source -> Places.distance(source, vertex(i).position()) > near))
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
        return vertices.stream()
                .mapToDouble(vertex -> view.along(direction, mesh.position(mesh.node(vertex[0], vertex[1]))))
                .toArray();
    }
}
