package org.porolith.fem.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.internal.sparse.Layout;
import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.internal.sparse.Workers;

/**
 * The block-triangular preconditioner of White, Castelletto and Tchelepi (2016). It solves for the fields as if the total
 * stress stayed fixed, and then for the displacements under those fields, each by a multigrid cycle.
 */
final class FixedStress {
    private final CoupledMatrix matrix;
    private final Optional<Layout> layout;
    private final Multigrid multigrid;
    private final Workers workers;
    private final BlockMatrix schur;
    private final double[] fieldB;
    private final double[] fieldX;
    private final double[] solidB;
    private Multigrid.Cycle solid = (b, x) -> {};
    private Multigrid.Cycle fields = (b, x) -> {};

    FixedStress(CoupledMatrix matrix, Optional<Layout> layout, Supplier<DenseKernels> kernels, Workers workers) {
        this.matrix = matrix;
        this.layout = layout;
        this.workers = workers;
        multigrid = new Multigrid(
                kernels,
                workers,
                matrix.parts().stream()
                        .mapToDouble(part -> part.blocks().values.length)
                        .sum());
        BlockMatrix own = matrix.fields;
        schur = BlockMatrix.zero(own.pattern, own.height, own.width, own.isSymmetric());
        fieldB = new double[own.size()];
        fieldX = new double[own.size()];
        solidB = new double[matrix.split];
    }

    /** Takes the matrix's present values, as {@link BlockSolver#factor} does. */
    void update(boolean solidChanged, BlockMatrix fixedStress) {
        if (solidChanged && matrix.split > 0) {
            boolean[] held = Arrays.copyOf(matrix.held, matrix.split);
            // Lets go of the old levels first.
            solid = (b, x) -> {};
            solid = layout.isPresent()
                    ? multigrid.forSolid(matrix.solid, held, layout.get())
                    : multigrid.aggregated(matrix.solid, held, Modes.constants(1, matrix.split));
        }
        if (fieldB.length > 0) {
            schur.setSum(matrix.fields, -1, fixedStress);
            fields = multigrid.twice(
                    schur,
                    multigrid.aggregated(
                            schur,
                            Arrays.copyOfRange(matrix.held, matrix.split, matrix.size()),
                            Modes.constants(schur.height, schur.pattern.rows())));
        }
    }

    /** Sets x to about the solution for b. */
    void apply(double[] b, double[] x) {
        System.arraycopy(b, matrix.split, fieldB, 0, fieldB.length);
        fields.apply(fieldB, fieldX);
        System.arraycopy(fieldX, 0, x, matrix.split, fieldX.length);
        Arrays.fill(solidB, 0);
        matrix.coupling.addColumns(workers, fieldX, 0, solidB, 0);
        Vectors.combine(workers, 1, b, -1, solidB, solidB);
        solid.apply(solidB, x);
    }
}
