package org.porolith.fem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.meshes.internal.Mapping;

class TangentTest {
    /** A smooth, nonlinear law: the elastic increment, with a term in the square of each component. */
    private record Quadratic(Stiffness elasticStiffness) implements SolidLaw {
        @Override
        public void update(MaterialPoint point) {
            elasticStiffness.update(point);
            for (int i = 0; i < 6; i++) {
                point.stress[(i + 1) % 6] += 0.3 * point.strainIncrement[i] * point.strainIncrement[i];
                point.tangent[6 * ((i + 1) % 6) + i] += 0.6 * point.strainIncrement[i];
            }
        }
    }

    @Property(tries = 60, seed = "1")
    void theElementsMatricesAreTheDerivativesOfItsForceAndItsFlow(
            @ForAll Geometry wanted, @ForAll CellType type, @ForAll long seed) {
        Geometry geometry = type.dimension() == 3
                ? Geometry.THREE_DIMENSIONAL
                : wanted.dimension() == 3 ? Geometry.PLANE_STRESS : wanted;
        Medium medium = Medium.of(new Quadratic(Stiffness.isotropic(1, seed % 2 == 0 ? 0.3 : 0.49)))
                .withField(Field.TEMPERATURE, Tensor.isotropic(0.3), 1, new Tensor(0.01, 0.02, 0.01, 0.005, 0, 0))
                .withDensity(1)
                .withFluid(0.1, 100);
        // The flow is slow enough to need no upwinding, whose own derivative is left out.
        boolean porous = geometry != Geometry.PLANE_STRESS;
        Mesh block = type.dimension() == 2
                ? Meshes.rectangle(1, 1).of(type)
                : Meshes.box(1, 1, 1).of(type);
        Mesh mesh = block.moved(p -> IntStream.range(0, p.length)
                .mapToDouble(i -> 1 + p[i] + 0.1 * p[0] * p[1] * i)
                .toArray());
        Body body = new Body(
                Model.of(mesh, geometry)
                        .material(
                                porous
                                        ? medium.withField(
                                                Field.PORE_PRESSURE,
                                                new Tensor(0.7, 0.8, 0.6, 0.1, 0.05, 0.02),
                                                1,
                                                new Tensor(1, 2, 3, 0.5, 0.2, 0.1))
                                        : medium)
                        .initialTemperature(300)
                        .gravity(0, -0.3)
                        .heatAdvection(porous)
                        .build(),
                1);
        double[] x = new SplittableRandom(seed)
                .doubles(body.slots.count(), -0.02, 0.02)
                .toArray();
        CoupledElement element = body.integrate(0, 0, slot -> x[slot]);
        double[][] matrix = new double[element.size][];
        Arrays.setAll(
                matrix, i -> (i < element.displacements ? element.tangent[i] : element.transport.flow[i]).clone());
        for (int j = 0; j < element.size; j++) {
            double[] ahead = response(body, x, body.cellSlots[0][j], 1e-6);
            double[] behind = response(body, x, body.cellSlots[0][j], -1e-6);
            for (int i = 0; i < ahead.length; i++) {
                assertEquals((ahead[i] - behind[i]) / 2e-6, matrix[i][j], 1e-6);
            }
        }
    }

    private static double[] response(Body body, double[] x, int moved, double by) {
        CoupledElement element = body.integrate(0, 0, slot -> x[slot] + (slot == moved ? by : 0));
        return IntStream.range(0, element.size)
                .mapToDouble(i -> i < element.displacements
                        ? element.force[i]
                        : element.transport.offset[i] + Mapping.dot(element.transport.flow[i], element.values))
                .toArray();
    }
}
