package org.porolith.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** A plant's runs from one state: one with its inputs held, and one with a step of each. It finds small, stable models of them. */
public final class StepTests {
    private static final int LONGEST_WINDOW = 60;
    private static final double ABSENT = 1e-10;

    /** A model that is not stable has its poles drawn in, until the largest is this share of a record's length away from 1. */
    private static final double SLOWEST = 0.01;

    /** In a projection, all the fields together count as this share of the outputs. */
    private static final double FIELD_WEIGHT = 0.01;

    /** A projection takes twice the order and so many more shapes, before it is balanced. */
    private static final int SPARE_SHAPES = 20;

    private final RealVector inputs;
    private final RealVector start;
    private final double[] sizes;
    /** By run, the free one last; then a row for each sample from 0: the change of the outputs, beyond the free run's for a step. */
    private final List<RealMatrix> responses = new ArrayList<>();

    /** The same for the fields, if there are any. */
    private final List<RealMatrix> fields = new ArrayList<>();

    /** Steps each input by its size, for some samples, and leaves the plant as it was. A plant's fields may be recorded too. */
    public StepTests(Plant plant, RealVector inputs, double[] sizes, int samples, Optional<Supplier<double[]>> state) {
        this.inputs = inputs;
        this.sizes = sizes.clone();
        start = Matrices.vector(plant.outputs());
        Plant.Saved saved = plant.save();
        for (int run = 0; run <= sizes.length; run++) {
            double[] held = inputs.toArray();
            if (run < sizes.length) {
                held[run] += sizes[run];
            }
            List<double[]> outputs = new ArrayList<>();
            List<double[]> states = new ArrayList<>();
            for (int k = 0; k <= samples; k++) {
                if (k > 0) {
                    plant.advance(held);
                }
                outputs.add(plant.outputs());
                state.ifPresent(own -> states.add(own.get()));
            }
            responses.add(Matrices.ofRows(outputs.stream()));
            state.ifPresent(own -> fields.add(Matrices.ofRows(states.stream())));
            saved.restore();
        }
        toChanges(responses);
        toChanges(fields);
    }

    private static void toChanges(List<RealMatrix> runs) {
        for (int run = 0; run < runs.size(); run++) {
            RealMatrix free = runs.get(runs.size() - 1);
            runs.set(
                    run,
                    runs.get(run)
                            .subtract(
                                    run + 1 < runs.size()
                                            ? free
                                            : Matrices.ofBlocks(
                                                    free.getRowDimension(), 1, (i, j) -> free.getRowMatrix(0))));
        }
    }

    private int samples() {
        return responses.get(0).getRowDimension() - 1;
    }

    /** The response to unit steps. */
    public StepResponse response() {
        return new StepResponse(IntStream.rangeClosed(0, samples())
                .mapToObj(k -> Matrices.ofRows(IntStream.range(0, sizes.length)
                                .mapToObj(j -> MathArrays.scale(
                                        1 / sizes[j], responses.get(j).getRow(k))))
                        .transpose())
                .toList());
    }

    /** A row for each sample of the run with the inputs held: the outputs' change from their start. */
    public RealMatrix free() {
        return responses.get(sizes.length).copy();
    }

    /** The largest difference from other tests of the same steps, over the largest response: for the worst output. */
    public double stepError(StepTests other) {
        return error(other, 0, sizes.length);
    }

    /** The same for the run with the inputs held. */
    public double freeError(StepTests other) {
        return error(other, sizes.length, sizes.length + 1);
    }

    private double error(StepTests other, int from, int to) {
        return IntStream.range(0, start.getDimension())
                .mapToDouble(i -> IntStream.range(from, to)
                                .mapToDouble(j -> responses
                                        .get(j)
                                        .getColumnVector(i)
                                        .getLInfDistance(other.responses.get(j).getColumnVector(i)))
                                .max()
                                .orElseThrow()
                        / Math.max(largest(i, from, to), 1e-6 * largest(i, 0, responses.size()) + Double.MIN_NORMAL))
                .max()
                .orElseThrow();
    }

    private double largest(int output, int from, int to) {
        return responses.subList(from, to).stream()
                .mapToDouble(run -> run.getColumnVector(output).getLInfNorm())
                .max()
                .orElseThrow();
    }

    /** The same tests on a model. */
    public StepTests on(Design model) {
        return new StepTests(model.plant(), inputs, sizes, samples(), Optional.empty());
    }

    /** By output: its largest response to a step, or else in the free run. */
    private double[] outputScales() {
        return IntStream.range(0, start.getDimension())
                .mapToDouble(i -> Math.max(largest(i, 0, sizes.length), 1e-3 * largest(i, 0, responses.size())))
                .map(scale -> scale > 0 ? scale : 1)
                .toArray();
    }

