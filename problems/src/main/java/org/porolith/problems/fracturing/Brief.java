package org.porolith.problems.fracturing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.porolith.fracture.Pkn;
import org.porolith.fracture.Proppant;
import org.porolith.fracture.Treatment;
import org.porolith.fracture.Treatment.Stage;
import org.porolith.input.Unit;
import org.porolith.problems.fracturing.FracturingControlCase.Pad;
import org.porolith.problems.fracturing.FracturingControlCase.Stages;
import org.porolith.problems.fracturing.FracturingControlCase.Target;
import org.porolith.problems.fracturing.FracturingControlCase.Uncertainty;

/** All that a controller knows before the job. A schedule is here the stages' volume fractions, since the mass is linear in those. */
record Brief(Pkn pkn, Pad pad, Stages stages, Target target, Uncertainty uncertainty) {
    /** Errors are weighed in lb/gal, which makes the weights of the plans about 1. */
    static final double PPGA = Unit.of("ppga").toSi(1);

    /** Differences between jobs are found on a coarser grid than the jobs themselves. */
    static final int COARSE = Treatment.CELLS / 2;

    Proppant proppant() {
        return pkn.proppant().orElseThrow();
    }

    int count() {
        return stages.count();
    }

    double duration() {
        return pad.duration() + count() * stages.duration();
    }

    Stage stage(double fraction) {
        return new Stage(stages.duration(), stages.rate(), proppant().concentration(Math.max(0, fraction)));
    }

    /** With the pad first, at some ratio to its planned rate. */
    List<Stage> schedule(double padRatio, double[] fractions) {
        return Stream.concat(
                        Stream.of(new Stage(pad.duration(), padRatio * pad.rate(), 0)),
                        Arrays.stream(fractions).mapToObj(this::stage))
                .toList();
    }

    /** The root mean square over some zones of their concentration less the target, in kg/m³. */
    double rmsError(double[] zones) {
        return Math.sqrt(Arrays.stream(zones)
                        .map(zone -> Math.pow(zone - target.concentration(), 2))
                        .sum()
                / zones.length);
    }
}
