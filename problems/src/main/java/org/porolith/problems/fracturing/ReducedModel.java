package org.porolith.problems.fracturing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.control.Experiment;
import org.porolith.control.KalmanFilter;
import org.porolith.control.Moesp;
import org.porolith.control.StagedModel;
import org.porolith.control.StateSpace;
import org.porolith.fracture.Treatment;
import org.porolith.problems.internal.Sharing;

/**
 * How a job departs from that of a reference schedule, in one sample for the pad and one for each stage. Its state ends with the
 * logarithms of the modulus and of the pad's rate, each over its range. The width and the length are logarithms too.
 */
final class ReducedModel {
    private static final long SEED = 1;
    private static final int RUNS = 100;
    private static final int CHECKS = 20;
    private static final int WINDOW = 4;
    private static final int UNKNOWNS = 2;

    /** How far a training run's stages move from the reference, at most, and as a share of its mean. */
    private static final double SPREAD = 0.02;

    private static final double SPREAD_SHARE = 0.3;

    /** The gauges' share of error that the filter allows for. */
    private static final double NOISE = 1e-3;

    final Brief brief;
    final double[] reference;

    /** Its input is a stage's fraction less the reference's, and its outputs are the final zones' errors less the {@link #offset}, in ppga. */
    final StateSpace dynamics;

    /** The reference's own errors, in ppga. */
    private final RealVector expected;

    private final RockEffect rock;

    /** For jobs that it was not fitted to, in kg/m³: the final zones' departures in the simulator, and in this model. */
    final double[] simulated;

    final double[] predicted;

    /** Whether any training run screened out. The model knows only the others. */
    final boolean isNearScreenOut;

    private final double spread;
    private final StagedModel staged;
    /** By output. */
    private final double[] scales;
    /** The reference's outputs, by the cells of the simulator and then by sample. */
    private final Map<Integer, RealMatrix> references;

    /** Too many of the jobs to learn from screen out. */
    static final class Untrainable extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Throws {@link Untrainable} if too many of the training runs screen out. */
    ReducedModel(Brief brief, double[] reference, int threads) {
        this.brief = brief;
        this.reference = reference;
        spread = Math.min(SPREAD, SPREAD_SHARE * StatUtils.mean(reference));
        references = Stream.of(Brief.COARSE, Treatment.CELLS)
                .collect(Collectors.toMap(
                        cells -> cells,
                        cells ->
                                outputs(new Well(brief, 1, 1, cells), reference).orElseThrow(Untrainable::new)));
        int n = brief.count();
        int wanted = Math.max(RUNS, 6 * n);
        List<Experiment> raw = experiments(wanted + CHECKS, threads);
        if (raw.size() < CHECKS + 2 * (n + UNKNOWNS)) {
            throw new Untrainable();
        }
        isNearScreenOut = raw.size() < wanted + CHECKS;
        scales = scales(raw);
        DiagonalMatrix shrinking =
                new DiagonalMatrix(Arrays.stream(scales).map(scale -> 1 / scale).toArray());
        List<Experiment> all = raw.stream()
                .map(one -> new Experiment(one.inputs(), one.outputs().multiply(shrinking)))
                .toList();
        List<Experiment> fitted = all.subList(CHECKS, all.size());
        int window = Math.min(n + 1, Math.max(WINDOW, 2 + (n + UNKNOWNS) / scales.length));
        StateSpace found = Moesp.identify(fitted, Math.min(n + UNKNOWNS, (window - 1) * scales.length), window);
        int order = found.order();
        RealMatrix a = MatrixUtils.createRealMatrix(order + UNKNOWNS, order + UNKNOWNS);
        RealMatrix b = MatrixUtils.createRealMatrix(order + UNKNOWNS, 1 + UNKNOWNS);
        a.setSubMatrix(found.a().getData(), 0, 0);
        b.setSubMatrix(found.b().getData(), 0, 0);
        b.setSubMatrix(MatrixUtils.createRealIdentityMatrix(UNKNOWNS).getData(), order, 1);
        rock = new RockEffect(brief, reference, threads);
        staged = StagedModel.refit(
                new StateSpace(a, b, a),
                fitted.stream()
                        .map(one -> new Experiment(one.inputs(), withRock(one.outputs(), -1, one)))
                        .toList());
        // For the filter, the two unknowns are states that never change, and no longer inputs.
        RealMatrix held = a.copy();
        held.setSubMatrix(b.getSubMatrix(0, order + UNKNOWNS - 1, 1, UNKNOWNS).getData(), 0, order);
        RealMatrix zones =
                staged.outputs().get(n).getSubMatrix(Well.MEASURED, scales.length - 1, 0, order + UNKNOWNS - 1);
        dynamics = new StateSpace(
                held,
                b.getColumnMatrix(0).scalarMultiply(1 / spread),
                zones.scalarMultiply(scales[Well.MEASURED] / Brief.PPGA));
        expected = referenceOn(Treatment.CELLS)
                .getRowVector(n)
                .getSubVector(Well.MEASURED, brief.target().zones())
                .mapSubtract(brief.target().concentration())
                .mapDivide(Brief.PPGA);
        simulated = finalZones(all.subList(0, CHECKS), Experiment::outputs);
        predicted = finalZones(all.subList(0, CHECKS), one -> withRock(staged.respond(one.inputs()), 1, one));
    }

