package org.porolith.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * A linear model as a ratio of polynomials in z⁻¹ for each pair of an output and an input.
 *
 * @param outputs how many
 * @param inputs how many
 * @param elements those that are not 0; two for one pair add up
 */
public record TransferMatrix(int outputs, int inputs, List<Element> elements) {
    /** A sampled element is compared with its exact step response after so many samples. */
    private static final int CHECKED = 2000;

    /**
     * The response of one output to one input. The coefficients are in rising powers of z⁻¹, and the denominator starts with 1.
     *
     * @param to the output, from 0
     * @param from the input, from 0
     * @param numerator it starts with 0, since an input acts only after its sample
     */
    public record Element(int to, int from, PolynomialFunction numerator, PolynomialFunction denominator) {
        /** From the coefficients of a discrete element, with a delay in samples. */
        public static Element discrete(int to, int from, double[] numerator, double[] denominator, int delay) {
            double[] delayed = DoubleStream.concat(Arrays.stream(new double[delay]), Arrays.stream(numerator))
                    .toArray();
            if (denominator[0] == 0 || delayed[0] != 0) {
                throw new IllegalArgumentException(
                        "an input must act only after its sample: start the numerator with 0, or give a delay, and the denominator with another number");
            }
            return new Element(
                    to,
                    from,
                    new PolynomialFunction(MathArrays.scale(1 / denominator[0], delayed)),
                    new PolynomialFunction(MathArrays.scale(1 / denominator[0], denominator)));
        }

        /** From the coefficients in falling powers of s, with the input held for a sample of some units of time. */
        public static Element continuous(
                int to, int from, double[] numerator, double[] denominator, int delay, double sample) {
            int order = denominator.length - 1;
            if (numerator.length > order || denominator[0] == 0) {
                throw new IllegalArgumentException(
                        "the denominator must be of higher order than the numerator, and not start with 0");
            }
            double[] padded = DoubleStream.concat(
                            Arrays.stream(new double[order + 1 - numerator.length]), Arrays.stream(numerator))
                    .toArray();
            StateSpace held = companion(
                            MathArrays.scale(1 / denominator[0], padded),
                            MathArrays.scale(1 / denominator[0], denominator))
                    .sampled(sample);
            Element found = of(held).elements().get(0);
            StepResponse exact = StepResponse.of(held, CHECKED);
            RealMatrix kept = StepResponse.of(of(held).stateSpace(), CHECKED).at(CHECKED);
            if (kept.subtract(exact.at(CHECKED)).getNorm()
                    > 1e-6
                            * exact.samples().stream()
                                    .mapToDouble(RealMatrix::getNorm)
                                    .max()
                                    .orElseThrow()) {
                throw new IllegalArgumentException(
                        "polynomials of this order lose their digits at so short a sample; give the plant in state space");
            }
            return discrete(
                    to,
                    from,
                    found.numerator().getCoefficients(),
                    found.denominator().getCoefficients(),
                    delay);
        }
    }

    /** The same as a state-space model, by the recursion of Faddeev and LeVerrier. It suits low orders only. */
    public static TransferMatrix of(StateSpace model) {
        int n = model.order();
        double[] denominator = new double[n + 1];
        List<RealMatrix> numerators =
                new ArrayList<>(List.of(model.c().multiply(model.b()).scalarMultiply(0)));
        RealMatrix adjugate = Matrices.identity(n);
        denominator[0] = 1;
        for (int k = 1; k <= n; k++) {
            numerators.add(model.c().multiply(adjugate).multiply(model.b()));
            RealMatrix product = model.a().multiply(adjugate);
            denominator[k] = -product.getTrace() / k;
            adjugate = product.add(Matrices.identity(n).scalarMultiply(denominator[k]));
        }
        int inputs = model.b().getColumnDimension();
        int outputs = model.c().getRowDimension();
        return new TransferMatrix(
                outputs,
                inputs,
                IntStream.range(0, outputs * inputs)
                        .mapToObj(k -> Element.discrete(
                                k / inputs,
                                k % inputs,
                                numerators.stream()
                                        .mapToDouble(one -> one.getEntry(k / inputs, k % inputs))
                                        .toArray(),
                                denominator,
                                0))
                        .toList());
    }

    private static StateSpace companion(double[] numerator, double[] denominator) {
        int n = Math.max(1, Math.max(numerator.length, denominator.length) - 1);
        RealMatrix a = Matrices.zero(n, n);
        a.setColumn(0, MathArrays.scale(-1, Arrays.copyOfRange(denominator, 1, n + 1)));
        IntStream.range(1, n).forEach(i -> a.setEntry(i - 1, i, 1));
        return new StateSpace(
                a,
                MatrixUtils.createColumnRealMatrix(Arrays.copyOfRange(numerator, 1, n + 1)),
                Matrices.identity(n).getRowMatrix(0));
    }

    /** A model with states of its own for each element. */
    public StateSpace stateSpace() {
        List<StateSpace> parts = elements.stream()
                .map(one -> companion(
                        one.numerator().getCoefficients(), one.denominator().getCoefficients()))
                .toList();
        int order = parts.stream().mapToInt(StateSpace::order).sum();
        StateSpace whole = new StateSpace(
                Matrices.zero(order, order), Matrices.zero(order, inputs), Matrices.zero(outputs, order));
        for (int k = 0, at = 0; k < parts.size(); at += parts.get(k++).order()) {
            whole.a().setSubMatrix(parts.get(k).a().getData(), at, at);
            whole.b()
                    .setSubMatrix(
                            parts.get(k).b().getData(), at, elements.get(k).from());
            whole.c().setEntry(elements.get(k).to(), at, 1);
        }
        return whole;
    }

    /** The product of the distinct denominators of an output, but for any that a test leaves out. */
    PolynomialFunction denominatorOf(int output, Predicate<PolynomialFunction> leftOut) {
        return elements.stream()
                .filter(one -> one.to() == output)
                .map(Element::denominator)
                .distinct()
                .filter(leftOut.negate())
                .reduce(new PolynomialFunction(new double[] {1}), PolynomialFunction::multiply);
    }

    /** A pair's numerator over its output's whole denominator. */
    PolynomialFunction numeratorOf(int output, int input) {
        return elements.stream()
                .filter(one -> one.to() == output && one.from() == input)
                .map(one -> one.numerator().multiply(denominatorOf(output, one.denominator()::equals)))
                .reduce(new PolynomialFunction(new double[] {0}), PolynomialFunction::add);
    }
}
