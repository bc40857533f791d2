package org.porolith.fracture.cracks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.solver.SolveFailure;

/** The cracks as they stand, with the equilibrium that they have. It keeps the walls' division in step with them. */
final class Fabric {
    /** Beyond this the matrices of the cracks, or of the walls, take too long. */
    static final int MOST_UNKNOWNS = 6000;

    /** A free end, and how far it has grown in m. */
    record Tip(int number, Leg leg, boolean isLast, double extension) {
        Xy place() {
            return leg.end(isLast);
        }

        Xy ahead() {
            return leg.piece().along[0].times(isLast ? 1 : -1);
        }
    }

    final Regions regions;
    final List<Tip> tips = new ArrayList<>();
    final double refinement;
    private final Conduction conduction;
    private final List<Contour.Break> breaks = new ArrayList<>();
    private final Links links = new Links();
    private int tipsSoFar;
    private int factorizations = 1;
    private int solves;
    private Equilibrium now;

    /** The given cracks at time 0. Their ends get elements that match those of a leg of a length in m. */
    Fabric(Regions regions, Conduction conduction, double legLength, double refinement) {
        this.regions = regions;
        this.conduction = conduction;
        this.refinement = refinement;
        Network network = regions.network;
        List<Leg> legs = network.segments.stream()
                .map(leg -> {
                    Ground.Crack crack = regions.ground.cracks().get(leg.crack());
                    double count = Math.max(
                            4,
                            Math.min(
                                    Math.min(64, 1400.0 / network.segments.size()),
                                    Math.max(
                                            32,
                                            Growth.ELEMENTS
                                                    * Math.sqrt(leg.line().length() / legLength))));
                    return new Leg(
                            new Piece(leg.line(), Math.max(4, (int) (refinement * count)), false),
                            regions.at(leg.line().at(0.5)),
                            leg.crack(),
                            crack.pressure(),
                            Math.tan(crack.frictionAngle()),
                            crack.cohesion());
                })
                .toList();
        legs.forEach(leg -> links.join(leg.end(false), leg.end(true)));
        for (Xy landing : network.landings) {
            land(
                    landing,
                    legs.stream()
                            .filter(leg -> leg.end(false).equals(landing)
                                    || leg.end(true).equals(landing))
                            .mapToDouble(leg -> leg.piece().curve.length() / 2)
                            .min()
                            .orElseThrow());
        }
        network.tips.forEach(end -> addTip(legs.get(end.segment()), end.isLast()));
        Structure structure = Structure.of(walls()).with(legs);
        now = new Equilibrium(structure, structure.loads(0, conduction.at(0)), new double[0], new Contact.Mode[0]);
        refineNearTips(legLength);
    }

    Equilibrium now() {
        return now;
    }

    int unknowns() {
        return now.structure.size() + now.structure.walls.size;
    }

    int factorizations() {
        return factorizations;
    }

    int solves() {
        return solves;
    }

    private Walls walls() {
        Walls walls = new Walls(regions, breaks, refinement);
        requireFew(walls.size, "walls");
        return walls;
    }

    private static void requireFew(int unknowns, String what) {
        if (unknowns > MOST_UNKNOWNS) {
            throw new SolveFailure("the " + what + " need over " + MOST_UNKNOWNS
                    + " unknowns; use longer increments and cracks, a shorter max_extension, or a lower refinement");
        }
    }

    void addTip(Leg leg, boolean isLast) {
        tips.add(new Tip(tipsSoFar++, leg, isLast, 0));
    }

    /** The equilibrium that these cracks would have at another time in s. */
    Equilibrium at(double time) {
        return solved(now.structure, now.structure.loads(time, conduction.at(time)));
    }

    /** That with a further leg. */
    Equilibrium with(Leg leg) {
        requireFew(now.structure.size() + 2 * leg.piece().count, "cracks");
        return solved(now.structure.with(List.of(leg)), now.loads);
    }

    private Equilibrium solved(Structure structure, Structure.Loads loads) {
        solves++;
        return new Equilibrium(structure, loads, now.contact.slips(), now.contact.modes);
    }

