package org.porolith.control;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The outputs after a unit step of each input.
 *
 * @param samples a matrix of outputs by inputs for each sample, from sample 0, which is zero. The last holds from then on
 */
public record StepResponse(List<RealMatrix> samples) {
    /** A linear model's, over some samples. */
    static StepResponse of(StateSpace model, int count) {
        List<RealMatrix> samples = new ArrayList<>();
        for (RealMatrix state = model.b().scalarMultiply(0);
                samples.size() <= count;
                state = model.a().multiply(state).add(model.b())) {
            samples.add(model.c().multiply(state));
        }
        return new StepResponse(samples);
    }

    /** The outputs at a sample; zero up to sample 0. */
    public RealMatrix at(int sample) {
        return samples.get(Math.max(0, Math.min(samples.size() - 1, sample)));
    }

    /** The response at a sample to a unit pulse. */
    public RealMatrix pulse(int sample) {
        return at(sample).subtract(at(sample - 1));
    }

    /** The last sample. */
    public int length() {
        return samples.size() - 1;
    }

    /** The same as a model, whose state is what the inputs so far will yet do to the outputs. */
    public StateSpace stateSpace() {
        int outputs = at(0).getRowDimension();
        RealMatrix unit = Matrices.identity(outputs);
        RealMatrix none = Matrices.zero(outputs, outputs);
        return new StateSpace(
                Matrices.ofBlocks(length(), length(), (i, j) -> j == i + 1 ? unit : none),
                Matrices.ofBlocks(length(), 1, (i, j) -> pulse(i + 1)),
                Matrices.ofBlocks(1, length(), (i, j) -> j == 0 ? unit : none));
    }
}
