package org.porolith.fracture.fdem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.porolith.fem.material.Tensor;
import org.porolith.materials.Heat;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;

/** Explicit conduction on the nodes of the mesh. Neither cracks nor motion affect it. */
final class Conduction {
    /** A thermal load, on some nodes with their areas in m². */
    private static final class Patch {
        private final Load load;
        private final int[] nodes;
        private final double[] areas;

        Patch(Mesh mesh, String boundary, Load load) {
            this.load = load;
            nodes = mesh.boundaryNodes(boundary);
            areas = new double[nodes.length];
            for (Face face : mesh.boundary(boundary)) {
                double area = new Shape(mesh, face.cell()).area(Lattice.cornerOpposite(face));
                Arrays.stream(mesh.nodes(face)).forEach(node -> areas[Arrays.binarySearch(nodes, node)] += area / 3);
            }
        }
    }

    /** By node: K above the initial temperature. */
    final double[] warming;
    /** s. */
    final double stableStep;

    private final double initial;
    /** By node: 1 over its capacity in J/K, or 0 if it is prescribed. */
    private final double[] perCapacity;
    /** The conductances in W/K, by rows. */
    private final int[] firstEntry;

    private final int[] columns;
    private final double[] entries;
    private final Patch[] patches;
    /** By node: the heat that enters, in W. */
    private final double[] inflow;

    Conduction(FdemModel model, int[] materialOfCells) {
        Mesh mesh = model.mesh;
        initial = model.temperature;
        warming = new double[mesh.nodeCount()];
        inflow = new double[warming.length];
        long[] keys = IntStream.range(0, 16 * mesh.cellCount())
                .mapToLong(i -> Neighbours.key(mesh.node(i / 16, i / 4 % 4), mesh.node(i / 16, i % 4)))
                .sorted()
                .toArray();
        long[] pattern = IntStream.range(0, keys.length)
                .filter(i -> i == 0 || keys[i] != keys[i - 1])
                .mapToLong(i -> keys[i])
                .toArray();
        columns = Arrays.stream(pattern).mapToInt(key -> (int) key).toArray();
        firstEntry = IntStream.rangeClosed(0, warming.length)
                .map(node -> -Arrays.binarySearch(pattern, Neighbours.key(node, 0) - 1) - 1)
                .toArray();
        entries = new double[pattern.length];
        double[] capacities = new double[warming.length];
        List<Rock> rocks = List.copyOf(model.rocks.values());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Rock rock = rocks.get(materialOfCells[cell]);
            Heat heat = rock.heat().orElseThrow();
            Tensor conductivity = Tensor.of(heat.conductivity().over(1), 0);
            Shape shape = new Shape(mesh, cell);
            for (int a = 0; a < 4; a++) {
                int row = mesh.node(cell, a);
                capacities[row] += heat.density().orElse(rock.bulkDensity()) * heat.specificHeat() * shape.volume / 4;
                for (int b = 0; b < 4; b++) {
                    entries[Arrays.binarySearch(columns, firstEntry[row], firstEntry[row + 1], mesh.node(cell, b))] +=
                            shape.volume * conductivity.between(shape.gradients[a], shape.gradients[b]);
                }
            }
        }
        patches = model.loads.stream()
                .filter(applied -> isThermal(applied.load()))
                .map(applied -> new Patch(mesh, model.boundaries.get(applied.boundary()), applied.load()))
                .toArray(Patch[]::new);
        perCapacity = Arrays.stream(capacities).map(capacity -> 1 / capacity).toArray();
        double[] rows = IntStream.range(0, warming.length)
                .mapToDouble(node -> Arrays.stream(entries, firstEntry[node], firstEntry[node + 1])
                        .map(Math::abs)
                        .sum())
                .toArray();
        for (Patch patch : patches) {
            double most = patch.load instanceof Load.Convection convection
                    ? convection.coefficient().rangeUntil(Double.MAX_VALUE).getMax()
                    : 0;
            for (int i = 0; i < patch.nodes.length; i++) {
                // Twice, so that a node that convection rules does not swing about the ambient.
                rows[patch.nodes[i]] += 2 * most * patch.areas[i];
                perCapacity[patch.nodes[i]] *= patch.load instanceof Load.Temperature ? 0 : 1;
            }
        }
        stableStep = 0.9
                * 2
                / IntStream.range(0, rows.length)
                        .mapToDouble(node -> rows[node] * perCapacity[node])
                        .max()
                        .orElseThrow();
        prescribe(0);
    }

    static boolean isThermal(Load load) {
        return load instanceof Load.Temperature || load instanceof Load.HeatFlux || load instanceof Load.Convection;
    }

    private void prescribe(double time) {
        for (Patch patch : patches) {
            if (patch.load instanceof Load.Temperature) {
                double value = patch.load.value().at(time) - initial;
                for (int node : patch.nodes) {
                    warming[node] = value;
                }
            }
        }
    }

    private void findInflow(double time) {
        for (int node = 0; node < warming.length; node++) {
            double sum = 0;
            for (int entry = firstEntry[node], end = firstEntry[node + 1]; entry < end; entry++) {
                sum -= entries[entry] * warming[columns[entry]];
            }
            inflow[node] = sum;
        }
        for (Patch patch : patches) {
            double value = patch.load.value().at(time);
            double coefficient = patch.load instanceof Load.Convection convection
                    ? convection.coefficient().at(time)
                    : 0;
            double flux = patch.load instanceof Load.HeatFlux ? value : coefficient * (value - initial);
            for (int i = 0; i < patch.nodes.length; i++) {
                inflow[patch.nodes[i]] += patch.areas[i] * (flux - coefficient * warming[patch.nodes[i]]);
            }
        }
    }

    /** In equal, stable steps between two times in s. Returns their number. */
    long advance(double from, double to) {
        long steps = to > from ? Math.max(1, (long) Math.ceil((to - from) / stableStep)) : 0;
        double step = (to - from) / (double) steps;
        for (long i = 0; i < steps; i++) {
            findInflow(from + (i + 0.5) * step);
            for (int node = 0; node < warming.length; node++) {
                warming[node] += step * perCapacity[node] * inflow[node];
            }
            prescribe(i + 1 == steps ? to : from + (double) (i + 1) * step);
        }
        return steps;
    }

    /** That of the free node that changes fastest, in K/s. */
    double fastestRate(double time) {
        findInflow(time);
        double most = 0;
        for (int node = 0; node < warming.length; node++) {
            most = Math.max(most, Math.abs(inflow[node] * perCapacity[node]));
        }
        return most;
    }

    /** How far from the initial temperature any that is given lies until a time, in K; at least 1. */
    double greatestGiven(double end) {
        return Arrays.stream(patches)
                .filter(patch -> !(patch.load instanceof Load.HeatFlux))
                .map(patch -> patch.load.value().rangeUntil(end))
                .mapToDouble(range -> Math.max(range.getMax() - initial, initial - range.getMin()))
                .reduce(1, Math::max);
    }

    /** The greatest change so far, in K. */
    double greatestChange() {
        double most = 0;
        for (double change : warming) {
            most = Math.max(most, Math.abs(change));
        }
        return most;
    }
}
