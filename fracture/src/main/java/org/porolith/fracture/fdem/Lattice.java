package org.porolith.fracture.fdem;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;

/**
 * The tetrahedra, their nodes and their joints, numbered in compact blocks that fit a cache. A block works on ghosts of
 * other blocks' nodes, whose forces are then added in a fixed order. The blocks do not depend on the threads, and so no result does.
 *
 * <p>A corner is 4 × tetrahedron + its place. The face opposite it has the same number.
 */
final class Lattice {
    /** By face, three places that run anticlockwise from outside. */
    static final int[] FACES = {1, 2, 3, 0, 3, 2, 0, 1, 3, 0, 2, 1};

    static final int FREE = -1;
    static final int SOLID = -2;

    private static final int BLOCK = 500;

    final Mesh mesh;
    final List<Rock> rocks;
    final int count;
    final int blocks;
    /** By tetrahedron, and the reverse. */
    final int[] cellOf;

    final int[] tetrahedronOf;
    final int[] rockOf;
    /** By block, and one more. */
    final int[] firstTetrahedron;

    final int[] firstJoint;
    final int[] firstLink;
    /** Span 2 b has the nodes that only block b uses, and span 2 b + 1 those of its nodes that have ghosts. */
    final int[] firstNode;
    /** The ghosts follow them. */
    final int nodes;
    /** By corner: its node, and what its block uses for that. */
    final int[] node;

    final int[] local;
    /** By face: its joint, or one of the two constants. */
    final int[] jointAt;
    /** By joint: its two faces; and for each of its points what its block uses on either side. */
    final int[] jointFaces;

    final int[] jointLocal;
    /** Pairs of a node and one of its ghosts. */
    final int[] links;
    /** By node or ghost: the node that it is, its node in the mesh, and its initial x, y and z. */
    final int[] real;

    final int[] origin;
    final double[] places;

