package org.porolith.fem.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.porolith.fem.Simulation;
import org.porolith.fem.Stepping;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.internal.sparse.Workers;
import org.porolith.fem.model.Model;
import org.porolith.fem.solver.internal.Dense;

/** The tuned kernels, on all cores, and the two limits of the machine that they are measured against. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
    /** The order of each core's dense matrices. */
    static final int DENSE = 1500;

    /** The numbers in each core's array: far more than any cache holds. */
    static final int STREAMED = 1 << 26;

    private static final Workers WORKERS = Footing.WORKERS;

    /** Arrays for each core. */
    @State(Scope.Benchmark)
    public static class Dense {
        private final double[][] arrays = new double[WORKERS.threads()][STREAMED];

        /** Fills them, so that every page is there. */
        @Setup
        public void fill() {
            Arrays.stream(arrays).forEach(array -> Arrays.fill(array, 1e-3));
        }
    }

    /** A footing's matrix, and vectors for it. */
    @State(Scope.Benchmark)
    public static class Matrix {
        /** The cells along each side. */
        @Param({"160x160", "16x16x16"})
        public String cells = "";

        private Footing footing;
        private double[] b;
        private double[] x;
        private double[] y;

        /** Assembles it. */
        @Setup
        public void assemble() {
            footing = new Footing(cells);
            b = footing.load();
            x = b.clone();
            y = b.clone();
        }
    }

    /** Its factors. */
    @State(Scope.Benchmark)
    public static class Factors {
        private Multifrontal direct;

        /** Factors it. */
        @Setup
        public void factor(Matrix matrix) {
            direct = matrix.footing.factored();
        }
    }

    /** Its preconditioner. */
    @State(Scope.Benchmark)
    public static class Levels {
        private FixedStress preconditioner;

        /** Builds it. */
        @Setup
        public void build(Matrix matrix) {
            Footing footing = matrix.footing;
            preconditioner = new FixedStress(footing.matrix, Optional.of(footing.layout), DenseKernels::best, WORKERS);
            preconditioner.update(true, footing.fixedStress);
        }
    }

    /** A graded block, in which no two cells have one shape. */
    @State(Scope.Benchmark)
    public static class Graded {
        private final Model model = Footing.model("12x12x12", 3);
    }

    /** One product of dense matrices on each core. */
    @Benchmark
    public void dgemm(Dense dense) {
        int n = DENSE;
        WORKERS.run(
                WORKERS.threads(),
                (lane, i) -> DenseKernels.best()
                        .blas()
                        .dgemm(
                                "N",
                                "T",
                                n,
                                n,
                                n,
                                1,
                                dense.arrays[i],
                                0,
                                n,
                                dense.arrays[i],
                                n * n,
                                n,
                                0,
                                dense.arrays[i],
                                2 * n * n,
                                n));
    }

    /** One reading of an array on each core. */
    @Benchmark
    public double[] read(Dense dense) {
        double[] sums = new double[WORKERS.threads()];
        WORKERS.run(
                sums.length, (lane, i) -> sums[i] = DenseKernels.best().blas().dasum(STREAMED, dense.arrays[i], 1));
        return sums;
    }

    /** The ordering and the symbolic factorisation. */
    @Benchmark
    public Object analyse(Matrix matrix) {
        return new Analysis(matrix.footing.matrix, Optional.of(matrix.footing.layout), WORKERS);
    }

    /** The numeric factorisation. */
    @Benchmark
    public void factor(Factors factors) {
        factors.direct.factor();
    }

    /** Both triangular solves. */
    @Benchmark
    public void solve(Matrix matrix, Factors factors) {
        System.arraycopy(matrix.b, 0, matrix.x, 0, matrix.b.length);
        factors.direct.solve(matrix.x);
    }

    /** The matrix times a vector. */
    @Benchmark
    public void multiply(Matrix matrix) {
        matrix.footing.matrix.multiply(WORKERS, matrix.b, matrix.y);
    }

    /** One application of the preconditioner. */
    @Benchmark
    public void precondition(Matrix matrix, Levels levels) {
        levels.preconditioner.apply(matrix.b, matrix.x);
    }

    /** Numbering, patterns and element integrals. */
    @Benchmark
    public Simulation assemble(Graded graded) {
        return Simulation.of(graded.model, Stepping.sdirk(), Solvers.iterative(WORKERS.threads()));
    }
}
