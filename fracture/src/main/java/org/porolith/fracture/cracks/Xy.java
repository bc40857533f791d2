package org.porolith.fracture.cracks;

import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;

/**
 * A point or a vector in the plane. It is also the complex number x + iy.
 *
 * @param x m, for a point
 * @param y likewise
 */
public record Xy(double x, double y) {
    static final Xy ZERO = new Xy(0, 0);
    static final Xy I = new Xy(0, 1);

    /** A zero has no sign, so that equal points are equal. */
    public Xy {
        x += 0.0;
        y += 0.0;
    }

    /** The unit vector at an angle in rad from the x axis. */
    public static Xy at(double angle) {
        return new Xy(Math.cos(angle), Math.sin(angle));
    }

    static Xy of(Coordinate point) {
        return new Xy(point.x, point.y);
    }

    Coordinate coordinate() {
        return new Coordinate(x, y);
    }

    /** The sum. */
    public Xy plus(Xy other) {
        return new Xy(x + other.x, y + other.y);
    }

    /** The difference. */
    public Xy minus(Xy other) {
        return new Xy(x - other.x, y - other.y);
    }

    /** A multiple. */
    public Xy times(double factor) {
        return new Xy(factor * x, factor * y);
    }

    Xy times(Xy other) {
        return new Xy(x * other.x - y * other.y, x * other.y + y * other.x);
    }

    Xy conjugate() {
        return new Xy(x, -y);
    }

    Xy inverse() {
        return conjugate().times(1 / dot(this));
    }

    double dot(Xy other) {
        return x * other.x + y * other.y;
    }

    /** Its length. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** To another point. */
    public double distance(Xy other) {
        return minus(other).length();
    }

    Xy unit() {
        return times(1 / length());
    }

    double angle() {
        return Math.atan2(y, x);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "(%.6g, %.6g) m", x, y);
    }
}
