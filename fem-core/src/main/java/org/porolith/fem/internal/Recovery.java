package org.porolith.fem.internal;

import static org.porolith.fem.internal.NodalValues.EFFECTIVE_STRESS;
import static org.porolith.fem.internal.NodalValues.FLUXES;
import static org.porolith.fem.internal.NodalValues.STRAIN;
import static org.porolith.fem.internal.NodalValues.STRESS;

import java.util.Arrays;
import org.porolith.fem.material.Field;
import org.porolith.fem.model.Model;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.internal.Mapping;

/**
 * Carries stresses, strains and fluxes from the integration points to the nodes. A quadratic cell fits its shape
 * functions to them. In a linear cell only their mean is sound, so it gives that, on top of the stress it began with.
 */
final class Recovery {
    private final Cells cells;
    private final Model model;
    private final Mesh mesh;
    private final Solution solution;
    private final NodalValues nodal;
    private final SurfaceStress surface;
    /** After a node's values a cell's fit has what the B-bar method added to the volume. */
    private final int addedVolume;

    Recovery(Cells cells, Solution solution) {
        this.cells = cells;
        this.solution = solution;
        model = cells.model;
        mesh = model.mesh();
        nodal = new NodalValues(model, cells.period);
        surface = new SurfaceStress(cells, solution.time);
        addedVolume = nodal.width;
    }

    NodalValues run() {
        for (int cell : cells.present) {
            CoupledElement element = cells.body.load(cell, solution::change);
            int[] fields = model.medium(cell).fields().stream()
                    .mapToInt(model.fields()::indexOf)
                    .toArray();
            double[] mean = new double[addedVolume + 1];
            double[][] fitted = fit(cell, element, fields, mean);
            for (int a = 0; a < fitted.length; a++) {
                double[] own = fitted[a].clone();
                if (!element.geometry.shape.isQuadratic()) {
                    System.arraycopy(mean, 0, own, 0, mean.length);
                    for (int i = 0; i < 6; i++) {
                        own[STRESS + i] += fitted[a][EFFECTIVE_STRESS + i] - mean[EFFECTIVE_STRESS + i];
                    }
                }
                add(cell, element, a, own, false);
                setFields(cell, element, fields, a);
            }
            for (int side = 0; side < mesh.type(cell).sides(); side++) {
                int[] locals = element.geometry.shape.sideNodes[side];
                Face face = new Face(cell, side);
                int[] known = surface.knownAxes(face);
                for (int a = 0; a < locals.length && known.length > 0; a++) {
                    double[] own = fitted[locals[a]].clone();
                    surface.match(face, a, known, own, own[addedVolume]);
                    add(cell, element, locals[a], own, true);
                }
            }
        }
        return nodal;
    }

    /** By node. Until {@link #add}, the place of the effective stress holds the stress that the cell began with. */
    private double[][] fit(int cell, CoupledElement element, int[] fields, double[] mean) {
        PointValues geometry = element.geometry;
        double[][] fitted = new double[geometry.shape.nodes][mean.length];
        double[] atPoint = new double[mean.length];
        Arrays.fill(atPoint, FLUXES, addedVolume, Double.NaN);
        double volume = 0;
        for (int q = 0; q < geometry.points(); q++) {
            element.stress.recall(element.strain, element.changesAt(q), q, cells.body.history(cell));
            for (int i = 0; i < 6 && element.displacements > 0; i++) {
                atPoint[STRESS + i] = element.stress.total[i];
                atPoint[EFFECTIVE_STRESS + i] = element.stress.first[i];
                atPoint[STRAIN + i] = i < 3 ? element.strain[i] : element.strain[i] / 2;
            }
            for (int f = 0; f < fields.length; f++) {
                double[] flux = element.transport.flux(f);
                double scale = cells.body.slots.scale(model.displacements() + fields[f]);
                for (int axis = 0; axis < 3; axis++) {
                    atPoint[FLUXES + 3 * fields[f] + axis] = scale * flux[axis];
                }
            }
            atPoint[addedVolume] = Mapping.dot(geometry.added, element.values);
            for (int a = 0; a < fitted.length; a++) {
                addTo(fitted[a], geometry.reference.extrapolation[a][q], atPoint);
            }
            addTo(mean, geometry.volume, atPoint);
            volume += geometry.volume;
        }
        for (int i = 0; i < mean.length; i++) {
            mean[i] /= volume;
        }
        return fitted;
    }

    private void add(int cell, CoupledElement element, int local, double[] own, boolean fromSurface) {
        double[] weights = element.geometry.shape.linearAtNodes[local];
        double[] poreStress =
                element.stress.poreStress(Mapping.dot(weights, element.initialPressure), element.changesFor(weights));
        for (int i = 0; i < 6; i++) {
            own[EFFECTIVE_STRESS + i] = own[STRESS + i] + poreStress[i];
        }
        nodal.add(cell, mesh.node(cell, local), own, fromSurface);
    }

    private void setFields(int cell, CoupledElement element, int[] fields, int local) {
        double[] weights = element.geometry.shape.linearAtNodes[local];
        double[] changes = element.changesFor(weights);
        for (int f = 0; f < fields.length; f++) {
            Field field = model.fields().get(fields[f]);
            double initial = field.kind() == Field.Kind.PRESSURE
                    ? Mapping.dot(weights, element.initialPressure)
                    : model.initialValue(field);
            nodal.setField(mesh.node(cell, local), fields[f], initial + changes[f]);
        }
    }

    private static void addTo(double[] sum, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            sum[i] += factor * values[i];
        }
    }
}
