package org.porolith.fem.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.porolith.meshes.Mesh;

/** The time of one {@link Stage}, with the cells and the conditions that hold during it. */
public final class Period {
    private final double start;
    private final double end;
    private final BitSet before;
    private final BitSet present;
    private final List<Model.Boundary> boundaries;

    private Period(double start, double end, BitSet before, BitSet present, List<Model.Boundary> boundaries) {
        this.start = start;
        this.end = end;
        this.before = before;
        this.present = present;
        this.boundaries = boundaries;
    }

    /** Without stages there is one period, which never ends. */
    static List<Period> of(Mesh mesh, List<Model.Boundary> boundaries, List<Stage> stages, Faults faults) {
        BitSet present = new BitSet();
        present.set(0, mesh.cellCount());
        // A cell is there at first unless the first stage that names it adds it.
        for (int i = stages.size() - 1; i >= 0; i--) {
            present.andNot(cells(mesh, stages.get(i).added, "stages." + i + ".add", faults));
            present.or(cells(mesh, stages.get(i).removed, "stages." + i + ".remove", faults));
        }
        List<Period> periods = new ArrayList<>();
        List<Model.Boundary> conditions = new ArrayList<>(boundaries);
        for (Stage stage : stages.isEmpty() ? List.of(Stage.until(Double.POSITIVE_INFINITY)) : stages) {
            String key = "stages." + periods.size();
            double start = periods.isEmpty() ? 0 : periods.get(periods.size() - 1).end;
            faults.require(
                    stage.end > start * (1 + 1e-9),
                    key + ".until",
                    "a stage must end after the one before it, and after time 0");
            BitSet removed = cells(mesh, stage.removed, key + ".remove", faults);
            BitSet added = cells(mesh, stage.added, key + ".add", faults);
            faults.require(
                    removed.isEmpty() || removed.intersects(present),
                    key + ".remove",
                    "these cells were already removed");
            faults.require(
                    !added.intersects(present),
                    key + ".add",
                    "some of these cells are already there; remove them in an earlier stage");
            BitSet before = (BitSet) present.clone();
            present.andNot(removed);
            present.or(added);
            faults.require(!present.isEmpty(), key, "no cell is left in this stage");
            conditions.removeIf(boundary -> stage.boundaries.containsKey(boundary.name()));
            stage.boundaries.forEach((name, replaced) ->
                    replaced.forEach(condition -> conditions.add(new Model.Boundary(name, condition))));
            periods.add(new Period(start, stage.end, before, (BitSet) present.clone(), List.copyOf(conditions)));
        }
        return List.copyOf(periods);
    }

    private static BitSet cells(Mesh mesh, List<String> regions, String key, Faults faults) {
        BitSet cells = new BitSet();
        regions.forEach(
                region -> Arrays.stream(faults.region(mesh, region, key)).forEach(cells::set));
        return cells;
    }

    /** In s. */
    public double start() {
        return start;
    }

    /** In s. */
    public double end() {
        return end;
    }

    /** Whether a cell is part of the body. */
    public boolean holds(int cell) {
        return present.get(cell);
    }

    /** Whether a cell was part of the body just before. */
    public boolean held(int cell) {
        return before.get(cell);
    }

    /** Whether cells go or come at its start. */
    public boolean changesCells() {
        return !present.equals(before);
    }

    /** The conditions. Loads on a face add up; of two values for one unknown, the later holds. */
    public List<Model.Boundary> boundaries() {
        return boundaries;
    }
}
