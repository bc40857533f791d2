package org.porolith.problems.pulse.internal;

import java.util.Locale;

/** The numbers that describe a test, in SI. */
public enum Variable {
    PERMEABILITY,
    POROSITY,
    SLIP_PRESSURE,
    PORE_COMPRESSIBILITY,
    LANGMUIR_VOLUME,
    FRACTURE_POROSITY,
    DIFFUSION_COEFFICIENT,
    UPSTREAM_PRESSURE,
    DOWNSTREAM_PRESSURE,
    LENGTH,
    DIAMETER,
    UPSTREAM_VOLUME,
    DOWNSTREAM_VOLUME,
    UPSTREAM_COMPRESSIBILITY,
    DOWNSTREAM_COMPRESSIBILITY,
    /** A factor on the fluid's. */
    RELATIVE_VISCOSITY,
    LANGMUIR_PRESSURE,
    /** The gas's standard density times the rock's bulk density, which turns a Langmuir volume into kg per m³ of rock. */
    MASS_PER_LANGMUIR_VOLUME,
    /** One over the density of the adsorbed phase. */
    ADSORBED_VOLUME,
    PARTICLE_RADIUS,
    SHAPE_FACTOR;

    /** Its name in a case and in the results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
