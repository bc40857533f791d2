package org.porolith.problems.fdem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.porolith.fracture.fdem.Motion;
import org.porolith.fracture.fdem.Rock;
import org.porolith.input.CaseFile;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Rules;
import org.porolith.problems.Problem;
import org.porolith.problems.Task;
import org.porolith.problems.internal.MeshKeys;
import org.porolith.problems.internal.Ranges;
import org.porolith.problems.internal.Timing;

/** The case file of bodies that crack and fall apart. */
@Named(value = "fdem", help = "Rock in three dimensions that cracks under heat and load, and falls apart")
record FdemCase(
        @Key(help = "a title for the report") Optional<String> title,
        @Key(help = "how the bodies move") Motion motion,

        @Key(help = "tetrahedra of four nodes: a file, a box, or an extruded plane mesh")
        MeshKeys mesh,

        @Key(help = "further regions: the cells whose centres lie in these ranges")
        Optional<Map<String, Ranges>> regions,

        @Key(help = "by region; 'all' is for the cells that no other gives one")
        Map<String, Rock> materials,

        @Key(help = "between all bodies and fragments; it is always on")
        Optional<Contact> contact,

        @Key(help = "those at time 0") Optional<List<CrackKeys>> cracks,

        @Key(help = "the acceleration, as [x, y, z]", unit = "m/s^2")
        Optional<List<Double>> gravity,

        @Key(help = "the state at time 0, which is free of stress")
        Optional<Initial> initial,

        @Key(help = "by name; one that is not listed is free and insulated")
        Optional<Map<String, BoundaryKeys>> boundaries,

        @Key(help = "output times; the run ends at the last", unit = "s", min = "0 s", max = "1e15 s")
        List<Double> times,

        @Key(help = "named material points for probes.csv, as [x, y, z]", unit = "m")
        Optional<Map<String, List<Double>>> probes,

        @Key(
                help = "quasi-static: the share of the stress that drag may make up; 0.01 if left out",
                min = "1e-4",
                max = "0.2")
        Optional<Double> tolerance,

        @Key(help = "dynamic: a drag on all motion, as the rate at which it slows a free body", unit = "1/s", min = "0")
        Optional<Double> damping,

        @Key(help = "on the stable step of the motion; 1 if left out", min = "0.01", max = "1")
        Optional<Double> timeStepFactor)
        implements Problem {
    record Contact(
            @Key(help = "Coulomb's", min = "0", max = "5", otherwise = "0")
            double frictionCoefficient) {}

    record Initial(
            @Key(help = "needed with heat", unit = "K", above = "0 K")
            Optional<Double> temperature,

            @Key(help = "by region, as [x, y, z]", unit = "m/s")
            Optional<Map<String, List<Double>>> velocity) {}

    FdemCase {
        Rules rules = new Rules();
        Timing.checkTimes(rules, times);
        initial.flatMap(Initial::velocity)
                .orElse(Map.of())
                .forEach((region, given) ->
                        rules.require(given.size() == 3, "initial.velocity." + region, "give [x, y, z]"));
        rules.require(!materials.isEmpty(), "materials", "give at least one material, as 'all: {solid: ...}'")
                .require(gravity.map(given -> given.size() == 3).orElse(true), "gravity", "give [x, y, z]")
                .require(probes.orElse(Map.of()).size() <= 1000, "probes", "give at most 1000 probes")
                .require(boundaries.orElse(Map.of()).size() <= 200, "boundaries", "give at most 200 boundaries")
                .require(cracks.orElse(List.of()).size() <= 1000, "cracks", "give at most 1000 cracks")
                .enforce();
    }

    @Override
    public Task prepare(CaseFile<?> file) {
        return new FdemTask(new Setup(this), file);
    }

    double lastTime() {
        return times.get(times.size() - 1);
    }
}
