package org.porolith.problems.borehole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.porolith.fem.Stepping;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.MediumSource;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.History;
import org.porolith.materials.Material;
import org.porolith.materials.Strength;
import org.porolith.problems.internal.Stabilization;

/** A case in SI and in the well's axes, with its defaults settled. */
final class Setup {
    /** Tables with more rows than this are logs, whose rows are no milestones. */
    private static final int SHORT_TABLE = 12;

    final Well well;

    /** m. */
    final double radius;

    /** The total in-situ stress in Pa, positive in tension. */
    final Tensor stress;

    /** Compressive magnitudes, in Pa. */
    final double leastStress;

    final double greatestStress;
    final double porePressure;

    /** K. */
    final Optional<Double> temperature;

    /** Without the pressure that rock with no pores is drained at. */
    final Medium medium;

    final boolean hasPores;
    final Optional<Strength> strength;
    final History wallPressure;
    final Optional<History> wallTemperature;
    final Wall.Drainage drainage;
    final double[] kinks;
    final List<Double> times;
    final Map<String, Probe> probes;
    final Stepping stepping;
    final Stabilization stabilization;

    Setup(Borehole input) {
        well = input.well();
        radius = well.wallRadius();
        InSitu inSitu = input.inSitu();
        double vertical = well.pressureOf(inSitu.verticalStress());
        double major = well.pressureOf(inSitu.maxHorizontalStress());
        double minor = well.pressureOf(inSitu.minHorizontalStress());
        stress = well.axes().componentsOf(Tensor.diagonal(-major, -minor, -vertical));
        leastStress = Math.min(vertical, minor);
        greatestStress = Math.max(vertical, major);
        porePressure = inSitu.porePressure().map(well::pressureOf).orElse(0.0);
        temperature = inSitu.temperature();
        medium = mediumOf(input.material(), well, inSitu);
        hasPores = input.material().pores().isPresent();
        strength = input.material().strength();
        wallPressure = input.wall().pressureAt(well);
        wallTemperature = input.wall().temperatureHistory();
        drainage = input.wall().drainage().orElse(Wall.Drainage.PERMEABLE);
        kinks = input.wall().kinks(well);
        times = outputTimes(input.times(), input.material(), input.wall(), well);
        probes = input.probes().orElseGet(() -> defaultProbes(radius));
        stepping = input.stepping();
        // An overshoot next to the wall dies away in elastic rock, but would leave its plastic strain behind.
        stabilization = input.stabilization().orElse(yields() ? Stabilization.LUMPED : Stabilization.NONE);
    }

    /** The rock's fabric, such as its joints, lies along the principal in-situ stresses. */
    static Medium mediumOf(Material material, Well well, InSitu inSitu) {
        OptionalDouble temperature =
                inSitu.temperature().map(OptionalDouble::of).orElse(OptionalDouble.empty());
        return material.medium(new MediumSource.Setting(temperature, well.axes().inverse()));
    }

    /** Where nothing diffuses, the answer changes only with the wall's pressure, and one time after each row is enough. */
    static List<Double> outputTimes(Optional<List<Double>> given, Material material, Wall wall, Well well) {
        return given.orElseGet(() -> {
            boolean diffuses = material.pores().isPresent() || material.heat().isPresent();
            double[] kinks = wall.kinks(well);
            double[] rows = kinks.length <= SHORT_TABLE
                    ? kinks
                    : DoubleStream.concat(
                                    DoubleStream.of(kinks[kinks.length - 1]),
                                    wall.histories(well).values().stream().flatMapToDouble(Setup::extremes))
                            .toArray();
            List<Double> times = new ArrayList<>();
            DoubleStream.concat(diffuses ? DoubleStream.of(60, 3600, 86400) : DoubleStream.of(1), Arrays.stream(rows))
                    .filter(time -> time >= 1e-6 && time <= 1e18)
                    .sorted()
                    .filter(time -> times.isEmpty() || time > times.get(times.size() - 1) * (1 + 1e-9))
                    .forEachOrdered(times::add);
            return times;
        });
    }

    /** The last times at which a table has its least and its greatest value. */
    private static DoubleStream extremes(History history) {
        Comparator<Double> byValue = Comparator.comparingDouble(history::at);
        return Stream.of(byValue, byValue.reversed())
                .flatMap(order ->
                        Arrays.stream(history.kinks())
                                .boxed()
                                .max(order.thenComparing(Comparator.naturalOrder()))
                                .stream())
                .mapToDouble(Double::doubleValue);
    }

    private static Map<String, Probe> defaultProbes(double radius) {
        Map<String, Probe> probes = new LinkedHashMap<>();
        probes.put("wall-0", new Probe(radius, 0));
        probes.put("wall-90", new Probe(radius, Math.PI / 2));
        probes.put("behind-0", new Probe(1.25 * radius, 0));
        probes.put("behind-90", new Probe(1.25 * radius, Math.PI / 2));
        return probes;
    }

    /** Whether rock and loads are the same all round, so that the cells round the well serve only to draw it. */
    boolean isRound() {
        return Symmetry.isRound(medium, stress);
    }

    /** s. */
    double lastTime() {
        return times.get(times.size() - 1);
    }

    boolean isLinear() {
        return medium.isLinear();
    }

    boolean yields() {
        return medium.yields();
    }

    /** A mud window adds up solutions, which only a linear rock allows. */
    boolean hasMudWindow() {
        return strength.isPresent() && isLinear();
    }
}
