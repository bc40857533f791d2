package org.porolith.fem.internal.sparse;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix over the solid's vertices and then the fields'. A vertex has one unknown for each component. Those that
 * are held are prescribed or unused: they have rows and columns, which a solver ignores.
 */
public final class CoupledMatrix {
    /** A triangle. */
    public final BlockMatrix solid;

    /** The fields' rows and the solid's columns. */
    public final BlockMatrix coupling;

    /** A triangle. */
    public final BlockMatrix fields;

    /** By unknown. */
    public final boolean[] held;

    /** The first of the fields' unknowns. */
    public final int split;

    private @Nullable Precedence precedence;

    /** The parts are shared, and have the same number of pieces. */
    public CoupledMatrix(BlockMatrix solid, BlockMatrix coupling, BlockMatrix fields, boolean[] held) {
        this.solid = solid;
        this.coupling = coupling;
        this.fields = fields;
        this.held = held;
        split = solid.size();
    }

    /** A matrix of one triangle. */
    public static CoupledMatrix of(BlockMatrix triangle, boolean[] held) {
        BlockMatrix none = BlockMatrix.zero(new Sparsity(new int[1], new int[0], 0, new int[1]), 1, 1, true);
        return new CoupledMatrix(triangle, none, none, held);
    }

    /**
     * One of the three parts.
     *
     * @param blocks its entries
     * @param firstRow the vertex of its first row
     * @param firstColumn the vertex of its first column
     */
    public record Part(BlockMatrix blocks, int firstRow, int firstColumn) {}

    /** The solid, the coupling and the fields. */
    public List<Part> parts() {
        int first = solid.pattern.rows();
        return List.of(new Part(solid, 0, 0), new Part(coupling, first, 0), new Part(fields, first, first));
    }

    /** The number of unknowns. */
    public int size() {
        return held.length;
    }

    /** The number of vertices. */
    public int vertices() {
        return solid.pattern.rows() + fields.pattern.rows();
    }

    /** A vertex's first unknown. */
    public int firstOf(int vertex) {
        int beyond = vertex - solid.pattern.rows();
        return beyond < 0 ? solid.height * vertex : split + fields.height * beyond;
    }

    /** Whether it is its own transpose. */
    public boolean isSymmetric() {
        return solid.isSymmetric() && coupling.isSymmetric() && fields.isSymmetric();
    }

    /** The number of groups: the solid, and then each field. */
    public int groups() {
        return fields.size() == 0 ? 1 : 1 + fields.height;
    }

    /** An unknown's group. */
    public int group(int unknown) {
        return unknown < split ? 0 : 1 + (unknown - split) % fields.height;
    }

    /** An entry of the diagonal. */
    public double diagonal(int unknown) {
        return unknown < split
                ? solid.values[solid.diagonal(unknown)]
                : fields.values[fields.diagonal(unknown - split)];
    }

    /** What scales an unknown's row and column to a diagonal of ±1. */
    public double scale(int unknown) {
        double diagonal = Math.abs(diagonal(unknown));
        return diagonal > 0 ? 1 / Math.sqrt(diagonal) : 1;
    }

    /** Sets y to the product with x. */
    public void multiply(Workers workers, double[] x, double[] y) {
        workers.inRanges(y.length, (from, to) -> Arrays.fill(y, from, to, 0));
        if (split == 0 || split == size()) {
            (split == 0 ? fields : solid).addProduct(workers, x, y, 0);
            return;
        }
        // All three parts of a piece at once, while its entries of x and y are in the cache.
        int[] ofSolid = solid.pattern.pieces;
        int[] ofFields = fields.pattern.pieces;
        precedence().run(solid.pattern.worthy(workers), false, (lane, piece) -> {
            solid.addProduct(ofSolid[piece], ofSolid[piece + 1], x, y, 0);
            coupling.addRows(ofFields[piece], ofFields[piece + 1], x, 0, y, split);
            coupling.addColumns(ofFields[piece], ofFields[piece + 1], x, split, y, 0);
            fields.addProduct(ofFields[piece], ofFields[piece + 1], x, y, split);
        });
    }

    private Precedence precedence() {
        if (precedence == null) {
            precedence = new Precedence(
                    solid.pattern.pieces.length - 1,
                    vertices(),
                    (piece, touched) ->
                            parts().forEach(part -> part.blocks().pattern.list(piece, part.firstColumn(), touched)));
        }
        return precedence;
    }

    /** Adds the product with x to y, in the fields' rows only. */
    public void addFieldRows(Workers workers, double[] x, double[] y) {
        coupling.addRows(workers, x, 0, y, split);
        fields.addProduct(workers, x, y, split);
    }
}
