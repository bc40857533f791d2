package org.porolith.problems.cracks;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.porolith.fracture.cracks.Equilibrium;
import org.porolith.fracture.cracks.Face;
import org.porolith.fracture.cracks.Kink;
import org.porolith.fracture.cracks.ThermalFracture;
import org.porolith.problems.cracks.ThermalRun.Extent;
import org.porolith.problems.cracks.ThermalRun.Frame;
import org.porolith.report.Column;
import org.porolith.report.Csv;
import org.porolith.report.ResultFolder;

/** The CSV files of heated ground. */
final class ThermalTables {
    static final String PROBES = "probes.csv";
    static final String TIPS = "tips.csv";
    static final String HISTORY = "history.csv";
    static final String CRACKS = "cracks.csv";

    private record Timed<T>(double time, String name, T value) {}

    private ThermalTables() {}

    static void write(ResultFolder results, List<Frame> frames, List<String> names, double initialTemperature) {

        results.write(
                PROBES,
                Csv.of(
                        List.<Column<Timed<Equilibrium.Point>>>of(
                                Column.number("time", "s", Timed::time),
                                Column.text("probe", Timed::name),
                                column("temperature", "K", point -> initialTemperature + point.warming()),
                                column(
                                        "stress_xx",
                                        "Pa",
                                        point -> point.stress().xx()),
                                column(
                                        "stress_yy",
                                        "Pa",
                                        point -> point.stress().yy()),
                                column(
                                        "stress_xy",
                                        "Pa",
                                        point -> point.stress().xy()),
                                column(
                                        "displacement_x",
                                        "m",
                                        point -> point.displacement().x()),
                                column(
                                        "displacement_y",
                                        "m",
                                        point -> point.displacement().y())),
                        rows(frames, Frame::probes, names::get)));
        results.write(
                TIPS,
                Csv.of(
                        List.<Column<Timed<ThermalFracture.Tip>>>of(
                                Column.number("time", "s", Timed::time),
                                Column.count("tip", row -> row.value().number()),
                                column("x", "m", tip -> tip.place().x()),
                                column("y", "m", tip -> tip.place().y()),
                                column("k1", "Pa*m^0.5", ThermalFracture.Tip::k1),
                                column("k2", "Pa*m^0.5", ThermalFracture.Tip::k2),
                                column(
                                        "criterion",
                                        "",
                                        tip -> tip.kink().map(Kink::criterion).orElse(Double.NaN)),
                                column(
                                        "kink_angle",
                                        "rad",
                                        tip -> tip.kink().map(Kink::angle).orElse(Double.NaN))),
                        rows(frames, Frame::tips, i -> "")));
        results.write(
                HISTORY,
                Csv.of(
                        List.<Column<Extent>>of(
                                Column.number("time", "s", Extent::time),
                                Column.number("crack_length", "m", Extent::crackLength),
                                Column.count("new_cracks", Extent::newCracks)),
                        frames.stream().map(Frame::extent).toList()));
        results.write(
                CRACKS,
                Csv.streamed(
                        List.<Column<Timed<Face>>>of(
                                Column.number("time", "s", Timed::time),
                                Column.count("crack", row -> row.value().crack()),
                                column("from_x", "m", face -> face.from().x()),
                                column("from_y", "m", face -> face.from().y()),
                                column("to_x", "m", face -> face.to().x()),
                                column("to_y", "m", face -> face.to().y()),
                                column("opening", "m", Face::opening),
                                column("slip", "m", Face::slip)),
                        rows(frames, Frame::faces, i -> "")::stream));
    }

    private static <T> List<Timed<T>> rows(
            List<Frame> frames, Function<Frame, List<T>> part, IntFunction<String> name) {
        return frames.stream()
                .flatMap(frame -> IntStream.range(0, part.apply(frame).size())
                        .mapToObj(i -> new Timed<>(
                                frame.extent().time(),
                                name.apply(i),
                                part.apply(frame).get(i))))
                .toList();
    }

    private static <T> Column<Timed<T>> column(String name, String unit, ToDoubleFunction<T> value) {
        return Column.number(name, unit, row -> value.applyAsDouble(row.value()));
    }
}
