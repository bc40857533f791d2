package org.porolith.fem.model;

import java.util.List;
import java.util.Objects;
import org.porolith.fem.material.Tensor;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;

/** Refuses a model that would give a wrong answer, or that has a part with no effect. */
final class ModelChecks {
    private ModelChecks() {}

    static void check(Model model) {
        Mesh mesh = model.mesh();
        for (int node = 0; model.geometry() == Geometry.AXISYMMETRIC && node < mesh.nodeCount(); node++) {
            double radius = mesh.coordinate(node, 0);
            if (radius < 0) {
                throw new IllegalArgumentException("node " + node + " lies at x = " + radius
                        + " m, but in axisymmetry x is the radius and cannot be negative");
            }
        }
        require(
                model.fields().stream().allMatch(field -> Double.isFinite(model.initialValue(field))),
                "a material with heat needs an initial temperature");
        Tensor stress = model.initialStress();
        require(
                model.geometry() != Geometry.AXISYMMETRIC || (stress.yz() == 0 && stress.xz() == 0),
                "in axisymmetry the initial stress can have no shear in the hoop direction");
        for (Model.Boundary boundary : model.boundaries()) {
            List<Face> faces = mesh.boundary(boundary.name());
            String where = "on boundary '" + boundary.name() + "' there is no ";
            if (boundary.condition() instanceof Condition.Displacement displacement) {
                require(
                        displacement.axis().index() < model.geometry().displacements(),
                        where + "displacement along z to set");
            } else if (boundary.condition() instanceof Condition.FieldValue value) {
                require(
                        faces.stream()
                                .anyMatch(face ->
                                        model.medium(face.cell()).fields().contains(value.field())),
                        where + "material with " + value.field().name());
            }
        }
        for (Model.Tie tie : model.ties()) {
            Objects.checkIndex(tie.node(), mesh.nodeCount());
            Objects.checkIndex(tie.leader(), mesh.nodeCount());
            require(Math.abs(tie.displacementFactor()) > 0, "a tie needs a displacement factor other than 0");
        }
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
