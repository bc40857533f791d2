package org.porolith.problems.cracks;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.porolith.fracture.cracks.Face;
import org.porolith.meshes.VtuWriter;
import org.porolith.meshes.VtuWriter.NodeArray;
import org.porolith.problems.internal.VtuSeries;
import org.porolith.report.ResultFolder;

/** The two series for ParaView: the cracks as lines, and a grid round them. */
final class Frames {
    private final VtuSeries fields;
    private final VtuSeries cracks;

    Frames(ResultFolder results) {
        fields = new VtuSeries(results, VtuSeries.FIELDS, List.of());
        cracks = new VtuSeries(results, VtuSeries.CRACKS, List.of());
    }

    /** Those of some outputs, and some tables. */
    static List<String> files(int outputs, String... tables) {
        return VtuSeries.files(List.of(VtuSeries.FIELDS, VtuSeries.CRACKS), outputs, tables);
    }

    void add(double time, List<Face> faces, Grid grid, List<NodeArray> arrays) {
        fields.add(time, new VtuWriter(grid.mesh, grid::holds), () -> arrays);
        List<Face> twice = faces.stream().flatMap(face -> Stream.of(face, face)).toList();
        double[] ends = faces.stream()
                .flatMap(face -> Stream.of(face.from(), face.to()))
                .flatMapToDouble(end -> DoubleStream.of(end.x(), end.y(), 0))
                .toArray();
        cracks.add(
                time,
                new VtuWriter(2, ends),
                () -> List.of(
                        Grid.scalar("opening", twice, Face::opening),
                        Grid.scalar("slip", twice, Face::slip),
                        Grid.scalar("crack", twice, Face::crack)));
    }
}
