package org.porolith.problems.cracks;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.VtkSeries;
import org.porolith.fracture.cracks.Face;
import org.porolith.meshes.VtuWriter;
import org.porolith.meshes.VtuWriter.NodeArray;
import org.porolith.report.ResultFolder;

/** The two series for ParaView: the cracks as lines, and a grid round them. */
final class Frames {
    private static final String CRACKS = "cracks.pvd";

    private final ResultFolder results;
    private final Map<Double, String> fields = new TreeMap<>();
    private final Map<Double, String> cracks = new TreeMap<>();

    Frames(ResultFolder results) {
        this.results = results;
    }

    /** Those of some outputs, and some tables. */
    static List<String> files(int outputs, String... tables) {
        return Stream.of(
                        Stream.of(tables),
                        Stream.of(VtkSeries.INDEX, CRACKS),
                        IntStream.range(0, outputs)
                                .boxed()
                                .flatMap(i -> Stream.of(VtkSeries.fileName(i), crackFile(i))))
                .flatMap(part -> part)
                .toList();
    }

    private static String crackFile(int index) {
        return VtkSeries.fileName(index).replace("fields", "cracks");
    }

    void add(double time, List<Face> faces, Grid grid, List<NodeArray> arrays) {
        int index = fields.size();
        results.write(VtkSeries.fileName(index), out -> new VtuWriter(grid.mesh, grid::holds).write(out, time, arrays));
        List<Face> twice = faces.stream().flatMap(face -> Stream.of(face, face)).toList();
        double[] ends = faces.stream()
                .flatMap(face -> Stream.of(face.from(), face.to()))
                .flatMapToDouble(end -> DoubleStream.of(end.x(), end.y(), 0))
                .toArray();
        results.write(
                crackFile(index),
                out -> new VtuWriter(2, ends)
                        .write(
                                out,
                                time,
                                List.of(
                                        Grid.scalar("opening", twice, Face::opening),
                                        Grid.scalar("slip", twice, Face::slip),
                                        Grid.scalar("crack", twice, Face::crack))));
        fields.put(time, VtkSeries.fileName(index));
        cracks.put(time, crackFile(index));
        results.write(VtkSeries.INDEX, VtuWriter.collection(fields));
        results.write(CRACKS, VtuWriter.collection(cracks));
    }
}
