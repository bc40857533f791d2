package org.porolith.meshes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.porolith.meshes.Polygon.Rim;

/** The Delaunay triangles of some points that lie inside a polygon's rims. */
final class Triangulation {
    /** A piece of a rim, between two of its points at two places on it. */
    record Segment(int rim, int from, int to, double start, double end) {
        long edge() {
            return Triangulation.edge(from, to);
        }
    }

    /** A triangle, and the innermost rim round it. */
    record Cell(int a, int b, int c, int rim) {
        int corner(int i) {
            return i % 3 == 0 ? a : i % 3 == 1 ? b : c;
        }
    }

    final List<Segment> segments = new ArrayList<>();
    final List<Cell> cells = new ArrayList<>();
    /** The segments that are not the edge of a triangle. */
    final List<Segment> missing;

    private final List<Rim> rims;
    private final List<Coordinate> points;
    /** The rims' numbers, from the smallest area up. */
    private final int[] inwardsOut;

    private final List<IndexedPointInAreaLocator> insides = new ArrayList<>();

    /** By rim, the points on it are given by their places. */
    Triangulation(List<Rim> rims, List<Coordinate> points, List<NavigableMap<Double, Integer>> onRims) {
        this.rims = rims;
        this.points = List.copyOf(points);
        double[] areas = new double[rims.size()];
        double shortest = Double.POSITIVE_INFINITY;
        for (int rim = 0; rim < rims.size(); rim++) {
            NavigableMap<Double, Integer> along = onRims.get(rim);
            List<Coordinate> ring = new ArrayList<>();
            for (Map.Entry<Double, Integer> from : along.entrySet()) {
                Map.Entry<Double, Integer> next = along.higherEntry(from.getKey());
                int to = (next == null ? along.firstEntry() : next).getValue();
                double end = next == null ? rims.get(rim).outline().edges() : next.getKey();
                segments.add(new Segment(rim, from.getValue(), to, from.getKey(), end));
                ring.add(points.get(from.getValue()));
                shortest = Math.min(shortest, points.get(from.getValue()).distance(points.get(to)));
            }
            ring.add(ring.get(0));
            Coordinate[] corners = ring.toArray(Coordinate[]::new);
            areas[rim] = Area.ofRing(corners);
            insides.add(new IndexedPointInAreaLocator(new GeometryFactory().createPolygon(corners)));
        }
        inwardsOut = IntStream.range(0, areas.length)
                .boxed()
                .sorted(Comparator.comparingDouble(rim -> areas[rim]))
                .mapToInt(rim -> rim)
                .toArray();
        Set<Long> edges = triangulate(1e-5 * shortest);
        missing = segments.stream()
                .filter(segment -> !edges.contains(segment.edge()))
                .toList();
    }

    /** A key for the edge between two points. The product spreads the hash codes of neighbours. */
    static long edge(int a, int b) {
        return 0x9E3779B97F4A7C15L * (((long) Math.min(a, b) << 32) | Math.max(a, b));
    }

    /** The innermost rim round a point; -1 outside, or in a hole. */
    int rimAround(Coordinate point) {
        for (int rim : inwardsOut) {
            if (insides.get(rim).locate(point) != org.locationtech.jts.geom.Location.EXTERIOR) {
                return rims.get(rim).filled() ? rim : -1;
            }
        }
        return -1;
    }

    Triangle shape(Cell cell) {
        return new Triangle(points.get(cell.a()), points.get(cell.b()), points.get(cell.c()));
    }

    /** JTS makes flat triangles of points that lie exactly on a circle or a line, so it sees them shaken a little. */
    private Set<Long> triangulate(double shake) {
        SplittableRandom random = new SplittableRandom(1);
        Coordinate origin = points.get(0);
        Envelope box = new Envelope();
        List<Coordinate> sites = new ArrayList<>();
        for (Coordinate point : points) {
            // The z of a site carries its index.
            sites.add(new Coordinate(
                    point.x - origin.x + shake * random.nextDouble(),
                    point.y - origin.y + shake * random.nextDouble(),
                    sites.size()));
            box.expandToInclude(sites.get(sites.size() - 1));
        }
        // Four far points keep the outline off the convex hull, where slivers would form along it.
        box.expandBy(box.maxExtent());
        for (int i = 0; i < 4; i++) {
            sites.add(new Coordinate(
                    i < 2 ? box.getMinX() : box.getMaxX(), i % 2 == 0 ? box.getMinY() : box.getMaxY(), -1));
        }
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setSites(sites);
        Set<Long> edges = new HashSet<>();
        for (Object found : builder.getSubdivision().getTriangleCoordinates(false)) {
            int[] v = Arrays.stream((Coordinate[]) found)
                    .mapToInt(site -> (int) site.z)
                    .toArray();
            IntStream.range(0, 3).forEach(i -> edges.add(edge(v[i], v[i + 1])));
            int rim = Math.min(v[0], Math.min(v[1], v[2])) < 0
                    ? -1
                    : rimAround(shape(new Cell(v[0], v[1], v[2], 0)).centroid());
            if (rim >= 0) {
                cells.add(new Cell(v[0], v[1], v[2], rim));
            }
        }
        return edges;
    }

    Mesh toMesh(CellType type) {
        MeshBuilder builder = new MeshBuilder(2);
        points.forEach(point -> builder.node(point.x, point.y));
        Map<Long, Integer> middles = new HashMap<>();
        for (Segment segment : segments) {
            Rim rim = rims.get(segment.rim());
            Coordinate middle = rim.outline().at((segment.start() + segment.end()) / 2);
            middles.put(segment.edge(), builder.node(middle.x, middle.y));
            builder.addToBoundary(rim.name(), segment.from(), segment.to());
            if (segment.rim() == 0 && !rim.outline().isCircle()) {
                builder.addToBoundary("edge_" + (1 + (int) segment.start()), segment.from(), segment.to());
            }
        }
        for (Cell cell : cells) {
            int[] nodes = new int[type.nodes()];
            for (int a = 0; a < nodes.length; a++) {
                Coordinate from = points.get(cell.corner(a));
                Coordinate to = points.get(cell.corner(a + 1));
                nodes[a] = a < 3
                        ? cell.corner(a)
                        : middles.computeIfAbsent(
                                edge(cell.corner(a), cell.corner(a + 1)),
                                key -> builder.node((from.x + to.x) / 2, (from.y + to.y) / 2));
            }
            int index = builder.cell(type, nodes);
            if (cell.rim() > 0) {
                builder.addToRegion(rims.get(cell.rim()).name(), index);
            }
        }
        return builder.build();
    }
}
