package org.porolith.meshes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.index.strtree.STRtree;
import org.porolith.meshes.Polygon.Rim;
import org.porolith.meshes.Triangulation.Cell;
import org.porolith.meshes.Triangulation.Segment;

/**
 * Chooses the points of a polygon's mesh, since JTS only joins them. It is Ruppert's (1995) refinement, many points at
 * a time: a triangle that is too large or too thin gets a point at the centre of its circle, unless that would crowd a
 * rim, which is then split. It ends only when every triangle passes.
 */
final class Refinement {
    private static final double LEAST_ANGLE = Math.toRadians(25);
    /** No refinement can mend the triangles in a corner sharper than this. */
    private static final double SHARP = Math.toRadians(60);

    private static final int LEAST_ROUND_A_CIRCLE = 12;
    private static final int MAX_ROUNDS = 80;
    private static final int SMOOTHINGS = 2;

    private final List<Rim> rims;
    private final ToDoubleFunction<Coordinate> size;
    private final List<Coordinate> points = new ArrayList<>();
    private final List<NavigableMap<Double, Integer>> onRims = new ArrayList<>();
    /** By point on a rim: the segment that starts there. */
    private final Map<Integer, Segment> starting = new HashMap<>();

    Refinement(List<Rim> rims, ToDoubleFunction<Coordinate> size) {
        this.rims = rims;
        this.size = size;
    }

    Triangulation run() {
        double area = Area.ofRing(rims.get(0).outline().ring().getCoordinates());
        requireRoom(area / Math.pow(rims.get(0).cellSize(), 2));
        for (int rim = 0; rim < rims.size(); rim++) {
            onRims.add(new TreeMap<>());
            for (int edge = 0; edge < rims.get(rim).outline().edges(); edge++) {
                divide(rim, edge);
            }
        }
        Triangulation mesh = refine(0.75);
        for (int i = 0; i < SMOOTHINGS; i++) {
            smooth(mesh);
            mesh = refine(1);
        }
        return mesh;
    }

    /** Spaces points along an edge by the size of cell that is wanted there. */
    private void divide(int rim, int edge) {
        Outline outline = rims.get(rim).outline();
        double length = outline.length(edge);
        double largest = outline.isCircle() ? length / LEAST_ROUND_A_CIRCLE : length;
        // Each step is a sixteenth of a cell.
        List<Double> steps = new ArrayList<>(List.of(0.0));
        for (double share = 0; share < 1 - 1e-9; steps.add(share)) {
            share += Math.min(largest, size.applyAsDouble(outline.at(edge + share))) / length / 16;
            requireRoom(points.size() + steps.size() / 16.0);
        }
        int last = steps.size() - 1;
        double total = last - (steps.get(last) - 1) / (steps.get(last) - steps.get(last - 1));
        int count = (int) Math.max(1, Math.ceil(total / 16 - 1e-6));
        for (int i = 0; i < count; i++) {
            double at = total * i / count;
            int step = (int) at;
            addOnRim(rim, edge + steps.get(step) + (at - step) * (steps.get(step + 1) - steps.get(step)));
        }
    }

    private void addOnRim(int rim, double place) {
        onRims.get(rim).put(place, points.size());
        points.add(rims.get(rim).outline().at(place));
    }

