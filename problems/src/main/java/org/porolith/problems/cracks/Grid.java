package org.porolith.problems.cracks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.porolith.fracture.cracks.Stress;
import org.porolith.fracture.cracks.Xy;
import org.porolith.input.Unit;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.meshes.VtuWriter.NodeArray;
import org.porolith.report.Contours;
import org.porolith.report.Figures;
import org.porolith.report.Html;

/** Even points in a square, for ParaView and the report. */
final class Grid {
    /** Odd, so that no point lies on a crack through the middle. */
    private static final int CELLS = 71;

    final Mesh mesh;
    private final boolean[] solid;
    private final Contours.Window window;

    /** Round some points, and so many times as wide as they lie. */
    Grid(List<Xy> points, double times, Predicate<Xy> holds) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Xy::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Xy::y).summaryStatistics();
        double half = times * Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()) / 2;
        // The small shift keeps the points off the diagonals.
        Xy centre = new Xy((x.getMin() + x.getMax()) / 2 + 1e-3 * half, (y.getMin() + y.getMax()) / 2);
        window = new Contours.Window(centre.x() - half, centre.x() + half, centre.y() - half, centre.y() + half);
        mesh = Meshes.rectangle(
                        Meshes.graded(window.left(), window.right(), CELLS, 1),
                        Meshes.graded(window.bottom(), window.top(), CELLS, 1))
                .of(CellType.TRI3);
        solid = new boolean[mesh.nodeCount()];
        IntStream.range(0, solid.length).forEach(node -> solid[node] = holds.test(at(node)));
    }

    private Xy at(int node) {
        return new Xy(mesh.coordinate(node, 0), mesh.coordinate(node, 1));
    }

    boolean holds(int cell) {
        return Arrays.stream(mesh.nodes(cell)).allMatch(node -> solid[node]);
    }

    <T> List<T> sample(Function<Xy, T> field) {
        return IntStream.range(0, solid.length)
                .parallel()
                .mapToObj(this::at)
                .map(field)
                .toList();
    }

    static List<NodeArray> arrays(List<Stress> stresses) {
        return List.of(
                scalar("stress_xx", stresses, Stress::xx),
                scalar("stress_yy", stresses, Stress::yy),
                scalar("stress_xy", stresses, Stress::xy),
                scalar("greatest_principal_stress", stresses, Stress::greatest));
    }

    static <T> NodeArray scalar(String name, List<T> values, ToDoubleFunction<T> value) {
        return new NodeArray(name, 1, values.stream().mapToDouble(value).toArray());
    }

    /** Pictures by their labels, on one scale. The few points beside a tip would take it all, so the outer hundredth is cut off. */
    Html pictures(String title, Map<String, double[]> values) {
        double[] sorted = values.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double least = sorted[sorted.length / 200];
        double most = sorted[sorted.length - 1 - sorted.length / 200];
        Contours contours = new Contours(
                Unit.of("m").fromSi(sample(point -> point), Xy::x),
                Unit.of("m").fromSi(sample(point -> point), Xy::y),
                IntStream.range(0, mesh.cellCount())
                        .filter(this::holds)
                        .flatMap(cell -> Arrays.stream(mesh.nodes(cell)))
                        .toArray(),
                new int[0],
                window);
        return Contours.row(
                title,
                values.entrySet().stream()
                        .map(entry -> contours.picture(
                                entry.getKey(),
                                Arrays.stream(entry.getValue())
                                        .map(value -> Math.max(least, Math.min(most, value)))
                                        .toArray()))
                        .toList(),
                OptionalDouble.empty());
    }

    String extent(Unit length) {
        return Figures.of(window.right() - window.left(), length) + " wide";
    }
}
