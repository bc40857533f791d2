package org.porolith.fem.solver;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the {@link Kernels}, and gives their rates as shares of the machine's. */
public final class Rates {
    private final Collection<RunResult> results;

    private Rates(Collection<RunResult> results) {
        this.results = results;
    }

    /** Takes no arguments. */
    public static void main(String[] arguments) throws RunnerException {
        new Rates(new Runner(new OptionsBuilder()
                                .include(Kernels.class.getName())
                                .shouldFailOnError(true)
                                .build())
                        .run())
                .print();
    }

    private void print() {
        int cores = Footing.WORKERS.threads();
        double dgemm = 2.0 * cores * Math.pow(Kernels.DENSE, 3) / seconds("dgemm", null);
        double bandwidth = 8.0 * cores * Kernels.STREAMED / seconds("read", null);
        System.out.printf(
                Locale.ROOT,
                "%nOn %d cores dgemm does %.0f GFLOP/s, and memory is read at %.0f GB/s.%n%n",
                cores,
                dgemm / 1e9,
                bandwidth / 1e9);
        System.out.println(
                "| cells | entries of L | GFLOP | factorisation, s | share of dgemm | solve, ms | share of bandwidth |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (String cells : List.of("160x160", "16x16x16")) {
            Footing footing = new Footing(cells);
            Analysis analysis = new Analysis(footing.matrix, Optional.of(footing.layout), Footing.WORKERS);
            double entries = analysis.sum(PackedPanel::size);
            double operations = analysis.sum(front -> Front.operations(front.pivots, front.border.length));
            double factor = seconds("factor", cells);
            double solve = seconds("solve", cells);
            // A solve reads each entry twice.
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f million | %.0f | %.2f | %.2f | %.0f | %.2f |%n",
                    cells,
                    entries / 1e6,
                    operations / 1e9,
                    factor,
                    operations / factor / dgemm,
                    solve * 1e3,
                    16 * entries / solve / bandwidth);
        }
    }

    private double seconds(String kernel, @Nullable String cells) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + kernel))
                .filter(result -> Objects.equals(cells, result.getParams().getParam("cells")))
                .findFirst()
                .orElseThrow()
                .getPrimaryResult()
                .getScore();
    }
}
