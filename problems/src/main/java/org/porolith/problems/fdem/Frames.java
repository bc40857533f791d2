package org.porolith.problems.fdem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.porolith.fem.material.Tensor;
import org.porolith.fracture.fdem.Bodies;
import org.porolith.fracture.fdem.Fdem;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.VtuWriter;
import org.porolith.meshes.VtuWriter.NodeArray;
import org.porolith.problems.internal.VtuSeries;
import org.porolith.report.ResultFolder;

/** The series for ParaView. Cells stand at their initial places, each with its own nodes, so that warping by the displacement opens the cracks. */
final class Frames {
    private final Mesh mesh;
    private final boolean isHeated;
    private final VtuWriter cells;
    private final List<VtuSeries> series;

    Frames(Setup setup, ResultFolder results, List<Double> written) {
        mesh = setup.mesh;
        isHeated = setup.model.isHeated();
        cells = setup.moves()
                ? new VtuWriter(
                        4, places(IntStream.range(0, 4 * mesh.cellCount()).toArray()))
                : new VtuWriter(mesh);
        series = FdemTask.series(setup).stream()
                .map(name -> new VtuSeries(results, name, written))
                .toList();
    }

    /** A copy of a node is 4 × cell + corner. */
    private double[] places(int[] copies) {
        return Arrays.stream(copies)
                .mapToObj(copy -> mesh.position(mesh.node(copy / 4, copy % 4)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    void add(Fdem fdem, List<Bodies.Crack> cracks) {
        if (fdem.bodies().isEmpty()) {
            series.get(0)
                    .add(
                            fdem.time(),
                            cells,
                            () -> List.of(NodeArray.scalar("temperature", mesh.nodeCount(), fdem::temperature)));
            return;
        }
        Bodies bodies = fdem.bodies().orElseThrow();
        int count = 4 * mesh.cellCount();
        int[] fragments = bodies.fragments();
        List<Tensor> stresses =
                IntStream.range(0, mesh.cellCount()).mapToObj(bodies::stress).toList();
        List<NodeArray> arrays = new ArrayList<>(List.of(
                NodeArray.of("displacement", 3, count, copy -> bodies.displacement(copy / 4, copy % 4)),
                NodeArray.of("velocity", 3, count, copy -> bodies.velocity(copy / 4, copy % 4)),
                NodeArray.of("stress", 6, count, copy -> stresses.get(copy / 4).toArray()),
                NodeArray.scalar("fragment", count, copy -> fragments[copy / 4])));
        if (isHeated) {
            arrays.add(NodeArray.scalar("temperature", count, copy -> fdem.temperature(mesh.node(copy / 4, copy % 4))));
        }
        series.get(0).add(fdem.time(), cells, () -> arrays);

        int[] copies = cracks.stream()
                .flatMapToInt(crack -> crack.corners().stream().mapToInt(corner -> 4 * crack.cell() + corner))
                .toArray();
        series.get(1)
                .add(
                        fdem.time(),
                        new VtuWriter(3, places(copies)),
                        () -> List.of(
                                NodeArray.of(
                                        "displacement",
                                        3,
                                        copies.length,
                                        i -> bodies.displacement(copies[i] / 4, copies[i] % 4)),
                                NodeArray.scalar("mode", copies.length, i -> switch (cracks.get(i / 3)
                                        .mode()) {
                                    case GIVEN -> 0;
                                    case OPENING -> 1;
                                    case SLIDING -> 2;
                                }),
                                NodeArray.scalar(
                                        "time",
                                        copies.length,
                                        i -> cracks.get(i / 3).time())));
    }
}
