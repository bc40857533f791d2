package org.porolith.materials;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;

/** Updates a microplane point on one core, along a path that dilates past its peak and then turns back. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class MicroplaneRate {
    private static final int STEPS = 1000;
    private static final double[] INCREMENT = {0.8e-5, 0.7e-5, -2e-5, 0, 0, 0.3e-5};

    private final SolidLaw law = Microplane.of(Microplane.Preset.LONGMAXI).law(Axes.MODEL.turnedAboutY(0.6));
    private final MaterialPoint point = new MaterialPoint(law.stateSize());

    /** One path, from no stress. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public double update() {
        Arrays.fill(point.stress, 0);
        Arrays.fill(point.state, 0);
        for (int step = 0; step < STEPS; step++) {
            for (int i = 0; i < 6; i++) {
                point.strainIncrement[i] = step < 0.8 * STEPS ? INCREMENT[i] : -INCREMENT[i];
            }
            law.update(point);
        }
        return point.stress[2];
    }

    /** Takes no arguments. */
    public static void main(String[] arguments) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(MicroplaneRate.class.getName())
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
        System.out.printf(
                Locale.ROOT,
                "%n%,.0f updates a second, and %.3f bytes allocated for each.%n",
                result.getPrimaryResult().getScore(),
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }
}
