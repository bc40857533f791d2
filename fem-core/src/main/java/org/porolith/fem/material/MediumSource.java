package org.porolith.fem.material;

import java.util.OptionalDouble;

/** A material: something that gives a {@link Medium} once it knows where it is used. */
public interface MediumSource {
    /** The medium in that setting. */
    Medium medium(Setting setting);

    /**
     * Where a material is used.
     *
     * @param temperature the initial temperature in K, if there is one
     * @param axes the directions of the rock's fabric, such as the normals of its joints
     */
    record Setting(OptionalDouble temperature, Axes axes) {}
}
