package org.porolith.fracture.cracks;

/**
 * The stresses in the plane, in Pa.
 *
 * @param xx positive in tension
 * @param yy likewise
 * @param xy the shear
 */
public record Stress(double xx, double yy, double xy) {
    /** None. */
    public static final Stress ZERO = new Stress(0, 0, 0);

    /** From the mean M and the complex deviator S = (yy - xx)/2 + i xy. */
    static Stress of(double mean, double deviatorX, double deviatorY) {
        return new Stress(mean - deviatorX, mean + deviatorX, deviatorY);
    }

    double mean() {
        return (xx + yy) / 2;
    }

    Xy deviator() {
        return new Xy((yy - xx) / 2, xy);
    }

    /** The greater principal stress. */
    public double greatest() {
        return mean() + deviator().length();
    }

    /** The shear and the normal stress on a line along a unit vector; its normal points to the left. */
    Xy traction(Xy along) {
        Xy turned = along.times(along).times(deviator());
        return new Xy(turned.y(), mean() + turned.x());
    }

    Stress plus(Stress other) {
        return new Stress(xx + other.xx, yy + other.yy, xy + other.xy);
    }
}
