package org.porolith.problems.model;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Physics;
import org.porolith.input.CaseFile;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Rules;
import org.porolith.input.Schedule;
import org.porolith.materials.Material;
import org.porolith.meshes.Mesh;
import org.porolith.problems.Problem;
import org.porolith.problems.Task;
import org.porolith.problems.internal.MeshKeys;
import org.porolith.problems.internal.Ranges;
import org.porolith.problems.internal.Readout;
import org.porolith.problems.internal.Stabilization;
import org.porolith.problems.internal.Steerable;
import org.porolith.problems.internal.Steering;
import org.porolith.problems.internal.TimeKeys;
import org.porolith.problems.internal.TimeScheme;
import org.porolith.problems.internal.Timing;

/** The case file of a model. */
@Named(value = "model", help = "Any coupled problem on any mesh")
record ModelCase(
        @Key(help = "a title for the report") Optional<String> title,

        @Key(help = "what the mesh stands for; needed for a plane mesh")
        Optional<Geometry> geometry,

        @Key(help = "a file, a rectangle, a box or a polygon")
        MeshKeys mesh,

        @Key(help = "further regions: the cells whose centres lie in these ranges")
        Optional<Map<String, Ranges>> regions,

        @Key(help = "by region; 'all' is for the cells that no other gives one")
        Map<String, Material> materials,

        @Key(help = "which of the materials' parts to solve for; coupled, so all, if left out")
        Optional<Physics> physics,

        @Key(help = "whether to leave out all storage, for the steady state at each output time")
        Optional<Boolean> steady,

        @Key(help = "whether the flow carries heat") Optional<Boolean> heatAdvection,

        @Key(help = "the acceleration, as [x, y] or [x, y, z]", unit = "m/s^2")
        Optional<List<Double>> gravity,

        @Key(help = "the state at time 0; free of stress and pressure if left out")
        Optional<InitialKeys> initial,

        @Key(help = "by name; one that is not listed is free of traction, sealed and insulated")
        Optional<Map<String, BoundaryKeys>> boundaries,

        @Key(help = "fluid or heat at points or in regions") Optional<List<SourceKeys>> sources,

        @Key(help = "steps of construction, one after another")
        Optional<List<StageKeys>> stages,

        @Key(
                help = "output times; the ends of the stages if left out, or 1 s where nothing diffuses",
                unit = "s",
                min = "0 s",
                max = "1e18 s")
        Optional<List<Double>> times,

        @Key(help = "named points for probes.csv, as [x, y] or [x, y, z]", unit = "m")
        Optional<Map<String, List<Double>>> probes,

        @Key(help = "the part that the report's pictures show")
        Optional<Ranges> view,

        @Key(help = "sdirk (the default), backward-euler, or {theta: 0.667}")
        Optional<TimeScheme> timeScheme,

        @Key(help = "a fixed step; steps adapt if left out", unit = "s", above = "0")
        Optional<Double> timeStep,

        @Key(
                help = "error that adaptive steps aim at, as a share of each field's change; 0.001 if left out",
                min = "1e-6",
                max = "0.1")
        Optional<Double> timeTolerance,

        @Key(help = "lumped storage keeps a short step from overshooting next to a drained face; lumped if left out")
        Optional<Stabilization> stabilization,

        @Key(help = "for the linear equations; automatic, so by their size and the memory, if left out")
        Optional<SolverChoice> solver)
        implements Problem, Steerable, TimeKeys {

    private static final int MAX_STAGES = 200;
    private static final int MAX_PROBES = 1000;

    ModelCase {
        Rules rules = new Rules();
        times.ifPresent(given -> Timing.checkTimes(rules, given));
        rules.require(!materials.isEmpty(), "materials", "give at least one material, as 'all: {solid: ...}'")
                .require(
                        stages.orElse(List.of()).size() <= MAX_STAGES,
                        "stages",
                        "give at most " + MAX_STAGES + " stages")
                .require(
                        probes.orElse(Map.of()).size() <= MAX_PROBES,
                        "probes",
                        "give at most " + MAX_PROBES + " probes")
                .require(
                        !regions.orElse(Map.of()).containsKey(Mesh.ALL),
                        "regions.all",
                        "this name means every cell; choose another")
                .require(
                        gravity.map(given -> given.size() == 2 || given.size() == 3)
                                .orElse(true),
                        "gravity",
                        "give its components, such as [0 m/s^2, -9.81 m/s^2] in a plane")
                .enforce();
    }

    @Override
    public Task prepare(CaseFile<?> file) {
        return new ModelTask(new Setup(this, new IdentityHashMap<>()), file);
    }

    @Override
    public Steering steering(CaseFile<?> file, Map<String, History> dials) {
        IdentityHashMap<Schedule, History> bySchedule = new IdentityHashMap<>();
        dials.forEach((key, dial) ->
                bySchedule.put(Objects.requireNonNull(file.constants().get(key)), dial));
        Setup setup = new Setup(this, bySchedule);
        List<Readout<Readouts.Spot>> readouts = Readouts.atProbes(setup.model, Survey.isTested(setup));
        return new Steering(
                new ModelTask(setup, file).plan(),
                List.copyOf(setup.probes.keySet()),
                readouts.stream().map(Readout::gauge).toList(),
                setup.model.hasLinearSolids() && !heatAdvection.orElse(false),
                (run, step) -> run.simulate(setup.forecast, steppingBy(step), solverChoice()::on),
                snapshot -> {
                    Survey survey = new Survey(setup, snapshot);
                    return (probe, gauge) -> setup.locate(
                                    Objects.requireNonNull(setup.probes.get(probe)), snapshot.period())
                            .map(place -> readouts.get(gauge).value().applyAsDouble(survey.at(place)))
                            .orElse(Double.NaN);
                });
    }

    SolverChoice solverChoice() {
        return solver.orElse(SolverChoice.AUTOMATIC);
    }

    boolean isSteady() {
        return steady.orElse(false);
    }

    List<StageKeys> stageList() {
        return stages.orElse(List.of());
    }

    /** Every entry for a boundary, those of the stages too, by its path. */
    Map<String, Map.Entry<String, BoundaryKeys>> boundaryEntries() {
        Map<String, Map.Entry<String, BoundaryKeys>> entries = new LinkedHashMap<>();
        boundaries.orElse(Map.of()).forEach((name, keys) -> entries.put("boundaries." + name, Map.entry(name, keys)));
        for (int i = 0; i < stageList().size(); i++) {
            String parent = "stages." + i + ".boundaries.";
            stageList()
                    .get(i)
                    .boundaries()
                    .orElse(Map.of())
                    .forEach((name, keys) -> entries.put(parent + name, Map.entry(name, keys)));
        }
        return entries;
    }
}
