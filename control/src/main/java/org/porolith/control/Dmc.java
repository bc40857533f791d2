package org.porolith.control;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Dynamic matrix control: the law that would minimise the predicted errors and the moves, if no limit acted. */
public final class Dmc {
    private Dmc() {}

    /** From a step response as long as the model's horizon, the horizons of prediction and control, and the weights of errors and moves. */
    public static LinearLaw law(
            StepResponse response, int prediction, int control, RealMatrix outputWeight, RealMatrix moveWeight) {
        int outputs = outputWeight.getRowDimension();
        int inputs = moveWeight.getRowDimension();
        RealMatrix dynamic = Matrices.ofBlocks(prediction, control, (i, j) -> response.at(i - j + 1));
        RealMatrix weighted = Matrices.ofBlocks(
                        prediction, control, (i, j) -> outputWeight.multiply(response.at(i - j + 1)))
                .transpose();
        RealMatrix hessian = weighted.multiply(dynamic)
                .add(Matrices.ofBlocks(control, control, (i, j) -> moveWeight.scalarMultiply(i.equals(j) ? 1 : 0)));
        DecompositionSolver solver = new LUDecomposition(hessian, Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            throw new IllegalArgumentException(
                    "some move has no effect within the horizon and no weight; lengthen the horizon, or weigh the moves");
        }
        RealMatrix gain = solver.solve(weighted).getSubMatrix(0, inputs - 1, 0, prediction * outputs - 1);
        List<RealMatrix> ofMoves = IntStream.range(1, response.length())
                .mapToObj(j -> gain.multiply(Matrices.ofBlocks(
                        prediction, 1, (i, any) -> response.at(j).subtract(response.at(i + 1 + j)))))
                .toList();
        return new LinearLaw(
                ofMoves,
                List.of(gain.multiply(Matrices.ofBlocks(prediction, 1, (i, j) -> Matrices.identity(outputs)))),
                true);
    }

    /**
     * Such a law for one input and one output, with its gain on the error scheduled by the slope of the model's steady output
     * (Marusak, 2025).
     *
     * @param modelGain the end of the step response
     * @param gainStep the change of the input over which the slope is taken
     */
    public static Controller scheduled(LinearLaw law, double modelGain, Design design, double gainStep) {
        Design[] steady = {design};
        return law.scheduled(now -> {
            double input = now.previous().getEntry(0);
            steady[0] = steady[0].steadyUnder(new double[] {input});
            double slope =
                    (steady[0].steadyUnder(new double[] {input + gainStep}).outputs()[0]
                                    - steady[0].outputs()[0])
                            / gainStep;
            if (!(slope / modelGain > 1e-6)) {
                throw new IllegalStateException("the steady gain vanishes or changes sign at an input of "
                        + (float) input + "; limit the input, or move the set-point");
            }
            return modelGain / slope;
        });
    }
}
