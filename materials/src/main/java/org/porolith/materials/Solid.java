package org.porolith.materials;

import org.porolith.fem.material.Axes;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Family;

/** The drained skeleton of a material. */
@Family("model")
public interface Solid {
    /** The point law, for a rock whose fabric lies along the given axes. */
    SolidLaw law(Axes fabric);
}
