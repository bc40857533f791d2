package org.porolith.fem.internal;

import java.util.Arrays;
import org.porolith.fem.material.MaterialPoint;

/** Takes the three strains across a plate out of a point's equations, since the stresses that go with them are zero. */
final class PlaneStress {
    /** zz, yz and xz. */
    static final int[] ACROSS = {2, 4, 5};

    private PlaneStress() {}

    /** Whether the stresses across the plate are zero to round-off. */
    static boolean holds(MaterialPoint point) {
        double size = 0;
        for (int i = 0; i < 6; i++) {
            size += Math.abs(point.stress[i]) + Math.abs(point.tangent[7 * i] * point.strainIncrement[i]);
        }
        return Math.abs(point.stress[2]) + Math.abs(point.stress[4]) + Math.abs(point.stress[5]) <= 1e-13 * size;
    }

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
