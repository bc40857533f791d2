package org.porolith.problems.fracturing;

import java.util.Optional;
import org.porolith.fracture.Treatment;
import org.porolith.fracture.UnifiedDesign;

/** The drivers' part of {@code summary.json}, at the end of pumping and in SI. The last three are for a controlled job. */
record JobSummary(
        Size fracture,
        Treatment.Volumes volumes,
        Treatment.Placement proppant,
        ScreenOut screenOut,
        Optional<UnifiedDesign> design,
        Optional<Control> control,
        Optional<Baseline> baseline,
        Optional<Estimate> estimate) {

    /** The width and the pressure are at the well. */
    record Size(double halfLength, double wellboreWidth, double netPressure) {}

    /** The time is NaN if there was none. */
    record ScreenOut(boolean occurred, double time) {}

    /**
     * How the chosen schedule did, in kg/m³.
     *
     * @param modelError the reduced model's in the final zones, on runs that it was not fitted to
     * @param decisionSeconds the mean time of one decision between two stages
     */
    record Control(
            double rmsError,
            double smallestStep,
            double largestStep,
            Optional<Double> modelError,
            Optional<Double> decisionSeconds) {}

    /** Nolte's schedule on the same plant. */
    record Baseline(double rmsError, boolean screensOut) {}

    record Estimate(double youngsModulus, double padRate) {}

    JobSummary with(Control chosen, Baseline nolte, Optional<Estimate> estimated) {
        return new JobSummary(
                fracture, volumes, proppant, screenOut, design, Optional.of(chosen), Optional.of(nolte), estimated);
    }
}
