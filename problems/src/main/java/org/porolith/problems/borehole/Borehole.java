package org.porolith.problems.borehole;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.porolith.input.CaseFile;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Rules;
import org.porolith.materials.Material;
import org.porolith.problems.Outcome;
import org.porolith.problems.Plan;
import org.porolith.problems.Problem;
import org.porolith.problems.Run;
import org.porolith.problems.Stabilization;
import org.porolith.problems.TimeScheme;
import org.porolith.report.Figures;

/** The case file of a well. */
@Named(value = "borehole", help = "Stresses, pressures and temperatures round a well, and its mud window")
record Borehole(
        @Key(help = "a title for the report") Optional<String> title,
        @Key(help = "size and direction of the hole") Well well,

        @Key(help = "the rock before drilling; stresses are total, as compressive magnitudes")
        InSitu inSitu,

        @Key(help = "the rock") Material material,

        @Key(help = "what the mud does to the wall, from time 0")
        Wall wall,

        @Key(
                help = "output times; 1 min, 1 h, 1 d and the rows of short wall tables if left out",
                unit = "s",
                min = "1e-6 s",
                max = "1e18 s")
        Optional<List<Double>> times,

        @Key(help = "named points for probes.csv; four at and near the wall if left out")
        Optional<Map<String, Probe>> probes,

        @Key(help = "the mesh; it follows from the diffusion lengths if left out", otherwise = "{}")
        MeshOptions mesh,

        @Key(help = "sdirk (the default), backward-euler, or {theta: 0.667}")
        Optional<TimeScheme> timeScheme,

        @Key(help = "a fixed step; steps adapt if left out", unit = "s", above = "0")
        Optional<Double> timeStep,

        @Key(
                help = "error that adaptive steps aim at, as a share of each field's change; 0.001 if left out",
                min = "1e-6",
                max = "0.1")
        Optional<Double> timeTolerance,

        @Key(help = "lumped storage, for a mesh coarser than the diffusion lengths; none if left out")
        Optional<Stabilization> stabilization)
        implements Problem {

    private static final int MAX_TIMES = 1000;
    private static final double MAX_FIXED_STEPS = 1e5;

    Borehole {
        Rules rules = new Rules();
        inSitu.check(rules, well, material);
        wall.check(rules, well, material);
        List<Double> given = times.orElse(List.of(1.0));
        rules.require(
                !given.isEmpty() && given.size() <= MAX_TIMES,
                "times",
                "give from 1 to " + MAX_TIMES + " output times");
        for (int i = 1; i < given.size(); i++) {
            rules.require(
                    given.get(i) > given.get(i - 1) * (1 + 1e-9),
                    "times." + i,
                    "times must increase, but this one is not after the one before it");
        }
        probes.orElse(Map.of()).forEach((name, probe) -> probe.check(rules, "probes." + name + ".radius", well, mesh));
        rules.require(
                mesh.outerRadius().orElse(Double.MAX_VALUE) >= 2 * well.wallRadius(),
                "mesh.outer_radius",
                "it must be at least twice the well's radius");
        rules.require(
                mesh.firstCell()
                        .map(size -> size >= Grading.THINNEST * well.wallRadius() && size <= well.wallRadius() / 2)
                        .orElse(true),
                "mesh.first_cell",
                "it must lie from " + Figures.of(Grading.THINNEST) + " to 0.5 times the well's radius");
        if (inSitu.temperature().isPresent()) {
            rules.include("material", () -> Site.mediumOf(material, well, inSitu));
        }
        rules.enforce();
        List<Double> outputs = Site.outputTimes(times, material, wall, well);
        rules.require(
                        timeStep.map(step -> outputs.get(outputs.size() - 1) / step <= MAX_FIXED_STEPS)
                                .orElse(true),
                        "time_step",
                        "the run would take more than " + Figures.of(MAX_FIXED_STEPS)
                                + " steps; lengthen it, or leave it out")
                .enforce();
    }

    @Override
    public Plan plan(CaseFile<?> file) {
        Site site = new Site(this);
        return new BoreholePlan(this, site, new Grading(site, mesh), file).plan();
    }

    @Override
    public Outcome run(Run run) {
        Site site = new Site(this);
        return new BoreholeRun(site, new Grading(site, mesh), run).solve();
    }
}