    Lattice(Mesh mesh, List<Rock> rocks, int[] materialOfCells) {
        this.mesh = mesh;
        this.rocks = rocks;
        count = mesh.cellCount();
        blocks = Integer.highestOneBit(2 * ((count + BLOCK - 1) / BLOCK) - 1);
        firstTetrahedron = IntStream.rangeClosed(0, blocks)
                .map(block -> (int) ((long) block * count / blocks))
                .toArray();
        cellOf = IntStream.range(0, count).toArray();
        bisect(
                0,
                blocks,
                IntStream.range(0, count)
                        .mapToObj(mesh::centre)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        tetrahedronOf = new int[count];
        IntStream.range(0, count).forEach(tetrahedron -> tetrahedronOf[cellOf[tetrahedron]] = tetrahedron);
        rockOf = Arrays.stream(cellOf).map(cell -> materialOfCells[cell]).toArray();

        jointAt = new int[4 * count];
        firstJoint = new int[blocks + 1];
        jointFaces = findJoints();
        int[] jointCorners = IntStream.range(0, 3 * jointFaces.length)
                .map(i -> cornerOf(i / 6, i % 6 / 2, i % 2))
                .toArray();

        // A node is first known by the first corner that has it.
        int[] leader = leaders();
        boolean[] ghosted = new boolean[4 * count];
        for (int block = 0; block < blocks; block++) {
            int own = block;
            cornersUsedBy(block, jointCorners)
                    .map(corner -> leader[corner])
                    .filter(first -> !holds(own, first))
                    .forEach(first -> ghosted[first] = true);
        }
        node = new int[4 * count];
        firstNode = new int[2 * blocks + 1];
        int next = 0;
        for (int span = 0; span < 2 * blocks; span++) {
            for (int corner = 4 * firstTetrahedron[span / 2]; corner < 4 * firstTetrahedron[span / 2 + 1]; corner++) {
                if (leader[corner] == corner && ghosted[corner] == (span % 2 == 1)) {
                    node[corner] = next++;
                }
            }
            firstNode[span + 1] = next;
        }
        nodes = next;
        Arrays.setAll(node, corner -> node[leader[corner]]);

        local = new int[4 * count];
        jointLocal = new int[jointCorners.length];
        real = addGhosts(jointCorners);
        origin = new int[real.length];
        IntStream.range(0, 4 * count).forEach(corner -> origin[node[corner]] = meshNode(corner));
        Arrays.setAll(origin, i -> origin[real[i]]);
        places = IntStream.range(0, 3 * real.length)
                .mapToDouble(i -> mesh.coordinate(origin[i / 3], i % 3))
                .toArray();
        links = IntStream.range(nodes, real.length)
                .mapToLong(ghost -> (long) real[ghost] << 32 | ghost)
                .sorted()
                .boxed()
                .flatMapToInt(link -> IntStream.of((int) (link >> 32), link.intValue()))
                .toArray();
        firstLink = new int[blocks + 1];
        IntStream.range(nodes, real.length).forEach(ghost -> firstLink[spanOf(real[ghost]) / 2 + 1]++);
        Arrays.parallelPrefix(firstLink, Integer::sum);
    }

    /** Sorts the cells of some blocks along their longest extent, and then each half. */
    private void bisect(int from, int to, double[] centres) {
        if (to - from > 1) {
            int[] cells = Arrays.copyOfRange(cellOf, firstTetrahedron[from], firstTetrahedron[to]);
            List<DoubleSummaryStatistics> extents = IntStream.range(0, 3)
                    .mapToObj(axis -> Arrays.stream(cells)
                            .mapToDouble(cell -> centres[3 * cell + axis])
                            .summaryStatistics())
                    .toList();
            DoubleSummaryStatistics longest =
                    Collections.max(extents, Comparator.comparingDouble(extent -> extent.getMax() - extent.getMin()));
            int axis = extents.indexOf(longest);
            long[] keys = Arrays.stream(cells)
                    .mapToLong(cell -> (long) (1e9
                                            * (centres[3 * cell + axis] - longest.getMin())
                                            / (longest.getMax() - longest.getMin()))
                                    << 32
                            | cell)
                    .sorted()
                    .toArray();
            for (int i = 0; i < keys.length; i++) {
                cellOf[firstTetrahedron[from] + i] = (int) keys[i];
            }
            bisect(from, (from + to) / 2, centres);
            bisect((from + to) / 2, to, centres);
        }
    }

    private int[] findJoints() {
        IntStream.Builder found = IntStream.builder();
        int joints = 0;
        for (int block = 0; block < blocks; block++) {
            for (int side = 4 * firstTetrahedron[block]; side < 4 * firstTetrahedron[block + 1]; side++) {
                Face given = new Face(cellOf[side / 4], side % 4);
                int face = faceOf(given);
                int beyond = mesh.opposite(given).map(this::faceOf).orElse(FREE);
                if (beyond == FREE || !(isJointed(face / 4) || isJointed(beyond / 4))) {
                    jointAt[face] = beyond == FREE ? FREE : SOLID;
                } else if (face < beyond) {
                    found.add(face).add(beyond);
                    jointAt[face] = joints;
                    jointAt[beyond] = joints++;
                }
            }
            firstJoint[block + 1] = joints;
        }
        return found.build().toArray();
    }

    private int[] leaders() {
        int[] firstOfShared = new int[mesh.nodeCount()];
        Arrays.fill(firstOfShared, Integer.MAX_VALUE);
        int[] leader = IntStream.range(0, 4 * count).toArray();
        for (int corner = 0; corner < leader.length; corner++) {
            if (!isJointed(corner / 4)) {
                firstOfShared[meshNode(corner)] = Math.min(corner, firstOfShared[meshNode(corner)]);
                leader[corner] = firstOfShared[meshNode(corner)];
            }
        }
        return leader;
    }

    private IntStream cornersUsedBy(int block, int[] jointCorners) {
        return IntStream.concat(
                IntStream.range(4 * firstTetrahedron[block], 4 * firstTetrahedron[block + 1]),
                Arrays.stream(jointCorners, 6 * firstJoint[block], 6 * firstJoint[block + 1]));
    }

    private boolean holds(int block, int corner) {
        return corner >= 4 * firstTetrahedron[block] && corner < 4 * firstTetrahedron[block + 1];
    }

    /** Sets what each block uses, and returns the node of each node or ghost. */
    private int[] addGhosts(int[] jointCorners) {
        IntStream.Builder all = IntStream.builder();
        IntStream.range(0, nodes).forEach(all);
        int first = nodes;
        for (int block = 0; block < blocks; block++) {
            int from = firstNode[2 * block];
            int to = firstNode[2 * block + 2];
            int[] foreign = cornersUsedBy(block, jointCorners)
                    .map(corner -> node[corner])
                    .filter(used -> used < from || used >= to)
                    .sorted()
                    .distinct()
                    .toArray();
            int start = first;
            IntUnaryOperator used = corner -> node[corner] >= from && node[corner] < to
                    ? node[corner]
                    : start + Arrays.binarySearch(foreign, node[corner]);
            IntStream.range(4 * firstTetrahedron[block], 4 * firstTetrahedron[block + 1])
                    .forEach(corner -> local[corner] = used.applyAsInt(corner));
            IntStream.range(6 * firstJoint[block], 6 * firstJoint[block + 1])
                    .forEach(i -> jointLocal[i] = used.applyAsInt(jointCorners[i]));
            Arrays.stream(foreign).forEach(all);
            first += foreign.length;
        }
        return all.build().toArray();
    }

    /** That at a point of a joint, on its first side (0) or its second. */
    private int cornerOf(int joint, int point, int side) {
        int own = corner(jointFaces[2 * joint], point);
        int corner = side == 0 ? own : jointFaces[2 * joint + 1] / 4 * 4;
        while (meshNode(corner) != meshNode(own)) {
            corner++;
        }
        return corner;
    }

    /** One of a face's three. */
    static int corner(int face, int place) {
        return (face & ~3) + FACES[3 * (face & 3) + place];
    }

    int meshNode(int corner) {
        return mesh.node(cellOf[corner / 4], corner % 4);
    }

    int faceOf(Face face) {
        return 4 * tetrahedronOf[face.cell()] + cornerOpposite(face);
    }

    /** The place in its cell of the one corner that a face of the mesh lacks. The four add up to 6. */
    static int cornerOpposite(Face face) {
        return 6 - Arrays.stream(CellType.TET4.sideNodes(face.side())).sum();
    }

    int spanOf(int member) {
        int low = 0;
        for (int half = blocks; half > 0; half /= 2) {
            low += firstNode[low + half] <= member ? half : 0;
        }
        return low;
    }

    int joints() {
        return jointFaces.length / 2;
    }

    Rock rock(int tetrahedron) {
        return rocks.get(rockOf[tetrahedron]);
    }

    private boolean isJointed(int tetrahedron) {
        return rock(tetrahedron).joints().isPresent();
    }

    /** Sets a face's outward normal times its area, after some displacements by node. */
    void area(int face, double[] displacements, double[] area) {
        int p = 3 * node[corner(face, 0)];
        int q = 3 * node[corner(face, 1)];
        int r = 3 * node[corner(face, 2)];
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            area[i] = (between(p + j, q + j, displacements) * between(p + k, r + k, displacements)
                            - between(p + k, q + k, displacements) * between(p + j, r + j, displacements))
                    / 2;
        }
    }

    private double between(int from, int to, double[] displacements) {
        return places[to] - places[from] + displacements[to] - displacements[from];
    }
}
