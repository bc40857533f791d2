package org.porolith.materials;

import java.util.Optional;

/** A solid with layers. The z axis of the fabric that its law gets is their normal. */
public interface BeddedSolid extends Solid {
    /** How the layers lie; level if empty. */
    Optional<Bedding> bedding();
}
