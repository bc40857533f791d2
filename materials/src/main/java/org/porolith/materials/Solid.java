package org.porolith.materials;

import java.util.List;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Family;
import org.porolith.input.Remark;

/** The drained skeleton of a material. */
@Family("model")
public interface Solid {
    /** The point law, for a rock whose fabric lies along the given axes. */
    SolidLaw law(Axes fabric);

    /** The keys that were given but have no effect. */
    default List<Remark> unused() {
        return List.of();
    }
}
