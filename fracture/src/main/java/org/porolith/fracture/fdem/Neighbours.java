package org.porolith.fracture.fdem;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds the pairs of tetrahedra that may touch soon. */
final class Neighbours {
    /** What {@link #jointBetween} gives for two that share no joint. */
    static final int NONE = -1;

    /** m. A pair that is further apart is left out. */
    final double margin;

    private final Lattice lattice;
    private final Joints joints;
    private final Overlap overlap = new Overlap();

    Neighbours(Lattice lattice, Tetrahedra tetrahedra, Joints joints) {
        this.lattice = lattice;
        this.joints = joints;
        margin = 0.2
                * Arrays.stream(tetrahedra.heights)
                        .sorted()
                        .skip(lattice.count / 20)
                        .findFirst()
                        .orElseThrow();
    }

    static long key(int first, int second) {
        return (long) first << 32 | second;
    }

    /** Puts two tetrahedra where some displacements have taken them. */
    void place(int first, int second, double[] u, Overlap into) {
        for (int corner = 0; corner < 8; corner++) {
            int at = 3 * lattice.node[corner < 4 ? 4 * first + corner : 4 * second + corner - 4];
            for (int i = 0; i < 3; i++) {
                into.corners[3 * corner + i] = lattice.places[at + i] + u[at + i];
            }
        }
    }

    /** Their keys, in order. */
    long[] find(double[] u) {
        int[] exposed =
                IntStream.range(0, lattice.count).filter(this::isExposed).toArray();
        double[] boxes = new double[6 * exposed.length];
        for (int at = 0; at < 3 * exposed.length; at++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int corner = 4 * exposed[at / 3]; corner < 4 * exposed[at / 3] + 4; corner++) {
                int entry = 3 * lattice.node[corner] + at % 3;
                least = Math.min(least, lattice.places[entry] + u[entry]);
                most = Math.max(most, lattice.places[entry] + u[entry]);
            }
            boxes[at / 3 * 6 + at % 3] = least - margin / 2;
            boxes[at / 3 * 6 + at % 3 + 3] = most + margin / 2;
        }
        Groups ties = joints.ties();
        LongStream.Builder found = LongStream.builder();
        BoxGrid.search(boxes, (first, second) -> {
            if (areLoose(exposed[first], exposed[second], ties)) {
                place(exposed[first], exposed[second], u, overlap);
                if (overlap.gap(margin) < margin) {
                    found.add(key(exposed[first], exposed[second]));
                }
            }
        });
        return found.build().sorted().toArray();
    }

    /** One that has only an edge on a surface could overlap too little to matter. */
    private boolean isExposed(int tetrahedron) {
        for (int face = 4 * tetrahedron; face < 4 * tetrahedron + 4; face++) {
            int joint = lattice.jointAt[face];
            if (joint == Lattice.FREE || (joint >= 0 && joints.hasFailedPoint(joint))) {
                return true;
            }
        }
        return false;
    }

    /** Two that are still tied at every node they had in common cannot pass into each other. */
    private boolean areLoose(int first, int second, Groups ties) {
        int common = 0;
        int tied = 0;
        for (int pair = 0; pair < 16; pair++) {
            int one = lattice.node[4 * first + pair / 4];
            int other = lattice.node[4 * second + pair % 4];
            if (lattice.origin[one] == lattice.origin[other]) {
                common++;
                tied += ties.of(one) == ties.of(other) ? 1 : 0;
            }
        }
        int joint = common == 3 ? jointBetween(first, second) : NONE;
        return joint == NONE ? common == 0 || tied < common : joints.isBroken(joint);
    }

    int jointBetween(int first, int second) {
        for (int face = 4 * first; face < 4 * first + 4; face++) {
            int joint = lattice.jointAt[face];
            if (joint >= 0 && lattice.jointFaces[2 * joint + 1] / 4 == second) {
                return joint;
            }
        }
        return NONE;
    }
}
