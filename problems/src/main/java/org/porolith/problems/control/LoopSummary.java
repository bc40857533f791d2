package org.porolith.problems.control;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** What {@code summary.json} says of a loop, over all its rows. */
record LoopSummary(
        Map<String, Output> outputs,
        Map<String, Input> inputs,
        Optional<Record> controller,
        Optional<Estimation> estimator,
        Optional<Reduced> designModel) {
    record Output(double min, double max, double final_, double squaredError) {}

    record Input(double min, double max, double final_, double totalMovement, double largestMove) {}

    /**
     * Roots of mean squares.
     *
     * @param rmse of the scaled states, if the plant has them
     * @param lateRmse the same over the second half of the rows
     * @param outputErrors of each output's estimate
     */
    record Estimation(Optional<Double> rmse, Optional<Double> lateRmse, Map<String, Double> outputErrors) {}

    /**
     * A reduced model against what it was derived from. Each error is a share of the largest response, for the worst output.
     *
     * @param freeError with the inputs held
     */
    record Reduced(
            ReducedKeys.Method method,
            int order,
            double stepError,
            double freeError,
            double spectralRadius,
            double speedUp) {}

    static LoopSummary of(Wiring wiring, List<Row> rows, Optional<Record> controller, Optional<Reduction> reduction) {
        Map<String, Output> outputs = new LinkedHashMap<>();
        Map<String, Input> inputs = new LinkedHashMap<>();
        Map<String, Double> errors = new LinkedHashMap<>();
        int last = rows.size() - 1;
        IntStream.range(0, rows.isEmpty() ? 0 : wiring.layout.outputs().size()).forEach(i -> {
            String name = wiring.layout.outputs().get(i).name();
            RealVector y = column(rows, Row::outputs, i);
            outputs.put(
                    name,
                    new Output(
                            y.getMinValue(),
                            y.getMaxValue(),
                            y.getEntry(last),
                            Math.pow(y.getDistance(column(rows, Row::setPoints, i)), 2)));
            wiring.input
                    .estimator()
                    .ifPresent(any -> errors.put(
                            name,
                            y.getDistance(column(
                                            rows,
                                            row -> row.estimate().orElseThrow().outputs(),
                                            i))
                                    / Math.sqrt(rows.size())));
        });
        IntStream.range(0, rows.isEmpty() ? 0 : wiring.layout.inputs().size()).forEach(i -> {
            RealVector u = column(rows, Row::inputs, i);
            RealVector moves = u.subtract(
                    wiring.plant.inputs().getSubVector(i, 1).append(u).getSubVector(0, rows.size()));
            inputs.put(
                    wiring.layout.inputs().get(i).name(),
                    new Input(
                            u.getMinValue(),
                            u.getMaxValue(),
                            u.getEntry(last),
                            moves.getL1Norm(),
                            moves.getLInfNorm()));
        });
        return new LoopSummary(
                outputs,
                inputs,
                controller,
                Optional.of(new Estimation(rmse(rows), rmse(rows.subList(rows.size() / 2, rows.size())), errors))
                        .filter(any -> !errors.isEmpty()),
                reduction.map(own -> new Reduced(
                        own.method(),
                        own.design().state().getDimension(),
                        own.stepError(),
                        own.freeError(),
                        own.design().linearised().spectralRadius(),
                        own.speedUp())));
    }

    static RealVector column(List<Row> rows, Function<Row, RealVector> part, int place) {
        return new ArrayRealVector(
                rows.stream()
                        .map(part)
                        .mapToDouble(values -> values.getEntry(place))
                        .toArray(),
                false);
    }

    private static Optional<Double> rmse(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.estimate().flatMap(Row.Estimate::error).stream())
                .mapToDouble(error -> error * error)
                .average()
                .stream()
                .map(Math::sqrt)
                .boxed()
                .findFirst();
    }
}
