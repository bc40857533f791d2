package org.porolith.fem.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Geometry;

/** The motions that strain none of some joined pieces, and how firmly the supports and joints resist each blend of them. */
final class RigidMotions {
    /**
     * A motion that nothing resists.
     *
     * @param piece the one that moves most
     * @param words what it does
     */
    record Free(int piece, String words) {}

    /** Motions 0 to 2 slide along an axis, and 3 to 5 turn about one. */
    private final int[] motions;

    private final int pieces;
    private final double[] origin;
    private final double size;
    /** By piece and motion: the sum, over the restraints, of the products of what each pair does to them. */
    private final RealMatrix resistance;

    RigidMotions(Geometry geometry, int pieces, double[] origin, double size) {
        motions = switch (geometry) {
            case AXISYMMETRIC -> new int[] {1};
            case PLANE_STRAIN, PLANE_STRESS -> new int[] {0, 1, 5};
            case GENERALIZED_PLANE_STRAIN -> new int[] {0, 1, 2, 5};
            case THREE_DIMENSIONAL -> new int[] {0, 1, 2, 3, 4, 5};
        };
        this.pieces = pieces;
        this.origin = origin;
        this.size = size;
        resistance = MatrixUtils.createRealMatrix(pieces * motions.length, pieces * motions.length);
    }

    /** Notes that a piece's displacement at a point must be a factor times another's at another point, along an axis. */
    void restrain(int piece, double[] point, int otherPiece, double[] otherPoint, int axis, double factor) {
        double[] misfit = new double[resistance.getRowDimension()];
        for (int m = 0; m < motions.length; m++) {
            misfit[piece * motions.length + m] += displacement(motions[m], point, axis);
            misfit[otherPiece * motions.length + m] -= factor * displacement(motions[m], otherPoint, axis);
        }
        for (int i = 0; i < misfit.length; i++) {
            for (int j = 0; j < misfit.length && misfit[i] != 0; j++) {
                resistance.addToEntry(i, j, misfit[i] * misfit[j]);
            }
        }
    }

    Optional<Free> free() {
        List<String> slides = IntStream.range(0, motions.length)
                .filter(m -> motions[m] < 3 && resistanceToAll(m) == 0)
                .mapToObj(m -> Axis.of(motions[m]).label())
                .toList();
        if (!slides.isEmpty()) {
            return Optional.of(new Free(0, "slide along " + String.join(" and ", slides)));
        }
        SingularValueDecomposition modes = new SingularValueDecomposition(resistance);
        if (modes.getInverseConditionNumber() > 1e-14) {
            return Optional.empty();
        }
        double[] blend = modes.getV().getColumn(resistance.getColumnDimension() - 1);
        // A turn about a point away from the origin comes with a slide, so any turn at all is the cause.
        int most = IntStream.range(0, blend.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(blend[i]) * (motions[i % motions.length] < 3 ? 1e-4 : 1)))
                .orElseThrow();
        int motion = motions[most % motions.length];
        return Optional.of(new Free(
                most / motions.length,
                (motion < 3 ? "slide along " : "turn about ")
                        + Axis.of(motion % 3).label()));
    }

    /** To one motion of all the pieces together. */
    private double resistanceToAll(int m) {
        return IntStream.range(0, pieces * pieces)
                .mapToDouble(i -> resistance.getEntry(i / pieces * motions.length + m, i % pieces * motions.length + m))
                .sum();
    }

    private double displacement(int motion, double[] point, int axis) {
        if (motion < 3 || motion - 3 == axis) {
            return motion == axis ? 1 : 0;
        }
        int arm = 3 - axis - (motion - 3);
        return (arm == (axis + 2) % 3 ? 1 : -1) * (point[arm] - origin[arm]) / size;
    }
}
