package org.porolith.materials;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.MediumSource;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.input.Directional;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Meshes;

/** Synthetic rocks: every pore model, with and without heat. */
final class Rocks {
    static final Elastic SOLID = new Elastic(12e9, 0.2);
    static final Fluid WATER = Fluid.of(1e-3, 2.2e9, 4e-4);
    static final Heat HEAT = new Heat(2.2, 2300, 950, 8e-6);
    static final Matrix MATRIX = new Matrix(0.12, Directional.of(1e-18));
    static final SinglePorosity SINGLE = new SinglePorosity(
            Directional.of(1e-18), Optional.empty(), Optional.empty(), Optional.of(0.12), Optional.of(1e11 / 3), WATER);
    static final DualPorosity DUAL = new DualPorosity(
            30e9,
            0.8,
            MATRIX,
            new DualPorosity.Fissures(
                    0.01, Directional.of(3e-17), Optional.of(0.5), Optional.empty(), Optional.empty()),
            WATER);
    static final JointedRock JOINTED = new JointedRock(
            30e9,
            MATRIX,
            new JointedRock.Joints(0.01, Directional.of(3e-17), 0.5, 1e11, 2e10, Optional.empty(), Optional.empty()),
            WATER);

    /** A solid that softens smoothly, and is nonlinear in every component. */
    record Softening(Stiffness elasticStiffness) implements Solid, SolidLaw {
        Softening() {
            this(Stiffness.isotropic(12e9, 0.2));
        }

        @Override
        public SolidLaw law(Axes fabric) {
            return this;
        }

        @Override
        public void update(MaterialPoint point) {
            elasticStiffness.update(point);
            for (int i = 0; i < 6; i++) {
                double strain = point.strainIncrement[i];
                point.stress[i] -= 1e14 * strain * strain * strain;
                point.tangent[7 * i] -= 3e14 * strain * strain;
            }
        }
    }

    private Rocks() {}

    static Stream<Material> all() {
        return Stream.of(SOLID, new Softening())
                .map(Material::of)
                .flatMap(dry -> Stream.of(dry, dry.withPores(SINGLE), dry.withPores(DUAL), dry.withPores(JOINTED)))
                .flatMap(cold -> Stream.of(cold, cold.withHeat(HEAT)));
    }

    static Medium mediumOf(Material material) {
        return material.medium(new MediumSource.Setting(OptionalDouble.of(300), Axes.MODEL));
    }

    /** A unit block on rollers at its bottom and its left. */
    static Model.Builder block(Geometry geometry, Material material) {
        return Model.of(Meshes.rectangle(1, 1).cells(2, 2).of(CellType.QUAD9), geometry)
                .material(material)
                .initialTemperature(300)
                .boundary("x_min", Condition.fixed(Axis.X))
                .boundary("y_min", Condition.fixed(Axis.Y));
    }
}