    /** Some outputs of an experiment, with a multiple of its rock's effect added to the final zones. */
    private RealMatrix withRock(RealMatrix outputs, double multiple, Experiment experiment) {
        RealVector effect = effect(experiment.inputs().getRowVector(0).getSubVector(1, UNKNOWNS));
        RealMatrix changed = outputs.copy();
        for (int zone = 0; zone < effect.getDimension(); zone++) {
            changed.addToEntry(
                    brief.count(), Well.MEASURED + zone, multiple * effect.getEntry(zone) / scales[Well.MEASURED]);
        }
        return changed;
    }

    private RealVector effect(RealVector unknowns) {
        double[] ranges = ranges();
        IntToDoubleFunction share = j -> ranges[j] > 0 ? Math.expm1(ranges[j] * unknowns.getEntry(j)) / ranges[j] : 0;
        return rock.at(share.applyAsDouble(0), share.applyAsDouble(1));
    }

    /** The final errors of the reference in ppga, in the rock that a state estimates. */
    RealVector offset(RealVector state) {
        return expected.combine(1, 1 / Brief.PPGA, effect(state.getSubVector(dynamics.order() - UNKNOWNS, UNKNOWNS)));
    }

    private RealMatrix referenceOn(int cells) {
        return Objects.requireNonNull(references.get(cells));
    }

