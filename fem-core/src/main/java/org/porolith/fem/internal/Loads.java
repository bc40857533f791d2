package org.porolith.fem.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.meshes.Face;

/** The pressures on a model's faces, as forces on its unknowns. */
final class Loads {
    /** The places of a face's nodes along it, in the order of {@link CellType#sideNodes}. */
    static final int[] POSITIONS = {-1, 1, 0};

    /** A history, and the force on each unknown per Pa of it. */
    private record Load(History pressure, Map<Integer, Double> forces) {}

    private final Model model;
    private final List<Load> loads = new ArrayList<>();
    private final Map<Face, List<History>> pressures = new HashMap<>();

    Loads(Model model, Unknowns unknowns) {
        this.model = model;
        for (Model.Boundary boundary : model.boundaries()) {
            if (boundary.condition() instanceof Condition.NormalPressure pressure) {
                Map<Integer, Double> forces = new HashMap<>();
                for (Face face : model.mesh().boundary(boundary.name())) {
                    integrate(face, unknowns, forces);
                    pressures.computeIfAbsent(face, f -> new ArrayList<>()).add(pressure.value());
                }
                loads.add(new Load(pressure.value(), forces));
            }
        }
    }

    /** Subtracts the forces at a time from a vector. */
    void subtract(double time, double[] vector) {
        for (Load load : loads) {
            double pressure = load.pressure().at(time);
            load.forces().forEach((unknown, force) -> vector[unknown] -= pressure * force);
        }
    }

    /** The push on a face in Pa. */
    double pressure(Face face, double time) {
        return pressures.getOrDefault(face, List.of()).stream()
                .mapToDouble(history -> history.at(time))
                .sum();
    }

    /** The outward normal at a place on a face, times the face's length per unit of that place. */
    double[] normal(int[] nodes, double s) {
        double[] normal = new double[3];
        for (int a = 0; a < nodes.length; a++) {
            normal[0] +=
                    ReferenceCell.lagrangeSlope(POSITIONS[a], s) * model.mesh().coordinate(nodes[a], 1);
            normal[1] -=
                    ReferenceCell.lagrangeSlope(POSITIONS[a], s) * model.mesh().coordinate(nodes[a], 0);
        }
        return normal;
    }

    private void integrate(Face face, Unknowns unknowns, Map<Integer, Double> forces) {
        int[] nodes = model.mesh().nodes(face);
        for (int q = 0; q < ReferenceCell.GAUSS.getNumberOfPoints(); q++) {
            double s = ReferenceCell.GAUSS.getPoint(q);
            double radius = 0;
            for (int a = 0; a < nodes.length; a++) {
                radius += ReferenceCell.lagrange(POSITIONS[a], s) * model.mesh().coordinate(nodes[a], 0);
            }
            double weight = ReferenceCell.GAUSS.getWeight(q)
                    * (model.geometry() == Geometry.AXISYMMETRIC ? 2 * Math.PI * radius : 1);
            double[] normal = normal(nodes, s);
            for (int a = 0; a < nodes.length; a++) {
                for (int axis = 0; axis < 2; axis++) {
                    int slot = unknowns.slot(nodes[a], axis);
                    double force = -weight * ReferenceCell.lagrange(POSITIONS[a], s) * normal[axis];
                    forces.merge(unknowns.index(slot), unknowns.factor(slot) * force, Double::sum);
                }
            }
        }
    }
}
