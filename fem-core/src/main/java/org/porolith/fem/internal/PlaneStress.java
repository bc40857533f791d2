package org.porolith.fem.internal;

import java.util.Arrays;
import org.porolith.fem.material.MaterialPoint;

/** Takes the three strains across a plate out of a point's equations, since the stresses that go with them are zero. */
final class PlaneStress {
    /** zz, yz and xz. */
    static final int[] ACROSS = {2, 4, 5};

    private PlaneStress() {}

    /**
     * Eliminates those strains from the point's tangent and stress, and corrects the given strain by what brings their
     * stresses to zero. That is exact for a linear law. The rows that were eliminated are left as zeros.
     */
    static void condense(MaterialPoint point, double[] strain) {
        double[] c = point.tangent;
        for (int k : ACROSS) {
            for (int i = 0; i < 6; i++) {
                double factor = i == k ? 0 : c[6 * i + k] / c[7 * k];
                for (int j = 0; j < 6; j++) {
                    c[6 * i + j] -= factor * c[6 * k + j];
                }
                point.stress[i] -= factor * point.stress[k];
            }
        }
        for (int k : ACROSS) {
            strain[k] -= point.stress[k] / c[7 * k];
            point.stress[k] = 0;
            Arrays.fill(c, 6 * k, 6 * k + 6, 0);
        }
    }
}
