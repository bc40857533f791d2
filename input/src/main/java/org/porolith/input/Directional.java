package org.porolith.input;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A property that may depend on direction, such as a permeability, in SI. In a case file it is one quantity, or the
 * components of a symmetric tensor: {@code {xx: 5 mD, yy: 1 mD, zz: 5 mD, xy: 0.5 mD}}.
 *
 * @param xx along x
 * @param yy along y
 * @param zz along z; 0 if it is left out, as a plane model may
 * @param xy a cross term
 * @param yz a cross term
 * @param xz a cross term
 */
public record Directional(double xx, double yy, double zz, double xy, double yz, double xz) {
    static final List<String> COMPONENTS = List.of("xx", "yy", "zz", "xy", "yz", "xz");

    /** Refuses cross terms that would make a flow run uphill. */
    public Directional {
        boolean plane = yz == 0 && xz == 0;
        double determinant = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
        if ((xy != 0 && !(xy * xy < xx * yy)) || (!plane && !(determinant > 0))) {
            throw new IllegalArgumentException(
                    "the cross terms are too large: the tensor must be positive in every direction");
        }
    }

    /** The same in every direction. */
    public static Directional of(double value) {
        return new Directional(value, value, value, 0, 0, 0);
    }

    /** The mean over the directions that were given. */
    public double mean() {
        return xx == yy && yy == zz ? xx : (xx + yy + zz) / (zz == 0 ? 2 : 3);
    }

    /** The components, in their order, each divided by a number. */
    public double[] over(double divisor) {
        return DoubleStream.of(xx, yy, zz, xy, yz, xz)
                .map(component -> component / divisor)
                .toArray();
    }
}
