package org.porolith.fracture.cracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.porolith.fem.model.History;

/** Finds where intact rock fails first, among the points that have room for a new crack, and puts one there. */
final class Initiation {
    private static final int ELEMENTS = 12;
    private static final int GRID = 32;
    private static final int MOST_ALONG = 1200;
    private static final int ROUND_A_POINT = 24;

    private record Sample(Xy point, int region) {}

    /** The stress at a point over the strength there, and the crack that it would give. */
    record Weakest(double ratio, ThermalFracture.Seed seed, int region) {}

    private final Fabric fabric;
    private final Regions regions;
    private final double length;
    private final List<Sample> fixed;
    private List<Leg> sampledFor = List.of();
    private List<Sample> samples;

    Initiation(Fabric fabric, double length, Envelope window) {
        this.fabric = fabric;
        this.length = length;
        regions = fabric.regions;
        Stream<Curve> edges = Stream.concat(
                regions.contours.stream().flatMap(contour -> contour.sides.stream()),
                regions.ground.sources().stream().map(source -> new Curve.Line(source.from(), source.to())));
        double spacing = Math.max(
                length / 4,
                regions.contours.stream()
                                .filter(this::bordersStrength)
                                .mapToDouble(Contour::length)
                                .sum()
                        / MOST_ALONG);
        Stream<Xy> grid = IntStream.range(0, GRID * GRID)
                .mapToObj(i -> new Xy(
                        window.getMinX() + window.getWidth() * (i % GRID + 0.5) / GRID,
                        window.getMinY() + window.getHeight() * (Math.floorDiv(i, GRID) + 0.5) / GRID));
        fixed = roomy(Stream.concat(edges.flatMap(edge -> round(edge, length / 2, spacing)), grid));
        samples = fixed;
    }

    private boolean bordersStrength(Contour contour) {
        return IntStream.of(contour.outside, contour.inside)
                .anyMatch(region -> region != Contour.VOID
                        && regions.rocks.get(region).strength().isPresent());
    }

    /** Points at a distance from a curve, on both sides and round its ends. */
    private static Stream<Xy> round(Curve curve, double distance, double spacing) {
        int count = (int) Math.min(MOST_ALONG, Math.ceil(curve.length() / spacing));
        Stream<Xy> sides = IntStream.range(0, count)
                .boxed()
                .flatMap(i -> DoubleStream.of(-distance, distance)
                        .mapToObj(off -> curve.at((i + 0.5) / count)
                                .plus(curve.direction((i + 0.5) / count)
                                        .times(Xy.I)
                                        .times(off))));
        return Stream.concat(
                sides,
                IntStream.range(0, 2 * ROUND_A_POINT)
                        .mapToObj(i -> curve.at(i % 2)
                                .plus(Xy.at(Curve.Arc.TURN * Math.floorDiv(i, 2) / ROUND_A_POINT)
                                        .times(distance))));
    }

    private List<Sample> roomy(Stream<Xy> points) {
        double room = 0.999 * length / 2;
        return points.toList().parallelStream()
                .map(point -> new Sample(point, regions.at(point)))
                .filter(sample -> sample.region() != Contour.VOID
                        && regions.rocks.get(sample.region()).strength().isPresent())
                .filter(sample -> regions.round(sample.region()).stream()
                        .allMatch(contour -> contour.distance(sample.point()) >= room))
                .filter(sample -> regions.ground.sources().stream()
                        .allMatch(source -> (source.from().equals(source.to())
                                        ? source.from().distance(sample.point())
                                        : new Curve.Line(source.from(), source.to()).distance(sample.point()))
                                >= room))
                .toList();
    }

