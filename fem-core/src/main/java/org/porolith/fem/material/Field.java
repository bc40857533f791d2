package org.porolith.fem.material;

/**
 * A scalar field that diffuses, and that strains the solid.
 *
 * @param name its name in results, in {@code lower_snake_case}
 * @param kind how it acts on the solid
 */
public record Field(String name, Kind kind) {
    /** The pressure in the pores of the matrix, in Pa. */
    public static final Field PORE_PRESSURE = new Field("pore_pressure", Kind.PRESSURE);

    /** The pressure in the fissures, in Pa. */
    public static final Field FISSURE_PRESSURE = new Field("fissure_pressure", Kind.PRESSURE);

    /** The temperature, in K. */
    public static final Field TEMPERATURE = new Field("temperature", Kind.TEMPERATURE);

    /** The name of its flux in results, such as {@code darcy_velocity} or {@code heat_flux}. */
    public String fluxName() {
        if (equals(PORE_PRESSURE) || equals(FISSURE_PRESSURE)) {
            return equals(PORE_PRESSURE) ? "darcy_velocity" : "fissure_darcy_velocity";
        }
        return equals(TEMPERATURE) ? "heat_flux" : name + "_flux";
    }

    /** How a field acts on the solid. */
    public enum Kind {
        /** Carries a share of the total stress; starts at the initial pore pressure. */
        PRESSURE,
        /** Causes a strain that is free of stress; starts at the initial temperature. */
        TEMPERATURE
    }
}
