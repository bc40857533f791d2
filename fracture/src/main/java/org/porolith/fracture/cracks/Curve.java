package org.porolith.fracture.cracks;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;

/** A straight line or an arc. A place on it is a share of its length. */
sealed interface Curve {
    Xy at(double share);

    Xy direction(double share);

    double length();

    /** The place that is nearest to a point. */
    double nearest(Xy point);

    Curve part(double from, double to);

    /** Where a line crosses it. */
    List<Xy> crossings(Line line);

    default Xy foot(Xy point) {
        return at(nearest(point));
    }

    default double distance(Xy point) {
        return foot(point).distance(point);
    }

    record Line(Xy from, Xy to) implements Curve {
        LineSegment segment() {
            return new LineSegment(from.coordinate(), to.coordinate());
        }

        @Override
        public Xy at(double share) {
            return share == 1 ? to : from.plus(to.minus(from).times(share));
        }

        @Override
        public Xy direction(double share) {
            return to.minus(from).unit();
        }

        @Override
        public double length() {
            return from.distance(to);
        }

        @Override
        public double nearest(Xy point) {
            return segment().segmentFraction(point.coordinate());
        }

        @Override
        public Curve part(double start, double end) {
            return new Line(at(start), at(end));
        }

        @Override
        public List<Xy> crossings(Line line) {
            return Stream.ofNullable(segment().intersection(line.segment()))
                    .map(Xy::of)
                    .toList();
        }
    }

    /** Anticlockwise from an angle through another, in rad. */
    record Arc(Xy centre, double radius, double start, double sweep) implements Curve {
        static final double TURN = 2 * Math.PI;

        @Override
        public Xy at(double share) {
            return centre.plus(Xy.at(start + share * sweep).times(radius));
        }

        @Override
        public Xy direction(double share) {
            return Xy.at(start + share * sweep).times(Xy.I);
        }

        @Override
        public double length() {
            return radius * sweep;
        }

        @Override
        public double nearest(Xy point) {
            double fromMiddle = Math.IEEEremainder(point.minus(centre).angle() - start - sweep / 2, TURN);
            return Math.max(0, Math.min(1, 0.5 + fromMiddle / sweep));
        }

        @Override
        public Curve part(double from, double to) {
            return new Arc(centre, radius, start + from * sweep, (to - from) * sweep);
        }

        @Override
        public List<Xy> crossings(Line line) {
            Xy local = centre.minus(line.from()).times(line.direction(0).conjugate());
            double half = Math.sqrt(radius * radius - local.y() * local.y());
            return DoubleStream.of(local.x() - half, local.x() + half)
                    .map(along -> along / line.length())
                    .filter(share -> share >= 0 && share <= 1)
                    .mapToObj(line::at)
                    .filter(point -> distance(point) < 1e-9 * (radius + centre.length()))
                    .toList();
        }
    }
}
