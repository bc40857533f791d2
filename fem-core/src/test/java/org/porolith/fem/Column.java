package org.porolith.fem;

import java.util.stream.IntStream;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Meshes;

/** Terzaghi's column: 1 m high, loaded by 1 MPa and drained at the top. */
record Column(double permeability, double biotModulus) {
    static final Column STANDARD = new Column(1e-16, 1e10);
    static final double LOAD = 1e6;
    static final double BIOT = 0.8;
    static final Stiffness ELASTIC = Stiffness.isotropic(1e10, 0.25);

    private static final double CONSTRAINED_MODULUS = 12e9;

    Medium medium(SolidLaw solid) {
        return Medium.of(solid)
                .withField(
                        Field.PORE_PRESSURE,
                        Tensor.isotropic(BIOT),
                        1 / biotModulus,
                        Tensor.isotropic(permeability / 1e-3));
    }

    Model.Builder model(int cells, CellType type, SolidLaw solid) {
        return Model.planeStrain(Meshes.rectangle(0.1, 1).cells(1, cells).of(type))
                .material(medium(solid))
                .boundary("x_min", Condition.fixed(Axis.X))
                .boundary("x_max", Condition.fixed(Axis.X))
                .boundary("y_min", Condition.fixed(Axis.Y))
                .boundary("y_max", Condition.normalPressure(LOAD), Condition.porePressure(0));
    }

    Model.Builder model(int cells) {
        return model(cells, CellType.QUAD9, ELASTIC);
    }

    double storage() {
        return 1 / biotModulus + BIOT * BIOT / CONSTRAINED_MODULUS;
    }

    double undrainedPressure() {
        return BIOT * LOAD / CONSTRAINED_MODULUS / storage();
    }

    /** Height squared over the consolidation coefficient, in s. */
    double timeScale() {
        return storage() / (permeability / 1e-3);
    }

    double pressure(double y, double time) {
        return undrainedPressure()
                * IntStream.range(0, 500)
                        .mapToDouble(i -> {
                            double wave = (i + 0.5) * Math.PI;
                            return 2 / wave * Math.sin(wave * (1 - y)) * Math.exp(-wave * wave * time / timeScale());
                        })
                        .sum();
    }

    /** The largest error at a node, over the undrained pressure. */
    double error(Model model, Snapshot snapshot) {
        return IntStream.range(0, model.mesh().nodeCount())
                        .mapToDouble(node -> Math.abs(snapshot.value(node, Field.PORE_PRESSURE)
                                - pressure(model.mesh().coordinate(node, 1), snapshot.time())))
                        .max()
                        .orElseThrow()
                / undrainedPressure();
    }

    static double[] pressures(Model model, Snapshot snapshot) {
        return IntStream.range(0, model.mesh().nodeCount())
                .mapToDouble(node -> snapshot.value(node, Field.PORE_PRESSURE))
                .toArray();
    }
}
