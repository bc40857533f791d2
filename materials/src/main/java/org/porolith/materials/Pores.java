package org.porolith.materials;

import java.util.List;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Family;
import org.porolith.input.Remark;
import org.porolith.input.Rules;

/** The pore space of a material, and its fluid. */
@Family("model")
public interface Pores {
    /**
     * The solid with the pressures of these pores.
     *
     * @throws Rules.Broken if the values do not suit this solid
     */
    Medium saturate(SolidLaw solid, Axes fabric);

    /**
     * The pressures of these pores where there is no solid.
     *
     * @throws Rules.Broken if they need one
     */
    default Medium inRigidRock() {
        throw new Rules.Broken(
                "",
                "these pores take their storage from the solid; give one, and leave out its displacement with 'physics: flow-only'");
    }

    /** The keys that were given but that only a solid gives an effect. */
    default List<String> unusedInRigidRock() {
        return List.of();
    }

    /**
     * The porosity of one of the medium's pressures. Heat asks for it.
     *
     * @throws Rules.Broken if it was not given
     */
    double porosityOf(Field pressure);

    /** The fluid. */
    Fluid fluid();

    /** The keys that were given but have no effect, in a material with or without heat. */
    default List<Remark> unused(boolean heated) {
        return List.of();
    }
}
