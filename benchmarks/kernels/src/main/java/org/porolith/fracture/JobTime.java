package org.porolith.fracture;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.porolith.materials.Elastic;

/** Pumps a synthetic job of a pad and ten stages, on one core. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class JobTime {
    private static final Pkn PKN =
            new Pkn(new Elastic(12e9, 0.22), 25, 5e-5, 0.25, 1000, Optional.of(new Proppant(2650, 5e-4, 0.64, 1.5)));

    private static final List<Treatment.Stage> SCHEDULE = IntStream.rangeClosed(0, 10)
            .mapToObj(k -> new Treatment.Stage(k == 0 ? 900 : 150, 0.05, 70.0 * k))
            .toList();

    /** One job. */
    @Benchmark
    public double pump() {
        return Treatment.of(PKN, SCHEDULE).halfLength();
    }

    /** Takes no arguments. */
    public static void main(String[] arguments) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(JobTime.class.getName())
                        .shouldFailOnError(true)
                        .build())
                .run();
    }
}
