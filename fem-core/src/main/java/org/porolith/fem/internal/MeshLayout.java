package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.CoupledMatrix;
import org.porolith.fem.internal.sparse.Incidence;
import org.porolith.fem.internal.sparse.Layout;
import org.porolith.fem.internal.sparse.Sparsity;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.internal.Shape;

/** A period's vertices as the solvers see them, and the patterns of its matrices. */
public final class MeshLayout implements Layout {
    /** The size of a pattern is foretold from one vertex in this many. */
    private static final int SAMPLE = 37;

    /** What a run of no size takes. */
    private static final double JAVA_BYTES = 1.2e8;

    final Unknowns unknowns;

    private final Model model;
    private final Mesh mesh;

    private final Unknowns.Vertices solid;
    private final Unknowns.Vertices fields;
    private final Incidence solidCells;
    private final Incidence fieldCells;
    private final int[] weights;
    private final int[][] low;
    private final int[][] high;

    MeshLayout(Model model, Unknowns unknowns) {
        this.model = model;
        this.unknowns = unknowns;
        mesh = model.mesh();
        solid = unknowns.solid;
        fields = unknowns.fields;
        solidCells = Incidence.of(solid.ofCells, false);
        fieldCells = Incidence.of(fields.ofCells, false);
        weights = new int[solid.nodes.length + fields.nodes.length];
        low = new int[mesh.dimension()][weights.length];
        high = new int[mesh.dimension()][weights.length];
        describe(solid, solidCells, 0, 0);
        describe(fields, fieldCells, solid.nodes.length, unknowns.split);
    }

    /** That of one of a model's periods, started from rest. */
    public static MeshLayout of(Model model, Period period) {
        return new MeshLayout(model, new Unknowns(model, period, new double[new Slots(model).count()]));
    }

    private void describe(Unknowns.Vertices vertices, Incidence cells, int first, int firstUnknown) {
        for (int i = 0; i < vertices.nodes.length * vertices.components; i++) {
            weights[first + i / vertices.components] += unknowns.held[firstUnknown + i] ? 0 : 1;
        }
        for (int axis = 0; axis < low.length; axis++) {
            int[] ranks = unknowns.tiling.ranks[axis];
            for (int v = 0; v < vertices.nodes.length; v++) {
                int least = Integer.MAX_VALUE;
                int most = 0;
                for (int at = cells.start()[v]; at < cells.start()[v + 1]; at++) {
                    int rank = ranks[unknowns.tiling.cells[cells.rows()[at]]];
                    least = Math.min(least, rank);
                    most = Math.max(most, rank);
                }
                low[axis][first + v] = least;
                high[axis][first + v] = most;
            }
        }
    }

    /** Zeros, where the vertices of each cell all touch one another. */
    CoupledMatrix newMatrix() {
        int d = Math.max(1, solid.components);
        int n = Math.max(1, fields.components);
        return new CoupledMatrix(
                BlockMatrix.zero(pattern(solid, solidCells, solid), d, d, hasSymmetricSolid()),
                BlockMatrix.zero(pattern(fields, fieldCells, solid), n, d, hasSymmetricCoupling()),
                BlockMatrix.zero(pattern(fields, fieldCells, fields), n, n, !model.advectsHeat()),
                unknowns.held);
    }

    private static Sparsity pattern(Unknowns.Vertices rows, Incidence cells, Unknowns.Vertices columns) {
        return Sparsity.of(
                rows.pieces,
                columns.nodes.length,
                rows == columns,
                (row, found) -> offerNeighbours(row, cells, columns, found));
    }

    private static void offerNeighbours(int row, Incidence cells, Unknowns.Vertices columns, Sparsity.Builder found) {
        found.offerRows(columns.ofCells, cells.rows(), cells.start()[row], cells.start()[row + 1]);
    }

    /** About the entries of a part of the matrix, as it is stored if it is symmetric. */
    private static double entries(Unknowns.Vertices rows, Incidence cells, Unknowns.Vertices columns) {
        int stride = rows.nodes.length < 100 * SAMPLE ? 1 : SAMPLE;
        Sparsity sample = Sparsity.of(
                new int[] {0, rows.nodes.length / stride},
                columns.nodes.length,
                false,
                (i, found) -> offerNeighbours(i * stride, cells, columns, found));
        double blocks = (double) stride * sample.blocks();
        return rows.components * columns.components * (rows == columns ? (blocks + rows.nodes.length) / 2 : blocks);
    }

    private boolean hasSymmetricSolid() {
        return model.media().stream().allMatch(PointStress::isSymmetric);
    }

    /**
     * Heat acts on a yielding solid through its tangent, but the solid acts on heat through its elastic stiffness. In a
     * steady state the solid does not act on the fields at all.
     */
    private boolean hasSymmetricCoupling() {
        return solid.components == 0
                || fields.components == 0
                || (!model.steady()
                        && model.media().stream()
                                .allMatch(medium -> medium.isLinear()
                                        || !medium.solid().hasTangent()
                                        || !medium.has(Field.Kind.TEMPERATURE)));
    }

    @Override
    public boolean isSymmetric() {
        return hasSymmetricSolid() && hasSymmetricCoupling() && !model.advectsHeat();
    }

    @Override
    public int displacements() {
        return solid.components;
    }

    @Override
    public int unknowns() {
        return unknowns.size();
    }

    @Override
    public int[] weights() {
        return weights;
    }

    @Override
    public int[][] low() {
        return low;
    }

    @Override
    public int[][] high() {
        return high;
    }

    @Override
    public boolean isLattice() {
        return unknowns.tiling.isLattice;
    }

