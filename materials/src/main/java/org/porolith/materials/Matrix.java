package org.porolith.materials;

import java.util.Optional;
import java.util.stream.Stream;
import org.porolith.input.Directional;
import org.porolith.input.Key;
import org.porolith.input.Remark;
import org.porolith.input.Rules;

/** The porous blocks between fissures. */
public record Matrix(
        @Key(help = "volume of the blocks' pores over the whole volume", above = "0", below = "1")
        double porosity,

        @Key(help = "intrinsic permeability of the blocks", unit = "m^2", above = "0", max = "1e-6 m^2")
        Directional permeability) {

    /**
     * The coefficient of flow between blocks and fissures in 1/(Pa s): the one given, or that of Warren and Root (1963)
     * for a spacing in m and a number of fissure sets, 3 by default.
     */
    double transfer(Optional<Double> given, Optional<Double> spacing, Optional<Integer> sets, Fluid fluid) {
        int m = sets.orElse(3);
        return given.orElseGet(
                () -> 4 * m * (m + 2) / Math.pow(spacing.orElseThrow(), 2) * permeability.mean() / fluid.viscosity());
    }

    /** The remark on a key of the fissures, if it was given although the coefficient that it would set was too. */
    static Stream<Remark> replacedByTransfer(Optional<Double> given, String key, Optional<?> value) {
        return given.isPresent() && value.isPresent()
                ? Stream.of(new Remark("fissures." + key, "unused, because transfer_coefficient is given"))
                : Stream.empty();
    }

    /** The rules that both models with two porosities share. */
    Rules rulesWith(double fissurePorosity, Fluid fluid) {
        return new Rules()
                .require(
                        fluid.bulkModulus().isPresent(),
                        "fluid.bulk_modulus",
                        "this key is missing; expected a pressure, such as 2.2 GPa")
                .require(
                        porosity + fissurePorosity < 1,
                        "fissures.porosity",
                        "the two porosities must add up to less than 1");
    }
}
