package org.porolith.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.MathArrays;

/**
 * Approximate dynamic programming for a batch with one input and a cost at its end. The cost to go from a state is judged by
 * its nearest neighbours among the states that good runs had at the same stage.
 *
 * @param <S> a state before a decision
 */
public final class ApproximateDp<S> {
    /**
     * The batch, as a model knows it. Stages count from 0.
     *
     * @param <S> a state before a decision
     */
    public interface Batch<S> {
        /** The inputs to try; at least one. */
        double[] candidates(int stage, S state);

        /** The state after the stage. */
        S next(int stage, S state, double input);

        /** Where a state lies among others. A squared distance between two should be about what mistaking them could cost. */
        double[] features(int stage, S state);

        /** The final cost, if no choice is left that could change it. It must be known after the last stage. */
        OptionalDouble cost(int stage, S state);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Sample(double[] features, double costToGo) {}

    private record Choice(double input, double cost) {}

    private final Batch<S> batch;
    private final int neighbours;
    /** By stage. */
    private final List<List<Sample>> samples;

    /**
     * Learns from the states of some runs, each with one for every stage. A stage's costs depend only on the next one's, so one
     * sweep from the end gives what iterating would converge to.
     */
    public ApproximateDp(Batch<S> batch, List<List<S>> runs, int neighbours) {
        if (runs.isEmpty() || neighbours < 1) {
            throw new IllegalArgumentException("it needs a run and a neighbour, at least");
        }
        this.batch = batch;
        this.neighbours = neighbours;
        samples = new ArrayList<>(Collections.nCopies(runs.get(0).size(), List.of()));
        for (int k = samples.size() - 1; k > 0; k--) {
            int stage = k;
            samples.set(
                    k,
                    runs.stream()
                            .map(run -> run.get(stage))
                            .map(state -> new Sample(
                                    batch.features(stage, state),
                                    best(stage, state).cost()))
                            .toList());
        }
    }

    /** The input for a stage, by a search of that stage alone. */
    public double decide(int stage, S state) {
        return best(stage, state).input();
    }

    private Choice best(int stage, S state) {
        return Arrays.stream(batch.candidates(stage, state))
                .mapToObj(input -> new Choice(input, costToGo(stage + 1, batch.next(stage, state, input))))
                .min(Comparator.comparingDouble(Choice::cost))
                .orElseThrow();
    }

    /** A neighbour's cost is raised by its squared distance, or the search would be drawn to lucky samples far away. */
    private double costToGo(int stage, S state) {
        OptionalDouble known = batch.cost(stage, state);
        if (known.isPresent()) {
            return known.getAsDouble();
        }
        double[] features = batch.features(stage, state);
        List<Sample> nearest = samples.get(stage).stream()
                .sorted(Comparator.comparingDouble(sample -> MathArrays.distance(features, sample.features())))
                .limit(neighbours)
                .toList();
        double sum = 0;
        double weights = 0;
        for (Sample sample : nearest) {
            double distance = MathArrays.distance(features, sample.features());
            if (distance == 0) {
                return sample.costToGo();
            }
            sum += (sample.costToGo() + distance * distance) / distance;
            weights += 1 / distance;
        }
        return sum / weights;
    }
}
