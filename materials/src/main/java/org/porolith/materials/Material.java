package org.porolith.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.MediumSource;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Key;
import org.porolith.input.Remark;
import org.porolith.input.Rules;

/** A solid, and perhaps pores, heat and a strength. The parts are independent. */
public record Material(
        @Key(help = "the drained skeleton") Solid solid,
        @Key(help = "the pore space and its fluid") Optional<Pores> pores,
        @Key(help = "conduction and thermal expansion") Optional<Heat> heat,

        @Key(help = "the limits that the solution is tested against")
        Optional<Strength> strength)
        implements MediumSource {

    public Material {
        new Rules()
                .requireRanges("solid", solid)
                .requireRanges("pores", pores)
                .requireRanges("heat", heat)
                .requireRanges("strength", strength)
                .enforce();
        Rules rules = new Rules();
        pores.ifPresent(given -> {
            rules.include("pores", () -> check(given, solid, heat.isPresent()));
            rules.require(
                    heat.isEmpty() || given.fluid().volumetricExpansion().isPresent(),
                    "pores.fluid.volumetric_expansion",
                    "this key is missing; with heat the fluid's expansion drives the pore pressure (water has about 4e-4 1/K)");
        });
        rules.enforce();
    }

    private static void check(Pores pores, Solid solid, boolean heated) {
        Medium medium = pores.saturate(solid.law(Axes.MODEL), Axes.MODEL);
        Rules rules = new Rules()
                .require(
                        medium.isStable(),
                        "",
                        "these values give the pores a negative storage; a Biot coefficient may be below its porosity, so check the moduli");
        if (heated) {
            rules.include("", () -> medium.fields().forEach(pores::porosityOf));
        }
        rules.enforce();
    }

    /** A dry solid without heat. */
    public static Material of(Solid solid) {
        return new Material(solid, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** This material with pores. */
    public Material withPores(Pores newPores) {
        return new Material(solid, Optional.of(newPores), heat, strength);
    }

    /** This material with heat. */
    public Material withHeat(Heat newHeat) {
        return new Material(solid, pores, Optional.of(newHeat), strength);
    }

    /** The keys that were given but have no effect. */
    public List<Remark> unused() {
        List<Remark> unused = new ArrayList<>();
        pores.ifPresent(given -> {
            given.unused(heat.isPresent()).forEach(remark -> unused.add(remark.under("pores")));
            if (heat.isEmpty() && given.fluid().volumetricExpansion().isPresent()) {
                unused.add(new Remark("pores.fluid.volumetric_expansion", "unused, because the material has no heat"));
            }
        });
        return unused;
    }

    @Override
    public Medium medium(Setting setting) {
        SolidLaw law = solid.law(setting.axes());
        Medium saturated =
                pores.map(given -> given.saturate(law, setting.axes())).orElse(Medium.of(law));
        if (heat.isEmpty()) {
            return saturated;
        }
        new Rules()
                .require(
                        setting.temperature().orElse(0) > 0,
                        "heat",
                        "a material with heat needs an initial temperature")
                .enforce();
        Medium medium = heat.get().warm(saturated, setting.temperature().getAsDouble());
        for (int i = 0; i < saturated.fields().size(); i++) {
            Field pressure = saturated.fields().get(i);
            double expansion = pores.orElseThrow().fluid().volumetricExpansion().orElseThrow();
            double uptake =
                    heat.get().uptake(pores.orElseThrow().porosityOf(pressure), saturated.coupling(i), expansion);
            medium = medium.withStorage(pressure, Field.TEMPERATURE, uptake);
        }
        new Rules()
                .require(
                        medium.isStable(),
                        "heat",
                        "the heat capacity is too small for so much expansion of so stiff a fluid; check density, specific_heat, the expansions and the moduli")
                .enforce();
        return medium;
    }
}
