package org.porolith.materials;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.CaseFile;
import org.porolith.input.Catalog;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Rules;
import org.porolith.input.Spelling;

/**
 * The spherocylindrical microplane model of shale (Li, Caner, Chau and Bažant, 2017). The symbols in the help are the paper's.
 * The presets are starting points for a calibration: they are tuned to the ranges in the paper's figures, not to measurements.
 */
@Named(
        value = "spherocylindrical-microplane",
        help = "Layered shale that hardens and softens (Li, Caner, Chau and Bažant, 2017)")
public record Microplane(
        @Key(
                help =
                        "fills every key that is left out; a starting point, tuned to the paper's figures and not to measurements",
                preset = true)
        Optional<Preset> preset,

        @Key(help = "E1, Young's modulus along the layers", unit = "Pa", min = "1 kPa", max = "10000 GPa")
        double youngsModulusParallel,

        @Key(help = "E3, Young's modulus across them", unit = "Pa", min = "1 kPa", max = "10000 GPa")
        double youngsModulusNormal,

        @Key(help = "ν12, Poisson's ratio within the layers", above = "-1", below = "1")
        double poissonRatioParallel,

        @Key(help = "ν31, the spreading of the layers under a load across them")
        double poissonRatioNormal,

        @Key(help = "G31, the shear modulus across them", unit = "Pa", min = "1 kPa", max = "10000 GPa")
        double shearModulusNormal,

        @Key(help = "α, the sphere's share of the stress", min = "0.01", max = "0.99")
        double sphereFraction,

        @Key(help = "kt, which scales the strength in tension", above = "0", max = "1e6")
        double tensionScale,

        @Key(help = "k1, which scales every strength and its strain", min = "1e-7", max = "1e6")
        double strainScale,

        @Key(help = "the limit on the tension across a plane")
        NormalTension normalTension,

        @Key(help = "the limit on its deviatoric part in tension")
        DeviatoricTension deviatoricTension,

        @Key(help = "the same in compression") DeviatoricCompression deviatoricCompression,
        @Key(help = "the limit on a plane's shear stress") Sliding friction,
        @Key(help = "the collapse of pores") Volumetric volumetric,
        @Key(help = "the planes that stand on the bedding") Cylinder cylinder,
        @Key(help = "the moduli in unloading") Unloading unloading,

        @Key(help = "how the sphere's limits vary with a plane's angle to the bedding")
        Orientation orientation,

        @Key(
                help = "the width of a cell in which a tensile crack follows the law unscaled",
                unit = "m",
                min = "1e-6 m",
                max = "1 km",
                otherwise = "10 mm")
        double crackBandWidth,

        @Key(help = "how the layers lie; level if left out") Optional<Bedding> bedding)
        implements BeddedSolid {

    /** The shales of the paper. */
    public enum Preset {
        LONGMAXI,
        TOURNEMIRE
    }

    /** Strains are multiples of k1. */
    public record NormalTension(
            @Key(help = "c1", above = "0") double strength,
            @Key(help = "c2", min = "0") double plateau,
            @Key(help = "c3", above = "0") double softening,
            @Key(help = "c4", min = "0") double confinementDuctility) {}

    /** Strains are multiples of k1. */
    public record DeviatoricTension(
            @Key(help = "c5", above = "0") double strength,
            @Key(help = "c6", min = "0") double plateau,
            @Key(help = "c15", above = "0") double softeningRatio) {}

    /** Strains are multiples of k1. */
    public record DeviatoricCompression(
            @Key(help = "c8", above = "0") double strength,
            @Key(help = "c9", min = "0") double plateau,
            @Key(help = "c7", above = "0") double softening) {}

    /** Friction that levels off under a high pressure. */
    public record Sliding(
            @Key(help = "c10", above = "0") double coefficient,
            @Key(help = "c11", min = "0") double cohesion,
            @Key(help = "c12", min = "0") double cohesionLoss,
            @Key(help = "k2", above = "0") double limit) {}

    /** Strains are multiples of k1. */
    public record Volumetric(
            @Key(help = "k3", above = "0") double strength,
            @Key(help = "k4", above = "0") double hardening) {}

    /** Their limits are the sphere's, scaled. */
    public record Cylinder(
            @Key(help = "k5", above = "0") double compressionRatio,
            @Key(help = "c13", min = "0") double compressionPlateau,
            @Key(help = "c14", above = "0") double compressionHardening,
            @Key(help = "s1", min = "0") double tensionPlateauScale,
            @Key(help = "s2", min = "0") double frictionScale,
            @Key(help = "s3", min = "0") double cohesionScale) {}

    /** They fall as the rock is damaged. */
    public record Unloading(
            @Key(help = "c16", above = "0") double volumetricStrain,
            @Key(help = "c17", above = "0") double volumetricStress,
            @Key(help = "c18", min = "0", max = "1") double secantShare) {}

    /** Factors on the limits, for an angle θ in rad between a plane and the bedding. */
    public record Orientation(
            @Key(help = "[a1, a2] of 1 + a1 sin⁴θ + a2 cos⁴θ", above = "-1")
            List<Double> tension,

            @Key(help = "[a3, a4, a5, a6] of a3 cos a4θ + a5 cos a6θ")
            List<Double> compression,

            @Key(help = "a7 of 1 + a7 sin²θ", above = "-1") double shear) {

        /** Checks that every plane keeps some strength. */
        public Orientation {
            new Rules()
                    .require(tension.size() == 2, "tension", "give two numbers, as [1, 0.7]")
                    .require(compression.size() == 4, "compression", "give four numbers, as [1.15, 0, 0.25, 2.4]")
                    .enforce();
            new Rules()
                    .require(
                            IntStream.rangeClosed(0, 90)
                                    .allMatch(angle -> ofCompression(compression, Math.toRadians(angle)) > 0),
                            "compression",
                            "a3 cos a4θ + a5 cos a6θ must stay positive from 0 to 90 degrees")
                    .enforce();
        }

        static double ofCompression(List<Double> a, double angle) {
            return a.get(0) * Math.cos(a.get(1) * angle) + a.get(2) * Math.cos(a.get(3) * angle);
        }
    }

    /**
     * The planes' elastic moduli, in Pa. The sphere's shear modulus is its deviatoric one.
     *
     * @param volumetric EV
     * @param deviatoric ED
     * @param cylinderNormal EN
     * @param cylinderShearParallel EL
     * @param cylinderShearNormal EM
     */
    public record PlaneModuli(
            double volumetric,
            double deviatoric,
            double cylinderNormal,
            double cylinderShearParallel,
            double cylinderShearNormal) {

        private static PlaneModuli of(TransverselyIsotropic rock, double sphere) {
            double[] c = rock.law(Axes.MODEL).toArray();
            double c11 = c[0];
            double c12 = c[1];
            double c13 = c[2];
            double c33 = c[14];
            // An isotropic rock leaves the cylinder only round-off.
            DoubleUnaryOperator rest = modulus -> Math.abs(modulus) < 1e-9 * c11 ? 0 : modulus / (1 - sphere);
            return new PlaneModuli(
                    (c33 + 2 * c13) / sphere,
                    (c33 - c13) / sphere,
                    rest.applyAsDouble(2 * (c11 - c33 + c12 - c13)),
                    rest.applyAsDouble(2 * (c11 - c33 - 3 * c12 + 3 * c13)),
                    rest.applyAsDouble(4 * (2 * rock.shearModulusNormal() - c33 + c13)));
        }
    }

    /** Checks that the planes can make up the five elastic constants. */
    public Microplane {
        PlaneModuli moduli = PlaneModuli.of(
                new TransverselyIsotropic(
                        youngsModulusParallel,
                        youngsModulusNormal,
                        poissonRatioParallel,
                        poissonRatioNormal,
                        shearModulusNormal,
                        bedding),
                sphereFraction);
        String negative =
                "these elastic constants give the %s a negative modulus, so this model cannot represent them; %s";
        new Rules()
                .require(
                        moduli.volumetric() > 0 && moduli.deviatoric() > 0,
                        "poisson_ratio_normal",
                        negative.formatted("sphere", "bring this nearer to 0"))
                .require(
                        moduli.cylinderNormal() >= 0,
                        "youngs_modulus_parallel",
                        negative.formatted("cylinder's normal stress", "raise this, or lower youngs_modulus_normal"))
                .require(
                        moduli.cylinderShearParallel() >= 0,
                        "poisson_ratio_parallel",
                        negative.formatted(
                                "cylinder's shear along the layers", "lower this, or raise poisson_ratio_normal"))
                .require(
                        moduli.cylinderShearNormal() >= 0,
                        "shear_modulus_normal",
                        negative.formatted("cylinder's shear across the layers", "raise this"))
                .enforce();
    }

    /**
     * A preset, with changes such as {@code "friction.cohesion=0.3"} or {@code "bedding.normal=[1, 0, 1]"}.
     *
     * @throws org.porolith.input.InputException if a change is not valid
     */
    public static Microplane of(Preset preset, String... changes) {
        return CaseFile.parse(
                        "preset",
                        "preset: " + Spelling.choice(preset),
                        List.of(changes),
                        Microplane.class,
                        Catalog.load(Microplane.class.getClassLoader()))
                .value();
    }

    /** The planes' elastic moduli. */
    public PlaneModuli moduli() {
        return PlaneModuli.of(elastic(), sphereFraction);
    }

    TransverselyIsotropic elastic() {
        return new TransverselyIsotropic(
                youngsModulusParallel,
                youngsModulusNormal,
                poissonRatioParallel,
                poissonRatioNormal,
                shearModulusNormal,
                bedding);
    }

    @Override
    public SolidLaw law(Axes fabric) {
        return new MicroplaneLaw(this, fabric);
    }
}
