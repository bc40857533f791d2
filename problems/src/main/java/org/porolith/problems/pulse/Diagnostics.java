package org.porolith.problems.pulse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.porolith.problems.pulse.internal.Decay;
import org.porolith.problems.pulse.internal.FluidTable;
import org.porolith.problems.pulse.internal.Pair;
import org.porolith.problems.pulse.internal.Rig;
import org.porolith.report.Column;
import org.porolith.report.Csv;

/** Each vessel's pseudo-pressure, from 0 at the core's start to 1 at the upstream vessel's, and its derivative in 1/s. */
final class Diagnostics {
    /** The width of the groups of rows that a slope is taken over, as a share of their time, and their least count. */
    private static final double WIDTH = 0.25;

    private static final int FEWEST_ROWS = 4;

    /** The model at a time in s, and perhaps the record there. */
    record Row(double time, Pair pseudo, Pair derivative, Pair measuredPseudo, Pair measuredDerivative) {}

    private static final Pair NONE = new Pair(Double.NaN, Double.NaN);

    private final Rig rig;
    private final Decay decay;

    Diagnostics(Rig rig, Decay decay) {
        this.rig = rig;
        this.decay = decay;
    }

    private double range() {
        return rig.fluid.pseudoPressure(rig.start() + rig.pulse()) - rig.fluid.pseudoPressure(rig.start());
    }

    private double pseudo(double pressure) {
        return (rig.fluid.pseudoPressure(pressure) - rig.fluid.pseudoPressure(rig.start())) / range();
    }

    private double derivative(double pressure, double rate) {
        FluidTable.State state = rig.fluid.at(pressure);
        return state.density() / state.viscosity() * rate / range();
    }

    /** As the valve opens, the upstream derivative is infinite. */
    Row at(double time) {
        Pair p = decay.at(time);
        Pair rate = time > 0 ? decay.ratesAt(time) : new Pair(Double.NaN, 0);
        return new Row(
                time,
                new Pair(pseudo(p.upstream()), pseudo(p.downstream())),
                new Pair(derivative(p.upstream(), rate.upstream()), derivative(p.downstream(), rate.downstream())),
                NONE,
                NONE);
    }

    /** A record's slopes, by least squares over groups that are even in the logarithm of time. */
    List<Row> beside(Recording record) {
        Bins bins = new Bins(record, record.times[0] > 0 ? 0 : 1, WIDTH, FEWEST_ROWS);
        return IntStream.range(0, bins.size())
                .mapToObj(bin -> {
                    double time = bins.times[bin];
                    SimpleRegression up = line(record, record.upstream, bins, bin);
                    SimpleRegression down = line(record, record.downstream, bins, bin);
                    Row model = at(time);
                    return new Row(
                            time,
                            model.pseudo(),
                            model.derivative(),
                            new Pair(up.predict(time), down.predict(time)),
                            new Pair(up.getSlope(), down.getSlope()));
                })
                .toList();
    }

    private SimpleRegression line(Recording record, double[] pressures, Bins bins, int bin) {
        SimpleRegression line = new SimpleRegression();
        for (int row = bins.starts[bin]; row < bins.starts[bin + 1]; row++) {
            line.addData(record.times[row], pseudo(pressures[row]));
        }
        return line;
    }

    static String table(List<Row> rows, boolean measured) {
        List<Column<Row>> columns = new ArrayList<>(List.of(Column.number("time", "s", Row::time)));
        columns.addAll(ofBoth("", "pseudo_pressure", "", Row::pseudo));
        columns.addAll(ofBoth("", "derivative", "1/s", Row::derivative));
        if (measured) {
            columns.addAll(ofBoth("measured_", "pseudo_pressure", "", Row::measuredPseudo));
            columns.addAll(ofBoth("measured_", "derivative", "1/s", Row::measuredDerivative));
        }
        return Csv.of(columns, rows);
    }

    /** The columns of a quantity in the two vessels. */
    static <T> List<Column<T>> ofBoth(String prefix, String name, String unit, Function<T, Pair> pair) {
        return List.of(
                Column.number(
                        prefix + "upstream_" + name,
                        unit,
                        row -> pair.apply(row).upstream()),
                Column.number(
                        prefix + "downstream_" + name,
                        unit,
                        row -> pair.apply(row).downstream()));
    }
}