    /** Refines until no triangle is thin, or has a circle whose radius is over a share of the size wanted. */
    private Triangulation refine(double largestRadius) {
        Coordinate trouble = points.get(0);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            requireRoom(points.size());
            Triangulation mesh = new Triangulation(rims, points, onRims);
            mesh.segments.forEach(segment -> starting.put(segment.from(), segment));
            List<Cell> bad = mesh.cells.stream()
                    .filter(cell -> isBad(mesh, cell, largestRadius))
                    .toList();
            if (!mesh.missing.isEmpty()) {
                mesh.missing.forEach(this::split);
            } else if (bad.isEmpty()) {
                return mesh;
            } else {
                mend(mesh, bad);
            }
            trouble = points.get(points.size() - 1);
        }
        throw new IllegalArgumentException(String.format(
                Locale.ROOT,
                "no good triangles were found near (%.6g, %.6g); widen the gap or blunt the corner there",
                trouble.x,
                trouble.y));
    }

    private boolean isBad(Triangulation mesh, Cell cell, double largestRadius) {
        Triangle shape = mesh.shape(cell);
        if (shape.circumradius() > largestRadius * size.applyAsDouble(shape.centroid())) {
            return true;
        }
        return IntStream.range(0, 3).anyMatch(i -> {
            int b = cell.corner(i + 1);
            int c = cell.corner(i + 2);
            return Angle.angleBetween(points.get(b), points.get(cell.corner(i)), points.get(c)) < LEAST_ANGLE
                    && !spansSharpCorner(b, c)
                    && !spansSharpCorner(c, b);
        });
    }

    /** Whether two points lie on the edges before and after a sharp corner. */
    private boolean spansSharpCorner(int before, int after) {
        Segment first = starting.get(before);
        Segment second = starting.get(after);
        if (first == null || second == null || first.rim() != second.rim()) {
            return false;
        }
        Outline outline = rims.get(first.rim()).outline();
        int corner = (int) first.start() + 1;
        double beyond = (second.start() - corner + 2 * outline.edges()) % outline.edges();
        return beyond > 0 && beyond <= 1 && outline.angleAt(corner) < SHARP;
    }

    private void mend(Triangulation mesh, List<Cell> bad) {
        STRtree nearRims = new STRtree();
        for (Segment segment : mesh.segments) {
            Envelope box = new Envelope(line(segment).midPoint());
            box.expandBy(line(segment).getLength() / 2);
            nearRims.insert(box, segment);
        }
        Set<Segment> crowded = new LinkedHashSet<>();
        Quadtree added = new Quadtree();
        for (Cell cell : bad) {
            Triangle shape = mesh.shape(cell);
            Coordinate centre = shape.circumcentre();
            LineSegment way = new LineSegment(shape.centroid(), centre);
            List<Segment> inTheWay = new ArrayList<>();
            nearRims.query(new Envelope(way.p0, way.p1), item -> {
                LineSegment line = line((Segment) item);
                if (line.midPoint().distance(centre) < line.getLength() / 2 || line.intersection(way) != null) {
                    inTheWay.add((Segment) item);
                }
            });
            crowded.addAll(inTheWay);
            Envelope circle = new Envelope(centre);
            circle.expandBy(shape.circumradius());
            List<?> neighbours = added.query(circle);
            // A point that was added in the same circle has already removed this triangle.
            if (inTheWay.isEmpty()
                    && neighbours.stream()
                            .noneMatch(point -> centre.distance((Coordinate) point) < shape.circumradius())) {
                Envelope spot = new Envelope(centre);
                spot.expandBy(shape.circumradius() / 8);
                added.insert(spot, centre);
                points.add(centre);
            }
        }
        crowded.forEach(this::split);
    }

    private LineSegment line(Segment segment) {
        return new LineSegment(points.get(segment.from()), points.get(segment.to()));
    }

    /** Next to a corner, the cut is a power of two from it, so that the two edges of a sharp one stop cutting each other. */
    private void split(Segment segment) {
        boolean fromCorner = segment.start() % 1 == 0;
        double share = 0.5;
        if (fromCorner != (segment.end() % 1 == 0)
                && !rims.get(segment.rim()).outline().isCircle()) {
            double length = line(segment).getLength();
            double nearCorner = Math.pow(2, Math.rint(Math.log(length / 2) / Math.log(2))) / length;
            share = fromCorner ? nearCorner : 1 - nearCorner;
        }
        addOnRim(segment.rim(), segment.start() + share * (segment.end() - segment.start()));
    }

    /** Moves each inner point to the mean of the triangles round it. */
    private void smooth(Triangulation mesh) {
        for (int sweep = 0; sweep < 3; sweep++) {
            double[][] sums = new double[points.size()][3];
            for (Cell cell : mesh.cells) {
                Coordinate centre = Triangle.centroid(points.get(cell.a()), points.get(cell.b()), points.get(cell.c()));
                for (int i = 0; i < 3; i++) {
                    sums[cell.corner(i)][0] += centre.x;
                    sums[cell.corner(i)][1] += centre.y;
                    sums[cell.corner(i)][2]++;
                }
            }
            for (int point = 0; point < sums.length; point++) {
                if (sums[point][2] > 0 && !starting.containsKey(point)) {
                    points.set(point, new Coordinate(sums[point][0] / sums[point][2], sums[point][1] / sums[point][2]));
                }
            }
        }
    }

    /** There are about two triangles for each point. */
    private static void requireRoom(double pointCount) {
        if (2 * pointCount > Polygon.MAX_CELLS) {
            throw new IllegalArgumentException("the mesh would have more than the limit of " + Polygon.MAX_CELLS
                    + " triangles; use larger cells, or make it with Gmsh");
        }
    }
}
