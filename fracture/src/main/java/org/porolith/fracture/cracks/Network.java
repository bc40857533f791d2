package org.porolith.fracture.cracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.input.Rules;

/** Polylines, cut into straight segments wherever they meet one another or a barrier. */
final class Network {
    /** Points that are closer than this share of the shortest segment are one. */
    private static final double TOUCH = 1e-5;

    static final int MOST_LEGS = 400;

    record Segment(Curve.Line line, int crack) {}

    /** The start or the end of a segment. */
    record End(int segment, boolean isLast) {}

    final List<Segment> segments = new ArrayList<>();
    /** By crack, its first point and then its last, unless that touches something. */
    final List<End> tips = new ArrayList<>();
    /** Where segments end on barriers. */
    final List<Xy> landings = new ArrayList<>();

    private final List<Xy> nodes = new ArrayList<>();
    private final double slack;

    /**
     * A vertex within a share of its segment's length from a barrier is moved onto it.
     *
     * @throws Rules.Broken under {@code cracks}
     */
    Network(List<List<Xy>> cracks, List<Curve> barriers, double snap) {
        check(cracks);
        slack = TOUCH
                * cracks.stream()
                        .flatMap(points -> lines(points).stream())
                        .mapToDouble(Curve::length)
                        .min()
                        .orElse(0);
        List<List<Xy>> lines = cracks.stream()
                .map(points -> points.stream()
                        .map(point -> node(snapped(
                                point,
                                barriers,
                                snap
                                        * lines(points).stream()
                                                .mapToDouble(Curve::length)
                                                .min()
                                                .orElseThrow())))
                        .toList())
                .toList();
        List<Curve.Line> all =
                lines.stream().flatMap(points -> lines(points).stream()).toList();
        for (int i = 0; i < all.size(); i++) {
            Curve.Line line = all.get(i);
            Stream.concat(all.subList(0, i).stream(), barriers.stream())
                    .flatMap(other -> other.crossings(line).stream())
                    .forEach(this::node);
            requireFew(nodes.size() / 2);
        }
        for (int crack = 0; crack < lines.size(); crack++) {
            for (Curve.Line line : lines(lines.get(crack))) {
                for (Curve.Line part : lines(nodes.stream()
                        .filter(node -> line.distance(node) <= slack)
                        .sorted(Comparator.comparingDouble(line::nearest))
                        .toList())) {
                    add(new Segment(part, crack), barriers);
                }
            }
        }
        nodes.stream()
                .filter(node -> barriers.stream().anyMatch(barrier -> barrier.distance(node) <= slack))
                .forEach(landings::add);
        for (int segment = 0; segment < segments.size(); segment++) {
            for (End end : List.of(new End(segment, false), new End(segment, true))) {
                Xy point = place(end);
                if (!landings.contains(point)
                        && segments.stream()
                                        .filter(other -> other.line().from().equals(point)
                                                || other.line().to().equals(point))
                                        .count()
                                == 1) {
                    tips.add(end);
                }
            }
        }
    }

    Xy place(End end) {
        return segments.get(end.segment()).line().at(end.isLast() ? 1 : 0);
    }

    static List<Curve.Line> lines(List<Xy> points) {
        return IntStream.range(1, points.size())
                .mapToObj(i -> new Curve.Line(points.get(i - 1), points.get(i)))
                .toList();
    }

    private static void check(List<List<Xy>> cracks) {
        requireFew(cracks.stream().mapToInt(points -> points.size() - 1).sum());
        Rules rules = new Rules();
        for (int crack = 0; crack < cracks.size(); crack++) {
            List<Xy> points = cracks.get(crack);
            String key = "cracks." + crack + ".points";
            rules.require(points.size() >= 2, key, "a crack needs at least two points");
            for (int i = 1; i < points.size(); i++) {
                rules.require(
                        points.get(i).distance(points.get(i - 1))
                                > 1e-9 * Math.max(points.get(i).length(), 1e-3),
                        key + "." + i,
                        "this point repeats the one before it, which leaves a segment of no length; remove it");
            }
        }
        rules.enforce();
    }

    private static void requireFew(int count) {
        new Rules()
                .require(
                        count <= MOST_LEGS,
                        "cracks",
                        "they may have at most " + MOST_LEGS + " segments, counting those that their crossings make")
                .enforce();
    }

    private static Xy snapped(Xy point, List<Curve> barriers, double reach) {
        return barriers.stream()
                .flatMap(barrier ->
                        barrier instanceof Curve.Line line ? Stream.of(line.from(), line.to()) : Stream.empty())
                .filter(corner -> corner.distance(point) <= reach)
                .findFirst()
                .or(() -> barriers.stream()
                        .map(barrier -> barrier.foot(point))
                        .filter(foot -> foot.distance(point) <= reach)
                        .findFirst())
                .orElse(point);
    }

    private Xy node(Xy point) {
        Optional<Xy> known =
                nodes.stream().filter(node -> node.distance(point) <= slack).findFirst();
        if (known.isEmpty()) {
            nodes.add(point);
        }
        return known.orElse(point);
    }

    private void add(Segment segment, List<Curve> barriers) {
        Xy middle = segment.line().at(0.5);
        new Rules()
                .require(
                        segments.stream()
                                .noneMatch(other -> other.line().at(0.5).distance(middle) <= slack),
                        "cracks." + segment.crack(),
                        "this crack lies on itself or on an earlier one at " + middle + "; give that stretch once")
                .require(
                        barriers.stream().noneMatch(barrier -> barrier.distance(middle) <= slack),
                        "cracks." + segment.crack(),
                        "this crack runs along a wall or an interface at " + middle
                                + ", which cannot be solved; move it into one material")
                .enforce();
        segments.add(segment);
        requireFew(segments.size());
    }
}
