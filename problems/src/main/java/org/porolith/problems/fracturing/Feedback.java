package org.porolith.problems.fracturing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.control.ApproximateDp;
import org.porolith.control.KalmanFilter;
import org.porolith.control.ShrinkingHorizon;
import org.porolith.fracture.Treatment;
import org.porolith.problems.fracturing.FracturingControlCase.Uncertainty;
import org.porolith.problems.internal.Sharing;

/** Chooses each stage from the width and the length so far, by predictive control or by approximate dynamic programming. */
final class Feedback {
    private static final int CANDIDATES = 41;

    /** The shares of a stage that are tried if it would screen out, and the share of the estimated pad that is then relied on. */
    private static final double[] LEANER = {1, 0.8, 0.6, 0.4, 0.2, 0};

    private static final double SURE_PAD = 0.98;

    /** What a controller knows before a stage: the reduced model's state, and the fractions that it has pumped. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Situation(RealVector state, double[] past) {}

    /** A job under control, with the situation before each of its stages and the mean seconds of a decision. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Loop(double[] fractions, List<Situation> situations, JobSummary.Estimate estimate, double decisionSeconds) {}

    private final ReducedModel model;
    private final Ramp ramp;
    private final ShrinkingHorizon horizon;
    private final int stages;

    Feedback(ReducedModel model) {
        this.model = model;
        ramp = new Ramp(model.brief);
        stages = model.brief.count();
        horizon = new ShrinkingHorizon(model.dynamics, model::offset, stages, 1);
    }

    /** Pumps a job in a well, of which a policy sees only what can be measured. One that has screened out tells nothing more. */
    Loop run(ToDoubleFunction<Situation> policy, Well well) {
        KalmanFilter filter = model.prior();
        double[] past = {};
        List<Situation> situations = new ArrayList<>();
        long spent = 0;
        for (int k = 0; ; k++) {
            double[] measured = Arrays.copyOf(well.outputs(), Well.MEASURED);
            long start = System.nanoTime();
            double departure = k == 0 ? 0 : past[k - 1] - model.reference[k - 1];
            filter = well.job().hasScreenedOut()
                    ? new KalmanFilter(model.dynamics.next(filter.state(), departure), filter.covariance())
                    : model.filtered(filter, k, departure, measured, well.cells);
            if (k == stages) {
                return new Loop(past, situations, model.estimate(filter.state()), spent / 1e9 / stages);
            }
            situations.add(new Situation(filter.state(), past));
            past = after(past, ramp.clip(past, policy.applyAsDouble(situations.get(k))));
            spent += System.nanoTime() - start;
            well.advance(past[k]);
        }
    }

    private static double[] after(double[] past, double fraction) {
        double[] longer = Arrays.copyOf(past, past.length + 1);
        longer[past.length] = fraction;
        return longer;
    }

    private double[] restOfReference(Situation now) {
        return Arrays.copyOfRange(model.reference, now.past().length, stages);
    }

    /** The first stage of the best plan for the rest. */
    double predictive(Situation now) {
        double[] origin = restOfReference(now);
        double[] start = MathArrays.ebeSubtract(ramp.even(now.past()), origin);
        return origin[0] + horizon.plan(now.state(), start, at -> ramp.limits(now.past(), origin, at))[0];
    }

    /** A policy that pumps a leaner stage where the full simulator, in the estimated rock, finds that this averts a screen-out. */
    ToDoubleFunction<Situation> guarded(ToDoubleFunction<Situation> policy) {
        return !model.isNearScreenOut
                ? policy
                : now -> {
                    double wanted = policy.applyAsDouble(now);
                    return Arrays.stream(LEANER)
                            .map(share -> ramp.clip(now.past(), share * wanted))
                            .distinct()
                            .filter(fraction -> !screensOut(now, fraction))
                            .findFirst()
                            .orElse(wanted);
                };
    }

    /** After that stage, the rest rises in equal steps. */
    private boolean screensOut(Situation now, double fraction) {
        double[] past = after(now.past(), fraction);
        double[] rest = past.length < stages ? ramp.even(past) : new double[0];
        JobSummary.Estimate rock = model.estimate(now.state());
        Brief brief = model.brief;
        return new Well(
                        brief,
                        rock.youngsModulus() / brief.pkn().rock().youngsModulus(),
                        SURE_PAD * rock.padRate() / brief.pad().rate(),
                        Treatment.CELLS)
                .pump(past)
                .pump(rest)
                .job()
                .hasScreenedOut();
    }

    /**
     * Learns from predictive control of some plants that are spread over the uncertainty.
     *
     * @throws ReducedModel.Untrainable if all of them screen out
     */
    ToDoubleFunction<Situation> learned(int plants, int neighbours, int threads) {
        Uncertainty range = model.brief.uncertainty();
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(2);
        List<double[]> spread =
                Stream.generate(sobol::nextVector).skip(1).limit(plants).toList();
        List<Optional<Loop>> loops = new ArrayList<>(Collections.nCopies(plants, Optional.empty()));
        Sharing.work(threads, plants, i -> {
            Well well = new Well(
                    model.brief,
                    1 + range.youngsModulus() * (2 * spread.get(i)[0] - 1),
                    1 + range.padRate() * (2 * spread.get(i)[1] - 1),
                    Brief.COARSE);

            loops.set(
                    i,
                    Optional.of(run(this::predictive, well))
                            .filter(loop -> !well.job().hasScreenedOut()));
        });
        List<Loop> good = loops.stream().flatMap(Optional::stream).toList();
        if (good.isEmpty()) {
            throw new ReducedModel.Untrainable();
        }
        ApproximateDp<Situation> program = new ApproximateDp<>(
                new Batch(good), good.stream().map(Loop::situations).toList(), neighbours);
        return now -> program.decide(now.past().length, now);
    }

    /** The job as the reduced model knows it. */
    private final class Batch implements ApproximateDp.Batch<Situation> {
        private final List<Loop> training;

        Batch(List<Loop> training) {
            this.training = training;
        }

        @Override
        public double[] candidates(int stage, Situation now) {
            DoubleSummaryStatistics tried = training.stream()
                    .mapToDouble(loop -> loop.fractions()[stage])
                    .summaryStatistics();
            double least = ramp.clip(now.past(), 0);
            double most = ramp.clip(now.past(), 1);
            return IntStream.range(0, CANDIDATES)
                    .mapToDouble(i -> Math.max(
                            least,
                            Math.min(most, tried.getMin() + (tried.getMax() - tried.getMin()) * i / (CANDIDATES - 1))))
                    .distinct()
                    .toArray();
        }

        @Override
        public Situation next(int stage, Situation now, double fraction) {
            return new Situation(
                    model.dynamics.next(now.state(), fraction - model.reference[stage]), after(now.past(), fraction));
        }

        /** The final errors if the rest follows the reference, scaled to the mass that is left; their squares add up to a mean. */
        @Override
        public double[] features(int stage, Situation now) {
            double[] rest = restOfReference(now);
            double more = rest.length == 0 ? 0 : ramp.left(now.past()) / StatUtils.sum(rest) - 1;
            return horizon.errors(now.state(), MathArrays.scale(more, rest))
                    .mapDivide(Math.sqrt(model.brief.target().zones()))
                    .toArray();
        }

        /** The last stage pumps what is left, so it has no choice. */
        @Override
        public OptionalDouble cost(int stage, Situation now) {
            return stage >= stages - 1
                    ? OptionalDouble.of(StatUtils.sumSq(features(stage, now)))
                    : OptionalDouble.empty();
        }
    }
}
