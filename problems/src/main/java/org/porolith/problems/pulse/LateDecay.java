package org.porolith.problems.pulse;

import static org.porolith.problems.pulse.internal.Variable.*;

import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.porolith.problems.pulse.internal.FluidTable;
import org.porolith.problems.pulse.internal.Rig;

/** How the rate of a small pulse's last, exponential decay goes with the permeability, at one pressure. */
final class LateDecay {
    private final Rig rig;
    /** The vessels' storages, in m³/Pa. */
    private final double upstream;

    private final double downstream;
    /** The core's conductance for each m² of permeability, with slip, in m/(Pa s). */
    private final double conductance;

    /** The pressure is in Pa. */
    LateDecay(Rig rig, double pressure) {
        this.rig = rig;
        FluidTable.State fluid = rig.fluid.at(pressure);
        upstream = rig.get(UPSTREAM_VOLUME) * (fluid.compressibility() + rig.get(UPSTREAM_COMPRESSIBILITY));
        downstream = rig.get(DOWNSTREAM_VOLUME) * (fluid.compressibility() + rig.get(DOWNSTREAM_COMPRESSIBILITY));
        conductance = (1 + rig.get(SLIP_PRESSURE) / pressure) * rig.area() / (fluid.viscosity() * rig.get(LENGTH));
    }

    /** In 1/s for each m², through a core that stores nothing (Brace, Walsh and Frangos, 1968). */
    double withoutStorage() {
        return conductance * (1 / upstream + 1 / downstream);
    }

    /** The same with a storage in 1/Pa of the bulk volume (Dicker and Smits, 1988); NaN unless that is positive. */
    double with(double storage) {
        double core = storage * rig.bulkVolume();
        if (!(core > 0)) {
            return Double.NaN;
        }
        double a = core / upstream;
        double b = core / downstream;
        double theta = new BrentSolver(1e-12, 1e-15, 0)
                .solve(500, x -> (x * x - a * b) * new Sinc().value(x) - (a + b) * Math.cos(x), 0, Math.PI);
        return conductance * theta * theta / core;
    }
}
