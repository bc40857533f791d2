package org.porolith.fem.internal;

import static org.porolith.fem.internal.NodalValues.EFFECTIVE_STRESS;
import static org.porolith.fem.internal.NodalValues.FLUXES;
import static org.porolith.fem.internal.NodalValues.STRAIN;
import static org.porolith.fem.internal.NodalValues.STRESS;

import java.util.Arrays;
import java.util.List;
import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Yielding;
import org.porolith.fem.model.Model;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.internal.Mapping;
import org.porolith.meshes.internal.Shape;

/**
 * Carries stresses, strains and fluxes from the integration points to the nodes, on one thread. A quadratic cell fits its
 * shape functions to them. In a linear cell only their mean is sound, so it gives that, on top of the stress it began with.
 */
final class Recovery {
    private final Cells cells;
    private final Model model;
    private final Mesh mesh;
    private final NodalValues nodal;
    private final SurfaceStress surface;
    /** After a node's values a cell's fit has what the B-bar method added to the volume. */
    private final int addedVolume;
    /**
     * By point of the cell at hand, then value. Until {@link #add}, the place of the effective stress holds the stress that
     * the cell began with.
     */
    private final double[][] atPoints;
    /** By point: its share of the cell's volume. */
    private final double[] shares = new double[Mapping.MOST_NODES];

    private final double[] mean;
    private final double[] own;

    private Recovery(Cells cells, double time, NodalValues nodal) {
        this.cells = cells;
        this.nodal = nodal;
        model = cells.model;
        mesh = model.mesh();
        surface = new SurfaceStress(cells, time);
        addedVolume = nodal.width;
        own = new double[addedVolume + 1];
        mean = new double[own.length];
        atPoints = new double[shares.length][own.length];
    }

    static NodalValues of(Solution solution) {
        Cells cells = solution.cells;
        NodalValues nodal = new NodalValues(cells.model, cells.period);
        cells.forEachTile((lane, listed, from, to) -> {
            Recovery recovery = new Recovery(cells, solution.time, nodal);
            for (int c = from; c < to; c++) {
                recovery.addCell(cells.body.load(lane, listed[c], solution::change), listed[c]);
            }
        });
        return nodal;
    }

    private void addCell(CoupledElement element, int cell) {
        Shape shape = element.geometry.shape;
        List<Field> ownFields = model.medium(cell).fields();
        int[] fields = new int[ownFields.size()];
        for (int f = 0; f < fields.length; f++) {
            fields[f] = model.fields().indexOf(ownFields.get(f));
        }
        double volume = 0;
        for (int q = 0; q < shape.points.length; q++) {
            readPoint(cell, element, fields, q);
            shares[q] = element.geometry.volume;
            volume += shares[q];
        }
        if (!shape.isQuadratic()) {
            Vectors.scale(1 / volume, shares);
            blend(shares, shape.points.length, mean);
        }
        for (int a = 0; a < shape.nodes; a++) {
            addNode(cell, element, fields, a);
        }
        for (int side = 0; side < shape.sideNodes.length; side++) {
            addFace(new Face(cell, side), element);
        }
    }

    private void readPoint(int cell, CoupledElement element, int[] fields, int q) {
        double[] values = atPoints[q];
        element.stress.recall(element.strain, element.changesAt(q), q, cells.body.history(cell));
        for (int i = 0; i < 6 && element.displacements > 0; i++) {
            values[STRESS + i] = element.stress.total[i];
            values[EFFECTIVE_STRESS + i] = element.stress.first[i];
            values[STRAIN + i] = i < 3 ? element.strain[i] : element.strain[i] / 2;
        }
        Arrays.fill(values, FLUXES, addedVolume, Double.NaN);
        for (int f = 0; f < fields.length; f++) {
            double[] flux = element.transport.flux(f);
            double scale = cells.body.slots.scale(model.displacements() + fields[f]);
            for (int axis = 0; axis < 3; axis++) {
                values[FLUXES + 3 * fields[f] + axis] = scale * flux[axis];
            }
        }
        if (nodal.yielding < nodal.width) {
            Yielding state = element.stress.yielding(q, cells.body.history(cell));
            System.arraycopy(state.plasticStrain().toArray(), 0, values, nodal.yielding, 6);
            values[nodal.yielding + 6] = state.equivalentPlasticStrain();
            values[nodal.yielding + 7] = state.damage();
            values[nodal.yielding + 8] = state.yielded() ? 1 : 0;
        }
        values[addedVolume] = element.geometry.addedVolume(element.values);
    }

    /** Three points at a time, which spares most of the reading and writing of the sums. */
    private void blend(double[] weights, int points, double[] sum) {
        Arrays.fill(sum, 0);
        int q = 0;
        for (; q + 3 <= points; q += 3) {
            double[] a = atPoints[q];
            double[] b = atPoints[q + 1];
            double[] c = atPoints[q + 2];
            double ofA = weights[q];
            double ofB = weights[q + 1];
            double ofC = weights[q + 2];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += ofA * a[i] + ofB * b[i] + ofC * c[i];
            }
        }
        for (; q < points; q++) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weights[q] * atPoints[q][i];
            }
        }
    }

    private void fit(PointValues geometry, int local) {
        blend(geometry.reference.extrapolation[local], geometry.points(), own);
        // A fit would swing below zero at the edge of a yielded zone.
        double[] nearest = atPoints[geometry.reference.nearestPoint[local]];
        System.arraycopy(nearest, nodal.yielding, own, nodal.yielding, nodal.width - nodal.yielding);
    }

    private void addNode(int cell, CoupledElement element, int[] fields, int local) {
        fit(element.geometry, local);
        if (!element.geometry.shape.isQuadratic()) {
            for (int i = 0; i < own.length; i++) {
                own[i] = mean[i] + (i < STRESS + 6 ? own[EFFECTIVE_STRESS + i] - mean[EFFECTIVE_STRESS + i] : 0);
            }
        }
        double[] changes = add(cell, element, local, false);
        for (int f = 0; f < fields.length; f++) {
            Field field = model.fields().get(fields[f]);
            double initial = field.kind() == Field.Kind.PRESSURE
                    ? Mapping.dot(element.geometry.shape.linearAtNodes[local], element.initialPressure)
                    : model.initialValue(field);
            nodal.setField(mesh.node(cell, local), fields[f], initial + changes[f]);
        }
    }

    private void addFace(Face face, CoupledElement element) {
        int[] known = surface.knownAxes(face);
        int[] locals = element.geometry.shape.sideNodes[face.side()];
        for (int a = 0; a < locals.length && known.length > 0; a++) {
            fit(element.geometry, locals[a]);
            surface.match(face, a, known, own, own[addedVolume]);
            add(face.cell(), element, locals[a], true);
        }
    }

    /** Adds the values at hand to a node, and returns the changes of the cell's fields there. */
    private double[] add(int cell, CoupledElement element, int local, boolean fromSurface) {
        double[] weights = element.geometry.shape.linearAtNodes[local];
        double[] changes = element.changesFor(weights);
        double[] poreStress = element.stress.poreStress(Mapping.dot(weights, element.initialPressure), changes);
        for (int i = 0; i < 6; i++) {
            own[EFFECTIVE_STRESS + i] = own[STRESS + i] + poreStress[i];
        }
        nodal.add(cell, mesh.node(cell, local), own, fromSurface);
        return changes;
    }
}
