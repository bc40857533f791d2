package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;

/** The cells of a model: each one's element, unknowns and history. */
final class Cells {
    private record Kind(CellType type, Medium medium) {}

    final Model model;
    final Unknowns unknowns;

    /** By cell, in the element's order. */
    final int[][] indices;

    /** Each one once. */
    final List<Medium> media;

    private final int[][] slots;
    private final CoupledElement[] elements;
    private double[][] accepted;
    private double[][] trial;

    Cells(Model model) {
        this.model = model;
        unknowns = new Unknowns(model);
        int count = model.mesh().cellCount();
        media = IntStream.range(0, count).mapToObj(model::medium).distinct().toList();
        slots = new int[count][];
        indices = new int[count][];
        elements = new CoupledElement[count];
        accepted = new double[count][];
        trial = new double[count][];
        Map<Kind, CoupledElement> byKind = new HashMap<>();
        for (int cell = 0; cell < count; cell++) {
            slots[cell] = unknowns.slotsOf(cell);
            indices[cell] = Arrays.stream(slots[cell]).map(unknowns::index).toArray();
            elements[cell] = byKind.computeIfAbsent(
                    new Kind(model.mesh().type(cell), model.medium(cell)),
                    kind -> new CoupledElement(model, kind.type(), kind.medium()));
            accepted[cell] = elements[cell].stress.initialHistory(elements[cell].geometry.points());
            trial[cell] = accepted[cell].clone();
        }
    }

    int count() {
        return elements.length;
    }

    boolean allLinear() {
        return Arrays.stream(elements).allMatch(element -> element.stress.isLinear());
    }

    /** Heat acts on a yielding solid through its tangent, but the solid acts on heat through its elastic stiffness. */
    boolean allSymmetric() {
        return media.stream()
                .allMatch(medium -> medium.solid() instanceof Stiffness
                        || (medium.solid().hasSymmetricTangent()
                                && medium.fields().stream().allMatch(field -> field.kind() == Field.Kind.PRESSURE)));
    }

    /** The sets of unknowns that all touch one another: one or two for each cell. */
    int[][] cliques() {
        int[][] cliques = new int[2 * count()][];
        Arrays.setAll(
                cliques,
                c -> IntStream.range(0, indices[c / 2].length)
                        .filter(i -> elements[c / 2].apart[i] == (c % 2 == 1))
                        .map(i -> indices[c / 2][i])
                        .toArray());
        return cliques;
    }

    double factor(int cell, int local) {
        return unknowns.factor(slots[cell][local]);
    }

    /** The cell's element, holding the cell's values. It is shared: use it before asking for another cell. */
    CoupledElement load(int cell, double[] x) {
        CoupledElement element = elements[cell];
        for (int i = 0; i < element.size; i++) {
            element.values[i] = unknowns.value(slots[cell][i], x);
        }
        return element;
    }

    /** Integrates a cell, starting from the last accepted history. */
    CoupledElement integrate(int cell, double[] x) {
        CoupledElement element = load(cell, x);
        element.integrate(cell, accepted[cell], trial[cell]);
        return element;
    }

    double[] history(int cell) {
        return accepted[cell];
    }

    /** Keeps the history that the last integration of every cell wrote. */
    void accept() {
        double[][] old = accepted;
        accepted = trial;
        trial = old;
    }
}
