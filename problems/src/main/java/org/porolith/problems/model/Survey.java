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
import org.porolith.problems.model.Readout.Spot;

/** Looks over one snapshot: each node of each material once, with its failure index. */
final class Survey {
    final Snapshot snapshot;

    private final Setup setup;
    private final Mesh mesh;
    /** By material. */
    private final List<Optional<FailureIndex>> indices;

    Survey(Setup setup, Snapshot snapshot) {
        this.setup = setup;
        this.snapshot = snapshot;
        mesh = setup.mesh;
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
        return new Spot(
                point,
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

    /** Shows each node of the body, once for each material that it touches. */
    void visitNodes(ObjIntConsumer<Spot> visitor) {
        List<BitSet> seen = Stream.generate(BitSet::new).limit(indices.size()).toList();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            BitSet own = seen.get(setup.materialOf[cell]);
            for (int a = 0; a < mesh.type(cell).nodes() && snapshot.period().holds(cell); a++) {
                if (!own.get(mesh.node(cell, a))) {
                    own.set(mesh.node(cell, a));
                    visitor.accept(at(Location.ofNode(mesh, cell, a)), mesh.node(cell, a));
                }
            }
        }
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
