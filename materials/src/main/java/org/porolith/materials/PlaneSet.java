package org.porolith.materials;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.porolith.fem.material.Axes;

/** The planes of a microplane solid, with their directions on the model's axes. */
final class PlaneSet {
    static final int ON_SPHERE = 37;
    static final int ON_CYLINDER = 10;

    /** The rule of Bažant and Oh (1986): a normal, which stands for all its permutations and changes of sign, and their weight. */
    private static final double[][] GENERATORS = {
        {1, 0, 0, 0.0107238857303},
        {Math.sqrt(0.5), Math.sqrt(0.5), 0, 0.0211416095198},
        {0.951077869651, 0.308951267775, 0, 0.00535505590837},
        {0.335154591939, 0.335154591939, 0.880535518310, 0.0167770909156},
        {Math.sqrt(1.0 / 3), Math.sqrt(1.0 / 3), Math.sqrt(1.0 / 3), 0.0188482309508}
    };

    private static final int[][] PERMUTATIONS = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

    /** By plane of the sphere: its normal, its weight, and its angle to the bedding in rad. The weights add up to 1/2. */
    final double[][] normals = new double[ON_SPHERE][];

    final double[] weights = new double[ON_SPHERE];
    final double[] angles = new double[ON_SPHERE];

    /** By plane of the cylinder: its normal, and the direction in it along the bedding. */
    final double[][] radial = new double[ON_CYLINDER][];

    final double[][] tangential = new double[ON_CYLINDER][];
    /** The bedding's normal. */
    final double[] axis;

    PlaneSet(Axes fabric) {
        Axes back = fabric.inverse();
        int plane = 0;
        for (double[] generator : GENERATORS) {
            for (List<Double> normal : images(generator)) {
                normals[plane] = back.componentsOf(new double[] {normal.get(0), normal.get(1), normal.get(2)});
                weights[plane] = generator[3];
                angles[plane++] = Math.acos(Math.abs(normal.get(2)));
            }
        }
        for (int j = 0; j < ON_CYLINDER; j++) {
            double angle = j * Math.PI / ON_CYLINDER;
            radial[j] = back.componentsOf(new double[] {Math.cos(angle), Math.sin(angle), 0});
            tangential[j] = back.componentsOf(new double[] {-Math.sin(angle), Math.cos(angle), 0});
        }
        axis = back.componentsOf(new double[] {0, 0, 1});
    }

    /** Of two opposite normals, the one whose first component other than 0 is positive. */
    private static Set<List<Double>> images(double[] generator) {
        Set<List<Double>> images = new LinkedHashSet<>();
        for (int[] order : PERMUTATIONS) {
            for (int signs = 0; signs < 8; signs++) {
                double[] n = new double[3];
                for (int i = 0; i < 3; i++) {
                    n[i] = (((signs >> i) & 1) == 0 ? 1 : -1) * generator[order[i]] + 0.0;
                }
                if ((n[0] != 0 ? n[0] : n[1] != 0 ? n[1] : n[2]) > 0) {
                    images.add(List.of(n[0], n[1], n[2]));
                }
            }
        }
        return images;
    }
}