    /** Takes one of those. The slip so far is then what sticking keeps. */
    void accept(Equilibrium next) {
        next.structure.legs().stream()
                .skip(now.structure.members.size())
                .forEach(leg -> links.join(leg.end(false), leg.end(true)));
        now = next;
    }

    private void land(Xy point, double size) {
        breaks.add(new Contour.Break(point, size));
        regions.link(links, point);
    }

    /** A place on a contour, or on a leg. */
    record Target(Xy place, Optional<Leg> leg) {}

    /** The same, or a node that is already within a distance in m of it. */
    Target snapped(Target target, double reach) {
        Stream<Xy> nodes = target.leg()
                .map(leg -> Stream.of(leg.end(false), leg.end(true)))
                .orElseGet(() -> {
                    Curve side = regions.nearest(target.place()).orElseThrow().nearestSide(target.place());
                    return Stream.concat(
                            breaks.stream()
                                    .map(Contour.Break::place)
                                    .filter(place -> side.distance(place) < 1e-6 * side.length()),
                            side instanceof Curve.Line line ? Stream.of(line.from(), line.to()) : Stream.empty());
                });
        return new Target(
                nodes.filter(node -> node.distance(target.place()) < reach)
                        .min(Comparator.comparingDouble(target.place()::distance))
                        .orElse(target.place()),
                target.leg());
    }

    /** Whether joining a node to a target would cut a block loose. */
    boolean wouldLoosen(Xy node, Target target) {
        if (target.leg().isEmpty()) {
            regions.link(links, target.place());
        }
        return links.areJoined(node, target.leg().map(leg -> leg.end(false)).orElse(target.place()));
    }

    /** The same for two targets on contours. */
    boolean wouldLoosen(Target one, Target other) {
        regions.link(links, one.place());
        return wouldLoosen(one.place(), other);
    }

    /** Adds a leg that ends on some targets, which are divided there. They resolve a size in m. */
    void join(Leg leg, List<Target> targets, double size) {
        List<Leg> legs = new ArrayList<>(now.structure.legs());
        boolean wallsChange = false;
        for (Target target : targets) {
            tips.removeIf(tip -> tip.place().equals(target.place()));
            if (target.leg().isEmpty()) {
                land(target.place(), size);
                wallsChange = true;
            } else {
                split(target.leg().get(), target.place(), legs, size);
            }
        }
        legs.add(leg);
        links.join(leg.end(false), leg.end(true));
        targets.forEach(target -> match(target.place(), legs));
        rebuild(wallsChange, legs);
    }

    /** Where legs meet, one with much longer elements than the others would spoil the quadrature. */
    private void match(Xy node, List<Leg> legs) {
        List<Leg> meeting = legs.stream()
                .filter(leg -> leg.end(false).equals(node) || leg.end(true).equals(node))
                .toList();
        double shortest = meeting.stream()
                .mapToDouble(leg -> leg.piece().lengths[0])
                .min()
                .orElseThrow();
        for (Leg leg : meeting) {
            int count = (int) Math.min(
                    Math.min(48, 3 * leg.piece().count),
                    leg.piece().count * Math.sqrt(leg.piece().lengths[0] / shortest));
            if (count > 1.3 * leg.piece().count) {
                Leg finer = leg.with(leg.piece().curve, count, leg.cohesion());
                legs.set(legs.indexOf(leg), finer);
                tips.replaceAll(tip ->
                        tip.leg().equals(leg) ? new Tip(tip.number(), finer, tip.isLast(), tip.extension()) : tip);
            }
        }
    }

    private void split(Leg leg, Xy place, List<Leg> legs, double size) {
        if (!place.equals(leg.end(false)) && !place.equals(leg.end(true))) {
            List<Leg> halves = Network.lines(List.of(leg.end(false), place, leg.end(true))).stream()
                    .map(line -> leg.with(
                            line,
                            (int) Math.max(
                                    Math.max(
                                            4,
                                            leg.piece().count
                                                    * Math.sqrt(line.length()
                                                            / leg.piece().curve.length())),
                                    Math.min(48, Growth.ELEMENTS * Math.sqrt(line.length() / size))),
                            leg.cohesion()))
                    .toList();
            int at = legs.indexOf(leg);
            legs.remove(at);
            legs.addAll(at, halves);
            links.join(leg.end(false), place);
            tips.replaceAll(tip -> tip.leg().equals(leg)
                    ? new Tip(tip.number(), halves.get(tip.isLast() ? 1 : 0), tip.isLast(), tip.extension())
                    : tip);
        }
    }

