package org.porolith.problems.borehole;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.porolith.fem.Simulation;
import org.porolith.fem.model.History;
import org.porolith.problems.Run;
import org.porolith.problems.internal.FailureIndex;

/** Finds the mud window at each output time, from the solution at one constant mud pressure and the change per Pa. */
final class MudWindowFinder {
    private final Setup site;
    private final Limits limits;
    private final double heldPressure;
    private final DoubleFunction<WellState> perPascal;

    /** Needed only if the case's own pressure varies. */
    private final Optional<DoubleFunction<WellState>> held;

    MudWindowFinder(Setup site, Grading grading, Limits limits, Run run) {
        this.site = site;
        this.limits = limits;
        heldPressure = site.wallPressure.at(0);
        perPascal = solution(Section.perPascal(site, grading), run);
        held = site.wallPressure.isConstant()
                ? Optional.empty()
                : Optional.of(solution(Section.drilledWith(site, grading, History.constant(heldPressure)), run));
    }

    /** The window at the time of the case's own state. Times must increase from call to call. */
    MudWindow at(WellState own) {
        WellState base = held.map(solution -> solution.apply(own.time)).orElse(own);
        WellState slope = perPascal.apply(own.time);
        double ceiling = 100 * (site.greatestStress + limits.strength.cohesion() + limits.tensileStrength + 1e7);
        return MudWindow.of(
                site,
                PressureRange.safe(limits, FailureIndex.Mode.SHEAR, base, heldPressure, slope, ceiling),
                PressureRange.safe(limits, FailureIndex.Mode.TENSION, base, heldPressure, slope, ceiling));
    }

    private DoubleFunction<WellState> solution(Section section, Run run) {
        Simulation simulation = run.simulate(section.model, site.stepping);
        return time -> section.state(simulation.runTo(time));
    }
}
