package org.porolith.fem.internal;

import org.porolith.fem.internal.sparse.Workers;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;

/** The cells of one period, with their unknowns and their loads. */
final class Cells {
    final Model model;
    final Body body;
    final Period period;
    final MeshLayout layout;
    final Unknowns unknowns;
    final Loads loads;
    final Workers workers;
    /** By slot: the force that stands in for the change of cells at the start, and fades. Empty if there is none. */
    final double[] holding;

    /** Work on the mesh's cells that are listed from one place up to another. */
    interface TileTask {
        void run(int lane, int[] cells, int from, int to);
    }

    Cells(Body body, Period period, MeshLayout layout, double[] holding, Workers workers) {
        this.body = body;
        this.model = body.model;
        this.period = period;
        this.holding = holding;
        this.workers = workers;
        this.layout = layout;
        unknowns = layout.unknowns;
        loads = new Loads(model, period);
    }

    /** Works through the tiles. Two that share a vertex never run at once, and always run in the same order. */
    void forEachTile(TileTask task) {
        Tiling tiling = unknowns.tiling;
        (model.displacements() > 0 ? unknowns.solid : unknowns.fields)
                .ofCells
                .precedence()
                .run(
                        workers,
                        false,
                        (lane, tile) -> task.run(lane, tiling.cells, tiling.tiles[tile], tiling.tiles[tile + 1]));
    }

    /** The share of {@link #holding} that is left at a time in s. */
    double unreleased(double time) {
        double share = holding.length == 0 ? 0 : 1 - (time - period.start()) / (period.end() - period.start());
        return share < 1e-9 ? 0 : share;
    }
}
