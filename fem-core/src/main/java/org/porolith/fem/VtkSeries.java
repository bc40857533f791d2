package org.porolith.fem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Yielding;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Period;
import org.porolith.meshes.VtuWriter;
import org.porolith.meshes.VtuWriter.NodeArray;
import org.porolith.meshes.WholeFile;

/**
 * Writes each output for ParaView: {@code fields.pvd}, and {@code fields/0001.vtu} onwards. A file has the cells that are
 * there at its time, with the displacement, each field and its flux, the stresses and the strain, and
 * in a model that yields the plastic strain and the damage.
 */
public final class VtkSeries implements Observer {
    /** The file to open. */
    public static final String INDEX = "fields.pvd";

    /** Where the files go. */
    @FunctionalInterface
    public interface Destination {
        /** Writes one file, by its relative name. */
        void write(String name, WholeFile.Content content);
    }

    private final Destination destination;
    private final Map<Double, String> files = new TreeMap<>();
    private Optional<Period> period = Optional.empty();
    private Optional<VtuWriter> writer = Optional.empty();

    /** Writes into a folder, which is made if need be. Files of those names are replaced. */
    public VtkSeries(Path folder) {
        this(
                (name, content) -> {
                    try {
                        WholeFile.write(folder.resolve(name), content);
                    } catch (IOException e) {
                        throw new UncheckedIOException(
                                "cannot write " + folder.resolve(name) + ": " + e.getMessage(), e);
                    }
                },
                List.of());
    }

    /** Goes on with a series that already has a file for each of some times in s. */
    public VtkSeries(Destination destination, List<Double> written) {
        this.destination = destination;
        written.forEach(time -> files.put(time, fileName(files.size())));
    }

    /** The name of an output's file, counting from 0. */
    public static String fileName(int index) {
        return String.format(Locale.ROOT, "fields/%04d.vtu", index + 1);
    }

    @Override
    public void output(Snapshot snapshot) {
        output(snapshot, List.of());
    }

    /** Writes an output with further arrays. */
    public void output(Snapshot snapshot, List<NodeArray> more) {
        if (!period.equals(Optional.of(snapshot.period()))) {
            period = Optional.of(snapshot.period());
            writer = Optional.of(new VtuWriter(snapshot.model().mesh(), snapshot.period()::holds));
        }
        List<NodeArray> arrays =
                Stream.concat(arrays(snapshot).stream(), more.stream()).toList();
        String name = files.getOrDefault(snapshot.time(), fileName(files.size()));
        destination.write(name, out -> writer.orElseThrow().write(out, snapshot.time(), arrays));
        files.put(snapshot.time(), name);
        writeIndex();
    }

    /** Writes the list of the files so far. */
    public void writeIndex() {
        destination.write(INDEX, out -> out.write(VtuWriter.collection(files).getBytes(UTF_8)));
    }

    /** The arrays {@code plastic_strain}, {@code equivalent_plastic_strain}, {@code damage} and {@code yielded}, for some nodes. */
    public static List<NodeArray> arraysOf(int nodes, IntFunction<Yielding> atNode) {
        List<Yielding> all = IntStream.range(0, nodes).mapToObj(atNode).toList();
        return List.of(
                NodeArray.of(
                        "plastic_strain",
                        6,
                        nodes,
                        node -> all.get(node).plasticStrain().toArray()),
                new NodeArray(
                        "equivalent_plastic_strain",
                        1,
                        all.stream()
                                .mapToDouble(Yielding::equivalentPlasticStrain)
                                .toArray()),
                new NodeArray(
                        "damage", 1, all.stream().mapToDouble(Yielding::damage).toArray()),
                new NodeArray(
                        "yielded",
                        1,
                        all.stream().mapToDouble(one -> one.yielded() ? 1 : 0).toArray()));
    }

    private static List<NodeArray> arrays(Snapshot s) {
        List<NodeArray> arrays = new ArrayList<>();
        int nodes = s.model().mesh().nodeCount();
        if (s.model().displacements() > 0) {
            arrays.add(NodeArray.of("displacement", 3, nodes, node -> new double[] {
                s.displacement(node, Axis.X), s.displacement(node, Axis.Y), s.displacement(node, Axis.Z)
            }));
            arrays.add(NodeArray.of("stress", 6, nodes, node -> s.stress(node).toArray()));
            arrays.add(NodeArray.of(
                    "effective_stress",
                    6,
                    nodes,
                    node -> s.effectiveStress(node).toArray()));
            arrays.add(NodeArray.of("strain", 6, nodes, node -> s.strain(node).toArray()));
        }
        if (s.model().yields()) {
            arrays.addAll(arraysOf(nodes, s::yielding));
        }
        for (Field field : s.model().fields()) {
            arrays.add(NodeArray.of(field.name(), 1, nodes, node -> new double[] {s.value(node, field)}));
            arrays.add(NodeArray.of(field.fluxName(), 3, nodes, node -> s.flux(node, field)));
        }
        return arrays;
    }
}
