package org.porolith.problems.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.Snapshot;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Model;
import org.porolith.materials.Material;
import org.porolith.materials.Strength;
import org.porolith.meshes.Location;
import org.porolith.meshes.Mesh;
import org.porolith.problems.internal.FailureIndex;
import org.porolith.problems.internal.Readout;
import org.porolith.problems.model.Readouts.Spot;

/** Looks over one snapshot: each node of each material once, with its failure index. */
final class Survey {
    final Snapshot snapshot;

    private final Setup setup;
    private final Mesh mesh;
    /** By node: what was read there last, and in which cell. */
    private final double[][] lastRead;

    private final int[] readIn;
    /** By material. */
    private final List<Optional<FailureIndex>> indices;

    Survey(Setup setup, Snapshot snapshot) {
        this.setup = setup;
        this.snapshot = snapshot;
        mesh = setup.mesh;
        lastRead = new double[mesh.nodeCount()][];
        readIn = new int[mesh.nodeCount()];
        double greatest = IntStream.range(0, isTested(setup) ? mesh.nodeCount() : 0)
                .mapToObj(snapshot::stress)
                .flatMapToDouble(stress -> Arrays.stream(stress.toArray()))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        indices = IntStream.range(0, setup.materials.size())
                .mapToObj(i -> setup.material(i)
                        .strength()
                        .filter(given -> isTested(setup))
                        .map(strength -> new FailureIndex(strength, greatest)))
                .toList();
    }

    /** Whether there is a strength, and a stress to test against it. */
    static boolean isTested(Setup setup) {
        return setup.model.displacements() > 0
                && setup.input.materials().values().stream()
                        .anyMatch(material -> material.strength().isPresent());
    }

    Spot at(Location location) {
        Snapshot.Point point = snapshot.at(location);
        int material = setup.materialOf[location.cell()];
        double[] principal = point.effectiveStress().principal();
        return new Spot(
                point,
                principal[0],
                principal[2],
                indices.get(material)
                        .map(index -> index.of(tested(point, material).principal()))
                        .orElse(Double.NaN));
    }

    private Tensor tested(Snapshot.Point point, int index) {
        Material material = setup.material(index);
        boolean whole = material.pores().isPresent()
                && material.strength().orElseThrow().effectiveStress() == Strength.EffectiveStress.TERZAGHI;
        return whole
                ? point.stress().plus(1, Tensor.isotropic(point.value(Field.PORE_PRESSURE)))
                : point.effectiveStress();
    }

    /** Reads some quantities at each node of the body, once for each material that it touches, and shows them. */
    void visitNodes(List<Readout<Spot>> readouts, ObjIntConsumer<double[]> visitor) {
        List<BitSet> seen = Stream.generate(BitSet::new).limit(indices.size()).toList();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (snapshot.period().holds(cell)) {
                visitNodes(cell, seen.get(setup.materialOf[cell]), readouts, visitor);
            }
        }
    }

    private void visitNodes(int cell, BitSet seen, List<Readout<Spot>> readouts, ObjIntConsumer<double[]> visitor) {
        for (int a = 0; a < mesh.type(cell).nodes(); a++) {
            int node = mesh.node(cell, a);
            if (!seen.get(node)) {
                seen.set(node);
                lastRead[node] = read(cell, a, readouts);
                readIn[node] = cell;
                visitor.accept(lastRead[node], node);
            }
        }
    }

    /** The quantities that were visited, at one of a cell's nodes. A picture mostly asks for the very same. */
    double[] read(int cell, int local, List<Readout<Spot>> readouts) {
        int node = mesh.node(cell, local);
        if (lastRead[node] != null && readIn[node] == cell) {
            return lastRead[node];
        }
        Spot spot = at(Location.ofNode(mesh, cell, local));
        double[] values = new double[readouts.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = readouts.get(i).value().applyAsDouble(spot);
        }
        return values;
    }

    /** The largest of C |q| h / k over the cells, with h a cell's length along the flow. Above 2 the kernel adds conduction. */
    double cellPeclet() {
        Model model = setup.model;
        double most = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Medium medium = model.medium(cell);
            int heat = medium.fields().indexOf(Field.TEMPERATURE);
            if (heat < 0 || !snapshot.period().holds(cell)) {
                continue;
            }
            double[] flow = new double[3];
            int corners = mesh.type(cell).corners();
            for (Field field : medium.fields()) {
                for (int a = 0; a < corners && field.kind() == Field.Kind.PRESSURE; a++) {
                    double[] flux = snapshot.flux(mesh.node(cell, a), field);
                    Arrays.setAll(flow, axis -> flow[axis] + flux[axis] / corners);
                }
            }
            Tensor unit = Tensor.isotropic(1);
            DoubleSummaryStatistics along = Arrays.stream(mesh.nodes(cell))
                    .mapToDouble(node -> unit.between(flow, mesh.position(node)))
                    .summaryStatistics();
            double conductivity = model.initialValue(Field.TEMPERATURE)
                    * medium.conductance(heat).between(flow, flow)
                    / unit.between(flow, flow);
            double peclet = model.fluidHeatCapacity() * (along.getMax() - along.getMin()) / conductivity;
            most = peclet > most ? peclet : most;
        }
        return most;
    }
}
