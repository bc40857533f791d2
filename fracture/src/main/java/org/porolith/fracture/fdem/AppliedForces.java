package org.porolith.fracture.fdem;

import java.util.Arrays;
import java.util.stream.Stream;
import org.porolith.fem.model.History;

/** Pressures, tractions and gravity. */
final class AppliedForces {
    /** A load on some faces. Its axis is -1 for a pressure. */
    private static final class Patch {
        private final History value;
        private final int axis;
        private final int[] faces;

        Patch(History value, int axis, int[] faces) {
            this.value = value;
            this.axis = axis;
            this.faces = faces;
        }
    }

    private final Lattice lattice;
    private final Tetrahedra tetrahedra;
    private final Nodes nodes;
    private final double[] gravity;
    private final Patch[] patches;
    private final double[] vector = new double[3];

    AppliedForces(FdemModel model, Lattice lattice, Tetrahedra tetrahedra, Nodes nodes) {
        this.lattice = lattice;
        this.tetrahedra = tetrahedra;
        this.nodes = nodes;
        gravity = model.gravity;
        patches = model.loads.stream()
                .filter(applied -> applied.load() instanceof Load.Pressure || applied.load() instanceof Load.Traction)
                .map(applied -> new Patch(
                        applied.load().value(),
                        applied.load() instanceof Load.Traction traction
                                ? traction.axis().index()
                                : -1,
                        model.mesh.boundary(model.boundaries.get(applied.boundary())).stream()
                                .flatMap(face -> Stream.concat(Stream.of(face), model.mesh.opposite(face).stream()))
                                .mapToInt(lattice::faceOf)
                                .distinct()
                                .toArray()))
                .toArray(Patch[]::new);
    }

    /** Adds a share of the loads on faces at a time in s. */
    void addOnFaces(double time, double share, Tally tally) {
        for (Patch patch : patches) {
            double value = share * patch.value.at(time) / 3;
            for (int face : patch.faces) {
                if (patch.axis < 0) {
                    lattice.area(face, nodes.displacements, vector);
                } else {
                    Arrays.fill(vector, 0);
                    vector[patch.axis] = -tetrahedra.areas[face];
                }
                for (int place = 0; place < 3; place++) {
                    tally.work += add(lattice.node[Lattice.corner(face, place)], -value, vector);
                }
            }
        }
    }

    /** Adds a share of a span's weight. */
    void addWeight(int span, double share, Tally tally) {
        if (Shape.dot(gravity, gravity) > 0) {
            for (int node = lattice.firstNode[span]; node < lattice.firstNode[span + 1]; node++) {
                tally.work += add(node, share * nodes.trueMasses[node], gravity);
            }
        }
    }

    /** Returns the force's work over the last drift. */
    private double add(int node, double factor, double[] direction) {
        double power = 0;
        for (int i = 0; i < 3; i++) {
            nodes.forces[3 * node + i] += factor * direction[i];
            power += factor * direction[i] * nodes.velocities[3 * node + i];
        }
        return power * nodes.lastDrift;
    }
}
