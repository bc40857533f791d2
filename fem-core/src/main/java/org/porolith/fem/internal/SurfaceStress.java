package org.porolith.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Geometry;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.internal.Mapping;

/**
 * Corrects an elastic cell's values on a face to carry exactly the traction that is known there, keeping the strains
 * along the face. Those are the accurate ones; the derivatives across it are not.
 */
final class SurfaceStress {
    private static final List<Tensor> ACROSS_A_PLATE =
            List.of(Tensor.diagonal(0, 0, 1), new Tensor(0, 0, 0, 0, 1, 0), new Tensor(0, 0, 0, 0, 0, 1));

    private final Cells cells;
    private final Mesh mesh;
    private final double time;
    private final Surface now;
    private final Surface before;
    private final Mapping mapping = new Mapping();

    SurfaceStress(Cells cells, double time) {
        this.cells = cells;
        this.time = time;
        mesh = cells.model.mesh();
        now = new Surface(cells.model, cells.period::holds);
        before = new Surface(cells.model, cells.period::held);
    }

    /** The axes along which a face's traction is known. There are none unless its normal traction is. */
    int[] knownAxes(Face face) {
        Medium medium = cells.model.medium(face.cell());
        if (time == 0
                || medium.isRigid()
                || !medium.isLinear()
                || !now.isExposed(face)
                || (cells.unreleased(time) > 0 && !before.isExposed(face))) {
            return new int[0];
        }
        int[] nodes = mesh.nodes(face);
        IntPredicate held = axis -> Arrays.stream(nodes)
                .allMatch(node -> cells.unknowns.constraints.isHeld(cells.body.slots.of(node, axis)));
        double[] normal = normalAt(face, 0);
        int count = cells.model.displacements();
        return IntStream.range(0, count).anyMatch(axis -> held.test(axis) && Math.abs(normal[axis]) > 1e-6)
                ? new int[0]
                : IntStream.range(0, count).filter(held.negate()).toArray();
    }

    /** Corrects the stress and the strain among the values at one of a face's nodes. */
    void match(Face face, int local, int[] axes, double[] values, double addedVolume) {
        Stiffness stiffness = cells.model.medium(face.cell()).solid().elasticStiffness();
        double[] n = normalAt(face, local);
        double[] traction = cells.loads.traction(face, mapping.position, n, time);
        // The strains along the face must be the displacements' own.
        addStrain(values, -addedVolume / 3, Tensor.isotropic(1), stiffness);
        // The strain that a change of each displacement's derivative across the face causes. Stress on it is traction.
        List<Tensor> all = List.of(
                new Tensor(n[0], 0, 0, n[1] / 2, 0, n[2] / 2),
                new Tensor(0, n[1], 0, n[0] / 2, n[2] / 2, 0),
                new Tensor(0, 0, n[2], 0, n[1] / 2, n[0] / 2));
        List<Tensor> modes =
                new ArrayList<>(Arrays.stream(axes).mapToObj(all::get).toList());
        if (cells.model.geometry() == Geometry.PLANE_STRESS) {
            modes.addAll(ACROSS_A_PLATE);
        }
        double[][] perMode = new double[modes.size()][];
        double[] lacking = new double[modes.size()];
        for (int i = 0; i < lacking.length; i++) {
            lacking[i] = (i < axes.length ? traction[axes[i]] : 0)
                    - Tensor.of(values, NodalValues.STRESS).dot(modes.get(i));
            perMode[i] = modes.stream()
                    .mapToDouble(stiffness.stressAt(modes.get(i))::dot)
                    .toArray();
        }
        RealVector amounts = new LUDecomposition(MatrixUtils.createRealMatrix(perMode), 0)
                .getSolver()
                .solve(MatrixUtils.createRealVector(lacking));
        for (int i = 0; i < lacking.length; i++) {
            addStrain(values, amounts.getEntry(i), modes.get(i), stiffness);
        }
    }

    private double[] normalAt(Face face, int local) {
        mapping.enter(mesh.nodes(face), mesh::coordinate);
        ReferenceCell reference = ReferenceCell.of(now.shape(face));
        mapping.moveTo(reference.atNodes[local]);
        // At the tip of a quarter-point edge the face has no length, so the flat face stands in.
        double[] normal = mapping.normal().clone();
        if (!(Mapping.length(normal) > 0)) {
            mapping.moveTo(reference.linear[0]);
            normal = mapping.normal().clone();
            mapping.moveTo(reference.atNodes[local]);
        }
        double length = Mapping.length(normal);
        return Arrays.stream(normal).map(component -> component / length).toArray();
    }

    private static void addStrain(double[] values, double amount, Tensor strain, Stiffness stiffness) {
        double[] stress = stiffness.stressAt(strain).toArray();
        double[] components = strain.toArray();
        for (int i = 0; i < 6; i++) {
            values[NodalValues.STRESS + i] += amount * stress[i];
            values[NodalValues.STRAIN + i] += amount * components[i];
        }
    }
}
