package org.porolith.meshes;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;

/** A closed curve in the x-y plane: a polygon or a circle. Lengths are in m. */
public final class Outline {
    private static final int MAX_CORNERS = 5000;

    /** The corners; for a circle, its centre. */
    private final List<Coordinate> points;

    private final double radius;

    private Outline(List<Coordinate> points, double radius) {
        this.points = points;
        this.radius = radius;
    }

    /** Straight edges through corners, each {x, y}, either way round. The first may be repeated at the end. */
    public static Outline of(List<double[]> corners) {
        List<Coordinate> points = corners.stream()
                .map(corner -> new Coordinate(corner[0], corner[1]))
                .toList();
        int count =
                points.size() - (points.size() > 1 && points.get(0).equals2D(points.get(points.size() - 1)) ? 1 : 0);
        if (count < 3 || count > MAX_CORNERS) {
            throw new IllegalArgumentException("an outline needs from 3 to " + MAX_CORNERS + " corners");
        }
        Outline outline = new Outline(points.subList(0, count), 0);
        if (new HashSet<>(outline.points).size() < count || !outline.ring().isValid()) {
            throw new IllegalArgumentException(
                    "the outline crosses or touches itself; list its corners in order, each once");
        }
        return outline;
    }

    /** A circle. */
    public static Outline circle(double x, double y, double radius) {
        if (!(radius > 0) || !Double.isFinite(x + y + radius)) {
            throw new IllegalArgumentException("a circle needs a positive radius");
        }
        return new Outline(List.of(new Coordinate(x, y)), radius);
    }

    /** The length of the curve. */
    public double length() {
        return IntStream.range(0, edges()).mapToDouble(this::length).sum();
    }

    boolean isCircle() {
        return radius > 0;
    }

    /** A circle has one. */
    int edges() {
        return points.size();
    }

    double length(int edge) {
        return isCircle() ? 2 * Math.PI * radius : at(edge).distance(at(edge + 1));
    }

    /** The point at a place, whose whole part is the edge and whose fraction is the way along it. */
    Coordinate at(double place) {
        int edge = (int) place;
        Coordinate from = points.get(edge % edges());
        if (isCircle()) {
            return new Coordinate(
                    from.x + radius * Math.cos(2 * Math.PI * place), from.y + radius * Math.sin(2 * Math.PI * place));
        }
        return new LineSegment(from, points.get((edge + 1) % edges())).pointAlong(place - edge);
    }

    /** The angle in rad between the edges at a corner, on whichever side it is smaller. */
    double angleAt(int corner) {
        return isCircle() ? Math.PI : Angle.angleBetween(at(corner + edges() - 1), at(corner), at(corner + 1));
    }

    double distanceTo(Coordinate point) {
        if (isCircle()) {
            return Math.abs(point.distance(points.get(0)) - radius);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < edges(); edge++) {
            least = Math.min(least, Distance.pointToSegment(point, points.get(edge), points.get((edge + 1) % edges())));
        }
        return least;
    }

    /** For tests of containment; a circle is drawn with many edges. */
    LinearRing ring() {
        int count = isCircle() ? 720 : edges();
        return new GeometryFactory()
                .createLinearRing(IntStream.rangeClosed(0, count)
                        .mapToObj(i -> at((double) (i % count) * edges() / count))
                        .toArray(Coordinate[]::new));
    }
}