    /** Each run with its outputs scaled. */
    private List<RealMatrix> scaled() {
        DiagonalMatrix shrinking = new DiagonalMatrix(
                Arrays.stream(outputScales()).map(scale -> 1 / scale).toArray());
        return responses.stream().map(run -> Matrices.scaled(run, shrinking)).toList();
    }

    /** By run: what brings its largest scaled output to 1, if it moves at all. */
    private double[] runScales() {
        return scaled().stream()
                .mapToDouble(run -> Arrays.stream(run.getData())
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .map(most -> 1 / Math.max(1e-3, most))
                .toArray();
    }

    private static RealMatrix increments(RealMatrix run) {
        int last = run.getRowDimension() - 1;
        return run.getSubMatrix(1, last, 0, run.getColumnDimension() - 1)
                .subtract(run.getSubMatrix(0, last - 1, 0, run.getColumnDimension() - 1));
    }

    /** A model of an order from the outputs alone, by the eigensystem realisation of Juang and Pappa (1985). */
    public Design realised(int order) {
        int window = Math.max(1, Math.min(LONGEST_WINDOW, samples() / 2));
        return projected(
                order,
                scaled().stream()
                        .map(StepTests::increments)
                        .map(run -> Matrices.ofRows(IntStream.rangeClosed(0, samples() - window)
                                .mapToObj(k -> Matrices.joined(
                                        IntStream.range(k, k + window).mapToObj(run::getRow)))))
                        .toList());
    }

    /** A model of an order, by projecting a linear plant's step on the main shapes (POD) of the fields and outputs that were recorded. */
    public Design projected(int order) {
        List<RealMatrix> outputs = scaled();
        double[] ofRuns = runScales();
        double size = IntStream.range(0, ofRuns.length)
                .mapToDouble(
                        j -> ofRuns[j] * fields.get(j).getRowVector(samples()).getNorm())
                .max()
                .orElseThrow();
        Design large = projected(
                2 * order + SPARE_SHAPES,
                IntStream.range(0, outputs.size())
                        .mapToObj(j -> increments(Matrices.ofRows(IntStream.rangeClosed(0, samples())
                                .mapToObj(k -> Matrices.joined(Stream.of(
                                        outputs.get(j).getRow(k),
                                        // The loads that last acted are part of the state too.
                                        IntStream.range(0, ofRuns.length)
                                                .mapToDouble(run -> run == j && k > 0 ? 1 / ofRuns[j] : 0)
                                                .toArray(),
                                        MathArrays.scale(
                                                FIELD_WEIGHT / Math.max(size, Double.MIN_NORMAL),
                                                fields.get(j).getRow(k))))))))
                        .toList());
        // The shapes are ranked by their size. Balancing then keeps those that the outputs depend on.
        return on(large).realised(order);
    }

    /** Takes the states that follow a pulse, as rows for each run. */
    private Design projected(int order, List<RealMatrix> pulses) {
        double[] ofRuns = runScales();
        IntFunction<RealMatrix> from = shift -> Matrices.ofRows(IntStream.range(0, pulses.size())
                .boxed()
                .flatMap(j -> IntStream.range(shift, pulses.get(j).getRowDimension() - 1 + shift)
                        .mapToObj(k -> MathArrays.scale(ofRuns[j], pulses.get(j).getRow(k)))));
        SingularValueDecomposition parts = new SingularValueDecomposition(from.apply(0));
        int rank = (int) Arrays.stream(parts.getSingularValues())
                .filter(value -> value > ABSENT * parts.getNorm())
                .limit(order)
                .count();
        if (rank == 0) {
            throw new IllegalStateException("no output answers to any input");
        }
        RealMatrix shapes = parts.getV().getSubMatrix(0, parts.getV().getRowDimension() - 1, 0, rank - 1);
        RealMatrix weights = parts.getU().getSubMatrix(0, parts.getU().getRowDimension() - 1, 0, rank - 1);
        DiagonalMatrix inverses = new DiagonalMatrix(Arrays.stream(parts.getSingularValues(), 0, rank)
                .map(value -> 1 / value)
                .toArray());
        RealMatrix a = inverses.multiply(
                        weights.transpose().multiply(from.apply(1).multiply(shapes)))
                .transpose();
        RealMatrix b = Matrices.ofRows(pulses.stream().map(run -> shapes.preMultiply(run.getRow(0))))
                .transpose();
        // A state too many can fit the noise, and spoil the rest.
        return IntStream.rangeClosed(1, rank)
                .mapToObj(kept -> completed(
                        a.getSubMatrix(0, kept - 1, 0, kept - 1), b.getSubMatrix(0, kept - 1, 0, sizes.length), order))
                .map(model -> Map.entry(model, on(model)))
                .min(Comparator.comparingDouble(
                        tried -> Math.max(stepError(tried.getValue()), freeError(tried.getValue()))))
                .orElseThrow()
                .getKey();
    }

    /**
     * A model of an order by {@link Moesp}, from further runs whose inputs jump at random by up to the steps' sizes. So it fits
     * a nonlinear plant over that range. The plant must be as it was in the tests, and is left so.
     */
    public Design identified(int order, Plant plant, int runs) {
        Random random = new Random(1);
        double[] scales = outputScales();
        int m = sizes.length;
        RealMatrix free = free().getSubMatrix(1, samples(), 0, scales.length - 1);
        // The free run is the answer to a further input, which only it has.
        RealMatrix drifting = Matrices.zero(samples(), m + 1);
        drifting.setColumnVector(m, new ArrayRealVector(samples(), runScales()[m]));
        List<Experiment> experiments = new ArrayList<>(List.of(new Experiment(
                drifting,
                Matrices.scaled(free, new DiagonalMatrix(scales).inverse(0)).scalarMultiply(runScales()[m]))));
        for (int run = 0; run < runs; run++) {
            RealMatrix shares = Matrices.zero(samples(), m + 1);
            for (int k = 0; k < samples(); k++) {
                for (int j = 0; j < m; j++) {
                    shares.setEntry(
                            k,
                            j,
                            k > 0 && random.nextInt(4) > 0 ? shares.getEntry(k - 1, j) : 2 * random.nextDouble() - 1);
                }
            }
            RealMatrix held = Matrices.ofRows(Arrays.stream(shares.getData())
                    .map(row ->
                            MathArrays.ebeAdd(inputs.toArray(), MathArrays.ebeMultiply(sizes, Arrays.copyOf(row, m)))));
            experiments.add(new Experiment(
                    shares,
                    Matrices.ofRows(Arrays.stream(Experiment.on(plant, held)
                                    .outputs()
                                    .subtract(free)
                                    .getData())
                            .map(row -> MathArrays.ebeDivide(row, scales)))));
        }
        StateSpace found =
                Moesp.identify(experiments, order, Math.max(order + 1, Math.min(LONGEST_WINDOW, samples() / 3)));
        return completed(found.a(), found.b(), order);
    }

    /** Makes a model stable, fits its outputs to the tests, scales each state to reach about 1, and adds idle ones up to an order. */
    private Design completed(RealMatrix found, RealMatrix perRun, int order) {
        int n = found.getRowDimension();
        int m = sizes.length;
        double radius = Matrices.spectralRadius(found);
        RealMatrix a = radius < 1 - 1e-9 ? found : found.scalarMultiply((1 - SLOWEST / samples()) / radius);
        double[] ofRuns = runScales();
        StepResponse states = StepResponse.of(new StateSpace(a, perRun, Matrices.identity(n)), samples());
        RealMatrix x = Matrices.ofBlocks(
                m + 1,
                1,
                (j, any) -> Matrices.ofRows(states.samples().stream().map(one -> one.getColumn(j)))
                        .scalarMultiply(ofRuns[j]));
        RealMatrix c = Matrices.leastSquares(
                        x,
                        Matrices.ofBlocks(m + 1, 1, (j, any) -> responses.get(j).scalarMultiply(ofRuns[j])))
                .transpose();
        double[] reach = IntStream.range(0, n)
                .mapToDouble(i -> x.getColumnVector(i).getLInfNorm())
                .map(most -> most > 0 ? most : 1)
                .toArray();
        DiagonalMatrix growing = new DiagonalMatrix(reach);
        DiagonalMatrix shrinking = growing.inverse(0);
        RealMatrix b = Matrices.zero(order, m + 1);
        b.setSubMatrix(shrinking.multiply(perRun).getData(), 0, 0);
        StateSpace model = new StateSpace(
                Matrices.zero(order, order),
                Matrices.scaled(b.getSubMatrix(0, order - 1, 0, m - 1), new DiagonalMatrix(sizes).inverse(0)),
                Matrices.zero(start.getDimension(), order));
        model.a().setSubMatrix(shrinking.multiply(Matrices.scaled(a, growing)).getData(), 0, 0);
        model.c().setSubMatrix(Matrices.scaled(c, growing).getData(), 0, 0);
        return new Design(new Affine(model, inputs, start, b.getColumnVector(m)), new ArrayRealVector(order), inputs);
    }
}
