package org.porolith.problems.pulse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.porolith.input.Key;
import org.porolith.input.Remark;
import org.porolith.input.Rules;
import org.porolith.problems.pulse.PulseDecay.Fitted;

/** The keys of a core's storage. */
record Sorption(
        @Key(help = "auto lets a record choose", otherwise = "none", shorthand = true)
        Model model,

        @Key(
                help = "the most standard gas that a mass of rock adsorbs",
                unit = "m^3/kg",
                above = "0",
                max = "1000 cm^3/g")
        Optional<Double> langmuirVolume,

        @Key(help = "where it adsorbs half of that", unit = "Pa", min = "1 kPa", max = "1 GPa")
        Optional<Double> langmuirPressure,

        @Key(
                help = "density of the adsorbed phase; if left out, that takes no room",
                unit = "kg/m^3",
                min = "10 kg/m^3")
        Optional<Double> adsorbedDensity,

        @Key(
                help = "density of the isotherm's standard gas; the ideal gas at 15 degC and 1 atm if left out",
                unit = "kg/m^3",
                min = "0.01 kg/m^3",
                max = "100 kg/m^3")
        Optional<Double> standardDensity,

        @Key(help = "with a matrix: the part of the porosity that the gas flows through", min = "1e-8", below = "1")
        Optional<Double> fracturePorosity,

        @Key(
                help = "with a matrix: of the free gas, through bulk area",
                unit = "m^2/s",
                min = "1e-30 m^2/s",
                max = "1 m^2/s")
        Optional<Double> diffusionCoefficient,

        @Key(help = "with a matrix: the radius of its spheres; 1 mm if left out", unit = "m", min = "1 nm", max = "1 m")
        Optional<Double> particleRadius,

        @Key(help = "pseudo-steady: the exchange, over D/R^2; a sphere's 15 if left out", above = "0", max = "1e4")
        Optional<Double> shapeFactor) {

    enum Model {
        NONE,
        EQUILIBRIUM,
        PSEUDO_STEADY,
        UNSTEADY,
        AUTO
    }

    Sorption {
        new Rules()
                .require(
                        langmuirVolume.isPresent() == langmuirPressure.isPresent(),
                        "",
                        "an isotherm needs both langmuir_volume and langmuir_pressure")
                .require(
                        model != Model.EQUILIBRIUM || langmuirVolume.isPresent(),
                        "model",
                        "equilibrium needs an isotherm; give langmuir_volume and langmuir_pressure")
                .enforce();
    }

    boolean sorbs() {
        return langmuirVolume.isPresent();
    }

    /** Whether the model has a matrix, or may come to have one. */
    boolean mayHaveMatrix() {
        return model != Model.NONE && model != Model.EQUILIBRIUM;
    }

    /** Checks these keys against what is fitted. The paths count from the top of the case. */
    void suit(List<Fitted> fitted) {
        boolean named = mayHaveMatrix() && model != Model.AUTO;
        String missing = "this key is missing; a matrix needs it, unless it is fitted";
        new Rules()
                .require(
                        !named || fracturePorosity.isPresent() || fitted.contains(Fitted.FRACTURE_POROSITY),
                        "sorption.fracture_porosity",
                        missing)
                .require(
                        !named || diffusionCoefficient.isPresent() || fitted.contains(Fitted.DIFFUSION_COEFFICIENT),
                        "sorption.diffusion_coefficient",
                        missing)
                .require(
                        mayHaveMatrix()
                                || !(fitted.contains(Fitted.FRACTURE_POROSITY)
                                        || fitted.contains(Fitted.DIFFUSION_COEFFICIENT)),
                        "fit",
                        "fracture_porosity and diffusion_coefficient belong to a matrix; set sorption.model to pseudo-steady, unsteady or auto")
                .require(
                        !fitted.contains(Fitted.LANGMUIR_VOLUME) || (sorbs() && model != Model.NONE),
                        "fit",
                        "to fit langmuir_volume, give it a starting value, and choose a sorption.model other than none")
                .enforce();
    }

    List<Remark> unused() {
        List<Remark> unused = new ArrayList<>();
        BiConsumer<String, Map<String, Optional<Double>>> note = (reason, keys) -> new TreeMap<>(keys)
                .forEach((key, given) ->
                        given.ifPresent(any -> unused.add(new Remark("sorption." + key, "unused, because " + reason))));
        if (!sorbs()) {
            note.accept(
                    "there is no isotherm",
                    Map.of("adsorbed_density", adsorbedDensity, "standard_density", standardDensity));
        } else if (model == Model.NONE) {
            unused.add(new Remark(
                    "sorption.model",
                    "with 'none' the isotherm acts only on Cui's and Han's figures; choose a model, or auto"));
        }
        if (!mayHaveMatrix()) {
            note.accept(
                    "this model has no matrix",
                    Map.of(
                            "fracture_porosity",
                            fracturePorosity,
                            "diffusion_coefficient",
                            diffusionCoefficient,
                            "particle_radius",
                            particleRadius));
        }
        if (model != Model.PSEUDO_STEADY && model != Model.AUTO) {
            note.accept("the model is not pseudo-steady", Map.of("shape_factor", shapeFactor));
        }
        return unused;
    }
}