    @Override
    public boolean isSpatial() {
        return mesh.dimension() == 3;
    }

    @Override
    public boolean isThirdApart() {
        return model.geometry() == Geometry.GENERALIZED_PLANE_STRAIN
                && solid.components == 3
                && model.media().stream().allMatch(MeshLayout::hasMirrorPlane);
    }

    /** Whether the medium is linear and is its own mirror image in the x-y plane, to round-off. */
    private static boolean hasMirrorPlane(Medium medium) {
        Stream<Tensor> inPlane = Stream.of(
                        Tensor.diagonal(1, 0, 0),
                        Tensor.diagonal(0, 1, 0),
                        Tensor.diagonal(0, 0, 1),
                        new Tensor(0, 0, 0, 1, 0, 0))
                .map(medium.solid().elasticStiffness()::stressAt);
        return medium.isLinear()
                && Stream.concat(
                                inPlane,
                                IntStream.range(0, medium.fields().size()).mapToObj(medium::coupling))
                        .allMatch(stress ->
                                Math.hypot(stress.yz(), stress.xz()) <= 1e-13 * Math.sqrt(stress.dot(stress)));
    }

    @Override
    public boolean[] corners() {
        boolean[] corners = new boolean[weights.length];
        Arrays.fill(corners, solid.components == 0);
        for (int cell : unknowns.tiling.cells) {
            for (int i = solid.components * mesh.type(cell).corners() - 1; i >= 0; i--) {
                corners[unknown(mesh.node(cell, i / solid.components), i % solid.components) / solid.components] = true;
            }
        }
        return corners;
    }

    private int unknown(int node, int axis) {
        return unknowns.index(unknowns.slots.of(node, axis));
    }

    @Override
    public double[] position(int vertex) {
        int node = solid.nodes[vertex];
        return new double[] {mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2)};
    }

    /** Takes one entry of the interpolation. */
    private interface Weights {
        void add(int axis, int cornerVertex, double weight);
    }

    @Override
    public BlockMatrix interpolation() {
        int d = solid.components;
        boolean[] corners = corners();
        int[] coarse = new int[solid.nodes.length + 1];
        for (int v = 0; v < solid.nodes.length; v++) {
            coarse[v + 1] = coarse[v] + (corners[v] ? 1 : 0);
        }
        Sparsity pattern = Sparsity.of(
                solid.pieces,
                coarse[solid.nodes.length],
                false,
                (v, columns) ->
                        interpolate(v, corners, (axis, corner, weight) -> columns.offer(coarse, corner, corner + 1)));
        BlockMatrix matrix = BlockMatrix.zero(pattern, d, d, true);
        int[] blockAt = new int[pattern.width];
        for (int v = 0; v < solid.nodes.length; v++) {
            pattern.locate(v, blockAt);
            interpolate(
                    v,
                    corners,
                    (axis, corner, weight) -> matrix.values[(blockAt[coarse[corner]] * d + axis) * d + axis] += weight);
        }
        return matrix;
    }

    /** Lists what a vertex takes from the corners of the first cell that it is in. */
    private void interpolate(int vertex, boolean[] corners, Weights listener) {
        int d = solid.components;
        int cell = unknowns.tiling.cells[solidCells.rows()[solidCells.start()[vertex]]];
        Shape shape = Shape.of(mesh.dimension(), mesh.type(cell).nodes());
        for (int axis = 0; axis < d; axis++) {
            int own = d * vertex + axis;
            if (unknowns.held[own]) {
                continue;
            }
            if (corners[vertex]) {
                listener.add(axis, vertex, 1);
                continue;
            }
            int local = shape.nodes - 1;
            while (local >= shape.corners && unknown(mesh.node(cell, local), axis) != own) {
                local--;
            }
            double factor = unknowns.factor(unknowns.slots.of(mesh.node(cell, local), axis));
            for (int a = 0; a < shape.corners && local >= shape.corners; a++) {
                int slot = unknowns.slots.of(mesh.node(cell, a), axis);
                if (Math.abs(shape.linearAtNodes[local][a]) > 1e-9 && !unknowns.held[unknowns.index(slot)]) {
                    listener.add(
                            axis,
                            unknowns.index(slot) / d,
                            shape.linearAtNodes[local][a] * unknowns.factor(slot) / factor);
                }
            }
        }
    }

    @Override
    public double entries() {
        return entries(solid, solidCells, solid)
                + entries(fields, fieldCells, solid)
                + entries(fields, fieldCells, fields);
    }

    /** The matrices, a few dozen vectors, the points' histories, and the mesh with its results; fitted to measured runs. */
    @Override
    public double otherBytes() {
        double history = 0;
        for (int cell : unknowns.tiling.cells) {
            Medium medium = model.medium(cell);
            int copies = medium.isLinear() ? (model.geostatic().isPresent() && !medium.isRigid() ? 1 : 0) : 4;
            history += copies
                    * Shape.of(mesh.dimension(), mesh.type(cell).nodes()).points.length
                    * (18 + medium.solid().stateSize());
        }
        double matrices = entries(solid, solidCells, solid) * (hasSymmetricSolid() ? 1.1 : 2.1)
                + entries(fields, fieldCells, solid) * (hasSymmetricCoupling() ? 1.2 : 2.2)
                + entries(fields, fieldCells, fields) * (model.advectsHeat() ? 8 : 5);
        return JAVA_BYTES
                + 8 * (matrices + history + 70.0 * (unknowns.size() + mesh.nodeCount()) + 50.0 * mesh.cellCount());
    }
}
