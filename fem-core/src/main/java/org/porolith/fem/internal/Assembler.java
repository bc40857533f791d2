package org.porolith.fem.internal;

import java.util.function.IntToDoubleFunction;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.model.Geometry;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.internal.Mapping;

/** Integrates cells and adds them to the equations, on one thread. */
final class Assembler {
    /** Cells whose nodes differ by less than this share of their size have one shape: that is round-off. */
    private static final double SAME_SHAPE = 1e-12;

    private final Equations equations;
    private final Body body;
    private final Unknowns unknowns;
    private final int lane;
    private final boolean mayRepeat;
    /** By vertex of the solid, and of the fields: its block in the row at hand. */
    private final int[] solidAt;

    private final int[] fieldAt;
    /** By unknown of the cell. */
    private final int[] vertex;

    private final int[] component;
    private final double[] factor;

    Assembler(Equations equations, Cells cells, int lane) {
        this.equations = equations;
        this.lane = lane;
        body = cells.body;
        unknowns = cells.unknowns;
        mayRepeat = cells.model.isLinear() && cells.model.geometry() != Geometry.AXISYMMETRIC;
        solidAt = new int[unknowns.solid.nodes.length];
        fieldAt = new int[unknowns.fields.nodes.length];
        vertex = new int[body.slots.perNode * Mapping.MOST_NODES];
        component = new int[vertex.length];
        factor = new double[vertex.length];
    }

    /** A linear cell at rest that is the last one moved along, as in an even block, has the last one's matrices. */
    void addTile(int[] cells, int from, int to, double[] x) {
        IntToDoubleFunction values = slot -> unknowns.value(slot, x);
        int last = -1;
        for (int c = from; c < to; c++) {
            int cell = cells[c];
            boolean plain = mayRepeat && body.isAtRest(cell, values);
            CoupledElement element = body.element(lane, cell);
            if (!plain || last < 0 || element != body.element(lane, last) || !haveOneShape(cell, last)) {
                body.integrate(lane, cell, values);
                last = plain ? cell : -1;
            }
            add(element, body.cellSlots[cell]);
        }
    }

    private boolean haveOneShape(int cell, int other) {
        Mesh mesh = body.model.mesh();
        int nodes = mesh.type(cell).nodes();
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            double origin = mesh.coordinate(mesh.node(cell, 0), axis);
            double otherOrigin = mesh.coordinate(mesh.node(other, 0), axis);
            double size = 0;
            double difference = 0;
            for (int a = 1; a < nodes; a++) {
                double offset = mesh.coordinate(mesh.node(cell, a), axis) - origin;
                size += Math.abs(offset);
                difference += Math.abs(mesh.coordinate(mesh.node(other, a), axis) - otherOrigin - offset);
            }
            if (difference > SAME_SHAPE * size) {
                return false;
            }
        }
        return true;
    }

    private void add(CoupledElement element, int[] slots) {
        int scalars = element.displacements;
        for (int i = 0; i < slots.length; i++) {
            int unknown = unknowns.index(slots[i]);
            int components = i < scalars ? unknowns.solid.components : unknowns.fields.components;
            int place = i < scalars ? unknown : unknown - unknowns.split;
            vertex[i] = place / components;
            component[i] = place - components * vertex[i];
            factor[i] = unknowns.factor(slots[i]);
            equations.offset[unknown] += factor[i] * (i < scalars ? element.force[i] : element.transport.offset[i]);
            equations.forceSize[unknown] += i < scalars ? element.forceSize[i] : 0;
        }
        CoupledMatrix tangent = equations.tangent;
        for (int i = 0; i < scalars; i++) {
            if (i == 0 || vertex[i] != vertex[i - 1]) {
                tangent.solid.pattern.locate(vertex[i], solidAt);
            }
            addRow(tangent.solid, solidAt, element.tangent, i, 0, scalars, vertex[i]);
        }
        for (int i = scalars; i < slots.length; i++) {
            tangent.coupling.pattern.locate(vertex[i], solidAt);
            tangent.fields.pattern.locate(vertex[i], fieldAt);
            addRow(tangent.coupling, solidAt, element.tangent, i, 0, scalars, Integer.MAX_VALUE);
            addRow(tangent.fields, fieldAt, element.tangent, i, scalars, slots.length, vertex[i]);
            addRow(equations.flow, fieldAt, element.transport.flow, i, scalars, slots.length, vertex[i]);
            addRow(equations.fixedStress, fieldAt, element.fixedStress, i, scalars, slots.length, vertex[i]);
        }
    }

    /** Adds some columns of a row of the cell's matrix, as far as their vertices do not pass a last one. */
    private void addRow(BlockMatrix matrix, int[] blockAt, double[][] entries, int i, int from, int to, int last) {
        double[] row = entries[i];
        boolean mirrored = !matrix.isSymmetric();
        for (int j = from; j < to; j++) {
            if (vertex[j] <= last) {
                int at = (blockAt[vertex[j]] * matrix.height + component[i]) * matrix.width + component[j];
                double both = factor[i] * factor[j];
                matrix.values[at] += both * row[j];
                if (mirrored) {
                    matrix.mirror[at] += both * entries[j][i];
                }
            }
        }
    }
}
