package org.porolith.problems.borehole;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;

/** A random isotropic rock: its YAML, and its coefficients worked out from the papers' scalar formulas. */
final class SyntheticRock {
    static final double TEMPERATURE = 340;

    enum PoreModel {
        NONE,
        SINGLE,
        DUAL,
        JOINTED
    }

    final int pressures;
    final double[] coupling;
    final double[] conductance;
    final double[][] storage;
    final double[][] exchange;
    final double lame;
    final double shear;
    final String yaml;

    /** The rock of {@link SyntheticWell#HEATED}: Table 1 of Gelet, Loret and Khalili (2012) as coefficients. */
    private SyntheticRock() {
        double cross = -(0.1 - 0.015) * (0.9 / 6.33333e9 - 1e-10);
        double[] heat = {(0.15 - 0.266667) * 1.8e-5 - 0.15 * 4.5e-4, (0.015 - 0.1) * 1.8e-5 - 0.015 * 4.5e-4};
        double transfer = 12 / 9e-4 * 5e-17;
        pressures = 2;
        coupling = new double[] {0.266667, 0.1, 1.8e-5 * 6.33333e9};
        conductance = new double[] {5e-17, 5e-16, 2.65 / 323.15};
        storage = new double[][] {
            {0.15 / 4.3e9 + 0.116667e-10 - cross, cross, heat[0]},
            {cross, 0.015 / 4.3e9 + 0.085e-10 - cross, heat[1]},
            {heat[0], heat[1], 1980 * 837 / 323.15}
        };
        exchange = new double[][] {{transfer, -transfer, 0}, {-transfer, transfer, 0}, {0, 0, 0}};
        lame = 3.8e9;
        shear = 3.8e9;
        yaml = "";
    }

    static SyntheticRock fissuredShale() {
        return new SyntheticRock();
    }

    SyntheticRock(SplittableRandom random, PoreModel model, boolean heated) {
        pressures = model == PoreModel.NONE ? 0 : model == PoreModel.SINGLE ? 1 : 2;
        int count = pressures + (heated ? 1 : 0);
        coupling = new double[count];
        conductance = new double[count];
        storage = new double[count][count];
        exchange = new double[count][count];
        double young = logUniform(random, 1e9, 5e10);
        double poisson = random.nextDouble(0.1, 0.47);
        double bulk = young / (3 * (1 - 2 * poisson));
        double biot = random.nextDouble(0.5, 0.97);
        double grains = (1 - biot) / bulk;
        double fluid = 1 / logUniform(random, 5e8, 4e9);
        double[] porosity = {random.nextDouble(0.03, 0.25), random.nextDouble(0.002, 0.02)};
        double[] permeability = {logUniform(random, 1e-21, 1e-16), 0};
        permeability[1] = permeability[0] * logUniform(random, 3, 1000);
        double spacing = logUniform(random, 0.02, 2);
        double ratio = random.nextDouble(0.8, 0.97);
        double normalStiffness = young / spacing * logUniform(random, 2, 30);
        double joints = model == PoreModel.JOINTED ? 1 / (spacing * normalStiffness) : 0;
        double drained = 1 / (1 / bulk + 3 * joints);
        shear = 1 / (2 * (1 + poisson) / young + 2 * joints);
        lame = drained - 2 * shear / 3;

        String pores = "";
        String two = "matrix: {porosity: %s, permeability: %s}, fissures: {porosity: %s, permeability: %s, spacing: %s"
                .formatted(porosity[0], permeability[0], porosity[1], permeability[1], spacing);
        if (model == PoreModel.SINGLE) {
            pores = "single-porosity, porosity: %s, permeability: %s".formatted(porosity[0], permeability[0]);
            coupling[0] = biot;
            storage[0][0] = porosity[0] * fluid + (biot - porosity[0]) * grains;
        } else if (model == PoreModel.DUAL) {
            pores = "dual-porosity, block_compressibility_ratio: " + ratio + ", " + two + "}";
            coupling[0] = ratio - grains * bulk;
            coupling[1] = 1 - ratio;
            storage[0][1] = -(coupling[1] - porosity[1]) * (ratio / bulk - grains);
            storage[1][0] = storage[0][1];
            for (int i = 0; i < 2; i++) {
                storage[i][i] = porosity[i] * fluid + (coupling[i] - porosity[i]) * grains - storage[0][1];
            }
        } else if (model == PoreModel.JOINTED) {
            pores = "jointed-rock, " + two + ", normal_stiffness: " + normalStiffness + ", shear_stiffness: "
                    + normalStiffness / 2 + "}";
            coupling[0] = biot * drained / bulk;
            coupling[1] = 3 * joints * drained;
            storage[0][0] = porosity[0] * fluid + (biot - porosity[0]) * grains;
            storage[1][1] = porosity[1] * fluid + (1 - porosity[1]) * joints;
        }
        for (int i = 0; i < pressures; i++) {
            conductance[i] = permeability[i] / 1e-3;
            for (int j = 0; j < pressures && pressures == 2; j++) {
                exchange[i][j] = (i == j ? 60 : -60) / (spacing * spacing) * permeability[0] / 1e-3;
            }
        }
        String text = "{solid: {model: elastic, youngs_modulus: %s, poisson_ratio: %s}".formatted(young, poisson);
        if (pressures > 0) {
            text += ", pores: {model: %s, grain_bulk_modulus: %s, fluid: {viscosity: 1 cP, bulk_modulus: %s%s}}"
                    .formatted(pores, 1 / grains, 1 / fluid, heated ? ", volumetric_expansion: 4e-4" : "");
        }
        if (heated) {
            double expansion = random.nextDouble(5e-6, 1.5e-5);
            double conductivity = random.nextDouble(1.2, 4);
            text += ", heat: {conductivity: %s, density: 2300, specific_heat: 900, linear_expansion: %s}"
                    .formatted(conductivity, expansion);
            coupling[pressures] = 3 * expansion * drained;
            storage[pressures][pressures] = 2300 * 900 / TEMPERATURE;
            conductance[pressures] = conductivity / TEMPERATURE;
            for (int i = 0; i < pressures; i++) {
                storage[i][pressures] = (porosity[i] - coupling[i]) * 3 * expansion - porosity[i] * 4e-4;
                storage[pressures][i] = storage[i][pressures];
            }
        }
        yaml = text + "}";
    }

    /** The coefficients as they are, with none of the product's formulas. */
    Medium medium() {
        Medium medium = Medium.of(
                Stiffness.isotropic(shear * (3 * lame + 2 * shear) / (lame + shear), lame / (2 * (lame + shear))));
        List<Field> fields = Stream.concat(
                        Stream.of(Field.PORE_PRESSURE, Field.FISSURE_PRESSURE).limit(pressures),
                        Stream.of(Field.TEMPERATURE))
                .toList();
        for (int i = 0; i < coupling.length; i++) {
            medium = medium.withField(
                    fields.get(i), Tensor.isotropic(coupling[i]), storage[i][i], Tensor.isotropic(conductance[i]));
            for (int j = 0; j < i; j++) {
                medium = medium.withStorage(fields.get(i), fields.get(j), storage[i][j])
                        .withExchange(fields.get(i), fields.get(j), -exchange[i][j]);
            }
        }
        return medium;
    }

    static double logUniform(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
