package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.CoupledMatrix;

/**
 * The assembled equations of one implicit stage, linearised at some state:
 *
 * <pre>
 * displacement rows:  A x + offset - load = 0
 * scalar rows:        A x - τ (H x + offset - inflow) + known content = 0,    where A x is minus the content
 * </pre>
 */
final class Equations {

    /** A - τ H. It shares with A all but the part of the fields. */
    final CoupledMatrix jacobian;
    /** A. */
    final CoupledMatrix tangent;
    /** H, on the pattern of the fields. */
    final BlockMatrix flow;
    /** The same way: the storage that the solid adds under a fixed total stress. */
    final BlockMatrix fixedStress;

    final double[] offset;
    /** By unknown: the size of the terms of its internal force. */
    final double[] forceSize;

    private final Cells cells;
    private final Unknowns unknowns;
    private final int split;
    /** By unknown of the fields: what transfer to the surroundings adds to the diagonal of H. */
    private double[] transfer;

    Equations(Cells cells) {
        this.cells = cells;
        unknowns = cells.unknowns;
        split = unknowns.split;

        jacobian = cells.layout.newMatrix();
        BlockMatrix fields = jacobian.fields;
        tangent = new CoupledMatrix(
                jacobian.solid,
                jacobian.coupling,
                BlockMatrix.zero(fields.pattern, fields.height, fields.width, true),
                unknowns.held);
        flow = BlockMatrix.zero(fields.pattern, fields.height, fields.width, fields.isSymmetric());
        fixedStress = BlockMatrix.zero(fields.pattern, fields.height, fields.width, true);
        offset = new double[unknowns.size()];
        forceSize = new double[offset.length];
        transfer = new double[fields.size()];
    }

    /** Assembles at a state. The equations are then exact there, and everywhere if the model is linear. */
    void linearise(double[] x) {
        Stream.of(tangent.solid, tangent.coupling, tangent.fields, flow, fixedStress)
                .forEach(BlockMatrix::clear);
        Arrays.fill(offset, 0);
        Arrays.fill(forceSize, 0);
        Assembler[] assemblers = new Assembler[cells.workers.threads()];
        cells.forEachTile((lane, listed, from, to) -> {
            if (assemblers[lane] == null) {
                assemblers[lane] = new Assembler(this, cells, lane);
            }
            assemblers[lane].addTile(listed, from, to, x);
        });
        if (unknowns.largest(x)[0] != 0 || !cells.model.isLinear()) {
            takeOffLinearPart(x);
        }
    }

    /** Makes the solid's equations exact at a state, and keeps the matrix. */
    void updateForces(double[] x) {
        Arrays.fill(offset, 0, split, 0);
        Arrays.fill(forceSize, 0);
        cells.forEachTile((lane, listed, from, to) -> {
            for (int c = from; c < to; c++) {
                CoupledElement element = cells.body.integrateForce(lane, listed[c], slot -> unknowns.value(slot, x));
                int[] slots = cells.body.cellSlots[listed[c]];
                for (int i = 0; i < element.displacements; i++) {
                    unknowns.add(slots[i], element.force[i], offset);
                    forceSize[unknowns.index(slots[i])] += element.forceSize[i];
                }
            }
        });
        takeOffLinearPart(x);
    }

    private void takeOffLinearPart(double[] x) {
        double[] product = new double[x.length];
        tangent.multiply(cells.workers, x, product);
        for (int row = 0; row < split; row++) {
            offset[row] -= product[row];
        }
    }

    /** Takes the transfer to the surroundings at a time, and says whether that changed the matrix. */
    boolean transferAt(double time) {
        double[] before = transfer;
        transfer = new double[before.length];
        cells.loads.apply(Loads.Role.TRANSFER, time, (slot, amount) -> {
            if (unknowns.index(slot) >= 0) {
                transfer[unknowns.index(slot) - split] += amount;
            }
        });
        return !Arrays.equals(before, transfer);
    }

    /** Adds the offsets to minus the loads, and to the known content plus τ times the inflow. */
    void addOffsets(double tau, double[] known) {
        cells.workers.inRanges(known.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                known[row] += row < split ? offset[row] : -tau * offset[row];
            }
        });
    }

    /** Sets the content m in each scalar row, and 0 in the others. */
    void content(double[] x, double[] content) {
        Arrays.fill(content, 0);
        tangent.addFieldRows(cells.workers, x, content);
        for (int row = split; row < content.length; row++) {
            content[row] = -content[row];
        }
    }

    /** The rate at which content leaves each scalar row, before any inflow, and 0 in the others. */
    double[] drain(double[] x) {
        double[] drain = new double[x.length];
        flow.addProduct(cells.workers, x, drain, split);
        for (int row = split; row < x.length; row++) {
            drain[row] += transfer[row - split] * x[row] + offset[row];
        }
        return drain;
    }

    /** Makes {@link #jacobian} A - τ H. */
    void formJacobian(double tau) {
        BlockMatrix fields = jacobian.fields;
        fields.setSum(tangent.fields, -tau, flow);
        for (int i = 0; i < transfer.length; i++) {
            double diagonal = fields.values[fields.diagonal(i)] - tau * transfer[i];
            fields.values[fields.diagonal(i)] = diagonal;
            fields.mirror[fields.diagonal(i)] = diagonal;
        }
    }
}
