package org.porolith.problems.borehole;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.porolith.problems.exact.WallLoads;

/** A random well in a {@link SyntheticRock}: its case file, and its exact solution. */
final class SyntheticWell {
    /** A vertical well in fissured rock that is the same all round, and so quick to solve. */
    static final String HEATED = """
            problem: borehole
            well: {radius: 0.1 m}
            in_situ: {vertical_stress: 29 MPa, max_horizontal_stress: 23.5 MPa, min_horizontal_stress: 23.5 MPa,
              pore_pressure: 9.8 MPa, temperature: 50 degC}
            material:
              solid: {model: elastic, youngs_modulus: 9.5 GPa, poisson_ratio: 0.25}
              pores:
                model: dual-porosity
                grain_bulk_modulus: 10 GPa
                block_compressibility_ratio: 0.9
                matrix: {porosity: 0.15, permeability: 5e-20 m^2}
                fissures: {porosity: 0.015, permeability: 5e-19 m^2, spacing: 0.03 m, sets: 1}
                fluid: {bulk_modulus: 4.3 GPa, viscosity: 1 cP, volumetric_expansion: 4.5e-4 1/K}
              heat: {conductivity: 2.65 W/m/K, density: 1980 kg/m^3, specific_heat: 837 J/kg/K, linear_expansion: 6e-6 1/K}
            wall: {pressure: 12 MPa, temperature: 100 degC}
            times: [80 s]
            mesh: {cells_around: 8}
            probes:
              near: {radius: 0.105 m, angle: 20 deg}
            """;

    final SyntheticRock rock;
    final double radius;
    final double porePressure;
    final double mudPressure;
    final double greatestStress;
    final double[] times;

    private final String yaml;
    private final double[][] stress = new double[3][3];
    private final boolean[] open;
    private final double heating;
    private final WallLoads exact;

    /** Over this time from the first output the mud's pressure rises by a fifth; 0 for a constant mud. */
    private final double ramp;

    private final Map<List<Double>, double[][]> modes = new HashMap<>();

    /** The seed picks the pore model, heat and drainage in turn, so that any 24 in a row cover every combination. */
    SyntheticWell(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean heated = seed / 4 % 2 == 1;
        rock = new SyntheticRock(
                random, List.of(SyntheticRock.PoreModel.values()).get(seed % 4), heated);
        int sealed = rock.pressures == 0 ? 2 : seed % 3;
        radius = random.nextDouble(0.05, 0.25);
        double vertical = random.nextDouble(2e7, 8e7);
        double minor = vertical * random.nextDouble(0.6, 1);
        double major = minor * random.nextDouble(1, 1.45);
        greatestStress = Math.max(vertical, major);
        porePressure = vertical * random.nextDouble(0.35, 0.55);
        mudPressure = porePressure * random.nextDouble(0.7, 1.5);
        heating = heated ? random.nextDouble(10, 60) * (random.nextBoolean() ? 1 : -1) : 0;
        double inclination = random.nextDouble(Math.PI / 2);
        double azimuth = random.nextDouble(-Math.PI, Math.PI);
        double first = SyntheticRock.logUniform(random, 2, 2000);
        times = new double[] {first, first * SyntheticRock.logUniform(random, 3, 300)};
        ramp = seed % 5 == 0 ? 0.6 * (times[1] - first) : 0;
        double[][] axes = {
            {
                Math.cos(azimuth) * Math.cos(inclination),
                Math.sin(azimuth) * Math.cos(inclination),
                -Math.sin(inclination)
            },
            {-Math.sin(azimuth), Math.cos(azimuth), 0},
            {Math.cos(azimuth) * Math.sin(inclination), Math.sin(azimuth) * Math.sin(inclination), Math.cos(inclination)
            }
        };
        double[] principal = {-major, -minor, -vertical};
        for (int i = 0; i < 27; i++) {
            stress[i / 9][i / 3 % 3] += axes[i / 9][i % 3] * principal[i % 3] * axes[i / 3 % 3][i % 3];
        }
        open = new boolean[rock.coupling.length];
        for (int i = 0; i < open.length; i++) {
            open[i] = i >= sealed || i == rock.pressures;
        }
        exact = new WallLoads(rock.medium(), radius, open);
        String mud = ramp == 0
                ? "" + mudPressure
                : "{table: [[%s, %s], [%s, %s]]}".formatted(first, mudPressure, first + ramp, 1.2 * mudPressure);
        yaml = """
                problem: borehole
                well: {radius: %s, inclination: %s rad, azimuth: %s rad}
                in_situ: {vertical_stress: %s, max_horizontal_stress: %s, min_horizontal_stress: %s, pore_pressure: %s%s}
                material: %s
                wall: {pressure: %s, drainage: %s%s}
                times: [%s, %s]
                """.formatted(
                        radius,
                        inclination,
                        azimuth,
                        vertical,
                        major,
                        minor,
                        porePressure,
                        heated ? ", temperature: " + SyntheticRock.TEMPERATURE + " K" : "",
                        rock.yaml,
                        mud,
                        List.of("permeable", "sealed-matrix", "impermeable").get(sealed),
                        heated ? ", temperature: " + (SyntheticRock.TEMPERATURE + heating) + " K" : "",
                        times[0],
                        times[1]);
    }

