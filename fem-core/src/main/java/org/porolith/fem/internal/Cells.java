package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.porolith.fem.material.Field;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;

/** The cells of one period, with their unknowns and their loads. */
final class Cells {
    final Model model;
    final Body body;
    final Period period;
    final Unknowns unknowns;
    final Loads loads;
    /** The mesh's cells that are there. */
    final int[] present;
    /** In the order of {@link #present}: each cell's unknowns, in the element's order. */
    final int[][] indices;
    /** By slot: the force that stands in for the change of cells at the start, and fades. Empty if there is none. */
    final double[] holding;

    /** The values are those of the slots now. */
    Cells(Body body, Period period, double[] values, double[] holding) {
        this.body = body;
        this.model = body.model;
        this.period = period;
        this.holding = holding;
        unknowns = new Unknowns(model, period, values);
        loads = new Loads(model, period);
        present = IntStream.range(0, model.mesh().cellCount())
                .filter(period::holds)
                .toArray();
        indices = Arrays.stream(present)
                .mapToObj(cell ->
                        Arrays.stream(body.cellSlots[cell]).map(unknowns::index).toArray())
                .toArray(int[][]::new);
    }

    /**
     * Heat acts on a yielding solid through its tangent, but the solid acts on heat through its elastic stiffness. In a
     * steady state the solid does not act on the fields at all.
     */
    boolean isSymmetric() {
        return !model.advectsHeat()
                && !(model.steady()
                        && model.displacements() > 0
                        && !model.fields().isEmpty())
                && model.media().stream()
                        .allMatch(medium -> medium.isLinear()
                                || (medium.solid().hasSymmetricTangent() && !medium.has(Field.Kind.TEMPERATURE)));
    }

    /** The sets of unknowns that all touch one another: one or two for each cell. */
    int[][] cliques() {
        int[][] cliques = new int[2 * present.length][];
        Arrays.setAll(
                cliques,
                c -> IntStream.range(0, indices[c / 2].length)
                        .filter(i -> body.element(present[c / 2]).apart[i] == (c % 2 == 1))
                        .map(i -> indices[c / 2][i])
                        .toArray());
        return cliques;
    }

    /** The share of {@link #holding} that is left at a time in s. */
    double unreleased(double time) {
        double share = holding.length == 0 ? 0 : 1 - (time - period.start()) / (period.end() - period.start());
        return share < 1e-9 ? 0 : share;
    }
}
