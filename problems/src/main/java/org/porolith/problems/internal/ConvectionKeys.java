package org.porolith.problems.internal;

import org.porolith.input.Key;
import org.porolith.input.Schedule;

/** Exchange of heat with surroundings. */
public record ConvectionKeys(
        @Key(help = "heat transfer coefficient", unit = "W/m^2/K", min = "0")
        Schedule coefficient,

        @Key(help = "temperature of the surroundings", unit = "K", above = "0 K")
        Schedule ambient) {}
