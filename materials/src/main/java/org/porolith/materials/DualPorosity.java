package org.porolith.materials;

import java.util.List;
import java.util.Locale;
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

/** Porous blocks and fissures, each with its own pressure (Gelet, Loret and Khalili, 2012). */
@Named(
        value = "dual-porosity",
        help = "Porous blocks and fissures (Gelet, Loret and Khalili, 2012); the solid is the fissured rock")
public record DualPorosity(
        @Key(help = "bulk modulus of the grains", unit = "Pa", min = "1 kPa")
        double grainBulkModulus,

        @Key(help = "compressibility of a block over that of the fissured rock", above = "0", max = "1")
        double blockCompressibilityRatio,

        @Key(help = "the porous blocks") Matrix matrix,
        @Key(help = "the fissures") Fissures fissures,
        @Key(help = "the fluid in both") Fluid fluid)
        implements Pores {

    /** The fissures between the blocks. */
    public record Fissures(
            @Key(help = "volume of the fissures over the whole volume", above = "0", below = "1")
            double porosity,

            @Key(help = "permeability of the network", unit = "m^2", above = "0", max = "1e-6 m^2")
            Directional permeability,

            @Key(help = "distance between fissures; needed without transfer_coefficient", unit = "m", above = "0")
            Optional<Double> spacing,

            @Key(help = "number of orthogonal sets; 3 if left out", min = "1", max = "3")
            Optional<Integer> sets,

            @Key(
                    help = "flow to the blocks per volume and pressure difference; without it, from spacing and sets",
                    unit = "1/Pa/s",
                    min = "0")
            Optional<Double> transferCoefficient) {

        public Fissures {
            new Rules()
                    .require(
                            spacing.isPresent() || transferCoefficient.isPresent(),
                            "spacing",
                            "this key is missing; give it, or give transfer_coefficient")
                    .enforce();
        }
    }

    public DualPorosity {
        matrix.rulesWith(fissures.porosity(), fluid).enforce();
    }

    @Override
    public Medium saturate(SolidLaw solid, Axes fabric) {
        Stiffness skeleton = solid.elasticStiffness();
        double grains = 1 / grainBulkModulus;
        double blocks = blockCompressibilityRatio / skeleton.bulkModulus();
        Tensor inFissures = Tensor.isotropic(1 - blockCompressibilityRatio);
        Tensor inMatrix = Grains.biotCoefficient(skeleton, grainBulkModulus).plus(-1, inFissures);
        double b1 = inMatrix.mean();
        double b2 = inFissures.mean();
        double n1 = matrix.porosity();
        double n2 = fissures.porosity();
        new Rules()
                .require(
                        b1 > 0,
                        "grain_bulk_modulus",
                        String.format(
                                Locale.ROOT,
                                "the grains must be stiffer than a block, whose bulk modulus is %.3g GPa",
                                1e-9 / blocks))
                .enforce();
        double cross = -(b2 - n2) * (blocks - grains);
        return Medium.of(solid)
                .withField(
                        Field.PORE_PRESSURE,
                        inMatrix,
                        Grains.storage(n1, b1, grains, fluid) - cross,
                        fluid.mobility(matrix.permeability()))
                .withField(
                        Field.FISSURE_PRESSURE,
                        inFissures,
                        Grains.storage(n2, b2, grains, fluid) - cross,
                        fluid.mobility(fissures.permeability()))
                .withStorage(Field.PORE_PRESSURE, Field.FISSURE_PRESSURE, cross)
                .withExchange(
                        Field.PORE_PRESSURE,
                        Field.FISSURE_PRESSURE,
                        matrix.transfer(fissures.transferCoefficient(), fissures.spacing(), fissures.sets(), fluid));
    }

    @Override
    public double porosityOf(Field pressure) {
        return pressure.equals(Field.PORE_PRESSURE) ? matrix.porosity() : fissures.porosity();
    }

    @Override
    public List<Remark> unused(boolean heated) {
        return Stream.concat(
                        Matrix.replacedByTransfer(fissures.transferCoefficient(), "spacing", fissures.spacing()),
                        Matrix.replacedByTransfer(fissures.transferCoefficient(), "sets", fissures.sets()))
                .toList();
    }
}
