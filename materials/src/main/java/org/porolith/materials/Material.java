package org.porolith.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.MediumSource;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Key;
import org.porolith.input.Remark;
import org.porolith.input.Rules;

/** A solid, pores, heat and a strength. The parts are independent. Without a solid the rock is rigid. */
public record Material(
        @Key(
                help = "bulk density, for gravity; that of heat if left out",
                unit = "kg/m^3",
                min = "10 kg/m^3",
                max = "30000 kg/m^3")
        Optional<Double> density,

        @Key(help = "the drained skeleton; a model without one has flow or heat alone")
        Optional<Solid> solid,

        @Key(help = "the pore space and its fluid") Optional<Pores> pores,
        @Key(help = "conduction and thermal expansion") Optional<Heat> heat,

        @Key(help = "the limits that the solution is tested against")
        Optional<Strength> strength)
        implements MediumSource {

    /** Checks every value, and that the parts fit together. */
    public Material {
        new Rules()
                .requireRange(Material.class, "density", density)
                .requireRanges("solid", solid)
                .requireRanges("pores", pores)
                .requireRanges("heat", heat)
                .requireRanges("strength", strength)
                .require(
                        solid.isPresent() || pores.isPresent() || heat.isPresent(),
                        "solid",
                        "this key is missing; give a solid, pores or heat")
                .enforce();
        Rules rules = new Rules();
        pores.ifPresent(given -> {
            rules.include("pores", () -> check(given, solid, heat.isPresent()));
            rules.require(
                    heat.isEmpty() || given.fluid().volumetricExpansion().isPresent(),
                    "pores.fluid.volumetric_expansion",
                    "this key is missing; with heat the fluid's expansion drives the pore pressure (water has about 4e-4 1/K)");
        });
        heat.ifPresent(
                given -> rules.require(
                                given.density().isPresent() || density.isPresent(),
                                "heat.density",
                                "this key is missing (bulk density); expected a density, such as 2300 kg/m^3")
                        .require(
                                given.linearExpansion().isPresent() || solid.isEmpty(),
                                "heat.linear_expansion",
                                "this key is missing (a third of the volumetric expansion); expected a change per degree, such as 1e-5 1/K"));
        rules.enforce();
    }

    private static void check(Pores pores, Optional<Solid> solid, boolean heated) {
        Medium medium = saturate(pores, solid, new Setting(OptionalDouble.empty(), Axes.MODEL));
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

    private static SolidLaw lawOf(Solid solid, Setting setting) {
        return solid.law(
                solid instanceof BeddedSolid layered
                        ? layered.bedding()
                                .map(given -> given.axes(setting.upright()))
                                .orElse(setting.upright())
                        : setting.axes());
    }

    private static Medium saturate(Pores pores, Optional<Solid> solid, Setting setting) {
        return solid.map(given -> pores.saturate(lawOf(given, setting), setting.axes()))
                .orElseGet(pores::inRigidRock)
                .withFluid(
                        pores.fluid().density().orElse(0.0),
                        pores.fluid().specificHeat().orElse(0.0));
    }

    /** A dry solid without heat. */
    public static Material of(Solid solid) {
        return new Material(Optional.empty(), Optional.of(solid), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Pores in rigid rock. */
    public static Material of(Pores pores) {
        return new Material(Optional.empty(), Optional.empty(), Optional.of(pores), Optional.empty(), Optional.empty());
    }

    /** Rigid rock that conducts heat. */
    public static Material of(Heat heat) {
        return new Material(Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(heat), Optional.empty());
    }

    /** This material with pores. */
    public Material withPores(Pores newPores) {
        return new Material(density, solid, Optional.of(newPores), heat, strength);
    }

    /** This material with heat. */
    public Material withHeat(Heat newHeat) {
        return new Material(density, solid, pores, Optional.of(newHeat), strength);
    }

    /** This material with a bulk density in kg/m³. */
    public Material withDensity(double newDensity) {
        return new Material(Optional.of(newDensity), solid, pores, heat, strength);
    }

    /** How the solid's layers lie, if that was given. */
    public Optional<Bedding> bedding() {
        return solid.flatMap(given -> given instanceof BeddedSolid layered ? layered.bedding() : Optional.empty());
    }

    /** The keys that were given but have no effect, without gravity or heat advection. */
    public List<Remark> unused() {
        return unused(false, false);
    }

    /** The keys that were given but have no effect, in a model with or without gravity and heat advection. */
    public List<Remark> unused(boolean gravity, boolean advection) {
        List<Remark> unused = new ArrayList<>();
        BiConsumer<Optional<?>, Remark> ifGiven = (value, remark) -> value.ifPresent(given -> unused.add(remark));
        solid.ifPresent(given -> given.unused().forEach(remark -> unused.add(remark.under("solid"))));
        boolean carries = advection && heat.isPresent();
        pores.ifPresent(given -> {
            given.unused(heat.isPresent()).forEach(remark -> unused.add(remark.under("pores")));
            Fluid fluid = given.fluid();
            ifGiven.accept(
                    fluid.volumetricExpansion().filter(value -> heat.isEmpty()),
                    new Remark("pores.fluid.volumetric_expansion", "unused, because the material has no heat"));
            ifGiven.accept(
                    fluid.density().filter(value -> !gravity && !carries),
                    new Remark("pores.fluid.density", "unused, because there is neither gravity nor heat advection"));
            ifGiven.accept(
                    fluid.specificHeat().filter(value -> !carries),
                    new Remark("pores.fluid.specific_heat", "unused, because there is no heat advection"));
        });
        boolean servesHeat = heat.filter(given -> given.density().isEmpty()).isPresent();
        ifGiven.accept(
                density.filter(value -> !servesHeat && !(gravity && solid.isPresent())),
                new Remark("density", "unused, because there is no gravity on a solid"));
        if (solid.isEmpty()) {
            String reason = "unused, because the material has no solid";
            ifGiven.accept(heat.flatMap(Heat::linearExpansion), new Remark("heat.linear_expansion", reason));
            ifGiven.accept(strength, new Remark("strength", reason));
            pores.ifPresent(given ->
                    given.unusedInRigidRock().forEach(key -> unused.add(new Remark("pores." + key, reason))));
        }
        return unused;
    }

    @Override
    public Medium medium(Setting setting) {
        Medium saturated = pores.map(given -> saturate(given, solid, setting))
                .or(() -> solid.map(given -> Medium.of(lawOf(given, setting))))
                .orElseGet(Medium::rigid)
                .withDensity(density.or(() -> heat.flatMap(Heat::density)).orElse(0.0));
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
            double uptake = heat.get().uptake(saturated, i, pores.orElseThrow().porosityOf(pressure), expansion);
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
