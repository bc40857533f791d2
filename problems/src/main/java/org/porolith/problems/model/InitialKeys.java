package org.porolith.problems.model;

import java.util.Optional;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Geostatic;
import org.porolith.fem.model.Model;
import org.porolith.input.Key;
import org.porolith.input.Rules;

/** The state at time 0. Displacements count from it. */
record InitialKeys(
        @Key(help = "total stress, positive in tension") Optional<Stress> stress,
        @Key(help = "every pore pressure", unit = "Pa") Optional<Double> porePressure,

        @Key(help = "temperature; needed with heat", unit = "K", above = "0 K")
        Optional<Double> temperature,

        @Key(help = "level ground at rest under gravity, in place of stress and pore_pressure")
        Optional<Ground> geostatic) {

    static final InitialKeys NONE =
            new InitialKeys(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    record Stress(
            @Key(help = "normal stress along x", unit = "Pa", otherwise = "0 Pa")
            double xx,

            @Key(help = "normal stress along y", unit = "Pa", otherwise = "0 Pa")
            double yy,

            @Key(help = "normal stress along z; the hoop stress in axisymmetry", unit = "Pa", otherwise = "0 Pa")
            double zz,

            @Key(help = "shear stress", unit = "Pa", otherwise = "0 Pa")
            double xy,

            @Key(help = "shear stress", unit = "Pa", otherwise = "0 Pa")
            double yz,

            @Key(help = "shear stress", unit = "Pa", otherwise = "0 Pa")
            double xz) {}

    record Ground(
            @Key(help = "top of the ground, as a coordinate along gravity's axis", unit = "m")
            double groundLevel,

            @Key(help = "the water table; needed with pores", unit = "m")
            Optional<Double> waterLevel,

            @Key(help = "horizontal effective stress over the vertical one; needed with a solid", min = "0", max = "10")
            Optional<Double> lateralStressRatio) {}

    InitialKeys {
        new Rules()
                .require(
                        geostatic.isEmpty() || (stress.isEmpty() && porePressure.isEmpty()),
                        "geostatic",
                        "this sets the initial stress and pore pressure, so give neither beside it")
                .enforce();
    }

    void applyTo(Model.Builder builder) {
        stress.ifPresent(s -> builder.initialStress(new Tensor(s.xx(), s.yy(), s.zz(), s.xy(), s.yz(), s.xz())));
        porePressure.ifPresent(builder::initialPorePressure);
        temperature.ifPresent(builder::initialTemperature);
        geostatic.ifPresent(ground -> builder.geostatic(new Geostatic(
                ground.groundLevel(),
                ground.waterLevel().orElse(ground.groundLevel()),
                ground.lateralStressRatio().orElse(1.0))));
    }
}
