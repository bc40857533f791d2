package org.porolith.fracture.cracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.input.Rules;

/** The host, which is region 0, and each lining. Each is solved as an unbounded plane of its own material. */
final class Regions {
    /** A crack's end or a probe that misses a wall by this share of its size was rounded. */
    static final double ROUNDING = 1e-3;

    final Ground ground;
    final List<Ground.Rock> rocks = new ArrayList<>();
    final List<Kernel> kernels;
    /** By opening, from the rock inwards. */
    final List<Contour> contours = new ArrayList<>();

    final Network network;

    /** It checks the geometry, under the keys {@code openings}, {@code sources} and {@code cracks}. */
    Regions(Ground ground) {
        this.ground = ground;
        rocks.add(ground.host());
        Rules rules = new Rules();
        IntStream.range(0, ground.openings().size()).forEach(i -> rules.include("openings." + i, () -> add(i)));
        rules.require(
                !ground.isHeated()
                        || rocks.stream().allMatch(rock -> rock.heat().isPresent()),
                "heat",
                "something is heated or cooled, so every material needs this");
        rules.enforce();
        kernels = rocks.stream().map(rock -> new Kernel(rock.solid())).toList();
        network = new Network(
                ground.cracks().stream().map(Ground.Crack::points).toList(),
                contours.stream().flatMap(contour -> contour.sides.stream()).toList(),
                ROUNDING);
        for (int i = 0; i < ground.sources().size(); i++) {
            Ground.Source source = ground.sources().get(i);
            rules.require(
                    at(source.from()) == 0
                            && contours.stream()
                                    .flatMap(contour -> contour.sides.stream())
                                    .allMatch(side -> side.distance(source.from()) > 0
                                            && (source.from().equals(source.to())
                                                    || side.crossings(new Curve.Line(source.from(), source.to()))
                                                            .isEmpty())),
                    "sources." + i,
                    "a source must lie in the host rock, clear of every opening");
        }
        Links links = new Links();
        network.landings.forEach(landing -> link(links, landing));
        for (Network.Segment segment : network.segments) {
            rules.require(
                            at(segment.line().at(0.5)) != Contour.VOID,
                            "cracks." + segment.crack(),
                            "this crack runs inside an opening at "
                                    + segment.line().at(0.5) + "; end it on the wall")
                    .require(
                            links.join(segment.line().from(), segment.line().to())
                                    || at(segment.line().at(0.5)) == Contour.VOID,
                            "cracks." + segment.crack(),
                            "the cracks cut a block loose, which would be free to move; leave a gap");
        }
        rules.enforce();
    }

    /** A point on a wall is joined to all the others on it, through the hole. */
    void link(Links links, Xy landing) {
        Contour contour = nearest(landing).orElseThrow();
        if (contour.isWall()) {
            links.join(new Xy(Double.POSITIVE_INFINITY, contour.opening), landing);
        }
    }

    private void add(int index) {
        Ground.Opening opening = ground.openings().get(index);
        Ground.Outline outline = opening.outline();
        if (outline instanceof Ground.Polygon polygon) {
            new Rules()
                    .require(polygon.corners().size() >= 3, "polygon", "give at least three corners")
                    .require(
                            Set.copyOf(polygon.corners()).size()
                                    == polygon.corners().size(),
                            "polygon",
                            "a corner is repeated, which leaves a side of no length; give each once")
                    .enforce();
        }
        int outside = 0;
        for (int i = 0; i <= opening.linings().size(); i++) {
            boolean isWall = i == opening.linings().size();
            Contour contour = new Contour(outline, index, outside, isWall ? Contour.VOID : rocks.size());
            new Rules()
                    .require(
                            contour.area.isValid() && contour.area.getArea() > 0,
                            "polygon",
                            "its sides cross or touch; list the corners in their order round it")
                    .enforce();
            contours.stream()
                    .filter(other -> other.opening != index
                            && other.area.isWithinDistance(contour.area, 1e-5 * contour.length()))
                    .findFirst()
                    .ifPresent(other -> new Rules()
                            .require(
                                    false,
                                    "",
                                    "it overlaps or touches openings." + other.opening
                                            + "; move them apart, or give both as one polygon")
                            .enforce());
            contours.add(contour);
            if (!isWall) {
                Optional<Ground.Outline> next =
                        contour.offset(opening.linings().get(i).thickness());
                new Rules()
                        .require(
                                next.isPresent(),
                                "linings." + i + ".thickness",
                                "this lining would meet or cross itself from the other side; make it thinner")
                        .enforce();
                outline = next.orElseThrow();
                outside = rocks.size();
                rocks.add(opening.linings().get(i).material());
            }
        }
    }

    /** The region of a point, or {@link Contour#VOID}. */
    int at(Xy point) {
        int region = 0;
        for (Contour contour : contours) {
            region = contour.outside == region && contour.holds(point) ? contour.inside : region;
        }
        return region;
    }

    Optional<Contour> nearest(Xy point) {
        return contours.stream().min(Comparator.comparingDouble(contour -> contour.distance(point)));
    }

    /** The contour that a point is on. One that is a little inside a wall was rounded. */
    Optional<Contour> touched(Xy point) {
        return nearest(point)
                .filter(contour -> contour.distance(point)
                        <= (at(point) == Contour.VOID ? ROUNDING / Curve.Arc.TURN : 1e-9) * contour.length());
    }

    List<Contour> round(int region) {
        return contours.stream()
                .filter(contour -> contour.outside == region || contour.inside == region)
                .toList();
    }

    Stress initialStress(int region) {
        return region == 0 ? ground.stress() : Stress.ZERO;
    }

    /** The size in m of what a contour's elements should resolve: its linings, and the gaps to other openings and to sources. */
    double detail(Contour contour) {
        double linings = ground.openings().get(contour.opening).linings().stream()
                .mapToDouble(Ground.Lining::thickness)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        DoubleStream gaps = contours.stream()
                .filter(other -> other.opening != contour.opening)
                .mapToDouble(other -> other.area.distance(contour.area));
        DoubleStream sources = ground.sources().stream()
                .flatMap(source -> Stream.of(source.from(), source.to()))
                .mapToDouble(contour::distance);
        return DoubleStream.concat(gaps, sources).map(gap -> gap / 2).reduce(linings, Math::min);
    }
}
