package org.porolith.fem.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.Incidence;
import org.porolith.fem.internal.sparse.Sparsity;
import org.porolith.fem.internal.sparse.Workers;

class ProductsTest {
    private static BlockMatrix random(
            int rows,
            int columns,
            int height,
            int width,
            boolean triangle,
            boolean symmetric,
            SplittableRandom random) {
        Sparsity pattern = Sparsity.of(
                new int[] {0, rows / 2, rows},
                columns,
                triangle,
                (row, found) -> found.offer(random.ints(4, 0, columns).toArray(), 0, 4));
        BlockMatrix matrix = BlockMatrix.zero(pattern, height, width, symmetric);
        Arrays.setAll(matrix.mirror, i -> random.nextDouble());
        Arrays.setAll(matrix.values, i -> random.nextDouble());
        for (int i = 0; triangle && i < matrix.size() * height; i++) {
            int corner = matrix.diagonal(i / (height * height) * height);
            int r = i / height % height;
            int c = i % height;
            matrix.mirror[corner + c * height + r] = matrix.values[corner + r * height + c];
        }
        return matrix;
    }

    @Property(tries = 60, seed = "1")
    void theCoarseMatrixActsAsTheThreeFactorsDo(
            @ForAll @IntRange(min = 1, max = 6) int fine,
            @ForAll @IntRange(min = 1, max = 6) int coarse,
            @ForAll boolean symmetric,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BlockMatrix a = random(20, 20, fine, fine, true, symmetric, random);
        BlockMatrix p = random(20, 7, fine, coarse, false, true, random);
        double[] x = random.doubles(7L * coarse).toArray();
        double[] px = new double[a.size()];
        double[] apx = new double[a.size()];
        double[] expected = new double[x.length];
        p.addRows(Workers.ALONE, x, 0, px, 0);
        a.addProduct(Workers.ALONE, px, apx, 0);
        p.addColumns(Workers.ALONE, apx, 0, expected, 0);
        double[] found = new double[x.length];
        Products.galerkin(a, Incidence.of(a.pattern, true), p, new int[] {0, 7}, Workers.ALONE)
                .addProduct(Workers.ALONE, x, found, 0);
        assertArrayEquals(expected, found, 1e-8);
    }
}
