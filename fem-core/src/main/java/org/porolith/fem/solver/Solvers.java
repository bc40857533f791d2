package org.porolith.fem.solver;

import java.util.function.Function;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.IterativeSolver;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.internal.sparse.Workers;

/** The built-in linear solvers. Each serves one simulation. */
public final class Solvers {
    private Solvers() {}

    /**
     * Multifrontal LDLt or LU with nested dissection, on the bundled OpenBLAS. It runs on pure Java where that does
     * not load, or if the environment variable {@code POROLITH_BLAS} is {@code java}.
     */
    public static LinearSolver direct(int threads) {
        return new BuiltIn(new Multifrontal(DenseKernels::best, new Workers(threads)));
    }

    /** The same solver with no native code. */
    static LinearSolver directInJava(int threads) {
        return new BuiltIn(new Multifrontal(DenseKernels::java, new Workers(threads)));
    }

    /**
     * GMRES with a fixed-stress split and multigrid on each part. Its time and memory grow in proportion to the unknowns,
     * so it suits large solid bodies. Thin cells and nearly incompressible solids slow it down.
     */
    public static LinearSolver iterative(int threads) {
        return new BuiltIn(new Iterative(DenseKernels::best, new Workers(threads), Iterative.MAX_ITERATIONS));
    }

    /**
     * The direct solver, unless the iterative one should be much faster or the factors would not fit in Java's heap. If
     * iterating proves slow and the factors do fit, it goes over to them.
     */
    public static LinearSolver automatic(int threads) {
        return new BuiltIn(new Automatic(
                DenseKernels::best, new Workers(threads), Runtime.getRuntime().maxMemory()));
    }

    /**
     * Any of MTJ's Krylov methods with any of its preconditioners, such as {@code krylov(GMRES::new, ILU::new)}.
     *
     * @param method makes the solver from a template vector
     * @param preconditioner makes the preconditioner from a copy of the matrix, which it may overwrite
     */
    public static LinearSolver krylov(
            Function<Vector, IterativeSolver> method, Function<CompRowMatrix, Preconditioner> preconditioner) {
        return new MtjSolver(method, preconditioner);
    }
}
