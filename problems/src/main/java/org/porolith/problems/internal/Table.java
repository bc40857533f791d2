package org.porolith.problems.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of numbers under named columns. A checkpoint keeps the names, so a later release can add or move columns. */
public final class Table {
    /** The column of a table that {@link #of} made. */
    public static final String VALUE = "value";

    private final List<String> columns;
    private double[] cells = {};
    private int rows;

    /** Without rows. */
    public Table(List<String> columns) {
        this.columns = List.copyOf(columns);
    }

    /** One column, which it takes over. */
    public static Table of(double[] values) {
        Table table = new Table(List.of(VALUE));
        table.cells = values;
        table.rows = values.length;
        return table;
    }

    /** Their number. */
    public int rows() {
        return rows;
    }

    /** Adds a row. */
    public void add(double... row) {
        if (row.length != columns.size()) {
            throw new IllegalStateException("a row of " + row.length + " cells does not fit " + columns);
        }
        makeRoom(1);
        System.arraycopy(row, 0, cells, rows++ * row.length, row.length);
    }

    /** For some more rows. */
    public void makeRoom(int more) {
        if ((rows + more) * columns.size() > cells.length) {
            cells = Arrays.copyOf(cells, (rows + Math.max(more, rows / 2 + 8)) * columns.size());
        }
    }

    /** NaN in a column that the table lacks. */
    public double get(int row, String column) {
        int index = columns.indexOf(column);
        return index < 0 ? Double.NaN : cells[row * columns.size() + index];
    }

    /** A copy. */
    public double[] column(String column) {
        int index = columns.indexOf(column);
        double[] values = new double[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = index < 0 ? Double.NaN : cells[row * columns.size() + index];
        }
        return values;
    }

    /** A column's cells in the rows where another has a value. */
    public double[] column(String column, String where, double value) {
        double[] values = column(column);
        double[] keys = column(where);
        int count = 0;
        for (int row = 0; row < rows; row++) {
            if (keys[row] == value) {
                values[count++] = values[row];
            }
        }
        return Arrays.copyOf(values, count);
    }

    /** Adds another's rows, column by column. */
    public void addAll(Table other) {
        for (int i = 0; i < other.rows; i++) {
            int row = i;
            add(columns.stream().mapToDouble(column -> other.get(row, column)).toArray());
        }
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(columns.size());
        for (String column : columns) {
            RunCheckpoint.write(out, column.getBytes(UTF_8));
        }
        byte[] bytes = new byte[Math.multiplyExact(8, rows * columns.size())];
        ByteBuffer.wrap(bytes).asDoubleBuffer().put(cells, 0, rows * columns.size());
        RunCheckpoint.write(out, bytes);
    }

    static Table read(ByteBuffer in) {
        List<String> columns = new ArrayList<>();
        for (int i = in.getInt(); i > 0; i--) {
            columns.add(new String(RunCheckpoint.bytes(in), UTF_8));
        }
        Table table = new Table(columns);
        DoubleBuffer numbers = ByteBuffer.wrap(RunCheckpoint.bytes(in)).asDoubleBuffer();
        table.cells = new double[numbers.remaining()];
        numbers.get(table.cells);
        table.rows = table.cells.length / Math.max(1, columns.size());
        return table;
    }
}
