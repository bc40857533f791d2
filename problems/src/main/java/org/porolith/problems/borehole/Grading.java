package org.porolith.problems.borehole;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.porolith.fem.material.Medium;

/** The rings and sectors of the mesh, chosen from the distances that the fields diffuse. */
final class Grading {
    /** The thinnest first cell, over the well's radius: thinner ones would cost the solution its digits. */
    static final double THINNEST = 1e-5;

    /** Pore pressure is linear in a cell, and this many follow its cos 2θ to 0.25 %. */
    private static final int CELLS_AROUND = 72;

    private static final int CELLS_AROUND_TO_DRAW = 32;
    private static final int CELLS_AROUND_WITHOUT_PORES = 48;
    private static final double GROWTH = 1.085;
    private static final double CELLS_PER_LAYER = 18;

    /** Half a turn of yielding rock is solved thousands of times, and gets fewer cells, for about 1 %. A single row gets more. */
    private static final int CELLS_AROUND_YIELDING = 48;

    private static final double CELLS_PER_LAYER_YIELDING = 6;
    private static final double GROWTH_YIELDING = 1.12;
    private static final double GROWTH_YIELDING_ROW = 1.03;

    final int cellsAround;

    /** m. */
    final double firstCell;

    final double growth;

    /** The edges of the cells, in m, from the wall outwards. */
    final double[] radii;

    /** The depth in m of the thinnest layer that an output must show; infinite if nothing diffuses. */
    final double thinnestLayer;

    /** How far in m the fastest field has diffused by the last output. */
    final double reach;

    Grading(Setup site, GradingKeys options) {
        double radius = site.radius;
        double[] diffusivities = site.medium.diffusivities();
        double slowest = diffusivities.length == 0 ? Double.POSITIVE_INFINITY : diffusivities[0];
        double fastest = diffusivities.length == 0 ? 0 : diffusivities[diffusivities.length - 1];
        thinnestLayer = Math.min(Math.sqrt(slowest * shortestWait(site)), transferLength(site.medium));
        reach = Math.sqrt(fastest * site.lastTime());
        boolean costly = site.yields() && !site.isRound();
        cellsAround = options.cellsAround()
                .orElse(
                        site.isRound()
                                ? CELLS_AROUND_TO_DRAW
                                : costly
                                        ? CELLS_AROUND_YIELDING
                                        : site.hasPores ? CELLS_AROUND : CELLS_AROUND_WITHOUT_PORES);
        growth = options.growth().orElse(costly ? GROWTH_YIELDING : site.yields() ? GROWTH_YIELDING_ROW : GROWTH);
        firstCell = options.firstCell()
                .orElse(rounded(Math.max(
                        1.1 * THINNEST * radius,
                        Math.min(radius / 50, thinnestLayer / (costly ? CELLS_PER_LAYER_YIELDING : CELLS_PER_LAYER)))));
        // Holding the rock at R changes the stresses by about (distance / R)², for the well, the diffused zone and a
        // probe alike.
        double farthestProbe =
                site.probes.values().stream().mapToDouble(Probe::radius).max().orElse(0);
        double outer = options.outerRadius()
                .orElse(rounded(Math.min(1e15, Math.max(4000 * radius, 50 * Math.max(reach, farthestProbe)))));
        radii = radii(radius, outer);
    }

    double outerRadius() {
        return radii[radii.length - 1];
    }

    int rings() {
        return radii.length - 1;
    }

    /** The shortest time in s from a change at the wall to an output. */
    private static double shortestWait(Setup site) {
        double shortest = site.times.get(0);
        for (double time : site.times) {
            for (double kink : site.kinks) {
                shortest = kink < time * (1 - 1e-9) ? Math.min(shortest, time - kink) : shortest;
            }
        }
        return shortest;
    }

    /** The distance over which two pressures that differ at the wall come together. */
    private static double transferLength(Medium medium) {
        return 1
                / Math.sqrt(IntStream.range(0, medium.fields().size())
                        .mapToDouble(i ->
                                medium.exchange(i, i) / medium.conductance(i).mean())
                        .sum());
    }

    /** Cells grow geometrically: faster from a few radii out, and faster again where nothing has diffused to. */
    private double[] radii(double wall, double outer) {
        List<Double> radii = new ArrayList<>(List.of(wall));
        double size = firstCell;
        for (double r = wall + size; r + size / 2 < outer; r += size) {
            radii.add(r);
            double faster = 1
                    + clamp(Math.log10(r / (3 * wall)), 1)
                    + clamp(5 * Math.log10(r / Math.max(3 * wall, 4 * reach)), 5);
            size = firstCell + (growth - 1) * faster * (r - wall);
        }
        radii.add(outer);
        return radii.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double clamp(double value, double most) {
        return Math.max(0, Math.min(most, value));
    }

    /** To two digits, so that the case as run is easy to read. */
    private static double rounded(double length) {
        return new BigDecimal(length).round(new MathContext(2)).doubleValue();
    }
}
