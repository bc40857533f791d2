package org.porolith.fracture.cracks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.model.History;
import org.porolith.fem.solver.internal.Dense;
import org.porolith.materials.Elastic;

/**
 * The temperature, and the stress and the displacement that it gives an unbounded plane. Each region has fictitious heat
 * sources along its boundaries. They are solved for some real Laplace parameters, and {@link Rates} combines those for any time.
 */
final class Conduction {
    /** As in {@link Kernel}, and then the temperature. */
    static final int SIZE = Kernel.SIZE + 1;

    private static final long MOST_ENTRIES = 12_000_000;
    private static final long MOST_REMEMBERED = 12_000_000;

    /** A load is a multiple of one of the shapes in time. */
    private record Load(int shape, double factor) {}

    /** A temperature, or a flow of heat along a normal, as one region has it or as two differ in it. */
    private record Condition(Xy point, Optional<Xy> normal, List<Side> sides, Optional<Load> load) {}

    /** A region's part in a condition, its own element there, and whether it lies to the left of that. */
    private record Side(int region, double sign, int element, boolean isLeft) {}

    /** An element whose density is known has a load. */
    private record Element(Heater heater, int region, Optional<Load> load) {}

    private record Place(Xy point, int region) {}

    private final Regions regions;
    private final Rates rates;
    private final List<History> shapes = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();
    private final Map<Place, double[]> remembered = new ConcurrentHashMap<>();
    /** By element, then by shape and parameter. */
    private double[][] densities = {};

    /** It divides the boundaries, and solves nothing. */
    Conduction(Regions regions, Rates rates, double refinement) {
        this.regions = regions;
        this.rates = rates;
        Ground ground = regions.ground;
        if (ground.isHeated()) {
            for (Contour contour : regions.contours) {
                contour.divide(List.of(), 2 * regions.detail(contour), refinement)
                        .forEach(piece -> add(contour, piece));
            }
            for (Network.Segment segment : regions.network.segments) {
                ground.cracks().get(segment.crack()).temperature().ifPresent(held -> {
                    Piece piece = new Piece(
                            segment.line(),
                            (int) Math.ceil(
                                    refinement * Math.max(8, Math.min(32, 600 / regions.network.segments.size()))),
                            false);
                    IntStream.range(0, piece.count)
                            .forEach(k -> conditions.add(new Condition(
                                    piece.points[k],
                                    Optional.empty(),
                                    List.of(side(
                                            piece, k, regions.at(segment.line().at(0.5)), 1, true)),
                                    Optional.of(load(held, 1)))));
                });
            }
        }
        for (Ground.Source source : ground.sources()) {
            Curve line = new Curve.Line(source.from(), source.to());
            elements.add(new Element(
                    new Heater(line),
                    0,
                    Optional.of(load(source.power(), line.length() == 0 ? 1 : 1 / line.length()))));
        }
    }

    private Load load(History history, double factor) {
        History shape = history.isConstant()
                ? shapes.stream().filter(History::isConstant).findFirst().orElseGet(() -> History.constant(1))
                : history;
        if (!shapes.contains(shape)) {
            shapes.add(shape);
        }
        return new Load(shapes.indexOf(shape), history.isConstant() ? factor * history.at(0) : factor);
    }

    private Side side(Piece piece, int k, int region, double sign, boolean isLeft) {
        elements.add(new Element(
                new Heater(piece.curve.part(piece.share(k), piece.share(k + 1))), region, Optional.empty()));
        return new Side(region, sign, elements.size() - 1, isLeft);
    }

    private void add(Contour contour, Piece piece) {
        Ground.Opening opening = regions.ground.openings().get(contour.opening);
        for (int k = 0; k < piece.count; k++) {
            Optional<Xy> inwards = Optional.of(piece.along[k].times(Xy.I));
            Side outer = side(piece, k, contour.outside, 1, false);
            if (contour.isWall()) {
                conditions.add(new Condition(
                        piece.points[k],
                        inwards.filter(any -> opening.temperature().isEmpty()),
                        List.of(outer),
                        opening.temperature()
                                .map(held -> load(held, 1))
                                .or(() -> opening.heatFlux().map(flux -> load(flux, -1)))));
            } else {
                List<Side> both = List.of(outer, side(piece, k, contour.inside, -1, true));
                conditions.add(new Condition(piece.points[k], Optional.empty(), both, Optional.empty()));
                conditions.add(new Condition(piece.points[k], inwards, both, Optional.empty()));
            }
        }
    }

    private Ground.Thermal heatOf(int region) {
        return regions.rocks.get(region).heat().orElseThrow();
    }

    private double logarithm(int region, int parameter) {
        return Math.log(rates.least / heatOf(region).diffusivity()) / 2 + parameter * Rates.STRIDE * Bessel.STEP;
    }

