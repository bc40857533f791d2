package org.porolith.problems.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.report.Figures;

/**
 * How one quantity of one problem converged.
 *
 * @param divisions of each mesh
 * @param errors relative, on each mesh; NaN if the solve failed
 * @param expectedOrder 0 for a quantity that must be exact
 * @param observedOrder between the two finest meshes; NaN for a quantity that must be exact
 * @param bound the largest error on the finest mesh, where theory gives no order
 */
record Convergence(
        String problem,
        String quantity,
        List<Integer> divisions,
        List<Double> errors,
        int expectedOrder,
        double observedOrder,
        Optional<Double> bound,
        boolean passed) {
    /** An error under this is round-off. */
    static final double EXACT = 1e-10;
    /** How far the observed order may be from that of theory. */
    static final double ORDER_TOLERANCE = 0.2;
    /** The largest error on the finest mesh. */
    static final double MAX_ERROR = 0.02;

    /** Solves a problem on each of its meshes. */
    static List<Convergence> of(Benchmark benchmark) {
        List<double[]> byMesh =
                benchmark.divisions().stream().map(n -> errors(benchmark, n)).toList();
        return IntStream.range(0, benchmark.measures().size())
                .mapToObj(i -> judge(
                        benchmark,
                        benchmark.measures().get(i),
                        byMesh.stream().map(errors -> errors[i]).toList()))
                .toList();
    }

    private static double[] errors(Benchmark benchmark, int divisions) {
        try {
            return benchmark.errors().apply(divisions);
        } catch (SolveFailure e) {
            return benchmark.measures().stream()
                    .mapToDouble(measure -> Double.NaN)
                    .toArray();
        }
    }

    private static Convergence judge(Benchmark benchmark, Benchmark.Measure measure, List<Double> errors) {
        List<Integer> divisions = benchmark.divisions();
        int last = errors.size() - 1;
        double order = Math.log(errors.get(last - 1) / errors.get(last))
                / Math.log((double) divisions.get(last) / divisions.get(last - 1));
        boolean converges = measure.bound() > 0
                ? errors.get(last) < Math.min(measure.bound(), errors.get(last - 1))
                : errors.get(last) < MAX_ERROR && Math.abs(order - measure.order()) <= ORDER_TOLERANCE;
        boolean passed = measure.isExact()
                ? errors.stream().allMatch(error -> error < EXACT)
                : errors.get(0) > errors.get(1) && converges;
        return new Convergence(
                benchmark.name(),
                measure.quantity(),
                divisions,
                errors,
                measure.order(),
                measure.isExact() ? Double.NaN : order,
                measure.bound() > 0 ? Optional.of(measure.bound()) : Optional.empty(),
                passed);
    }

    /** Its row in a table. Round-off is not shown, so that every machine gives the same one. */
    List<String> cells() {
        List<String> cells = new ArrayList<>(List.of(problem, quantity));
        errors.forEach(error -> cells.add(error < EXACT ? "<1e-10" : String.format(Locale.ROOT, "%.1e", error)));
        cells.add(expectedOrder == 0 && bound.isEmpty() ? "" : String.format(Locale.ROOT, "%.2f", observedOrder));
        cells.add(bound.map(most -> "<" + Figures.of(100 * most) + " %")
                .orElse(expectedOrder == 0 ? "exact" : Integer.toString(expectedOrder)));
        cells.add(passed ? "ok" : "FAILED");
        return cells;
    }
}
