package org.porolith.fem.internal;

import java.util.Arrays;
import org.porolith.fem.material.Medium;
import org.porolith.fem.model.Model;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.internal.Mapping;
import org.porolith.meshes.internal.Shape;

/** The size against which each scalar field's time-stepping error is judged: its own largest change in the body. */
final class FieldScales {
    /** A field that holds less than this share, by the root of its energy, of the largest change is not resolved further. */
    private static final double NEGLIGIBLE = 1e-4;

    /** A field that is dying away is followed down to this share of its peak. */
    private static final double OF_PEAK = 0.02;

    /** The round-off of the initial stress, with a wide margin. */
    private static final double NOISE = 1e-8;
    /** Few fields without a singular peak rise higher than this many times their mean. */
    private static final double OVER_MEAN = 5;

    /** By group: the root of twice the stored energy per unit of the field; for displacement, per m over the mesh. */
    private final double[] energyRoot;

    private final double noise;
    /** By node, in m³; empty unless the model has sources. */
    private final double[] volumes;
    /** By group: its largest change so far. */
    final double[] peaks;

    FieldScales(Model model, InitialState initial) {
        energyRoot = new double[1 + model.fields().size()];
        peaks = new double[1 + model.fields().size()];
        double modulus = 0;
        for (Medium medium : model.media()) {
            modulus = Math.max(modulus, medium.solid().elasticStiffness().constrainedModulus());
            for (int f = 0; f < medium.fields().size(); f++) {
                int group = 1 + model.fields().indexOf(medium.fields().get(f));
                energyRoot[group] = Math.max(energyRoot[group], Math.sqrt(medium.uniaxialStorage(f, f)));
            }
        }
        energyRoot[0] = Math.sqrt(modulus) / model.mesh().size();

        volumes = model.sources().isEmpty() ? new double[0] : cornerVolumes(model);
        noise = NOISE * initial.size() / Math.sqrt(modulus) + Double.MIN_NORMAL;
    }

    private static double[] cornerVolumes(Model model) {
        Mesh mesh = model.mesh();
        double[] volumes = new double[mesh.nodeCount()];
        Mapping mapping = new Mapping();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Shape shape = Shape.of(mesh.dimension(), mesh.type(cell).nodes());
            mapping.enter(mesh.nodes(cell), mesh::coordinate);
            for (int q = 0; q < shape.points.length; q++) {
                mapping.moveTo(shape.atPoints[q]);
                for (int a = 0; a < shape.corners; a++) {
                    volumes[mesh.node(cell, a)] += shape.points[q][3]
                            * mapping.determinant
                            * Surface.depth(model, mapping.position)
                            / shape.corners;
                }
            }
        }
        return volumes;
    }

    /**
     * Each group's largest change. The peak at a source can be far above all that matters, so there a field's size is
     * limited by its mean over the volume, weighted by the change itself.
     */
    private double[] sizes(Unknowns unknowns, double[] x) {
        double[] sizes = unknowns.largest(x);
        for (int group = 1; group < sizes.length && volumes.length > 0; group++) {
            double sum = 0;
            double squares = 0;
            for (int node = 0; node < volumes.length; node++) {
                double change =
                        Math.abs(unknowns.value(unknowns.slots.of(node, unknowns.slots.displacements + group - 1), x));
                sum += volumes[node] * change;
                squares += volumes[node] * change * change;
            }
            sizes[group] = sum > 0 ? Math.min(sizes[group], OVER_MEAN * squares / sum) : sizes[group];
        }
        return sizes;
    }

    /** The worst scalar field's error relative to its size, given the free unknowns' errors in a new state. */
    double relative(Unknowns unknowns, double[] errors, double[] x) {
        double[] sizes = sizes(unknowns, x);
        Arrays.setAll(sizes, group -> Math.max(sizes[group], OF_PEAK * peaks[group]));
        double floor = noise;
        for (int group = 0; group < sizes.length; group++) {
            floor = Math.max(floor, NEGLIGIBLE * energyRoot[group] * sizes[group]);
        }
        double[] error = unknowns.largest(errors);
        double worst = 0;
        for (int group = 1; group < sizes.length; group++) {
            worst = Math.max(worst, error[group] / Math.max(sizes[group], floor / energyRoot[group]));
        }
        return worst;
    }

    void accept(Unknowns unknowns, double[] x) {
        double[] sizes = sizes(unknowns, x);
        Arrays.setAll(peaks, group -> Math.max(sizes[group], peaks[group]));
    }
}