    /** A row for each sample; empty if the job screens out. */
    private static Optional<RealMatrix> outputs(Well well, double[] fractions) {
        double[][] rows = new double[fractions.length + 1][];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = well.pump(Arrays.copyOfRange(fractions, Math.max(0, k - 1), k))
                    .outputs();
            for (int j = 0; j < Well.MEASURED; j++) {
                rows[k][j] = Math.log(rows[k][j]);
            }
        }
        return Optional.of(MatrixUtils.createRealMatrix(rows))
                .filter(any -> !well.job().hasScreenedOut());
    }

    private double[] ranges() {
        return new double[] {
            brief.uncertainty().youngsModulus(), brief.uncertainty().padRate()
        };
    }

    /** The numbers are drawn before the runs are shared out, so that the model does not depend on the threads. */
    private List<Experiment> experiments(int count, int threads) {
        Random random = new Random(SEED);
        double[] ranges = ranges();
        List<double[]> draws = Stream.generate(
                        () -> random.doubles(UNKNOWNS + reference.length, -1, 1).toArray())
                .limit(count)
                .toList();
        List<Optional<Experiment>> runs = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
        Sharing.work(threads, count, i -> {
            double[] draw = draws.get(i);
            double[] fractions = IntStream.range(0, reference.length)
                    .mapToDouble(k -> Math.max(0, reference[k] + spread * draw[UNKNOWNS + k]))
                    .toArray();
            RealMatrix inputs = MatrixUtils.createRealMatrix(fractions.length + 1, 1 + UNKNOWNS);
            for (int k = 0; k <= fractions.length; k++) {
                inputs.setEntry(k, 0, k == 0 ? 0 : (fractions[k - 1] - reference[k - 1]) / spread);
                for (int j = 0; j < UNKNOWNS; j++) {
                    inputs.setEntry(k, 1 + j, ranges[j] > 0 ? Math.log1p(ranges[j] * draw[j]) / ranges[j] : 0);
                }
            }
            Well well = new Well(brief, 1 + ranges[0] * draw[0], 1 + ranges[1] * draw[1], Brief.COARSE);
            runs.set(
                    i,
                    outputs(well, fractions)
                            .map(outputs -> new Experiment(inputs, outputs.subtract(referenceOn(Brief.COARSE)))));
        });
        return runs.stream().flatMap(Optional::stream).toList();
    }

    /** The spread of each output, with one for all the zones. */
    private static double[] scales(List<Experiment> runs) {
        int outputs = runs.get(0).outputs().getColumnDimension();
        double[] variances = IntStream.range(0, outputs)
                .mapToDouble(j -> runs.stream()
                        .flatMapToDouble(one -> Arrays.stream(one.outputs().getColumn(j)))
                        .map(value -> value * value)
                        .average()
                        .orElseThrow())
                .toArray();
        double ofZones = StatUtils.mean(variances, Well.MEASURED, outputs - Well.MEASURED);
        return IntStream.range(0, outputs)
                .mapToDouble(j -> Math.max(NOISE, Math.sqrt(j < Well.MEASURED ? variances[j] : ofZones)))
                .toArray();
    }

    private double[] finalZones(List<Experiment> runs, Function<Experiment, RealMatrix> outputs) {
        return runs.stream()
                .map(outputs)
                .flatMapToDouble(
                        rows -> Arrays.stream(rows.getRow(brief.count())).skip(Well.MEASURED))
                .map(zone -> zone * scales[Well.MEASURED])
                .toArray();
    }

    /** The root mean square of its error in the final zones of those jobs, in kg/m³. */
    double error() {
        return MathArrays.distance(simulated, predicted) / Math.sqrt(simulated.length);
    }

    /** Before the pad. Each unknown is even over its range. */
    KalmanFilter prior() {
        int order = dynamics.order();
        double[] variances = IntStream.range(0, order)
                .mapToDouble(i -> i < order - UNKNOWNS ? 0 : 1 / 3.0)
                .toArray();
        return new KalmanFilter(new ArrayRealVector(order), MatrixUtils.createRealDiagonalMatrix(variances));
    }

    /** After a sample with a departure of the fraction, given the width and the length in m from a simulator of some cells. */
    KalmanFilter filtered(KalmanFilter before, int sample, double departure, double[] measured, int cells) {
        int order = dynamics.order();
        double[] seen = new double[Well.MEASURED];
        double[] variances = new double[Well.MEASURED];
        for (int j = 0; j < Well.MEASURED; j++) {
            seen[j] = (Math.log(measured[j]) - referenceOn(cells).getEntry(sample, j)) / scales[j];
            variances[j] = staged.variances().getEntry(sample, j) + Math.pow(NOISE / scales[j], 2);
        }
        return before.predict(dynamics, MatrixUtils.createRealMatrix(order, order), departure)
                .update(
                        staged.outputs().get(sample).getSubMatrix(0, Well.MEASURED - 1, 0, order - 1),
                        MatrixUtils.createRealDiagonalMatrix(variances),
                        seen);
    }

    JobSummary.Estimate estimate(RealVector state) {
        int first = dynamics.order() - UNKNOWNS;
        return new JobSummary.Estimate(
                brief.pkn().rock().youngsModulus() * Math.exp(ranges()[0] * state.getEntry(first)),
                brief.pad().rate() * Math.exp(ranges()[1] * state.getEntry(first + 1)));
    }
}
