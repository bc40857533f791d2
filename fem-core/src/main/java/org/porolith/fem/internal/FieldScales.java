package org.porolith.fem.internal;

import java.util.Arrays;
import org.porolith.fem.material.Medium;
import org.porolith.fem.model.Model;

/** The size against which each scalar field's time-stepping error is judged: its own largest change in the body. */
final class FieldScales {
    /** A field that holds less than this share, by the root of its energy, of the largest change is not resolved further. */
    private static final double NEGLIGIBLE = 1e-4;

    /** A field that is dying away is followed down to this share of its peak. */
    private static final double OF_PEAK = 0.02;

    /** The round-off of the initial stress, with a wide margin. */
    private static final double NOISE = 1e-8;

    /** By group: the root of twice the stored energy per unit of the field; for displacement, per m over the mesh. */
    private final double[] energyRoot;

    private final double noise;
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

        noise = NOISE * initial.size() / Math.sqrt(modulus) + Double.MIN_NORMAL;
    }

    /** The worst scalar field's error relative to its size, given the free unknowns' errors in a new state. */
    double relative(Unknowns unknowns, double[] errors, double[] x) {
        double[] sizes = unknowns.largest(x, x.length);
        Arrays.setAll(sizes, group -> Math.max(sizes[group], OF_PEAK * peaks[group]));
        double floor = noise;
        for (int group = 0; group < sizes.length; group++) {
            floor = Math.max(floor, NEGLIGIBLE * energyRoot[group] * sizes[group]);
        }
        double[] error = unknowns.largest(errors, errors.length);
        double worst = 0;
        for (int group = 1; group < sizes.length; group++) {
            worst = Math.max(worst, error[group] / Math.max(sizes[group], floor / energyRoot[group]));
        }
        return worst;
    }

    void accept(Unknowns unknowns, double[] x) {
        double[] sizes = unknowns.largest(x, x.length);
        Arrays.setAll(peaks, group -> Math.max(sizes[group], peaks[group]));
    }
}
