package org.example;

import static org.porolith.fem.model.Condition.fixed;
import static org.porolith.fem.model.Condition.normalPressure;
import static org.porolith.fem.model.Condition.porePressure;

import java.nio.file.Path;
import org.porolith.fem.Simulation;
import org.porolith.fem.VtkSeries;
import org.porolith.fem.material.Field;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Model;
import org.porolith.materials.Elastic;
import org.porolith.materials.Fluid;
import org.porolith.materials.Material;
import org.porolith.materials.SinglePorosity;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.problems.exact.Terzaghi;

/** Loads a column of wet rock, writes ParaView files into the given folder, and checks the result. */
public final class Consolidation {
    private Consolidation() {}

    public static void main(String[] arguments) {
        Mesh mesh = Meshes.rectangle(1, 5).cells(2, 40).of(CellType.QUAD9);
        Material rock =
                Material.of(new Elastic(10e9, 0.25)).withPores(SinglePorosity.of(0.8, 10e9, 1e-16, Fluid.WATER));
        Model model = Model.planeStrain(mesh)
                .material(rock)
                .boundary("x_min", fixed(Axis.X))
                .boundary("x_max", fixed(Axis.X))
                .boundary("y_min", fixed())
                .boundary("y_max", normalPressure(1e6), porePressure(0))
                .build();
        Simulation simulation = Simulation.of(model).observe(new VtkSeries(Path.of(arguments[0])));

        Terzaghi exact = new Terzaghi(model.medium(0), 5, 1e6);
        for (double time : new double[] {200, 2000, 10000}) {
            double found = simulation.runTo(time).at(0.5, 4).value(Field.PORE_PRESSURE);
            double expected = exact.pressure(4, time);
            System.out.printf("%5.0f s: %6.0f Pa, exact %6.0f Pa%n", time, found, expected);
            if (Math.abs(found - expected) > 0.005 * expected) {
                throw new IllegalStateException("the pressure is more than half a per cent off");
            }
        }
    }
}
