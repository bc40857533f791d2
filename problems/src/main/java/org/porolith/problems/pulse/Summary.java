package org.porolith.problems.pulse;

import java.util.Map;
import java.util.Optional;
import org.porolith.problems.pulse.internal.Decay;
import org.porolith.problems.pulse.internal.FluidTable;
import org.porolith.problems.pulse.internal.Rig;
import org.porolith.problems.pulse.internal.Storage;

/**
 * The driver's part of {@code summary.json}, in SI. The fluid and the storage are those at the core's start.
 *
 * @param massError what the simulation gained or lost, over what the pulse adds
 */
record Summary(
        Storage sorptionModel,
        Optional<Map<String, Fit.Estimate>> fit,
        Optional<Used> record,
        Optional<Scatter> residual,
        Optional<Classical> estimates,
        Optional<Map<String, Candidate>> candidates,
        double finalPressure,
        Optional<Double> sorptionTime,
        FluidTable.State fluid,
        Rig.Compressibilities storage,
        double massError) {

    /** The rows that were fitted, and the opening of the valve in s from the file's first row. */
    record Used(int rows, double startTime) {}

    /** One storage model: its criterion above the lowest, and its permeability. */
    record Candidate(double deltaBic, double permeability) {}

    /** Of a simulated test. */
    static Summary of(Rig rig, Decay decay) {
        return new Summary(
                rig.storage,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                rig.finalPressure(),
                Optional.of(rig).filter(own -> own.storage.hasMatrix()).map(Rig::sorptionTime),
                rig.fluid.at(rig.start()),
                rig.compressibilities(rig.start()),
                decay.massError);
    }

    Summary with(
            Map<String, Fit.Estimate> values,
            Used used,
            Scatter scatter,
            Classical classical,
            Optional<Map<String, Candidate>> models) {
        return new Summary(
                sorptionModel,
                Optional.of(values),
                Optional.of(used),
                Optional.of(scatter),
                Optional.of(classical),
                models,
                finalPressure,
                sorptionTime,
                fluid,
                storage,
                massError);
    }
}
