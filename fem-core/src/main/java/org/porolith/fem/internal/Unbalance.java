package org.porolith.fem.internal;

/** Measures unbalanced forces as stresses, so that a small cell counts as much as a large one. */
final class Unbalance {
    /** Stresses count as no smaller than those of this strain, since a broken body may have none. */
    private static final double LEAST_STRAIN = 1e-6;

    private final Unknowns unknowns;
    /** By unknown of the solid: about the area in m² that its force acts on. */
    private final double[] areas;

    private final double leastStress;

    Unbalance(Cells cells) {
        unknowns = cells.unknowns;
        areas = new double[unknowns.split];
        cells.forEachTile((lane, listed, from, to) -> {
            for (int c = from; c < to; c++) {
                CoupledElement element = cells.body.load(lane, listed[c], slot -> 0);
                double[] own = element.geometry.areas();
                for (int i = 0; i < element.displacements; i++) {
                    areas[unknowns.index(cells.body.cellSlots[listed[c]][i])] += own[i / unknowns.solid.components];
                }
            }
        });
        leastStress = LEAST_STRAIN
                * cells.model.media().stream()
                        .mapToDouble(medium -> medium.solid().elasticStiffness().constrainedModulus())
                        .min()
                        .orElseThrow();
    }

    /** The worst unbalanced stress, as a share of the largest stress, given the sizes of the forces' terms. */
    double worst(double[] residual, double[] forceSize) {
        double worst = 0;
        double largest = leastStress;
        for (int row = 0; row < areas.length; row++) {
            if (!unknowns.held[row]) {
                worst = Math.max(worst, Math.abs(residual[row]) / areas[row]);
                // The terms are those of the total stress and of the effective one.
                largest = Math.max(largest, forceSize[row] / (2 * areas[row]));
            }
        }
        return worst / largest;
    }

    /** What a line search lowers: the sum of the squares of the unbalanced stresses. */
    double merit(double[] residual) {
        double sum = 0;
        for (int row = 0; row < areas.length; row++) {
            double stress = unknowns.held[row] ? 0 : residual[row] / areas[row];
            sum += stress * stress;
        }
        return sum;
    }
}
