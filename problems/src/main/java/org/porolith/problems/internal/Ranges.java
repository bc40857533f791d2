package org.porolith.problems.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.porolith.input.Key;
import org.porolith.input.Rules;
import org.porolith.meshes.Mesh;

/** A box in space. An axis that is left out is not limited. */
public record Ranges(
        @Key(help = "[from, to], or one value for a plane", unit = "m")
        Optional<List<Double>> x,

        @Key(help = "the same along y", unit = "m") Optional<List<Double>> y,
        @Key(help = "the same along z", unit = "m") Optional<List<Double>> z) {

    /** Checks that something is limited. */
    public Ranges {
        Rules rules = new Rules()
                .require(x.isPresent() || y.isPresent() || z.isPresent(), "", "give a range, as {x: [from, to]}");
        Map.of("x", x, "y", y, "z", z)
                .forEach((key, range) -> rules.require(
                        range.map(ends -> ends.size() == 1 || ends.size() == 2).orElse(true),
                        key,
                        "give [from, to], or one value"));
        rules.enforce();
    }

    /** The least and the greatest coordinate along an axis. */
    public Optional<DoubleSummaryStatistics> along(int axis) {
        return (axis == 0 ? x : axis == 1 ? y : z)
                .map(ends -> ends.stream().mapToDouble(end -> end).summaryStatistics());
    }

    /** Whether the centre of some nodes lies inside. The slack is for round-off in a file, and is far less than a cell. */
    public boolean holdsCentre(Mesh mesh, int[] nodes) {
        double width = Arrays.stream(nodes)
                .mapToDouble(node -> Points.distance(mesh.position(node), mesh.position(nodes[0])))
                .max()
                .orElseThrow();
        double slack = Math.min(1e-6 * mesh.size(), 1e-3 * width);
        return IntStream.range(0, 3)
                .allMatch(axis -> along(axis)
                        .map(range -> {
                            double centre = Arrays.stream(nodes)
                                    .mapToDouble(node -> mesh.coordinate(node, axis))
                                    .average()
                                    .orElseThrow();
                            return centre >= range.getMin() - slack && centre <= range.getMax() + slack;
                        })
                        .orElse(true));
    }
}
