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
     * @param upright axes whose z is vertical, from which the dip of layers counts
     */
    record Setting(OptionalDouble temperature, Axes axes, Axes upright) {
        /** A setting in which the z of the fabric is vertical. */
        public Setting(OptionalDouble temperature, Axes axes) {
            this(temperature, axes, axes);
        }

        /** In a model of two dimensions y is vertical, and in one of three z. */
        public static Setting inModel(OptionalDouble temperature, int dimension) {
            Axes upright = dimension == 2 ? Axes.MODEL.turnedAboutZ(Math.PI / 2).turnedAboutY(Math.PI / 2) : Axes.MODEL;
            return new Setting(temperature, Axes.MODEL, upright);
        }
    }
}
