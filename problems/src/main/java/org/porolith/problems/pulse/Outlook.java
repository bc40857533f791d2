package org.porolith.problems.pulse;

import static org.porolith.problems.pulse.internal.Variable.*;

import java.util.ArrayList;
import java.util.List;
import org.porolith.input.Remark;
import org.porolith.input.Unit;
import org.porolith.problems.Plan;
import org.porolith.problems.pulse.internal.Rig;
import org.porolith.problems.pulse.internal.Storage;
import org.porolith.report.Figures;

/** What to expect of a planned test, from its balance of mass and its slowest linear mode. */
final class Outlook {
    /** The least share of the pulse that ordinary gauges show plainly, beside drift and leaks. */
    private static final double VISIBLE = 0.01;

    /** The time constant of the difference between the vessels, in s. */
    final double decayTime;

    private final Rig rig;
    private final double end;

    Outlook(Rig rig) {
        this.rig = rig;
        end = rig.finalPressure();
        // A matrix that is quicker than the vessels takes part in their decay.
        double quick = decayTime(rig.flowing(end).slope());
        double slow = decayTime(rig.flowing(end).slope() + rig.matrix(end).slope());
        decayTime = rig.storage.hasMatrix() && rig.sorptionTime() < slow ? slow : quick;
    }

    private double decayTime(double massPerPascal) {
        return 1
                / (rig.get(PERMEABILITY)
                        * new LateDecay(rig, end)
                                .with(massPerPascal / rig.fluid.at(end).density()));
    }

    /** When all but about 1 % of the change is over, in s. A sphere's slowest mode is 15/π² times its sorption time. */
    double duration() {
        return Math.log(100) * Math.max(decayTime, rig.storage.hasMatrix() ? 1.5 * rig.sorptionTime() : 0);
    }

    /** The share of the pulse by which sorption, or the matrix, moves the final pressure. */
    private double effect() {
        Rig without = rig.storage.hasMatrix() ? rig.with(POROSITY, rig.get(FRACTURE_POROSITY)) : rig;
        return Math.abs((end - without.with(Storage.NONE).finalPressure()) / rig.pulse());
    }

    List<Plan.Fact> facts(DisplayUnits units) {
        List<Plan.Fact> facts = new ArrayList<>(List.of(
                new Plan.Fact("Final pressure", Figures.of(end, units.pressure, 6)),
                new Plan.Fact(
                        "Duration",
                        "the difference falls to a tenth in about " + roughly(Math.log(10) * decayTime)
                                + ", and all is over in about " + roughly(duration()))));
        if (rig.storage.hasMatrix()) {
            facts.add(new Plan.Fact("Sorption time", Figures.duration(rig.sorptionTime())));
        }
        if (rig.storage != Storage.NONE) {
            facts.add(new Plan.Fact(
                    "Effect of " + cause(), Figures.percent(effect(), 2) + " of the pulse, in the final pressure"));
        }
        return facts;
    }

    private String cause() {
        return rig.storage.hasMatrix() ? "the matrix" : "sorption";
    }

    private static String roughly(double seconds) {
        Unit unit = Unit.of(seconds > 2 * 86_400 ? "d" : seconds > 7200 ? "h" : seconds > 120 ? "min" : "s");
        return Figures.of(seconds, unit, 2);
    }

    List<Remark> warnings() {
        if (rig.storage == Storage.NONE || effect() >= VISIBLE) {
            return List.of();
        }
        return List.of(new Remark(
                "upstream.volume",
                "the vessels are too large to show sorption: " + cause() + " moves the final pressure by only "
                        + Figures.percent(effect(), 2) + " of the pulse; use smaller vessels or a larger core"));
    }
}
