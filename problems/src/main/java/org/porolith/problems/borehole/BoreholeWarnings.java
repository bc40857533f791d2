package org.porolith.problems.borehole;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.porolith.input.Quantity;
import org.porolith.input.Remark;
import org.porolith.input.Schedule;
import org.porolith.materials.Strength;
import org.porolith.report.Figures;

/** Input that can be run, but has no effect or is likely to mislead. */
final class BoreholeWarnings {
    /** Fewer cells than these across a layer, or round the well, cost more than about 1 % of accuracy. */
    private static final double FEWEST_PER_LAYER = 4;

    private static final int FEWEST_AROUND = 32;

    private final Borehole input;
    private final Site site;
    private final Grading grading;
    private final List<Remark> warnings = new ArrayList<>();

    BoreholeWarnings(Borehole input, Site site, Grading grading) {
        this.input = input;
        this.site = site;
        this.grading = grading;
    }

    List<Remark> all() {
        input.material().unused().forEach(remark -> warnings.add(remark.under("material")));
        unusedKeys();
        doubtfulValues();
        coarseMesh();
        return warnings;
    }

    private void unusedKeys() {
        boolean still = site.medium.fields().isEmpty();
        warn(
                input.material().heat().isEmpty() && site.temperature.isPresent(),
                "in_situ.temperature",
                "unused, because the material has no heat");
        warn(
                !site.hasPores
                        && input.wall()
                                .drainage()
                                .filter(given -> given != Wall.Drainage.IMPERMEABLE)
                                .isPresent(),
                "wall.drainage",
                "unused: without material.pores the rock stays at the in-situ pore pressure, behind a sealed wall");
        warn(
                !site.hasPores
                        && site.strength
                                .filter(given -> given.effectiveStress() == Strength.EffectiveStress.TERZAGHI)
                                .isPresent(),
                "material.strength.effective_stress",
                "unused: without material.pores the two effective stresses are the same");
        boolean gradients = pressures().anyMatch(Well::needsDepth);
        warn(
                site.well.depth().isPresent() && !gradients && !site.hasMudWindow(),
                "well.depth",
                "unused in the solution, because no stress is a gradient or a density and there is no mud window");
        String nothingDiffuses = "unused, because the material has neither pores nor heat";
        warn(still && input.timeScheme().isPresent(), "time_scheme", nothingDiffuses);
        warn(still && input.timeTolerance().isPresent(), "time_tolerance", nothingDiffuses);
        warn(still && input.stabilization().isPresent(), "stabilization", nothingDiffuses);
        warn(still && site.isLinear() && input.timeStep().isPresent(), "time_step", nothingDiffuses);
        warn(
                !still && input.timeStep().isPresent() && input.timeTolerance().isPresent(),
                "time_tolerance",
                "unused, because time_step is given");
        warn(
                site.strength.isPresent() && !site.isLinear(),
                "material.strength",
                "this gives a failure index only: a mud window needs a linear solid");
    }

    private void doubtfulValues() {
        warn(input.inSitu().porePressure().isEmpty(), "in_situ.pore_pressure", "not given, so it is taken as 0");
        warn(
                site.porePressure > site.leastStress,
                "in_situ.pore_pressure",
                "it is above the least in-situ stress, which would fracture the rock before drilling");
        String small = "this is under 1 kPa; a number without a unit is in Pa";
        input.inSitu().pressures().forEach((key, stress) -> warn(isTiny(stress), key, small));
        warn(
                input.wall().pressure().rows().stream().map(Schedule.Row::value).anyMatch(this::isTiny),
                "wall.pressure",
                small);
        site.strength.ifPresent(strength -> {
            warn(isTiny(strength.cohesion()), "material.strength.cohesion", small);
            warn(isTiny(strength.tensileStrength()), "material.strength.tensile_strength", small);
        });
        warn(
                site.radius > 2,
                input.well().radius().isPresent() ? "well.radius" : "well.diameter",
                "the hole is over 4 m wide; a number without a unit is in m");
    }

    private void coarseMesh() {
        MeshOptions mesh = input.mesh();
        warn(
                grading.firstCell * FEWEST_PER_LAYER > grading.thinnestLayer,
                mesh.firstCell().isPresent() ? "mesh.first_cell" : "times",
                "the cells at the wall (" + Figures.of(grading.firstCell, 2)
                        + " m) are too thick for the thinnest diffused layer (" + Figures.of(grading.thinnestLayer, 2)
                        + " m), so values within a few cells of the wall may be off");
        warn(
                grading.cellsAround < FEWEST_AROUND && !site.isRound(),
                "mesh.cells_around",
                "with fewer than " + FEWEST_AROUND + ", stresses may be off by 1 % or more");
        warn(grading.growth > 1.25, "mesh.growth", "above 1.25, the fields may be off by 1 % or more");
        warn(
                grading.outerRadius() < 20 * Math.max(site.radius, grading.reach / 2),
                "mesh.outer_radius",
                "this is close enough to the well, or to the diffused zone, to change the answer");
    }

    private Stream<Quantity> pressures() {
        return Stream.concat(
                input.inSitu().pressures().values().stream(),
                input.wall().pressure().rows().stream().map(Schedule.Row::value));
    }

    private boolean isTiny(Quantity stress) {
        return isTiny(site.well.pressureOf(stress));
    }

    private static boolean isTiny(double pascals) {
        return pascals > 0 && pascals < 1000;
    }

    private void warn(boolean applies, String key, String message) {
        if (applies) {
            warnings.add(new Remark(key, message));
        }
    }
}
