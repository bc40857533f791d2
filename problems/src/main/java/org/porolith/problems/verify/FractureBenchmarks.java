package org.porolith.problems.verify;

import java.util.List;
import java.util.Optional;
import org.porolith.fracture.Pkn;
import org.porolith.fracture.Treatment;
import org.porolith.materials.Elastic;
import org.porolith.problems.exact.Nordgren;
import org.porolith.problems.verify.Benchmark.Measure;

/** Hydraulic fractures. */
final class FractureBenchmarks {
    private FractureBenchmarks() {}

    static List<Benchmark> all() {
        return List.of(
                of("nordgren-tight", "A PKN fracture without leak-off; the divisions are cells along a wing.", 0),
                of(
                        "nordgren-leaky",
                        "The same with so much leak-off that it holds under a millionth of what was pumped.",
                        10));
    }

    private static Benchmark of(String name, String description, double leakOff) {
        Pkn pkn = new Pkn(new Elastic(2e10, 0.25), 25, leakOff, 0.05, 1000, Optional.empty());
        Treatment.Stage stage = new Treatment.Stage(1800, 0.04, 0);
        Nordgren exact = new Nordgren(pkn, stage.rate());
        return new Benchmark(
                name, description, List.of(25, 50, 100), List.of(Measure.within("length and width", 0.001)), cells -> {
                    Treatment job = new Treatment(pkn, stage, stage.duration(), cells);
                    job.pump(stage, () -> {});
                    return new double[] {
                        Math.max(
                                Math.abs(job.halfLength() / exact.halfLength(job.time()) - 1),
                                Math.abs(job.wellboreWidth() / exact.wellboreWidth(job.time()) - 1))
                    };
                });
    }
}
