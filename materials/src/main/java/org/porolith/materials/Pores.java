package org.porolith.materials;

import java.util.List;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Family;
import org.porolith.input.Remark;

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
