package org.porolith.fem.solver;

import java.util.function.Function;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.IterativeSolver;
import no.uib.cipr.matrix.sparse.Preconditioner;

/** The built-in linear solvers. Each serves one simulation. */
public final class Solvers {
    private Solvers() {}

    /**
     * Multifrontal LDLt or LU with nested dissection, on the bundled OpenBLAS. It runs on pure Java where that does
     * not load, or if the environment variable {@code POROLITH_BLAS} is {@code java}.
     */
    public static LinearSolver direct(int threads) {
        return new Multifrontal(DenseKernels.best(), new Workers(threads));
    }

    /** The same solver with no native code. */
    public static LinearSolver directInJava(int threads) {
        return new Multifrontal(DenseKernels.java(), new Workers(threads));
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
