package org.porolith.problems.fdem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.fem.model.Axis;
import org.porolith.fracture.fdem.Bodies;
import org.porolith.fracture.fdem.Fdem;
import org.porolith.input.Spelling;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;
import org.porolith.report.Contours;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** Pictures of the bodies at their initial places, seen along an axis. */
final class View {
    private static final int MOST_FACES = 4000;

    final DisplayUnits units;
    private final Setup setup;
    private final Mesh mesh;
    private final List<Face> surface;
    /** From that along which the mesh is thinnest. */
    private final List<Axis> axes;

    View(Setup setup, DisplayUnits units) {
        this.setup = setup;
        this.units = units;
        mesh = setup.mesh;
        surface = mesh.surface(cell -> true);
        axes = Stream.of(Axis.Z, Axis.Y, Axis.X)
                .sorted(Comparator.comparingDouble(axis -> (float) width(axis.index())))
                .toList();
    }

    private double width(int axis) {
        return mesh.extent(axis).getMax() - mesh.extent(axis).getMin();
    }

    private static int right(Axis along) {
        return along == Axis.X ? 1 : 0;
    }

    private static int up(Axis along) {
        return along == Axis.Z ? 1 : 2;
    }

    private double[] coordinates(int[] nodes, int axis) {
        return Arrays.stream(nodes)
                .mapToDouble(node -> units.length().fromSi(mesh.coordinate(node, axis)))
                .toArray();
    }

    /** The faces that are seen from the axis's far end. */
    private List<Face> front(Axis along) {
        return surface.stream()
                .filter(face -> {
                    int[] nodes = mesh.nodes(face);
                    List<Vector3D> corners = Arrays.stream(nodes)
                            .mapToObj(node -> new Vector3D(mesh.position(node)))
                            .toList();
                    Vector3D normal = corners.get(1)
                            .subtract(corners.get(0))
                            .crossProduct(corners.get(2).subtract(corners.get(0)))
                            .normalize();
                    return normal.toArray()[along.index()]
                                    * Math.signum(normal.dotProduct(
                                            corners.get(0).subtract(new Vector3D(mesh.centre(face.cell())))))
                            > 1e-3;
                })
                .sorted(Comparator.comparingDouble(face -> mesh.centre(face)[along.index()]))
                .toList();
    }

    /** One picture of a thin body, and two of another. */
    List<Html> patterns(List<Bodies.Crack> cracks) {
        return axes.stream()
                .limit(width(axes.get(0).index()) < width(axes.get(1).index()) / 4 ? 1 : 2)
                .map(along -> pattern(along, cracks))
                .toList();
    }

    private Html pattern(Axis along, List<Bodies.Crack> cracks) {
        int stride = 1 + cracks.size() / MOST_FACES;
        LinePlot plot = new LinePlot(
                        "Broken faces, seen along " + along.label() + (stride > 1 ? "; one in " + stride : ""),
                        units.length().label(Axis.of(right(along)).label()),
                        units.length().label(Axis.of(up(along)).label()))
                .toScale();
        // The outline is the edges that only one of the faces in front has.
        Set<List<Integer>> rim = new LinkedHashSet<>();
        front(along).stream()
                .map(mesh::nodes)
                .flatMap(nodes -> IntStream.range(0, 3)
                        .mapToObj(i -> IntStream.of(nodes[i], nodes[(i + 1) % 3])
                                .sorted()
                                .boxed()
                                .toList()))
                .forEach(edge -> {
                    if (!rim.remove(edge)) {
                        rim.add(edge);
                    }
                });
        draw(
                plot,
                along,
                rim.stream().map(edge -> new int[] {edge.get(0), edge.get(1)}).toList(),
                (x, y) -> plot.guide("", x, y));
        for (Bodies.Mode mode : Bodies.Mode.values()) {
            draw(
                    plot,
                    along,
                    IntStream.range(0, cracks.size())
                            .filter(i -> i % stride == 0)
                            .mapToObj(cracks::get)
                            .filter(crack -> crack.mode() == mode)
                            .map(crack -> IntStream.of(0, 1, 2, 0)
                                    .map(i -> mesh.node(
                                            crack.cell(), crack.corners().get(i)))
                                    .toArray())
                            .toList(),
                    (x, y) -> plot.curve(Spelling.choice(mode), x, y));
        }
        return plot.toHtml();
    }

    private void draw(LinePlot plot, Axis along, List<int[]> lines, BiConsumer<double[], double[]> first) {
        for (int i = 0; i < lines.size(); i++) {
            BiConsumer<double[], double[]> adding = i == 0 ? first : plot::further;
            adding.accept(coordinates(lines.get(i), right(along)), coordinates(lines.get(i), up(along)));
        }
    }

    /** The fields on the surface as they are now. */
    List<Html> fields(Fdem fdem) {
        Axis along = axes.get(0);
        List<Face> front = front(along);
        int[] nodes = front.stream()
                .flatMapToInt(face -> Arrays.stream(mesh.nodes(face)))
                .toArray();
        DoubleSummaryStatistics x =
                Arrays.stream(coordinates(nodes, right(along))).summaryStatistics();
        DoubleSummaryStatistics y = Arrays.stream(coordinates(nodes, up(along))).summaryStatistics();
        Contours contours = new Contours(
                coordinates(nodes, right(along)),
                coordinates(nodes, up(along)),
                IntStream.range(0, nodes.length).toArray(),
                fdem.bodies()
                        .map(Bodies::fragments)
                        .map(pieces -> front.stream()
                                .mapToInt(face -> pieces[face.cell()])
                                .toArray())
                        .orElse(new int[0]),
                new Contours.Window(x.getMin(), x.getMax(), y.getMin(), y.getMax()));
        Map<String, IntToDoubleFunction> shown = new LinkedHashMap<>();
        if (setup.model.isHeated()) {
            shown.put(
                    units.temperature().label("Temperature"),
                    i -> units.temperature().fromSi(fdem.temperature(nodes[i])));
        }
        fdem.bodies().ifPresent(bodies -> {
            shown.put(units.movement().label("Displacement"), i -> {
                int cell = front.get(i / 3).cell();
                return units.movement()
                        .fromSi(MathArrays.safeNorm(bodies.displacement(
                                cell, CellType.TET4.sideNodes(front.get(i / 3).side())[i % 3])));
            });
            shown.put(
                    units.stress().label("Greatest principal stress"),
                    i -> units.stress()
                            .fromSi(bodies.stress(front.get(i / 3).cell()).principal()[0]));
        });
        String label = Figures.of(fdem.time(), units.time()) + ", seen along " + along.label();
        return shown.entrySet().stream()
                .map(field -> contours.row(
                        field.getKey(),
                        Map.of(
                                label,
                                IntStream.range(0, nodes.length)
                                        .mapToDouble(field.getValue())
                                        .toArray()),
                        OptionalDouble.empty()))
                .toList();
    }
}
