package org.porolith.problems.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.Simulation;
import org.porolith.fem.Snapshot;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Period;
import org.porolith.meshes.Location;
import org.porolith.problems.internal.Readout;
import org.porolith.problems.internal.RunCheckpoint;
import org.porolith.problems.internal.Table;
import org.porolith.problems.model.Readouts.Side;
import org.porolith.problems.model.Readouts.Spot;
import org.porolith.report.Column;
import org.porolith.report.Csv;
import org.porolith.report.LinePlot;
import org.porolith.report.ResultFolder;

/** All that a run records besides its ParaView files. The tables and the report are made from it alone. */
final class Journal {
    static final String PROBES = "probes.csv";
    static final String BOUNDARIES = "boundaries.csv";

    static final String TIME = RunCheckpoint.TIME;
    /** The place of a row's probe or boundary among those of the case. */
    static final String ITEM = "item";

    static final String PECLET = "cell_peclet";

    final List<Readout<Spot>> atProbes;
    final List<Readout<Spot>> primary;
    final List<Readout<Spot>> drawn;
    final List<Readout<Side>> onBoundaries;
    /** A row for each output time, with the least and the greatest of each drawn quantity. */
    final Table outputs;

    final Table probes;
    final Table boundaries;
    /** The first probes at the steps between the outputs. */
    final Table steps;
    /** A row for each vertex of each picture. */
    final Table pictures;

    private final Setup setup;
    private final Map<Period, List<Optional<Location>>> places = new HashMap<>();

    Journal(Setup setup) {
        this.setup = setup;
        boolean tested = Survey.isTested(setup);
        atProbes = Readouts.atProbes(setup.model, tested);
        primary = Readouts.primary(setup.model);
        drawn = Readouts.drawn(setup.model, tested);
        onBoundaries = Readouts.onBoundaries(setup.model);
        Stream<String> ends =
                drawn.stream().flatMap(readout -> Stream.of(least(readout.name()), greatest(readout.name())));
        outputs = new Table(Stream.concat(Stream.of(TIME, PECLET), ends).toList());
        probes = table(atProbes);
        boundaries = table(onBoundaries);
        steps = table(primary);
        pictures = table(drawn);
    }

    private static Table table(List<? extends Readout<?>> readouts) {
        return new Table(Stream.concat(Stream.of(TIME, ITEM), readouts.stream().map(Readout::name))
                .toList());
    }

    static String least(String quantity) {
        return quantity + ".min";
    }

    static String greatest(String quantity) {
        return quantity + ".max";
    }

    Map<String, Table> tables() {
        return new TreeMap<>(Map.of(
                RunCheckpoint.OUTPUTS,
                outputs,
                "probes",
                probes,
                "boundaries",
                boundaries,
                "steps",
                steps,
                "pictures",
                pictures));
    }

    /** Records an output, and returns the failure index at each node. */
    double[] addOutput(Survey survey) {
        Snapshot snapshot = survey.snapshot;
        List<Optional<Location>> located = places(snapshot.period());
        for (int i = 0; i < located.size(); i++) {
            probes.add(row(snapshot.time(), i, atProbes, located.get(i).map(survey::at)));
        }
        for (int i = 0; i < setup.boundaries.size(); i++) {
            boundaries.add(
                    row(snapshot.time(), i, onBoundaries, Optional.of(new Side(snapshot, setup.boundaries.get(i)))));
        }
        double[] ends = new double[2 + 2 * drawn.size()];
        double[] failure = new double[setup.mesh.nodeCount()];
        Arrays.fill(ends, Double.NaN);
        Arrays.fill(failure, Double.NaN);
        int index = drawn.stream().map(Readout::name).toList().indexOf(Readouts.FAILURE_INDEX);
        survey.visitNodes(drawn, (values, node) -> {
            for (int i = 0; i < values.length; i++) {
                double value = values[i];
                ends[2 + 2 * i] = -greater(-ends[2 + 2 * i], -value);
                ends[3 + 2 * i] = greater(ends[3 + 2 * i], value);
            }
            failure[node] = index < 0 ? Double.NaN : greater(failure[node], values[index]);
        });
        ends[0] = snapshot.time();
        ends[1] = setup.model.advectsHeat() ? survey.cellPeclet() : Double.NaN;
        outputs.add(ends);
        return failure;
    }

    /** NaN stands for no value, and loses to any number. */
    private static double greater(double a, double b) {
        return Double.isNaN(a) || b > a ? b : a;
    }

    void addStep(Simulation simulation) {
        List<Optional<Location>> located = places(simulation.period());
        for (int i = 0; i < Math.min(LinePlot.MOST_CURVES, located.size()); i++) {
            DoubleStream head = DoubleStream.of(simulation.time(), i);
            located.get(i)
                    .ifPresent(at -> steps.add(Stream.of(
                                    head,
                                    setup.model.fields().stream().mapToDouble(field -> simulation.value(at, field)),
                                    IntStream.range(0, setup.model.displacements())
                                            .mapToDouble(axis -> simulation.displacement(at, Axis.of(axis))))
                            .flatMapToDouble(part -> part)
                            .toArray()));
        }
    }

    void addPicture(Survey survey, Drawing drawing) {
        double[] row = new double[2 + drawn.size()];
        row[0] = survey.snapshot.time();
        pictures.makeRoom(drawing.vertices());
        for (int i = 0; i < drawing.vertices(); i++) {
            row[1] = i;
            System.arraycopy(survey.read(drawing.cell(i), drawing.local(i), drawn), 0, row, 2, drawn.size());
            pictures.add(row);
        }
    }

    private static <T> double[] row(double time, int item, List<Readout<T>> readouts, Optional<T> source) {
        double[] row = new double[2 + readouts.size()];
        row[0] = time;
        row[1] = item;
        for (int i = 0; i < readouts.size(); i++) {
            row[2 + i] = source.isPresent() ? readouts.get(i).value().applyAsDouble(source.get()) : Double.NaN;
        }
        return row;
    }

    private List<Optional<Location>> places(Period period) {
        return places.computeIfAbsent(
                period,
                key -> setup.probes.values().stream()
                        .map(point -> setup.locate(point, period))
                        .toList());
    }

    void writeTables(ResultFolder results) {
        List<double[]> points = List.copyOf(setup.probes.values());
        List<Column<Integer>> coordinates = IntStream.range(0, setup.mesh.dimension())
                .mapToObj(axis -> Column.<Integer>number(
                        Axis.of(axis).label(), "m", row -> points.get((int) probes.get(row, ITEM))[axis]))
                .toList();
        results.write(PROBES, csv(probes, "probe", List.copyOf(setup.probes.keySet()), coordinates, atProbes));
        results.write(BOUNDARIES, csv(boundaries, "boundary", setup.boundaries, List.of(), onBoundaries));
    }

    private static String csv(
            Table table,
            String item,
            List<String> names,
            List<Column<Integer>> more,
            List<? extends Readout<?>> readouts) {
        List<Column<Integer>> columns = new ArrayList<>();
        columns.add(Column.number(TIME, "s", row -> table.get(row, TIME)));
        columns.add(Column.text(item, row -> names.get((int) table.get(row, ITEM))));
        columns.addAll(more);
        readouts.forEach(readout ->
                columns.add(Column.number(readout.name(), readout.unit(), row -> table.get(row, readout.name()))));
        return Csv.of(columns, IntStream.range(0, table.rows()).boxed().toList());
    }
}
