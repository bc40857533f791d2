package org.porolith.fracture.fdem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The prescribed components, and the forces that hold them. */
final class Supports {
    /** By boundary and axis: what the supports exert on the body, in N. It leaves out the inertia of their own nodes. */
    final double[] reactions;

    private final Nodes nodes;
    private final List<Course> courses = new ArrayList<>();
    private final double[] targets;
    /** By span: pairs of a component and its course; and of a component and its place among the reactions. */
    private final int[][] held;

    private final int[][] watched;
    private final double[][] parts;

    Supports(FdemModel model, Lattice lattice, Nodes nodes) {
        this.nodes = nodes;
        int spans = 2 * lattice.blocks;
        reactions = new double[3 * model.boundaries.size()];
        parts = new double[spans][reactions.length];
        int[] courseOf = new int[3 * lattice.nodes];
        Arrays.fill(courseOf, -1);
        List<IntStream.Builder> watching =
                Stream.generate(IntStream::builder).limit(spans).toList();
        BitSet seen = new BitSet();
        for (FdemModel.Applied applied : model.loads) {
            int axis = axisOf(applied.load());
            int place = 3 * applied.boundary() + axis;
            if (axis >= 0) {
                int[] members = model.mesh.boundaryNodes(model.boundaries.get(applied.boundary()));
                IntStream.range(0, lattice.nodes)
                        .filter(node -> Arrays.binarySearch(members, lattice.origin[node]) >= 0)
                        .forEach(node -> {
                            courseOf[3 * node + axis] = courses.size();
                            if (!seen.get(place)) {
                                watching.get(lattice.spanOf(node))
                                        .add(3 * node + axis)
                                        .add(place);
                            }
                        });
                seen.set(place);
                courses.add(Course.of(applied.load()));
            }
        }
        targets = new double[courses.size()];
        watched = watching.stream().map(pairs -> pairs.build().toArray()).toArray(int[][]::new);
        held = IntStream.range(0, spans)
                .mapToObj(span -> IntStream.range(3 * lattice.firstNode[span], 3 * lattice.firstNode[span + 1])
                        .filter(entry -> courseOf[entry] >= 0)
                        .flatMap(entry -> IntStream.of(entry, courseOf[entry]))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The one that it prescribes, or -1. */
    private static int axisOf(Load load) {
        return load instanceof Load.Displacement given
                ? given.axis().index()
                : load instanceof Load.Velocity rate ? rate.axis().index() : -1;
    }

    /** Sets where the coming step ends: at a share of the values of a time in s. */
    void aim(double time, double share) {
        for (int i = 0; i < targets.length; i++) {
            targets[i] = share * courses.get(i).at(time);
        }
    }

    /** Puts the components there at once, moving as they will over a step in s. */
    void start(double step) {
        for (int[] pairs : held) {
            for (int i = 0; i < pairs.length; i += 2) {
                Course course = courses.get(pairs[i + 1]);
                nodes.displacements[pairs[i]] = course.at(0);
                nodes.velocities[pairs[i]] = (course.at(step) - course.at(0)) / step;
            }
        }
    }

    /** Call it when a span has all its forces. */
    void hold(int span, Tally tally) {
        int[] pairs = watched[span];
        for (int i = 0; i < pairs.length; i += 2) {
            parts[span][pairs[i + 1]] -= nodes.forces[pairs[i]];
        }
        pairs = held[span];
        double work = 0;
        for (int i = 0; i < pairs.length; i += 2) {
            work += nodes.steer(pairs[i], targets[pairs[i + 1]]);
        }
        tally.work += work;
    }

    void sumReactions() {
        Arrays.fill(reactions, 0);
        for (int span = 0; span < parts.length; span++) {
            for (int i = 0; i < reactions.length && watched[span].length > 0; i++) {
                reactions[i] += parts[span][i];
                parts[span][i] = 0;
            }
        }
    }
}
