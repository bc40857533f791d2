package org.porolith.problems.borehole;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The limits on a mud pressure that is held constant from drilling, in Pa, and as densities in kg/m³ if the depth is
 * known. A limit that does not exist is NaN or infinite.
 *
 * @param collapsePressure the lowest without shear failure
 * @param upperShearPressure the highest without shear failure
 * @param spallingPressure the lowest without tensile failure
 * @param fracturePressure the highest without tensile failure
 * @param porePressure below it the well takes in fluid
 * @param minimumStress above it an existing fracture takes mud
 * @param open whether any pressure respects all six
 * @param lowestSafePressure the highest of the three lower limits
 * @param highestSafePressure the lowest of the three upper limits
 */
record MudWindow(
        boolean open,
        double lowestSafePressure,
        Optional<Double> lowestSafeDensity,
        Optional<Cause> lowestSetBy,
        double highestSafePressure,
        Optional<Double> highestSafeDensity,
        Optional<Cause> highestSetBy,
        double collapsePressure,
        Optional<Double> collapseDensity,
        double fracturePressure,
        Optional<Double> fractureDensity,
        double upperShearPressure,
        Optional<Double> upperShearDensity,
        double spallingPressure,
        Optional<Double> spallingDensity,
        double porePressure,
        Optional<Double> porePressureDensity,
        double minimumStress,
        Optional<Double> minimumStressDensity) {

    /** The six limits: three from below, then three from above. */
    enum Cause {
        COLLAPSE("collapse", MudWindow::collapsePressure),
        SPALLING("spalling", MudWindow::spallingPressure),
        PORE_PRESSURE("pore pressure", MudWindow::porePressure),
        FRACTURE("fracture", MudWindow::fracturePressure),
        UPPER_SHEAR("upper shear", MudWindow::upperShearPressure),
        MINIMUM_STRESS("minimum stress", MudWindow::minimumStress);

        final String words;

        @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
        final ToDoubleFunction<MudWindow> pressure;

        Cause(String words, ToDoubleFunction<MudWindow> pressure) {
            this.words = words;
            this.pressure = pressure;
        }
    }

    /** From the pressures that are safe from shear failure and from tensile failure. */
    static MudWindow of(Setup site, PressureRange shear, PressureRange tension) {
        PressureRange safe = shear.intersect(tension).intersect(new PressureRange(site.porePressure, site.leastStress));
        Cause lowest = safe.low() == site.porePressure
                ? Cause.PORE_PRESSURE
                : safe.low() == shear.low() ? Cause.COLLAPSE : Cause.SPALLING;
        Cause highest = safe.high() == site.leastStress
                ? Cause.MINIMUM_STRESS
                : safe.high() == tension.high() ? Cause.FRACTURE : Cause.UPPER_SHEAR;
        Well well = site.well;
        return new MudWindow(
                safe.exists(),
                safe.low(),
                well.densityOf(safe.low()),
                Optional.of(lowest).filter(cause -> safe.exists()),
                safe.high(),
                well.densityOf(safe.high()),
                Optional.of(highest).filter(cause -> safe.exists()),
                shear.low(),
                well.densityOf(shear.low()),
                tension.high(),
                well.densityOf(tension.high()),
                shear.high(),
                well.densityOf(shear.high()),
                tension.low(),
                well.densityOf(tension.low()),
                site.porePressure,
                well.densityOf(site.porePressure),
                site.leastStress,
                well.densityOf(site.leastStress));
    }

    /** The window that holds at both times. */
    MudWindow and(MudWindow other, Setup site) {
        return of(site, shear().intersect(other.shear()), tension().intersect(other.tension()));
    }

    PressureRange shear() {
        return new PressureRange(collapsePressure, upperShearPressure);
    }

    PressureRange tension() {
        return new PressureRange(spallingPressure, fracturePressure);
    }
}
