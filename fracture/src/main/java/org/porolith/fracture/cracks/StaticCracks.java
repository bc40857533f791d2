package org.porolith.fracture.cracks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.fem.solver.internal.Dense;
import org.porolith.input.Rules;
import org.porolith.materials.Elastic;

/** Cracks under a far field and pressures, in a plane or in two bonded half-planes. It is linear, so faces may overlap. */
public final class StaticCracks {
    /** The elements are doubled until no intensity, nor the volume, changes by more than this share. */
    public static final double TOLERANCE = 5e-4;

    /** The most unknowns that it takes. */
    public static final int MOST_UNKNOWNS = 6400;

    /**
     * A plane or half of one.
     *
     * @param solid what it is of
     * @param stress without cracks
     */
    public record Layer(Elastic solid, Stress stress) {}

    /**
     * The half-plane under an interface.
     *
     * @param level the interface's y
     * @param solid what it is of
     * @param stressAlong its xx; the other two are continuous
     */
    public record Below(double level, Elastic solid, double stressAlong) {}

    /**
     * A polyline. Those that touch are joined.
     *
     * @param points m
     * @param pressure on its faces
     */
    public record Crack(List<Xy> points, double pressure) {}

    /**
     * A free end.
     *
     * @param x m
     * @param y m
     * @param k1 Pa √m
     * @param k2 Pa √m
     * @param openingPressure the greatest pressure at which, with all in proportion, k1 is 0
     * @param openingPressureRatio that over the far field's compression across the crack there
     */
    public record Tip(
            double x,
            double y,
            double k1,
            double k2,
            Optional<Double> openingPressure,
            Optional<Double> openingPressureRatio) {}

    private final Layer upper;
    private final Optional<Below> below;
    private final List<Crack> cracks;
    private final Network network;

    /**
     * Checks the geometry, and solves nothing.
     *
     * @throws Rules.Broken under {@code cracks}
     */
    public StaticCracks(Layer upper, Optional<Below> below, List<Crack> cracks) {
        this.upper = upper;
        this.below = below;
        this.cracks = List.copyOf(cracks);
        new Rules()
                .require(!cracks.isEmpty(), "cracks", "give at least one crack")
                .enforce();
        DoubleSummaryStatistics x = cracks.stream()
                .flatMap(crack -> crack.points().stream())
                .mapToDouble(Xy::x)
                .summaryStatistics();
        double margin = 1 + x.getMax() - x.getMin();
        network = new Network(
                cracks.stream().map(Crack::points).toList(),
                below.stream()
                        .<Curve>map(half -> new Curve.Line(
                                new Xy(x.getMin() - margin, half.level()), new Xy(x.getMax() + margin, half.level())))
                        .toList(),
                1e-5);
        Rules rules = new Rules();
        Links links = new Links();
        for (Network.Segment segment : network.segments) {
            rules.require(
                    links.join(segment.line().from(), segment.line().to()),
                    "cracks." + segment.crack(),
                    "the cracks close round a block, which would be free to move; leave a gap");
            for (Xy end : List.of(segment.line().from(), segment.line().to())) {
                rules.require(
                        !network.landings.contains(end)
                                || network.segments.stream()
                                                .filter(other -> other.line()
                                                                .from()
                                                                .equals(end)
                                                        || other.line().to().equals(end))
                                                .count()
                                        > 1,
                        "cracks." + segment.crack(),
                        "a tip on the interface, at " + end
                                + ", has no stress intensity factor; stop it short, or let it cross");
            }
        }
        rules.enforce();
    }

    /** The straight segments between vertices, junctions and the interface. */
    public int segments() {
        return network.segments.size();
    }

    /** Refines until it has converged, or would pass {@link #MOST_UNKNOWNS}. */
    public Solution solve() {
        int most = MOST_UNKNOWNS / (2 * segments());
        Solution last = new Solution(Math.min(16, most / 2), Optional.empty());
        while (last.change > TOLERANCE && 2 * last.count <= most) {
            last = new Solution(2 * last.count, Optional.of(last));
        }
        return last;
    }

    /** With so many elements on each segment; at least four. */
    public Solution solve(int elements) {
        return new Solution(elements, Optional.empty());
    }

    private Layer layerAt(Xy point) {
        return below.filter(half -> point.y() < half.level())
                .map(half -> new Layer(
                        half.solid(),
                        new Stress(
                                half.stressAlong(),
                                upper.stress().yy(),
                                upper.stress().xy())))
                .orElse(upper);
    }

    private Kernel kernelAt(Xy point) {
        return below.map(half -> point.y() < half.level()
                        ? new Kernel(half.solid(), upper.solid(), half.level(), -1)
                        : new Kernel(upper.solid(), half.solid(), half.level(), 1))
                .orElseGet(() -> new Kernel(upper.solid()));
    }

    /** The jumps on one division of the cracks. */
    public final class Solution {
        private final int count;
        private final List<Piece> pieces;
        private final List<Kernel> kernels;
        private final double[] ofFarField;
        private final double[] ofPressures;
        private final double[] jumps;
        private final double change;

