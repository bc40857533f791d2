package org.porolith.fracture.cracks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** A wall or an interface: a closed curve that runs anticlockwise, so that its inside is on its left. */
final class Contour {
    /** The region inside a wall. */
    static final int VOID = -1;

    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int ROUND = 96;
    private static final int MOST_ROUND = 320;
    private static final int FEWEST = 6;
    private static final int MOST = 64;

    /** A place that the elements crowd towards, so as to resolve something of a size in m. */
    record Break(Xy place, double size) {}

    final int opening;
    final int outside;
    final int inside;
    /** One arc, or a line for each side. */
    final List<Curve> sides;

    private final Ground.Outline outline;
    /** A circle's is a fine polygon. */
    final Geometry area;

    /** Its polygon may be invalid. */
    Contour(Ground.Outline outline, int opening, int outside, int inside) {
        this.outline = outline;
        this.opening = opening;
        this.outside = outside;
        this.inside = inside;
        if (outline instanceof Ground.Circle circle) {
            sides = List.of(new Curve.Arc(circle.centre(), circle.radius(), 0, Curve.Arc.TURN));
            area = FACTORY.createPoint(circle.centre().coordinate()).buffer(circle.radius(), 256);
        } else {
            List<Xy> corners = ((Ground.Polygon) outline).corners();
            Geometry given = FACTORY.createPolygon(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                    .map(Xy::coordinate)
                    .toArray(Coordinate[]::new));
            area = Orientation.isCCW(given.getCoordinates()) ? given : given.reverse();
            sides = List.copyOf(Network.lines(
                    Arrays.stream(area.getCoordinates()).map(Xy::of).toList()));
        }
    }

    boolean isWall() {
        return inside == VOID;
    }

    /** The outline a depth in m further in, with sharp corners; empty if it vanishes or falls apart. */
    Optional<Ground.Outline> offset(double depth) {
        if (outline instanceof Ground.Circle circle) {
            return Optional.<Ground.Outline>of(new Ground.Circle(circle.centre(), circle.radius() - depth))
                    .filter(any -> depth < 0.999 * circle.radius());
        }
        BufferParameters sharp = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 100);
        sharp.setSimplifyFactor(1e-9);
        Geometry inner = BufferOp.bufferOp(area, -depth, sharp);
        return inner.isEmpty()
                        || inner.getNumGeometries() > 1
                        || inner.getBoundary().getNumGeometries() > 1
                        || inner.getArea() < 1e-6 * area.getArea()
                ? Optional.empty()
                : Optional.of(new Ground.Polygon(Arrays.stream(inner.getCoordinates())
                        .skip(1)
                        .map(Xy::of)
                        .toList()));
    }

    boolean holds(Xy point) {
        return outline instanceof Ground.Circle circle
                ? point.distance(circle.centre()) < circle.radius()
                : area.getEnvelopeInternal().contains(point.x(), point.y())
                        && PointLocation.isInRing(point.coordinate(), area.getCoordinates());
    }

    Curve nearestSide(Xy point) {
        return sides.stream()
                .min(Comparator.comparingDouble(side -> side.distance(point)))
                .orElseThrow();
    }

    double distance(Xy point) {
        return nearestSide(point).distance(point);
    }

    double length() {
        return sides.stream().mapToDouble(Curve::length).sum();
    }

    /** Its pieces between its corners and some breaks. No element should be much longer than a size in m, and their numbers are then refined. */
    List<Piece> divide(List<Break> breaks, double size, double refinement) {
        double longest = Math.max(length() / MOST_ROUND, Math.min(length() / ROUND, size));
        List<Piece> pieces = new ArrayList<>();
        for (Curve side : sides) {
            List<Break> own = breaks.stream()
                    .filter(one -> side.distance(one.place()) < 1e-6 * side.length())
                    .toList();
            if (side instanceof Curve.Arc ring && own.isEmpty()) {
                return List.of(new Piece(
                        ring, 4 * (int) Math.ceil(refinement * ring.length() / longest / 4 - 1e-9), true));
            }
            Curve whole = side instanceof Curve.Arc ring
                    ? new Curve.Arc(
                            ring.centre(),
                            ring.radius(),
                            own.get(0).place().minus(ring.centre()).angle(),
                            ring.sweep())
                    : side;
            double[] cuts = DoubleStream.concat(
                            DoubleStream.of(0, 1),
                            own.stream()
                                    .mapToDouble(one -> whole.nearest(one.place()))
                                    .filter(share -> share > 1e-6 && share < 1 - 1e-6))
                    .sorted()
                    .distinct()
                    .toArray();
            for (int i = 1; i < cuts.length; i++) {
                Curve part = whole.part(cuts[i - 1], cuts[i]);
                double detail = own.stream()
                        .filter(one -> part.distance(one.place()) < 1e-5 * side.length())
                        .mapToDouble(Break::size)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                // The middle element is π/2 times the mean one, and that at a distance x
                // from an end is √(x L) π / count.

                double count = Math.max(
                        1.3 * part.length() / longest, Math.min(MOST, 2 * Math.PI * Math.sqrt(part.length() / detail)));
                pieces.add(new Piece(part, Math.max(4, (int) Math.ceil(refinement * Math.max(FEWEST, count))), false));
            }
        }
        return pieces;
    }
}
