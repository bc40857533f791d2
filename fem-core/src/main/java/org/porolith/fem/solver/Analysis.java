package org.porolith.fem.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.Incidence;
import org.porolith.fem.internal.sparse.Layout;
import org.porolith.fem.internal.sparse.Sparsity;
import org.porolith.fem.internal.sparse.Workers;

/** Everything about a factorisation that depends on the pattern alone: the order, the fronts and the blocks of each. */
final class Analysis {
    /** The unknown at each position of the elimination order. */
    final int[] order;

    final List<Front> roots = new ArrayList<>();

    private final CoupledMatrix matrix;
    /** By unknown; -1 if it is held. */
    private final int[] position;
    /** The first position of the displacements that touch only their own kind. They have trees of their own. */
    private final int firstApart;

    private final boolean thirdApart;
    /** The nodes of the dissection, children first. */
    private final List<Dissection> nodes = new ArrayList<>();

    private final Map<Dissection, Integer> nodeNumbers = new HashMap<>();
    private final Share[] shares;
    /** By node: the later vertices that it touches. */
    private final int[][] borders;

    private int placed;

    /** The blocks of one part of the matrix, sorted by the node that first needs each. */
    private static final class Share {
        final CoupledMatrix.Part part;
        final int[] start;
        final int[] rows;
        final int[] blocks;

        Share(CoupledMatrix.Part part, int[] nodeOf, int nodes) {
            this.part = part;
            Sparsity pattern = part.blocks().pattern;
            int[] owners = new int[pattern.blocks()];
            for (int row = 0; row < pattern.rows(); row++) {
                for (int at = pattern.start[row]; at < pattern.start[row + 1]; at++) {
                    int owner =
                            Math.min(nodeOf[part.firstRow() + row], nodeOf[part.firstColumn() + pattern.columns[at]]);
                    owners[at] = owner < 0 ? nodes : owner;
                }
            }
            Incidence byNode = Incidence.of(new Sparsity(pattern.start, owners, nodes + 1, pattern.pieces), false);
            start = byNode.start();
            rows = byNode.rows();
            blocks = byNode.blocks();
        }
    }

    Analysis(CoupledMatrix matrix, Optional<Layout> layout, Workers workers) {
        this.matrix = matrix;
        thirdApart = layout.filter(Layout::isThirdApart).isPresent();
        int[] weights = layout.map(Layout::weights).orElseGet(() -> weights(matrix));
        List<Dissection> trees = Dissection.of(matrix, weights, layout, workers.threads());
        int[] nodeOf = new int[weights.length];
        Arrays.fill(nodeOf, -1);
        list(trees, nodeOf);
        List<CoupledMatrix.Part> parts = matrix.parts();
        shares = new Share[parts.size()];
        workers.run(shares.length, (lane, i) -> shares[i] = new Share(parts.get(i), nodeOf, nodes.size()));
        borders = new int[nodes.size()][];
        findBorders(nodeOf);
        order = new int[Arrays.stream(weights).sum()];
        position = new int[matrix.size()];
        Arrays.fill(position, -1);
        int[] firsts = place(false);
        firstApart = placed;
        int[] rowAt = new int[order.length];
        roots.addAll(fronts(trees, firsts, false, rowAt));
        if (thirdApart) {
            roots.addAll(fronts(trees, place(true), true, rowAt));
        }
    }

    private static int[] weights(CoupledMatrix matrix) {
        int[] weights = new int[matrix.vertices()];
        for (int vertex = 0; vertex < weights.length; vertex++) {
            for (int i = matrix.firstOf(vertex); i < matrix.firstOf(vertex + 1); i++) {
                weights[vertex] += matrix.held[i] ? 0 : 1;
            }
        }
        return weights;
    }

    /** The sum of something over all the fronts. */
    double sum(ToDoubleFunction<Front> measure) {
        double sum = 0;
        for (Deque<Front> left = new ArrayDeque<>(roots); !left.isEmpty(); ) {
            Front front = left.pop();
            sum += measure.applyAsDouble(front);
            left.addAll(front.children);
        }
        return sum;
    }

    private void list(List<Dissection> trees, int[] nodeOf) {
        for (Dissection tree : trees) {
            list(tree.parts, nodeOf);
            for (int vertex : tree.vertices) {
                nodeOf[vertex] = nodes.size();
            }
            nodeNumbers.put(tree, nodes.size());
            nodes.add(tree);
        }
    }

    private int number(Dissection tree) {
        return Objects.requireNonNull(nodeNumbers.get(tree));
    }

