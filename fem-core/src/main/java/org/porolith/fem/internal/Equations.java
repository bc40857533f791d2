package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.porolith.fem.solver.SparseMatrix;

/**
 * The assembled equations of one implicit stage, linearised at some state:
 *
 * <pre>
 * displacement rows:  A x + offset - load = 0
 * scalar rows:        A x - τ (H x + offset - inflow) + known content = 0,    where A x is minus the content
 * </pre>
 */
final class Equations {
    /** Rows and columns of the free unknowns only. */
    final SparseMatrix jacobian;
    /** By unknown: the size of the terms of its internal force. */
    final double[] forceSize;

    private final Cells cells;
    private final Unknowns unknowns;
    private final SparseMatrix tangent;
    private final SparseMatrix flow;
    private final double[] offset;
    /** By unknown: what transfer to the surroundings adds to the diagonal of H. */
    private double[] transfer;
    /** By cell: its local unknowns, by increasing global index. */
    private final int[][] sorted;

    Equations(Cells cells) {
        this.cells = cells;
        this.unknowns = cells.unknowns;
        int size = unknowns.size();
        tangent = Patterns.ofCells(size, cells.cliques());
        flow = Patterns.ofCells(
                size,
                Arrays.stream(cells.indices)
                        .map(cell -> Arrays.stream(cell)
                                .filter(unknown -> unknowns.group(unknown) > 0)
                                .toArray())
                        .toArray(int[][]::new));
        jacobian = Patterns.leading(tangent, unknowns.free());
        offset = new double[size];
        transfer = new double[size];
        forceSize = new double[size];
        sorted = Arrays.stream(cells.indices).map(Equations::sortedOrder).toArray(int[][]::new);
    }

    private static int[] sortedOrder(int[] indices) {
        long[] keyed = new long[indices.length];
        Arrays.setAll(keyed, i -> ((long) indices[i] << 32) | i);
        Arrays.sort(keyed);
        int[] order = new int[indices.length];
        Arrays.setAll(order, i -> (int) keyed[i]);
        return order;
    }

    /** Assembles at a state. The equations are then exact there, and everywhere if the model is linear. */
    void linearise(double[] x) {
        Arrays.fill(tangent.values(), 0);
        Arrays.fill(flow.values(), 0);
        Arrays.fill(offset, 0);
        Arrays.fill(forceSize, 0);
        IntToDoubleFunction values = slot -> unknowns.value(slot, x);
        for (int c = 0; c < cells.present.length; c++) {
            CoupledElement element = cells.body.integrate(cells.present[c], values);
            int[] slots = cells.body.cellSlots[cells.present[c]];
            for (int i = 0; i < element.size; i++) {
                addRow(tangent, c, element.apart, i, element.tangent[i], 0);
                if (i < element.displacements) {
                    unknowns.add(slots[i], element.force[i], offset);
                    forceSize[cells.indices[c][i]] += element.forceSize[i];
                } else {
                    addRow(flow, c, element.apart, i, element.transport.flow[i], element.displacements);
                    unknowns.add(slots[i], element.transport.offset[i], offset);
                }
            }
        }
        for (int row = 0; row < offset.length; row++) {
            offset[row] -= unknowns.group(row) == 0 ? tangent.rowTimes(row, x) : 0;
        }
    }

    /** Adds one local row, from a local column on. Both rows are in increasing order, so one walk finds every entry. */
    private void addRow(SparseMatrix matrix, int c, boolean[] apart, int local, double[] entries, int firstColumn) {
        int[] indices = cells.indices[c];
        int[] slots = cells.body.cellSlots[cells.present[c]];
        int[] columns = matrix.columns();
        double[] values = matrix.values();
        double factor = unknowns.factor(slots[local]);
        int at = matrix.rowStart()[indices[local]];
        for (int j : sorted[c]) {
            if (j >= firstColumn && apart[j] == apart[local]) {
                while (columns[at] != indices[j]) {
                    at++;
                }
                values[at] += factor * unknowns.factor(slots[j]) * entries[j];
            }
        }
    }

    /** Takes the transfer to the surroundings at a time, and says whether that changed the matrix. */
    boolean transferAt(double time) {
        double[] before = transfer;
        transfer = new double[before.length];
        cells.loads.apply(Loads.Role.TRANSFER, time, (slot, amount) -> unknowns.add(slot, amount, transfer));
        return !Arrays.equals(before, transfer);
    }

    /** The left side of one equation; {@code known} is minus the load, or the known content plus τ times the inflow. */
    double residual(int row, double[] x, double tau, double known) {
        return tangent.rowTimes(row, x) + (unknowns.group(row) == 0 ? offset[row] : -tau * drain(row, x)) + known;
    }

    /** The same for a free row with every free unknown at zero, which takes only the last few entries of the row. */
    double residualOfPrescribed(int row, double[] x, double tau, double known) {
        double rest = unknowns.group(row) == 0 ? offset[row] : -tau * (prescribedPart(flow, row, x) + offset[row]);
        return prescribedPart(tangent, row, x) + rest + known;
    }

    private double prescribedPart(SparseMatrix matrix, int row, double[] x) {
        double sum = 0;
        for (int at = matrix.rowStart()[row + 1] - 1;
                at >= matrix.rowStart()[row] && matrix.columns()[at] >= unknowns.free();
                at--) {
            sum += matrix.values()[at] * x[matrix.columns()[at]];
        }
        return sum;
    }

    /** The content m in each scalar row, and 0 in the others. */
    double[] content(double[] x) {
        double[] content = new double[x.length];
        Rows.forEach(x.length, row -> content[row] = unknowns.group(row) == 0 ? 0 : -tangent.rowTimes(row, x));
        return content;
    }

    /** The rate at which content leaves a scalar row, before any inflow. */
    double drain(int row, double[] x) {
        return flow.rowTimes(row, x) + transfer[row] * x[row] + offset[row];
    }

    /** Fills {@link #jacobian} with A - τ H. */
    void formJacobian(double tau) {
        int[] rowStart = jacobian.rowStart();
        for (int row = 0; row < jacobian.size(); row++) {
            System.arraycopy(
                    tangent.values(),
                    tangent.rowStart()[row],
                    jacobian.values(),
                    rowStart[row],
                    rowStart[row + 1] - rowStart[row]);
            int target = rowStart[row];
            for (int at = flow.rowStart()[row];
                    at < flow.rowStart()[row + 1] && flow.columns()[at] < jacobian.size();
                    at++) {
                while (jacobian.columns()[target] != flow.columns()[at]) {
                    target++;
                }
                jacobian.values()[target] -=
                        tau * (flow.values()[at] + (flow.columns()[at] == row ? transfer[row] : 0));
            }
        }
    }
}
