package org.porolith.fracture.cracks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** The ground at one time, with one set of cracks. It never changes. */
public final class Equilibrium {
    /**
     * The solution at a point.
     *
     * @param warming the change of temperature, K
     * @param stress the total one
     * @param displacement m from the initial state, less the far field's uniform strain
     */
    public record Point(double warming, Stress stress, Xy displacement) {}

    final Structure structure;
    final Structure.Loads loads;
    final Contact contact;
    private final Regions regions;
    private double[] wallJumps = {};

    Equilibrium(Structure structure, Structure.Loads loads, double[] slipped, Contact.Mode[] guess) {
        this.structure = structure;
        this.loads = loads;
        regions = structure.walls.regions;
        contact = new Contact(structure, loads, slipped, guess);
    }

    /** s. */
    public double time() {
        return loads.time();
    }

    /**
     * Where the cracks are not resolved: a few elements had to be held shut, or a block between cracks is so slender that it has lost
     * its stiffness to the error of the elements.
     */
    public List<Xy> unresolved() {
        Stream<Xy> slender = structure.members.stream()
                .filter(member -> {
                    int middle = member.first() + 2 * (member.leg().piece().count / 2);
                    return Math.max(
                                    structure.compliance.get(middle, middle),
                                    structure.compliance.get(middle + 1, middle + 1))
                            > 0;
                })
                .map(member -> member.leg().piece().curve.at(0.5));
        return Stream.concat(contact.held.stream(), slender).toList();
    }

    /** K_I and K_II at an end of a leg. */
    Xy intensity(Leg leg, boolean isLast) {
        int at =
                structure.members.get(structure.legs().indexOf(leg)).first() + (isLast ? 2 * leg.piece().count - 2 : 0);
        return leg.piece()
                .intensity(
                        new Xy(contact.jumps[at], contact.jumps[at + 1]),
                        regions.rocks.get(leg.region()).solid());
    }

    Optional<Kink> kink(Leg leg, boolean isLast) {
        return regions.rocks.get(leg.region()).toughness().map(toughness -> Kink.of(intensity(leg, isLast), toughness));
    }

    /** The elements of all the cracks, leg by leg. */
    public List<Face> faces() {
        return structure.members.stream()
                .flatMap(member ->
                        Face.of(member.leg().piece(), member.leg().crack(), contact.jumps, member.first()).stream())
                .toList();
    }

    /** The solution at a point; empty inside an opening. A point on a wall is in the solid, and one on an interface in its outer side. */
    public Optional<Point> at(Xy point) {
        Optional<Contour> touched = regions.touched(point);
        int region = touched.map(contour -> contour.outside).orElseGet(() -> regions.at(point));
        if (region == Contour.VOID) {
            return Optional.empty();
        }
        Xy place =
                touched.map(contour -> contour.nearestSide(point).foot(point)).orElse(point);
        double[] sum = extrapolated(place, region);
        double[] thermal = loads.thermal().at(place, region);
        return Optional.of(
                new Point(thermal[5], total(sum, thermal, region), new Xy(sum[3] + thermal[3], sum[4] + thermal[4])));
    }

    /** The stress at a point that is clear of every piece. */
    Stress stress(Xy point, int region) {
        return total(ofJumps(point, region, false), loads.thermal().at(point, region), region);
    }

    private Stress total(double[] sum, double[] thermal, int region) {
        return regions.initialStress(region)
                .plus(Stress.of(sum[0] + thermal[0], sum[1] + thermal[1], sum[2] + thermal[2]));
    }

    /** Nearer to a piece than its finest elements can tell, the values come from two points a little further off. */
    private double[] extrapolated(Xy point, int region) {
        Optional<Piece> close = Stream.concat(
                        structure.walls.lanes.stream()
                                .filter(lane -> lane.region() == region)
                                .map(Walls.Lane::piece),
                        structure.legs().stream()
                                .filter(leg -> leg.region() == region)
                                .map(Leg::piece))
                .filter(piece -> piece.coarseness(point) > Piece.FINEST)
                .min(Comparator.comparingDouble(piece -> piece.curve.distance(point)));
        if (close.isEmpty()) {
            return ofJumps(point, region, true);
        }
        Piece piece = close.get();
        // At a corner or a tip the stress has no value, so that of the first element's point stands in.
        double share = piece.isRing
                ? piece.curve.nearest(point)
                : Math.max(piece.share(0.5), Math.min(piece.share(piece.count - 0.5), piece.curve.nearest(point)));
        Xy foot = piece.curve.at(share);
        double gap = 2
                * Piece.REACH
                / Piece.FINEST
                * IntStream.range(0, piece.count)
                        .filter(k -> piece.points[k].distance(foot) <= 1.5 * piece.lengths[k])
                        .mapToDouble(k -> piece.lengths[k])
                        .max()
                        .orElseThrow();
        Xy left = piece.curve.direction(share).times(Xy.I).times(gap);
        Xy towards = point.minus(foot).dot(left) < -1e-9 * gap * gap ? left.times(-1) : left;
        Xy step = regions.at(foot.plus(towards)) == region ? towards : towards.times(-1);
        double along = point.minus(foot).dot(step) / (gap * gap);
        return MathArrays.ebeAdd(
                MathArrays.scale(2 - along, ofJumps(foot.plus(step), region, true)),
                MathArrays.scale(along - 1, ofJumps(foot.plus(step.times(2)), region, true)));
    }

    private synchronized double[] wallJumps() {
        wallJumps = wallJumps.length == structure.walls.size ? wallJumps : structure.wallJumps(loads, contact.jumps);
        return wallJumps;
    }

    private double[] ofJumps(Xy point, int region, boolean displacements) {
        double[] sum = new double[Kernel.SIZE];
        double[] onWalls = wallJumps();
        Kernel kernel = regions.kernels.get(region);
        for (Walls.Lane lane : structure.walls.lanes) {
            if (lane.region() == region) {
                Kernel.apply(kernel.near(lane.piece(), point, displacements), onWalls, lane.first(), sum);
            }
        }
        for (Structure.Member member : structure.members) {
            if (member.leg().region() == region) {
                Kernel.apply(
                        kernel.near(member.leg().piece(), point, displacements), contact.jumps, member.first(), sum);
            }
        }
        return sum;
    }
}