    private void findBorders(int[] nodeOf) {
        int[] seenBy = new int[nodeOf.length];
        Arrays.fill(seenBy, -1);
        int[] found = new int[nodeOf.length];
        for (int node = 0; node < borders.length; node++) {
            int count = 0;
            for (Share share : shares) {
                int[] columns = share.part.blocks().pattern.columns;
                for (int at = share.start[node]; at < share.start[node + 1]; at++) {
                    int row = share.part.firstRow() + share.rows[at];
                    int other = nodeOf[row] > node ? row : share.part.firstColumn() + columns[share.blocks[at]];
                    if (nodeOf[other] > node && seenBy[other] != node) {
                        seenBy[other] = node;
                        found[count++] = other;
                    }
                }
            }
            for (Dissection child : nodes.get(node).parts) {
                for (int other : borders[number(child)]) {
                    if (nodeOf[other] > node && seenBy[other] != node) {
                        seenBy[other] = node;
                        found[count++] = other;
                    }
                }
            }
            borders[node] = Arrays.copyOf(found, count);
        }
    }

    private boolean belongs(int unknown, boolean apart) {
        return !matrix.held[unknown] && apart == (thirdApart && unknown < matrix.split && unknown % 3 == 2);
    }

    /**
     * Gives positions to the unknowns of one kind, and returns the first of each node. The solid's vertices come first
     * in a node, and eliminating them first gives the pressures solid pivots.
     */
    private int[] place(boolean apart) {
        int[] firsts = new int[nodes.size() + 1];
        for (int node = 0; node < nodes.size(); node++) {
            firsts[node] = placed;
            for (int vertex : nodes.get(node).vertices) {
                for (int i = matrix.firstOf(vertex); i < matrix.firstOf(vertex + 1); i++) {
                    if (belongs(i, apart)) {
                        position[i] = placed;
                        order[placed++] = i;
                    }
                }
            }
        }
        firsts[nodes.size()] = placed;
        return firsts;
    }

    private List<Front> fronts(List<Dissection> trees, int[] firsts, boolean apart, int[] rowAt) {
        List<Front> fronts = new ArrayList<>();
        for (Dissection tree : trees) {
            List<Front> children = fronts(tree.parts, firsts, apart, rowAt);
            int node = number(tree);
            if (firsts[node] == firsts[node + 1]) {
                fronts.addAll(children);
                continue;
            }
            Front front = new Front(node, firsts[node], firsts[node + 1] - firsts[node], border(node, apart), children);
            locateRows(front, rowAt);
            for (Front child : children) {
                child.inParent = new int[child.border.length];
                for (int i = 0; i < child.border.length; i++) {
                    child.inParent[i] = rowAt[child.border[i]];
                }
            }
            fronts.add(front);
        }
        return fronts;
    }

    private int[] border(int node, boolean apart) {
        int[] border = new int[borders[node].length * Math.max(matrix.solid.height, matrix.fields.height)];
        int count = 0;
        for (int vertex : borders[node]) {
            for (int i = matrix.firstOf(vertex); i < matrix.firstOf(vertex + 1); i++) {
                if (belongs(i, apart)) {
                    border[count++] = position[i];
                }
            }
        }
        Arrays.sort(border, 0, count);
        return Arrays.copyOf(border, count);
    }

    private static void locateRows(Front front, int[] rowAt) {
        for (int i = 0; i < front.pivots; i++) {
            rowAt[front.first + i] = i;
        }
        for (int i = 0; i < front.border.length; i++) {
            rowAt[front.border[i]] = front.pivots + i;
        }
    }

    /** Sets a front's panel to its entries of the matrix, scaled by position. The last array is for scratch. */
    void load(Front front, double[] scale, int[] rowAt) {
        Arrays.fill(front.store, front.panel, front.panel + (int) front.panelSize(matrix.isSymmetric()), 0);
        locateRows(front, rowAt);
        for (Share share : shares) {
            load(front, share, scale, rowAt);
        }
    }

    private void load(Front front, Share share, double[] scale, int[] rowAt) {
        BlockMatrix blocks = share.part.blocks();
        boolean symmetric = matrix.isSymmetric();
        int least = front.first < firstApart ? 0 : firstApart;
        int limit = front.first < firstApart ? firstApart : order.length;
        int firstRow = matrix.firstOf(share.part.firstRow());
        int firstColumn = matrix.firstOf(share.part.firstColumn());
        for (int r = 0; r < blocks.height; r++) {
            for (int c = 0; c < blocks.width; c++) {
                for (int at = share.start[front.node]; at < share.start[front.node + 1]; at++) {
                    int block = share.blocks[at];
                    int p = position[firstRow + blocks.height * share.rows[at] + r];
                    int q = position[firstColumn + blocks.width * blocks.pattern.columns[block] + c];
                    if (Math.min(p, q) < least || Math.max(p, q) >= limit) {
                        continue;
                    }
                    int entry = (block * blocks.height + r) * blocks.width + c;
                    int i = rowAt[Math.max(p, q)];
                    int j = rowAt[Math.min(p, q)];
                    double factor = scale[p] * scale[q];
                    front.store[front.panel + i + j * front.rows()] =
                            factor * (p > q ? blocks.values : blocks.mirror)[entry];
                    if (!symmetric) {
                        int k = front.pivots;
                        int above = i < k ? j + i * front.rows() : front.rows() * k + j + (i - k) * k;
                        front.store[front.panel + above] = factor * (p > q ? blocks.mirror : blocks.values)[entry];
                    }
                }
            }
        }
    }
}
