package org.porolith.problems.verify;

import static org.porolith.problems.pulse.internal.Variable.*;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.porolith.problems.exact.Hsieh;
import org.porolith.problems.pulse.internal.Decay;
import org.porolith.problems.pulse.internal.FluidTable;
import org.porolith.problems.pulse.internal.Rig;
import org.porolith.problems.pulse.internal.Storage;
import org.porolith.problems.verify.Benchmark.Measure;

/** Pulse decay. The pulse is small enough to be linear. */
final class PulseBenchmarks {
    private static final double START = 2e6;
    private static final double PULSE = 1;
    private static final FluidTable.State GAS = new FluidTable.State(13, 5e-7, 1.2e-5);

    private PulseBenchmarks() {}

    static List<Benchmark> all() {
        return List.of(
                of("hsieh", "A pulse through a core between two vessels, at times from 1 s to 3 h.", Storage.NONE),
                of(
                        "pseudo-steady-sorption",
                        "The same through fractures, beside an adsorbing matrix with one pressure.",
                        Storage.PSEUDO_STEADY),
                of("unsteady-sorption", "The same with diffusion into spheres of that matrix.", Storage.UNSTEADY));
    }

    private static Benchmark of(String name, String description, Storage storage) {
        return new Benchmark(
                name,
                description,
                List.of(32, 64, 128),
                List.of(new Measure("vessel pressures", 2), new Measure("mass", 0)),
                cells -> errors(storage, cells));
    }

    private static double[] errors(Storage storage, int cells) {
        double permeability = 1e-17;
        double length = 0.05;
        double volume = length * Math.PI * 0.025 * 0.025 / 4;
        double porosity = 0.05;
        double fractures = 0.004;
        double mostAdsorbed = 5;
        double rate = 2e-6;
        Rig rig = new Rig(
                        new FluidTable(p -> GAS.raisedBy(p - START), START, START + PULSE),
                        storage,
                        Map.of(
                                PERMEABILITY,
                                permeability,
                                LENGTH,
                                length,
                                DIAMETER,
                                0.025,
                                POROSITY,
                                porosity,
                                UPSTREAM_VOLUME,
                                5e-6,
                                DOWNSTREAM_VOLUME,
                                3e-6,
                                UPSTREAM_PRESSURE,
                                START + PULSE,
                                DOWNSTREAM_PRESSURE,
                                START))
                .with(FRACTURE_POROSITY, fractures)
                .with(LANGMUIR_VOLUME, mostAdsorbed)
                .with(MASS_PER_LANGMUIR_VOLUME, 1)
                .with(LANGMUIR_PRESSURE, START)
                .with(DIFFUSION_COEFFICIENT, rate)
                .with(PARTICLE_RADIUS, 1);
        double c = GAS.compressibility();
        double matrix = (porosity - fractures) * c + mostAdsorbed / (4 * START * GAS.density());
        Hsieh pores = new Hsieh(
                permeability * volume / (GAS.viscosity() * length * length),
                5e-6 * c,
                3e-6 * c,
                volume * c * (storage.hasMatrix() ? fractures : porosity));
        double time = matrix / (c * 15 * rate);
        Hsieh exact = storage == Storage.UNSTEADY
                ? pores.withSpheres(volume * matrix, time)
                : storage.hasMatrix() ? pores.withPseudoSteadyMatrix(volume * matrix, time) : pores;
        Decay decay = new Decay(rig, cells, 1, 1e4);
        double worst = DoubleStream.iterate(1, t -> t <= 1e4, t -> 1.5 * t)
                .map(t -> Math.max(
                        Math.abs((decay.at(t).upstream() - START) / PULSE - exact.upstream(t)),
                        Math.abs((decay.at(t).downstream() - START) / PULSE - exact.downstream(t))))
                .max()
                .orElseThrow();
        return new double[] {worst, Math.abs(decay.massError)};
    }
}
