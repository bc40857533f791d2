package org.porolith.materials;

import java.util.List;
import java.util.Optional;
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

/** Intact porous rock cut by three orthogonal sets of compliant joints (Zhang and Roegiers, 2005). */
@Named(
        value = "jointed-rock",
        help = "Porous rock cut by compliant joints (Zhang and Roegiers, 2005); the solid is the intact rock")
public record JointedRock(
        @Key(help = "bulk modulus of the grains", unit = "Pa", min = "1 kPa")
        double grainBulkModulus,

        @Key(help = "the intact rock") Matrix matrix,
        @Key(help = "the joints") Joints fissures,
        @Key(help = "the fluid in both") Fluid fluid)
        implements Pores {

    /** The joints, normal to the axes of the rock's fabric. */
    public record Joints(
            @Key(help = "volume of the joints over the whole volume", above = "0", below = "1")
            double porosity,

            @Key(help = "permeability of the network", unit = "m^2", above = "0", max = "1e-6 m^2")
            Directional permeability,

            @Key(help = "distance between joints", unit = "m", above = "0")
            double spacing,

            @Key(help = "normal stress per closure of a joint", unit = "Pa/m", min = "1 kPa/m")
            double normalStiffness,

            @Key(help = "shear stress per slip of a joint", unit = "Pa/m", min = "1 kPa/m")
            double shearStiffness,

            @Key(help = "number of sets that exchange fluid with the blocks; 3 if left out", min = "1", max = "3")
            Optional<Integer> sets,

            @Key(
                    help = "flow to the blocks per volume and pressure difference; without it, from spacing and sets",
                    unit = "1/Pa/s",
                    min = "0")
            Optional<Double> transferCoefficient) {

        /** The joints' closure and slip, smeared over their spacing. */
        Tensor strainUnder(Tensor stress, Axes fabric) {
            Tensor s = fabric.componentsOf(stress);
            double normal = spacing * normalStiffness;
            double shear = 2 * spacing * shearStiffness;
            return fabric.inverse()
                    .componentsOf(new Tensor(
                            s.xx() / normal,
                            s.yy() / normal,
                            s.zz() / normal,
                            s.xy() / shear,
                            s.yz() / shear,
                            s.xz() / shear));
        }
    }

    public JointedRock {
        matrix.rulesWith(fissures.porosity(), fluid).enforce();
    }

    @Override
    public Medium saturate(SolidLaw solid, Axes fabric) {
        Stiffness intact = solid.elasticStiffness();
        Stiffness joints = Stiffness.fromCompliance(stress -> fissures.strainUnder(stress, fabric));
        SolidLaw jointed = InSeries.of(solid, joints);
        Tensor intactBiot = Grains.biotCoefficient(intact, grainBulkModulus);
        double n1 = matrix.porosity();
        double n2 = fissures.porosity();
        new Rules()
                .require(intactBiot.mean() > n1, "grain_bulk_modulus", Grains.tooSoft(intactBiot.mean(), n1))
                .enforce();
        // Each pressure strains its own part; the joints' Biot coefficient is 1.
        Tensor inMatrix = jointed.elasticStiffness().stressAt(intact.strainUnder(intactBiot));
        Tensor inJoints = jointed.elasticStiffness().stressAt(joints.strainUnder(Tensor.isotropic(1)));
        double matrixStorage = Grains.storage(n1, intactBiot.mean(), 1 / grainBulkModulus, fluid);
        double jointStorage = Grains.storage(n2, 1, 1 / (fissures.spacing() * fissures.normalStiffness()), fluid);
        return Medium.of(jointed)
                .withField(Field.PORE_PRESSURE, inMatrix, matrixStorage, fluid.mobility(matrix.permeability()))
                .withField(Field.FISSURE_PRESSURE, inJoints, jointStorage, fluid.mobility(fissures.permeability()))
                .withExchange(
                        Field.PORE_PRESSURE,
                        Field.FISSURE_PRESSURE,
                        matrix.transfer(
                                fissures.transferCoefficient(),
                                Optional.of(fissures.spacing()),
                                fissures.sets(),
                                fluid));
    }

    @Override
    public double porosityOf(Field pressure) {
        return pressure.equals(Field.PORE_PRESSURE) ? matrix.porosity() : fissures.porosity();
    }

    @Override
    public List<Remark> unused(boolean heated) {
        return Matrix.replacedByTransfer(fissures.transferCoefficient(), "sets", fissures.sets())
                .toList();
    }
}
