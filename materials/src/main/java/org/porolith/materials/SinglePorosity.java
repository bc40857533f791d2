package org.porolith.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.input.Directional;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Remark;
import org.porolith.input.Rules;

/** One pore pressure (Biot, 1941). */
@Named(value = "single-porosity", help = "One pore pressure (Biot, 1941)")
public record SinglePorosity(
        @Key(help = "intrinsic permeability", unit = "m^2", above = "0", max = "1e-6 m^2")
        Directional permeability,

        @Key(help = "Biot's coefficient; without it, from grain_bulk_modulus", above = "0", max = "1")
        Optional<Double> biotCoefficient,

        @Key(help = "Biot's modulus; without it, from the porosity, fluid and grains", unit = "Pa", min = "1 kPa")
        Optional<Double> biotModulus,

        @Key(help = "porosity; needed with heat, or without biot_modulus", above = "0", below = "1")
        Optional<Double> porosity,

        @Key(help = "bulk modulus of the grains; without it, from biot_coefficient", unit = "Pa", min = "1 kPa")
        Optional<Double> grainBulkModulus,

        @Key(help = "the pore fluid") Fluid fluid)
        implements Pores {

    public SinglePorosity {
        String forModulus = "this key is missing; give it, or give the pores' biot_modulus";
        new Rules()
                .require(biotModulus.isPresent() || porosity.isPresent(), "porosity", forModulus)
                .require(biotModulus.isPresent() || fluid.bulkModulus().isPresent(), "fluid.bulk_modulus", forModulus)
                .require(
                        biotCoefficient.orElse(1.0) >= porosity.orElse(0.0),
                        "biot_coefficient",
                        "it cannot be below the porosity")
                .enforce();
    }

    /** Pores given by Biot's coefficient, his modulus in Pa, and the permeability in m². */
    public static SinglePorosity of(double biotCoefficient, double biotModulus, double permeability, Fluid fluid) {
        return new SinglePorosity(
                Directional.of(permeability),
                Optional.of(biotCoefficient),
                Optional.of(biotModulus),
                Optional.empty(),
                Optional.empty(),
                fluid);
    }

    /** These pores with a porosity, which heat needs. */
    public SinglePorosity withPorosity(double share) {
        return new SinglePorosity(
                permeability, biotCoefficient, biotModulus, Optional.of(share), grainBulkModulus, fluid);
    }

    @Override
    public Medium inRigidRock() {
        double storage = biotModulus
                .map(modulus -> 1 / modulus)
                .orElseGet(() -> porosity.orElseThrow() * fluid.compressibility());
        return Medium.rigid().withField(Field.PORE_PRESSURE, Tensor.ZERO, storage, fluid.mobility(permeability));
    }

    @Override
    public List<String> unusedInRigidRock() {
        return Stream.concat(
                        biotCoefficient.map(given -> "biot_coefficient").stream(),
                        grainBulkModulus.map(given -> "grain_bulk_modulus").stream())
                .toList();
    }

    @Override
    public Medium saturate(SolidLaw solid, Axes fabric) {
        new Rules()
                .require(
                        biotCoefficient.isPresent() || grainBulkModulus.isPresent(),
                        "",
                        "give biot_coefficient or grain_bulk_modulus")
                .enforce();
        Stiffness skeleton = solid.elasticStiffness();
        Tensor biot = biotCoefficient
                .map(Tensor::isotropic)
                .orElseGet(() -> Grains.biotCoefficient(skeleton, grainBulkModulus.orElseThrow()));
        double b = biot.mean();
        double n = porosity.orElse(0.0);
        new Rules()
                .require(biotCoefficient.isPresent() || b > n, "grain_bulk_modulus", Grains.tooSoft(b, n))
                .enforce();
        double grains = grainBulkModulus.map(modulus -> 1 / modulus).orElse((1 - b) / skeleton.bulkModulus());
        double storage = biotModulus.map(modulus -> 1 / modulus).orElseGet(() -> Grains.storage(n, b, grains, fluid));
        return Medium.of(solid).withField(Field.PORE_PRESSURE, biot, storage, fluid.mobility(permeability));
    }

    @Override
    public double porosityOf(Field pressure) {
        new Rules()
                .require(
                        porosity.isPresent(),
                        "porosity",
                        "this key is missing; with heat it says how much fluid expands")
                .enforce();
        return porosity.orElseThrow();
    }

    @Override
    public List<Remark> unused(boolean heated) {
        List<Remark> unused = new ArrayList<>();
        if (biotModulus.isPresent()) {
            String reason = "unused, because biot_modulus is given";
            fluid.bulkModulus().ifPresent(given -> unused.add(new Remark("fluid.bulk_modulus", reason)));
            if (porosity.isPresent() && !heated) {
                unused.add(new Remark("porosity", reason + " and there is no heat"));
            }
            if (grainBulkModulus.isPresent() && biotCoefficient.isPresent()) {
                unused.add(new Remark("grain_bulk_modulus", reason + ", and so is biot_coefficient"));
            }
        }
        return unused;
    }
}
