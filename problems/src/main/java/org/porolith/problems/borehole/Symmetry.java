package org.porolith.problems.borehole;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;

/** Tests, to round-off, for the symmetry that lets a well be solved as a body of revolution. */
final class Symmetry {
    private Symmetry() {}

    /** Whether a medium and its initial stress are the same all round the well. */
    static boolean isRound(Medium medium, Tensor stress) {
        return isIsotropic(medium) && isClose(stress, Tensor.diagonal(stress.xx(), stress.xx(), stress.zz()));
    }

    /** Whether a medium is the same in every direction. */
    private static boolean isIsotropic(Medium medium) {
        return (medium.isLinear() || medium.solid().isIsotropic())
                && medium.solid().elasticStiffness().isIsotropic()
                && IntStream.range(0, medium.fields().size())
                        .boxed()
                        .flatMap(i -> Stream.of(medium.coupling(i), medium.conductance(i)))
                        .allMatch(tensor -> isClose(tensor, Tensor.isotropic(tensor.mean())));
    }

    private static boolean isClose(Tensor a, Tensor b) {
        Tensor difference = a.plus(-1, b);
        return difference.dot(difference) <= 1e-18 * a.dot(a);
    }
}
