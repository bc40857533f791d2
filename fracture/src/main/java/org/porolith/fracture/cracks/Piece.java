package org.porolith.fracture.cracks;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.porolith.materials.Elastic;

/**
 * A curve divided into elements. Each has a constant jump of displacement, left less right, which is a dislocation at each
 * of its two nodes. Nodes lie at the cosines of equal angles, or evenly round a whole circle, and an element's point lies
 * half an angle on. The sum over the nodes is then Lobatto and Chebyshev's quadrature, or the trapezoidal rule, and is far
 * more accurate than constant elements with their points in the middle of their chords.
 */
final class Piece {
    /** The sum is good to 1e-3 from so many elements' lengths away. */
    static final double REACH = 1.6;

    static final int FINEST = 64;

    /** The cosine of the angle under which two pieces that meet enclose a narrow wedge. */
    private static final double NARROW = 0.35;

    final Curve curve;
    final int count;
    final boolean isRing;
    final Xy[] nodes;
    final Xy[] points;
    final Xy[] along;
    final double[] lengths;
    private final Map<Integer, Piece> finer = new ConcurrentHashMap<>();

    /** It needs four elements or more. */
    Piece(Curve curve, int count, boolean isRing) {
        this.curve = curve;
        this.count = count;
        this.isRing = isRing;
        nodes = IntStream.rangeClosed(0, count)
                .mapToObj(k -> curve.at(share(k)))
                .toArray(Xy[]::new);
        points = IntStream.range(0, count)
                .mapToObj(k -> curve.at(share(k + 0.5)))
                .toArray(Xy[]::new);
        along = IntStream.range(0, count)
                .mapToObj(k -> curve.direction(share(k + 0.5)))
                .toArray(Xy[]::new);
        lengths = IntStream.range(0, count)
                .mapToDouble(k -> curve.length() * (share(k + 1) - share(k)))
                .toArray();
    }

    /** The place on the curve of a node's number, whole or not. */
    double share(double node) {
        return isRing ? node / count : (1 - Math.cos(Math.PI * node / count)) / 2;
    }

    Piece finer(int times) {
        return finer.computeIfAbsent(times, any -> new Piece(curve, count * times, isRing));
    }

    /** How many times finer it would have to be for a point; infinite on it. */
    double coarseness(Xy point) {
        double longest = lengths[count / 2];
        double reach = curve.length() / 2 + REACH * longest;
        if (point.distance(nodes[count / 2]) > reach + longest) {
            return 0;
        }
        double distance = curve.distance(point);
        double most = 0;
        for (int k = 0; k < count && distance < REACH * longest; k++) {
            most = Math.max(most, REACH * lengths[k] / Math.max(distance, point.distance(points[k]) - lengths[k] / 2));
        }
        return most;
    }

    /** Whether another piece goes on from one of its ends, at an angle wide enough that the two make one quadrature. */
    boolean continuesIn(Piece other) {
        double slack = 1e-3 * Math.min(lengths[0], other.lengths[0]);
        boolean found = false;
        for (int pair = 0; pair < 4; pair++) {
            int own = pair % 2;
            int its = pair / 2;
            if (nodes[own * count].distance(other.nodes[its * other.count]) <= slack) {
                if (curve.direction(own).dot(other.curve.direction(its)) * (own == its ? 1 : -1) > NARROW) {
                    return false;
                }
                found = true;
            }
        }
        return found;
    }

    /** Takes an element and its weight. */
    @FunctionalInterface
    interface Weights {
        void add(int element, double weight);
    }

    /** Those of the cubic through the elements' points, at a node's number. */
    void interpolate(double node, Weights weights) {
        int below = (int) Math.floor(node - 1.5);
        int first = isRing ? below : Math.max(0, Math.min(count - 4, below));
        double t = node - 0.5 - first;
        weights.add(Math.floorMod(first, count), -(t - 1) * (t - 2) * (t - 3) / 6);
        weights.add(Math.floorMod(first + 1, count), t * (t - 2) * (t - 3) / 2);
        weights.add(Math.floorMod(first + 2, count), -t * (t - 1) * (t - 3) / 2);
        weights.add(Math.floorMod(first + 3, count), t * (t - 1) * (t - 2) / 6);
    }

    /** K_I and K_II at one end, from the slip and the opening of the element there. */
    Xy intensity(Xy jump, Elastic solid) {
        return new Xy(jump.y(), jump.x())
                .times(solid.planeStrainModulus() * count / Math.sqrt(2 * Math.PI * curve.length()));
    }
}
