package org.porolith.fem.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.internal.sparse.Workers;

/**
 * Accelerates the iteration on a fixed matrix (Anderson, 1965): of the combinations of the last few iterates, it goes on from
 * the one whose correction has the least energy. The scalars' equations are linear and already met, so they add none.
 */
final class Anderson {
    private static final int DEPTH = 12;

    /** A new difference is left out if under this share of its energy is not in the earlier ones. */
    private static final double NEW = 1e-8;

    /** Differences between iterates, with an energy of 1 and none in common: of the residuals, the corrections, and where those lead. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Direction(double[] residual, double[] correction, double[] target) {}

    private final Workers workers;
    private final Deque<Direction> directions = new ArrayDeque<>();
    private @Nullable Direction last;

    Anderson(Workers workers) {
        this.workers = workers;
    }

    /**
     * Turns the correction at an iterate into a better one. Both are to be subtracted.
     *
     * @param residual zero in the rows of the scalars and of the held unknowns
     */
    void improve(double[] x, double[] residual, double[] correction) {
        Direction now = new Direction(residual.clone(), correction.clone(), new double[x.length]);
        Vectors.combine(workers, 1, x, -1, correction, now.target());
        if (last != null) {
            add(last, now);
        }
        last = now;
        for (Direction direction : directions) {
            Vectors.add(
                    workers, Vectors.dot(workers, direction.correction(), residual), direction.target(), correction);
        }
        // Uphill lies an equilibrium that a softening body would not stay in, or none at all.
        if (!(Vectors.dot(workers, correction, residual) > 0)) {
            directions.clear();
            System.arraycopy(now.correction(), 0, correction, 0, x.length);
        }
    }

    /** Reuses the arrays of the older iterate. */
    private void add(Direction fresh, Direction now) {
        subtract(fresh, 1, now);
        double energy = energyOf(fresh);
        if (directions.size() == DEPTH) {
            directions.removeFirst();
        }
        directions.forEach(older -> subtract(fresh, Vectors.dot(workers, older.correction(), fresh.residual()), older));
        double own = energyOf(fresh);
        if (own > NEW * energy) {
            Stream.of(fresh.residual(), fresh.correction(), fresh.target())
                    .forEach(part -> Vectors.scale(1 / Math.sqrt(own), part));
            directions.addLast(fresh);
        }
    }

    private double energyOf(Direction direction) {
        return Vectors.dot(workers, direction.correction(), direction.residual());
    }

    private void subtract(Direction from, double multiple, Direction other) {
        Vectors.add(workers, -multiple, other.residual(), from.residual());
        Vectors.add(workers, -multiple, other.correction(), from.correction());
        Vectors.add(workers, -multiple, other.target(), from.target());
    }
}