    /** Empty if no point has room. */
    Optional<Weakest> weakest(Equilibrium state) {
        List<Leg> legs = state.structure.legs();
        if (!legs.equals(sampledFor)) {
            sampledFor = legs;
            Predicate<Xy> isClear =
                    point -> legs.stream().allMatch(leg -> leg.piece().curve.distance(point) >= 0.999 * length);
            List<Sample> beside = roomy(legs.parallelStream()
                    .flatMap(leg -> round(leg.piece().curve, length, length / 2))
                    .filter(isClear));
            samples = Stream.concat(
                            fixed.parallelStream().filter(sample -> isClear.test(sample.point())), beside.stream())
                    .toList();
        }
        return samples.parallelStream()
                .map(sample -> judged(sample, state.stress(sample.point(), sample.region()), state.time()))
                .max(Comparator.comparingDouble(Weakest::ratio));
    }

    private Weakest judged(Sample sample, Stress stress, double time) {
        Ground.Strength strength = regions.rocks.get(sample.region()).strength().orElseThrow();
        double tension = stress.greatest() / strength.tension();
        double shear = shearRatio(stress, strength);
        double angle =
                -stress.deviator().angle() / 2 + (tension >= shear ? 0 : Math.PI / 4 - strength.frictionAngle() / 2);
        angle -= Math.PI * Math.ceil(angle / Math.PI - 0.5);
        return new Weakest(
                Math.max(tension, shear),
                new ThermalFracture.Seed(
                        time,
                        tension >= shear ? ThermalFracture.Mode.TENSION : ThermalFracture.Mode.SHEAR,
                        sample.point().x(),
                        sample.point().y(),
                        angle),
                sample.region());
    }

    static double shearRatio(Stress stress, Ground.Strength strength) {
        return (stress.deviator().length() + stress.mean() * Math.sin(strength.frictionAngle()))
                / (strength.cohesion() * Math.cos(strength.frictionAngle()));
    }

    /** It is dry, with the rock's friction and no cohesion. An end within a quarter of its length of a contour joins that. */
    void plant(Weakest weakest, int crack) {
        Xy centre = new Xy(weakest.seed().x(), weakest.seed().y());
        List<Xy> ends = new ArrayList<>();
        List<Fabric.Target> targets = new ArrayList<>();
        for (int way : List.of(-1, 1)) {
            Xy half = Xy.at(weakest.seed().angle()).times(way * length / 2);
            Optional<Fabric.Target> target = fabric.beside(
                            centre.plus(half), weakest.region(), length / 4, leg -> false)
                    .map(foot -> fabric.hit(new Curve.Line(centre, centre.plus(half.times(2))), weakest.region())
                            .filter(hit -> hit.leg().isEmpty())
                            .orElse(foot))
                    .map(found -> fabric.snapped(found, length / 8))
                    .filter(found -> targets.stream().noneMatch(other -> fabric.wouldLoosen(other, found)));
            target.ifPresent(targets::add);
            ends.add(target.map(Fabric.Target::place)
                    .orElse(centre.plus(half.times(
                            fabric.beside(centre.plus(half), weakest.region(), length / 8, leg -> false)
                                            .isPresent()
                                    ? 0.5
                                    : 1))));
        }
        Leg leg = new Leg(
                new Piece(
                        new Curve.Line(ends.get(0), ends.get(1)),
                        Math.max(4, (int) Math.round(ELEMENTS * fabric.refinement)),
                        false),
                weakest.region(),
                crack,
                History.constant(0),
                Math.tan(regions.rocks
                        .get(weakest.region())
                        .strength()
                        .orElseThrow()
                        .frictionAngle()),
                0);
        if (targets.isEmpty()) {
            fabric.accept(fabric.with(leg));
        } else {
            fabric.join(leg, targets, length);
        }
        Leg planted =
                fabric.now().structure.legs().get(fabric.now().structure.members.size() - 1);
        Stream.of(false, true)
                .filter(isLast ->
                        targets.stream().noneMatch(target -> target.place().equals(leg.end(isLast))))
                .forEach(isLast -> fabric.addTip(planted, isLast));
        fabric.refineNearTips(length);
    }
}
