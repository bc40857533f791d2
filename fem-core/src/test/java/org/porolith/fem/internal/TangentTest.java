package org.porolith.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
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

class TangentTest {
    /** A smooth, nonlinear law: the elastic increment, with a term in the square of each component. */
    private record Quadratic(Stiffness elasticStiffness) implements SolidLaw {
        @Override
        public void update(MaterialPoint point) {
            elasticStiffness.update(point);
            for (int i = 0; i < 6; i++) {
                point.stress[(i + 1) % 6] += point.strainIncrement[i] * point.strainIncrement[i];
                point.tangent[6 * ((i + 1) % 6) + i] += 2 * point.strainIncrement[i];
            }
        }
    }

    @Property(tries = 12, seed = "1")
    void theElementsTangentIsTheDerivativeOfItsForce(
            @ForAll Geometry geometry, @ForAll CellType type, @ForAll long seed) {
        Medium medium = Medium.of(new Quadratic(Stiffness.isotropic(1, seed % 2 == 0 ? 0.3 : 0.49)))
                .withField(Field.PORE_PRESSURE, new Tensor(0.7, 0.8, 0.6, 0.1, 0.05, 0.02), 1, Tensor.isotropic(1))
                .withField(Field.TEMPERATURE, Tensor.isotropic(0.3), 1, Tensor.isotropic(1));
        Mesh mesh = Meshes.sector(new double[] {1, 2}, 0.8, 1, type);
        Cells cells = new Cells(Model.of(mesh, geometry)
                .material(medium)
                .initialTemperature(300)
                .build());
        double[] x = new SplittableRandom(seed)
                .doubles(cells.unknowns.size(), -0.1, 0.1)
                .toArray();
        CoupledElement element = cells.integrate(0, x);
        double[][] tangent = Arrays.stream(element.tangent).map(double[]::clone).toArray(double[][]::new);
        for (int j = 0; j < element.size; j++) {
            double[] moved = x.clone();
            moved[cells.indices[0][j]] += 1e-5;
            double[] ahead = cells.integrate(0, moved).force.clone();
            moved[cells.indices[0][j]] -= 2e-5;
            double[] behind = cells.integrate(0, moved).force;
            for (int i = 0; i < ahead.length; i++) {
                assertEquals((ahead[i] - behind[i]) / 2e-5, tangent[i][j], 1e-7);
            }
        }
    }

    @Property(tries = 60, seed = "2")
    void shapeFunctionsReproduceAnyQuadratic(
            @ForAll CellType type,
            @ForAll @DoubleRange(min = -1, max = 1) double xi,
            @ForAll @DoubleRange(min = -1, max = 1) double eta) {
        DoubleBinaryOperator f = (x, y) -> 1 + 2 * x - y + x * x + 3 * x * y - 2 * y * y;
        double[] expected = {f.applyAsDouble(xi, eta), 2 + 2 * xi + 3 * eta, -1 + 3 * xi - 4 * eta};
        double[] actual = Arrays.stream(ReferenceCell.quadratic(type, xi, eta))
                .mapToDouble(shape -> IntStream.range(0, shape.length)
                        .mapToDouble(a -> shape[a] * f.applyAsDouble(type.position(a, 0), type.position(a, 1)))
                        .sum())
                .toArray();
        assertArrayEquals(expected, actual, 1e-13);
    }
}