        private Solution(int count, Optional<Solution> coarser) {
            this.count = count;
            pieces = network.segments.stream()
                    .map(segment -> new Piece(segment.line(), count, false))
                    .toList();
            kernels =
                    pieces.stream().map(piece -> kernelAt(piece.curve.at(0.5))).toList();
            Dense matrix = new Dense(unknowns(), unknowns());
            Dense loads = new Dense(unknowns(), 2);
            IntStream.range(0, unknowns() / 2).parallel().forEach(element -> {
                Piece own = pieces.get(element / count);
                Xy point = own.points[element % count];
                for (int j = 0; j < pieces.size(); j++) {
                    Kernel.setTractions(
                            matrix,
                            2 * element,
                            2 * count * j,
                            kernels.get(j).summed(pieces.get(j), point, false),
                            own.along[0],
                            1);
                }
                Xy far = layerAt(point).stress().traction(own.along[0]);
                loads.set(2 * element, 0, -far.x());
                loads.set(2 * element + 1, 0, -far.y());
                loads.set(
                        2 * element + 1,
                        1,
                        -cracks.get(network.segments.get(element / count).crack())
                                .pressure());
            });
            Dense solved = matrix.factor().apply(loads);
            ofFarField = solved.column(0);
            ofPressures = solved.column(1);
            jumps = MathArrays.ebeAdd(ofFarField, ofPressures);
            change = coarser.map(this::changeFrom).orElse(Double.POSITIVE_INFINITY);
        }

        /** Where the two loads nearly cancel, or a tip is shielded, a small share of the largest part is the measure. */
        private double changeFrom(Solution coarser) {
            double floor = Double.MIN_NORMAL
                    + 0.01
                            * network.tips.stream()
                                    .mapToDouble(end -> intensity(end, ofFarField)
                                                    .length()
                                            + intensity(end, ofPressures).length())
                                    .max()
                                    .orElseThrow();
            double most = Math.abs(volume() - coarser.volume())
                    / Math.max(
                            Math.abs(volume()),
                            0.01
                                            * largestJump()
                                            * faces().stream()
                                                    .mapToDouble(Face::length)
                                                    .sum()
                                    + Double.MIN_NORMAL);
            for (Network.End end : network.tips) {
                most = Math.max(
                        most,
                        intensity(end, jumps).distance(coarser.intensity(end, coarser.jumps))
                                / Math.max(floor, intensity(end, jumps).length()));
            }
            return most;
        }

        private double largestJump() {
            return IntStream.range(0, jumps.length)
                    .mapToDouble(i -> Math.abs(ofFarField[i]) + Math.abs(ofPressures[i]))
                    .max()
                    .orElseThrow();
        }

        private Xy intensity(Network.End end, double[] own) {
            int at = 2 * (count * end.segment() + (end.isLast() ? count - 1 : 0));
            return pieces.get(end.segment())
                    .intensity(
                            new Xy(own[at], own[at + 1]),
                            layerAt(network.place(end)).solid());
        }

        /** Two for each element. */
        public int unknowns() {
            return 2 * count * pieces.size();
        }

        /** The share by which the last doubling changed the results. */
        public double change() {
            return change;
        }

        /** By crack, its first point and then its last, unless that touches another. */
        public List<Tip> tips() {
            double greatest = cracks.stream().mapToDouble(Crack::pressure).max().orElseThrow();
            return network.tips.stream()
                    .map(end -> {
                        Xy place = network.place(end);
                        Xy k = intensity(end, jumps);
                        Xy pressed = intensity(end, ofPressures);
                        Stress far = layerAt(place).stress();
                        double compression = -far.traction(pieces.get(end.segment()).along[0])
                                .y();
                        Optional<Double> opening = Optional.of(0
                                        - greatest * intensity(end, ofFarField).x() / pressed.x())
                                .filter(any -> greatest > 0 && Math.abs(pressed.x()) > 1e-9 * pressed.length());
                        return new Tip(
                                place.x(),
                                place.y(),
                                k.x(),
                                k.y(),
                                opening,
                                opening.filter(any -> compression
                                                > 1e-9 * far.deviator().length())
                                        .map(pressure -> pressure / compression));
                    })
                    .toList();
        }

        /** By crack, from its first point on. */
        public List<Face> faces() {
            // An element's jump is its share of the quadrature, a little over the jump at its point.
            double half = Math.PI / (2 * count);
            double[] atPoints = MathArrays.scale(Math.sin(half) / half, jumps);
            return IntStream.range(0, pieces.size())
                    .boxed()
                    .flatMap(j ->
                            Face.of(pieces.get(j), network.segments.get(j).crack(), atPoints, 2 * count * j).stream())
                    .toList();
        }

        /** Of all the cracks, in m² for each metre of height. */
        public double volume() {
            return IntStream.range(0, jumps.length / 2)
                    .mapToDouble(e -> jumps[2 * e + 1] * pieces.get(e / count).lengths[e % count])
                    .sum();
        }

        /** Whether an opening is negative beyond round-off. */
        public boolean facesOverlap() {
            double noise = 1e-8 * largestJump();
            return IntStream.range(0, jumps.length / 2).anyMatch(e -> jumps[2 * e + 1] < -noise);
        }

        /** The total stress. Within a fortieth of an element from a crack it is rough. */
        public Stress stressAt(Xy point) {
            double[] sum = new double[Kernel.SIZE];
            for (int j = 0; j < pieces.size(); j++) {
                Kernel.apply(kernels.get(j).near(pieces.get(j), point, false), jumps, 2 * count * j, sum);
            }
            return layerAt(point).stress().plus(Stress.of(sum[0], sum[1], sum[2]));
        }
    }
}
