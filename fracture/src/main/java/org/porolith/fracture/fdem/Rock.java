package org.porolith.fracture.fdem;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.input.Key;
import org.porolith.input.Rules;
import org.porolith.materials.Elastic;
import org.porolith.materials.Heat;
import org.porolith.materials.JointLaw;
import org.porolith.materials.Solid;

/** What a region is made of. */
public record Rock(
        @Key(help = "bulk density; that of heat if left out", unit = "kg/m^3", min = "10 kg/m^3", max = "30000 kg/m^3")
        Optional<Double> density,

        @Key(help = "it must be elastic; needed unless motion is none")
        Optional<Solid> solid,

        @Key(help = "conduction and thermal expansion") Optional<Heat> heat,

        @Key(help = "on its inner faces; without them it cannot break")
        Optional<JointLaw> joints,

        @Key(help = "a random factor of mean 1 on each joint's strengths and energies")
        Optional<Weibull> weibull,

        @Key(help = "a factor on them by a joint's angle to the layers")
        Optional<Layers> bedding) {
    /** Scatter from joint to joint. */
    public record Weibull(
            @Key(help = "the shape; the factor's deviation is about 1.2/modulus", min = "1", max = "1000")
            double modulus,

            @Key(help = "another seed gives another specimen", min = "0", otherwise = "1")
            int seed) {}

    /** Weak layers. */
    public record Layers(
            @Key(help = "the layers' normal, as [x, y, z]") List<Double> normal,

            @Key(
                    help = "the factor along the layers; it rises to 1 across them, with the square of the sine",
                    min = "0.001",
                    max = "1")
            double strengthRatio) {
        /** Checks the normal. */
        public Layers {
            new Rules()
                    .require(
                            normal.size() == 3 && normal.stream().anyMatch(part -> part != 0),
                            "normal",
                            "give three components that are not all 0, such as [0, 1, 1]")
                    .enforce();
        }
    }

    /** Checks that the parts fit together. */
    public Rock {
        String needed = "this acts on joints; give joints too";
        new Rules()
                .requireRange(Rock.class, "density", density)
                .requireRanges("solid", solid)
                .requireRanges("heat", heat)
                .requireRanges("joints", joints)
                .requireRanges("weibull", weibull)
                .requireRanges("bedding", bedding)
                .require(
                        solid.map(Elastic.class::isInstance).orElse(true),
                        "solid.model",
                        "the tetrahedra are isotropic and elastic, and only joints fail; use 'elastic'")
                .require(
                        density.or(() -> heat.flatMap(Heat::density)).isPresent(),
                        "density",
                        "this key is missing; expected a density, such as 2500 kg/m^3")
                .require(weibull.isEmpty() || joints.isPresent(), "weibull", needed)
                .require(bedding.isEmpty() || joints.isPresent(), "bedding", needed)
                .enforce();
    }

    /** A solid that cannot break, with a density in kg/m³. */
    public static Rock of(double density, Elastic solid) {
        return new Rock(
                Optional.of(density),
                Optional.of(solid),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** This with joints. */
    public Rock withJoints(JointLaw law) {
        return new Rock(density, solid, heat, Optional.of(law), weibull, bedding);
    }

    /** This with heat. */
    public Rock withHeat(Heat given) {
        return new Rock(density, solid, Optional.of(given), joints, weibull, bedding);
    }

    Elastic elastic() {
        return (Elastic) solid.orElseThrow();
    }

    double bulkDensity() {
        return density.or(() -> heat.flatMap(Heat::density)).orElseThrow();
    }

    /** The factor on a joint with a unit normal. Its identity, and nothing else, decides its random part. */
    double strengthOf(long identity, double[] normal) {
        double scatter = weibull.map(given -> {
                    double chance = 1
                            - new SplittableRandom(new SplittableRandom(given.seed()).nextLong() ^ identity)
                                    .nextDouble();
                    return Math.pow(-Math.log(chance), 1 / given.modulus()) / Gamma.gamma(1 + 1 / given.modulus());
                })
                .orElse(1.0);
        return scatter
                * bedding.map(layers -> {
                            double[] across = layers.normal().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray();
                            return 1 - (1 - layers.strengthRatio()) * Math.pow(MathArrays.cosAngle(across, normal), 2);
                        })
                        .orElse(1.0);
    }
}
