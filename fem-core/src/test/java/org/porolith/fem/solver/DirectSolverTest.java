package org.porolith.fem.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.internal.sparse.Workers;

class DirectSolverTest {
    /** Unknowns on a grid that touch their eight neighbours, with some links cut so that it may fall apart. */
    private static SparseMatrix grid(int width, int height, int perNode, double keep, SplittableRandom random) {
        int nodes = width * height;
        List<Set<Integer>> rows = Stream.<Set<Integer>>generate(TreeSet::new)
                .limit((long) nodes * perNode)
                .toList();
        for (int a = 0; a < nodes; a++) {
            for (int b = a; b < Math.min(nodes, a + width + 2); b++) {
                if (a == b
                        || (Math.abs(a % width - b % width) <= 1
                                && b / width - a / width <= 1
                                && random.nextDouble() < keep)) {
                    for (int k = 0; k < perNode * perNode; k++) {
                        rows.get(a + nodes * (k / perNode)).add(b + nodes * (k % perNode));
                        rows.get(b + nodes * (k % perNode)).add(a + nodes * (k / perNode));
                    }
                }
            }
        }
        int[] rowStart = new int[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            rowStart[i + 1] = rowStart[i] + rows.get(i).size();
        }
        return new SparseMatrix(
                rowStart,
                rows.stream().flatMap(Set::stream).mapToInt(Integer::intValue).toArray());
    }

    /** Diagonally dominant, with pivots of both signs in no order. */
    private static void fill(SparseMatrix matrix, boolean symmetric, SplittableRandom random) {
        for (int row = 0; row < matrix.size(); row++) {
            for (int at = matrix.rowStart()[row]; at < matrix.rowStart()[row + 1]; at++) {
                int column = matrix.columns()[at];
                matrix.values()[at] = column == row
                        ? (random.nextInt(3) == 0 ? -1 : 1)
                        : symmetric && column < row
                                ? matrix.values()[matrix.find(column, row)]
                                : random.nextDouble(-1, 1) / 30;
            }
        }
    }

    private static void assertSolves(LinearSolver solver, SparseMatrix matrix, SplittableRandom random) {
        solver.factor(matrix);
        for (int again = 0; again < 2; again++) {
            double[] x = random.doubles(matrix.size()).toArray();
            double[] b = IntStream.range(0, x.length)
                    .mapToDouble(row -> IntStream.range(matrix.rowStart()[row], matrix.rowStart()[row + 1])
                            .mapToDouble(at -> matrix.values()[at] * x[matrix.columns()[at]])
                            .sum())
                    .toArray();
            solver.solve(b);
            assertArrayEquals(x, b, 1e-12);
        }
    }

    @Property(tries = 150, seed = "1")
    void recoversAKnownSolution(
            @ForAll @IntRange(min = 1, max = 45) int width,
            @ForAll @IntRange(min = 1, max = 45) int height,
            @ForAll @IntRange(min = 1, max = 3) int perNode,
            @ForAll @IntRange(min = 1, max = 4) int threads,
            @ForAll boolean symmetric,
            @ForAll boolean inJava,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SparseMatrix matrix = grid(width, height, perNode, random.nextDouble(0, 2), random);
        LinearSolver solver = inJava ? Solvers.directInJava(threads) : Solvers.direct(threads);
        solver.analyse(matrix, symmetric);
        for (int refactor = 0; refactor < 2; refactor++) {
            fill(matrix, symmetric, random);
            assertSolves(solver, matrix, random);
        }
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void sharesALargeMatrixBetweenThreads(boolean symmetric, boolean inJava) {
        SplittableRandom random = new SplittableRandom(2);
        SparseMatrix matrix = grid(70, 60, 3, 1, random);
        LinearSolver solver = inJava ? Solvers.directInJava(3) : Solvers.direct(3);
        solver.analyse(matrix, symmetric);
        fill(matrix, symmetric, random);
        assertSolves(solver, matrix, random);
    }

    @Test
    void luSwapsRowsPastAZeroPivot() {
        SparseMatrix matrix = grid(2, 1, 1, 1, new SplittableRandom(3));
        System.arraycopy(new double[] {0, 2, 1, 0}, 0, matrix.values(), 0, 4);
        LinearSolver solver = Solvers.direct(1);
        solver.analyse(matrix, false);
        assertSolves(solver, matrix, new SplittableRandom(4));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void refusesASingularMatrix(boolean symmetric) {
        SparseMatrix matrix = grid(2, 1, 1, 1, new SplittableRandom(3));
        Arrays.fill(matrix.values(), 1);
        LinearSolver solver = Solvers.direct(1);
        solver.analyse(matrix, symmetric);
        assertThrows(SolveFailure.class, () -> solver.factor(matrix));
    }

    /** George (1973) counts 31/4 n² log2 n entries for the best dissection of an n by n grid; a band has n³. */
    @Test
    void fillIsNearTheBestDissection() {
        int n = 255;
        Multifrontal solver = new Multifrontal(DenseKernels::java, Workers.ALONE);
        new BuiltIn(solver).analyse(grid(n, n, 1, 1, new SplittableRandom(5)), true);
        double entries = solver.analysis().sum(PackedPanel::size);
        assertTrue(entries < 31.0 / 4 * n * n * 8, entries + " entries");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    @DisabledIfEnvironmentVariable(named = "POROLITH_BLAS", matches = ".+")
    void namesItsBlas() {
        assertEquals("multifrontal LDLt on OpenBLAS", Solvers.direct(1).description());
        assertEquals(
                "multifrontal LDLt on pure-Java BLAS", Solvers.directInJava(1).description());
    }
}