    /** Finds the densities. */
    void solve() {
        int n = conditions.size();
        densities = new double[elements.size()][shapes.size() * rates.count];
        int batch = (int) Math.max(1, MOST_ENTRIES / Math.max(1, (long) n * n));
        for (int first = 0; first < rates.count && !shapes.isEmpty(); first += batch) {
            int from = first;
            int count = Math.min(batch, rates.count - first);
            List<Dense> matrices =
                    Stream.generate(() -> new Dense(n, n)).limit(count).toList();
            List<Dense> loads = Stream.generate(() -> new Dense(n, shapes.size()))
                    .limit(count)
                    .toList();
            IntStream.range(0, n).parallel().forEach(row -> assemble(row, from, matrices, loads));
            IntStream.range(0, count).parallel().forEach(j -> {
                Dense solved = matrices.get(j).factor().apply(loads.get(j));
                for (int e = 0; e < elements.size(); e++) {
                    for (int shape = 0; shape < shapes.size(); shape++) {
                        Optional<Load> known = elements.get(e).load();
                        densities[e][shape * rates.count + from + j] = known.isEmpty()
                                ? solved.get(e, shape)
                                : known.get().shape() == shape ? known.get().factor() : 0;
                    }
                }
            });
        }
    }

    private void assemble(int row, int first, List<Dense> matrices, List<Dense> loads) {
        Condition condition = conditions.get(row);
        condition.load().ifPresent(load -> loads.forEach(right -> right.set(row, load.shape(), load.factor())));
        double[] sums = new double[Heater.SIZE * matrices.size()];
        for (Side side : condition.sides()) {
            double logarithm = logarithm(side.region(), first);
            Xy normal = condition.normal().orElse(Xy.ZERO);
            double ofTemperature = condition.normal().isPresent()
                    ? 0
                    : 1 / heatOf(side.region()).conductivity();
            for (int e = 0; e < elements.size(); e++) {
                Element element = elements.get(e);
                if (element.region() != side.region()) {
                    continue;
                }
                element.heater().integrate(condition.point(), logarithm, sums);
                // Half of an element's own heat leaves on each side.
                double own = e == side.element() && condition.normal().isPresent() ? (side.isLeft() ? 0.5 : -0.5) : 0;
                for (int j = 0, at = 0; j < matrices.size(); j++, at += Heater.SIZE) {
                    double value = side.sign()
                            * (own
                                    + (ofTemperature * sums[at] + normal.x() * sums[at + 1] + normal.y() * sums[at + 2])
                                            / (2 * Math.PI));
                    if (element.load().isEmpty()) {
                        matrices.get(j).set(row, e, value);
                    } else {
                        Load load = element.load().get();
                        loads.get(j)
                                .set(row, load.shape(), loads.get(j).get(row, load.shape()) - value * load.factor());
                    }
                }
            }
        }
    }

    /** The fields at one time. */
    @FunctionalInterface
    interface Fields {
        double[] at(Xy point, int region);
    }

    Fields at(double time) {
        if (shapes.isEmpty() || time == 0) {
            return (point, region) -> new double[SIZE];
        }
        double[] weights = Arrays.stream(rates.weights(shapes, time))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        if ((long) remembered.size() * SIZE * weights.length > MOST_REMEMBERED) {
            remembered.clear();
        }
        return (point, region) -> {
            Place place = new Place(point, region);
            double[] parts = remembered.get(place);
            if (parts == null) {
                parts = transformed(place);
                remembered.put(place, parts);
            }
            double[] sum = new double[SIZE];
            for (int j = 0; j < weights.length; j++) {
                for (int c = 0; c < SIZE; c++) {
                    sum[c] += weights[j] * parts[SIZE * j + c];
                }
            }
            return sum;
        };
    }

    /** By shape and parameter. */
    private double[] transformed(Place place) {
        Ground.Thermal heat = heatOf(place.region());
        Elastic solid = regions.rocks.get(place.region()).solid();
        double temperature = 1 / (2 * Math.PI * heat.conductivity());
        double displacement = temperature * heat.expansion() * (1 + solid.poissonRatio()) / (1 - solid.poissonRatio());
        double stress = solid.shearModulus() * displacement;
        double logarithm = logarithm(place.region(), 0);
        double[] sums = new double[Heater.SIZE * rates.count];
        double[] parts = new double[SIZE * shapes.size() * rates.count];
        for (int e = 0; e < elements.size(); e++) {
            if (elements.get(e).region() == place.region()) {
                elements.get(e).heater().integrate(place.point(), logarithm, sums);
                for (int j = 0, from = 0;
                        j < densities[e].length;
                        j++, from = from + Heater.SIZE == sums.length ? 0 : from + Heater.SIZE) {
                    double density = densities[e][j];
                    parts[SIZE * j] -= stress * density * sums[from];
                    parts[SIZE * j + 1] += stress * density * sums[from + 3];
                    parts[SIZE * j + 2] += stress * density * sums[from + 4];
                    parts[SIZE * j + 3] += displacement * density * sums[from + 5];
                    parts[SIZE * j + 4] += displacement * density * sums[from + 6];
                    parts[SIZE * j + 5] += temperature * density * sums[from];
                }
            }
        }
        return parts;
    }
}