    String yaml() {
        return yaml;
    }

    /** The columns of probes.csv under the case's own mud. */
    Map<String, Double> at(double r, double angle, double time) {
        double[][] parts = modes(r, time);
        double[] round = parts[0].clone();
        Arrays.setAll(round, i -> round[i] + parts[3][i]);
        return columns(round, parts[2], r, angle);
    }

    /** The same, under a mud pressure that is held from the start. */
    Map<String, Double> heldAt(double pressure, double r, double angle, double time) {
        double[][] parts = modes(r, time);
        double[] round = parts[0].clone();
        Arrays.setAll(round, i -> round[i] + (pressure - mudPressure) * parts[1][i]);
        return columns(round, parts[2], r, angle);
    }

    /** The responses to the first mud, to 1 Pa more, to a unit deviator, and to the ramp. */
    private double[][] modes(double r, double time) {
        return modes.computeIfAbsent(List.of(r, time), key -> {
            double[] perPascal = loads(-1, 0, 1, 0);
            double[] ramped = new double[WallLoads.FIELDS + open.length];
            if (ramp > 0 && time > times[0]) {
                double[] on = exact.response(0, perPascal, 2, r, time - times[0]);
                double[] off = exact.response(0, perPascal, 2, r, time - times[0] - ramp);
                Arrays.setAll(ramped, i -> 0.2 * mudPressure / ramp * (on[i] - off[i]));
            }
            double[] drilling =
                    loads(-mudPressure - (stress[0][0] + stress[1][1]) / 2, 0, mudPressure - porePressure, heating);
            return new double[][] {
                exact.response(0, drilling, 1, r, time),
                exact.response(0, perPascal, 1, r, time),
                exact.response(2, loads(-1, 1, 0, 0), 1, r, time),
                ramped
            };
        });
    }

    private double[] loads(double radial, double shear, double pressure, double temperature) {
        return DoubleStream.concat(
                        DoubleStream.of(radial, shear),
                        IntStream.range(0, open.length).mapToDouble(i -> i < rock.pressures ? pressure : temperature))
                .toArray();
    }

    private Map<String, Double> columns(double[] round, double[] deviator, double r, double angle) {
        double mean = (stress[0][0] + stress[1][1]) / 2;
        double half = (stress[0][0] - stress[1][1]) / 2;
        double even = half * Math.cos(2 * angle) + stress[0][1] * Math.sin(2 * angle);
        double odd = half * Math.sin(2 * angle) - stress[0][1] * Math.cos(2 * angle);
        double outwards = stress[0][2] * Math.cos(angle) + stress[1][2] * Math.sin(angle);
        double around = stress[1][2] * Math.cos(angle) - stress[0][2] * Math.sin(angle);
        double decay = radius * radius / (r * r);
        IntToDoubleFunction change = i -> round[i] + even * deviator[i];
        Map<String, Double> columns = new LinkedHashMap<>();
        columns.put("displacement_r", change.applyAsDouble(WallLoads.DISPLACEMENT));
        columns.put("displacement_z", outwards * decay * r / rock.shear);
        columns.put("stress_rr", mean + even + change.applyAsDouble(WallLoads.RADIAL));
        columns.put("stress_tt", mean - even + change.applyAsDouble(WallLoads.HOOP));
        columns.put("stress_zz", stress[2][2] + change.applyAsDouble(WallLoads.AXIAL));
        columns.put("stress_rt", odd * (deviator[WallLoads.SHEAR] - 1));
        columns.put("stress_tz", around * (1 + decay));
        columns.put("stress_rz", outwards * (1 - decay));
        double poreStress = rock.pressures == 0 ? porePressure : 0;
        for (int i = 0; i < open.length; i++) {
            boolean isPressure = i < rock.pressures;
            double value = change.applyAsDouble(WallLoads.FIELDS + i)
                    + (isPressure ? porePressure : SyntheticRock.TEMPERATURE);
            columns.put(!isPressure ? "temperature" : i == 0 ? "pore_pressure" : "fissure_pressure", value);
            poreStress += isPressure ? rock.coupling[i] * value : 0;
        }
        for (String component : List.of("rr", "tt", "zz")) {
            columns.put("effective_stress_" + component, columns.get("stress_" + component) + poreStress);
        }
        return columns;
    }
}
