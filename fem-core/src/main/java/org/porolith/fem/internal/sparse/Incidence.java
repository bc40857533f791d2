package org.porolith.fem.internal.sparse;

/**
 * A pattern read by columns.
 *
 * @param start where each column starts, and at last the number of blocks
 * @param rows the row of each entry
 * @param blocks its index in the pattern
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and copies would be large.
public record Incidence(int[] start, int[] rows, int[] blocks) {
    /** Of a triangle it leaves out the diagonal, so that a vertex's row and column list each of its blocks once. */
    public static Incidence of(Sparsity pattern, boolean triangle) {
        int skipped = triangle ? 1 : 0;
        int[] start = new int[pattern.width + 1];
        for (int row = 0; row < pattern.rows(); row++) {
            for (int at = pattern.start[row]; at < pattern.start[row + 1] - skipped; at++) {
                start[pattern.columns[at] + 1]++;
            }
        }
        for (int column = 0; column < pattern.width; column++) {
            start[column + 1] += start[column];
        }
        int[] rows = new int[start[pattern.width]];
        int[] blocks = new int[rows.length];
        int[] next = start.clone();
        for (int row = 0; row < pattern.rows(); row++) {
            for (int at = pattern.start[row]; at < pattern.start[row + 1] - skipped; at++) {
                int place = next[pattern.columns[at]]++;
                rows[place] = row;
                blocks[place] = at;
            }
        }
        return new Incidence(start, rows, blocks);
    }
}
