package org.porolith.problems.pulse;

import static org.porolith.problems.pulse.internal.Variable.*;

import org.porolith.problems.internal.Search;
import org.porolith.problems.pulse.internal.Rig;
import org.porolith.problems.pulse.internal.Variable;

/** A variable that is fitted, and its range in SI. The search sees it as a share of that: by its logarithm, unless it is a starting pressure. */
record Unknown(Variable variable, double min, double max) {
    /** The rig has the starting values. */
    static Unknown of(Variable variable, Rig rig) {
        double start = rig.get(variable);
        return switch (variable) {
            case PERMEABILITY -> new Unknown(variable, 1e-28, 1e-8);
            case POROSITY -> new Unknown(variable, Math.min(1e-5, start / 10), 1);
            case FRACTURE_POROSITY -> new Unknown(variable, Math.min(1e-7, start / 10), 1);
            case UPSTREAM_PRESSURE, DOWNSTREAM_PRESSURE -> new Unknown(variable, rig.fluid.least, rig.fluid.most);
            case DIFFUSION_COEFFICIENT -> new Unknown(variable, start / 1e7, start * 1e7);
            default -> new Unknown(variable, start / 1e4, start * 1e3);
        };
    }

    boolean isPressure() {
        return variable == UPSTREAM_PRESSURE || variable == DOWNSTREAM_PRESSURE;
    }

    private Search.Range range() {
        return new Search.Range(min, max, !isPressure());
    }

    double at(double share) {
        return range().at(share);
    }

    double shareIn(Rig rig) {

        return Math.max(1e-4, Math.min(1 - 1e-4, range().shareOf(rig.get(variable))));
    }

    /** The change of its logarithm for a unit of share. */
    double logPerShare(double share) {
        return range().slopeAt(share) / at(share);
    }
}