    /** Divides a contour anew where a tip is nearer to it than its elements are long. None need be shorter than a size in m. */
    void refineNearTips(double size) {
        int before = breaks.size();
        for (Tip tip : tips) {
            for (Walls.Lane lane : now.structure.walls.lanes) {
                Piece piece = lane.piece();
                Xy foot = piece.curve.foot(tip.place());
                double detail = Math.max(
                        foot.distance(tip.place()),
                        Math.min(size, tip.leg().piece().curve.length()) / 4);
                if (lane.region() == tip.leg().region()
                        && piece.coarseness(tip.place()) * foot.distance(tip.place()) > Piece.REACH * detail
                        && breaks.stream().noneMatch(old -> old.place().distance(foot) < 2 * detail)) {
                    breaks.add(new Contour.Break(
                            snapped(new Target(foot, Optional.empty()), detail).place(), detail));
                }
            }
        }
        if (breaks.size() > before) {
            rebuild(true, now.structure.legs());
        }
    }

    /** An element of a leg that was split takes the slip and the mode of the nearest old one. */
    private void rebuild(boolean wallsChange, List<Leg> legs) {
        requireFew(legs.stream().mapToInt(leg -> 2 * leg.piece().count).sum(), "cracks");
        Structure structure = (wallsChange ? Structure.of(walls()) : now.structure.uncracked()).with(legs);
        factorizations++;
        List<Face> old = now.faces();
        int[] from = legs.stream()
                .flatMapToInt(leg -> Arrays.stream(leg.piece().points)
                        .mapToInt(point -> IntStream.range(0, old.size())
                                .filter(e -> old.get(e).at().distance(point)
                                                < old.get(e).length()
                                        && new Curve.Line(
                                                                old.get(e).from(),
                                                                old.get(e).to())
                                                        .distance(point)
                                                < 1e-6 * old.get(e).length())
                                .findFirst()
                                .orElse(-1)))
                .toArray();
        now = new Equilibrium(
                structure,
                structure.loads(now.time(), now.loads.thermal()),
                Arrays.stream(from)
                        .mapToDouble(e -> e < 0 ? 0 : old.get(e).slip())
                        .toArray(),
                Arrays.stream(from)
                        .mapToObj(e -> e < 0 ? Contact.Mode.OPEN : now.contact.modes[e])
                        .toArray(Contact.Mode[]::new));
    }

    /** What a line in a region meets first, other than at its start. */
    Optional<Target> hit(Curve.Line line, int region) {
        Stream<Target> walls = regions.round(region).stream()
                .flatMap(contour -> contour.sides.stream())
                .flatMap(side -> side.crossings(line).stream())
                .map(point -> new Target(point, Optional.empty()));
        Stream<Target> cracks = now.structure.legs().stream()
                .filter(leg -> leg.region() == region)
                .flatMap(leg ->
                        leg.piece().curve.crossings(line).stream().map(point -> new Target(point, Optional.of(leg))));
        return Stream.concat(walls, cracks)
                .filter(target -> target.place().distance(line.from()) > 1e-6 * line.length())
                .min(Comparator.comparingDouble(target -> target.place().distance(line.from())));
    }

    /** The nearest place within a distance in m of a point, on a contour or on a leg that passes a test. */
    Optional<Target> beside(Xy point, int region, double reach, Predicate<Leg> counted) {
        Stream<Target> walls = regions.round(region).stream()
                .map(contour -> new Target(contour.nearestSide(point).foot(point), Optional.empty()));
        Stream<Target> cracks = now.structure.legs().stream()
                .filter(leg -> leg.region() == region)
                .filter(counted)
                .map(leg -> new Target(leg.piece().curve.foot(point), Optional.of(leg)));
        return Stream.concat(walls, cracks)
                .filter(target -> target.place().distance(point) < reach)
                .min(Comparator.comparingDouble(target -> target.place().distance(point)));
    }
}
