package org.porolith.fem.solver;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.BlockSolver;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.Sparsity;

/** One of the built-in solvers as users see it. The kernel takes the {@link BlockSolver} out, and copies nothing. */
final class BuiltIn implements LinearSolver, BlockSolver.Owner {
    /** The error that an iterative solver may leave, as a share of the largest unknown. */
    private static final double TOLERANCE = 1e-10;

    private final BlockSolver solver;
    private @Nullable CoupledMatrix copy;

    BuiltIn(BlockSolver solver) {
        this.solver = solver;
    }

    @Override
    public BlockSolver blockSolver() {
        return solver;
    }

    @Override
    public void analyse(SparseMatrix pattern, boolean symmetric) {
        int[] start = pattern.rowStart();
        Sparsity triangle = Sparsity.of(
                new int[] {0, pattern.size()},
                pattern.size(),
                true,
                (row, columns) -> columns.offer(pattern.columns(), start[row], start[row + 1]));
        copy = CoupledMatrix.of(BlockMatrix.zero(triangle, 1, 1, symmetric), new boolean[pattern.size()]);
        solver.analyse(copy, Optional.empty());
    }

    @Override
    public void factor(SparseMatrix matrix) {
        CoupledMatrix own = Objects.requireNonNull(copy);
        Sparsity triangle = own.solid.pattern;
        for (int row = 0; row < triangle.rows(); row++) {
            for (int at = triangle.start[row]; at < triangle.start[row + 1]; at++) {
                own.solid.mirror[at] = matrix.values()[matrix.find(triangle.columns[at], row)];
                own.solid.values[at] = matrix.values()[matrix.find(row, triangle.columns[at])];
            }
        }
        solver.factor(true, own.fields);
    }

    @Override
    public void solve(double[] b) {
        solver.solve(b, new double[1], TOLERANCE);
    }

    @Override
    public String description() {
        return solver.description();
    }
}
