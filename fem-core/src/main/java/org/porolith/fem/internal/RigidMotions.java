package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Geometry;

/** The motions that strain one connected body nowhere, and how firmly its supports resist each blend of them. */
final class RigidMotions {
    /** Motions 0 to 2 slide along an axis, and 3 to 5 turn about one. */
    private final int[] motions;

    private final double[] origin;
    private final double size;
    /** The sum, over the supports, of the products of what each pair of motions does to them. */
    private final RealMatrix resistance;

    RigidMotions(Geometry geometry, double[] origin, double size) {
        motions = switch (geometry) {
            case AXISYMMETRIC -> new int[] {1};
            case PLANE_STRAIN, PLANE_STRESS -> new int[] {0, 1, 5};
            case GENERALIZED_PLANE_STRAIN -> new int[] {0, 1, 2, 5};
            case THREE_DIMENSIONAL -> new int[] {0, 1, 2, 3, 4, 5};
        };
        this.origin = origin;
        this.size = size;
        resistance = MatrixUtils.createRealMatrix(motions.length, motions.length);
    }

    /** Notes that the displacement at a point along an axis must be a factor times that at another. */
    void restrain(double[] point, int axis, double[] other, double factor) {
        double[] misfit = new double[motions.length];
        Arrays.setAll(
                misfit, m -> displacement(motions[m], point, axis) - factor * displacement(motions[m], other, axis));
        for (int i = 0; i < misfit.length * misfit.length; i++) {
            resistance.addToEntry(
                    i / misfit.length, i % misfit.length, misfit[i / misfit.length] * misfit[i % misfit.length]);
        }
    }

    /** The motion that nothing resists, in words. */
    Optional<String> free() {
        List<String> slides = IntStream.range(0, motions.length)
                .filter(m -> motions[m] < 3 && resistance.getEntry(m, m) == 0)
                .mapToObj(m -> Axis.of(motions[m]).label())
                .toList();
        if (!slides.isEmpty()) {
            return Optional.of("slide along " + String.join(" and ", slides));
        }
        SingularValueDecomposition modes = new SingularValueDecomposition(resistance);
        if (modes.getInverseConditionNumber() > 1e-14) {
            return Optional.empty();
        }
        double[] blend = modes.getV().getColumn(motions.length - 1);
        return IntStream.range(0, motions.length)
                .filter(m -> motions[m] >= 3)
                .boxed()
                .max(Comparator.comparingDouble(m -> Math.abs(blend[m])))
                .map(m -> "turn about " + Axis.of(motions[m] - 3).label());
    }

    private double displacement(int motion, double[] point, int axis) {
        if (motion < 3 || motion - 3 == axis) {
            return motion == axis ? 1 : 0;
        }
        int arm = 3 - axis - (motion - 3);
        return (arm == (axis + 2) % 3 ? 1 : -1) * (point[arm] - origin[arm]) / size;
    }
}
