package org.porolith.fem.material;

/**
 * A symmetric tensor. Shear strains are tensor components here, with no factor of 2.
 *
 * @param xx a normal component
 * @param yy a normal component
 * @param zz a normal component; the hoop one in axisymmetry
 * @param xy a shear component
 * @param yz a shear component
 * @param xz a shear component
 */
public record Tensor(double xx, double yy, double zz, double xy, double yz, double xz) {
    /** All components zero. */
    public static final Tensor ZERO = isotropic(0);

    /** A multiple of the identity. */
    public static Tensor isotropic(double value) {
        return diagonal(value, value, value);
    }

    /** A tensor without shear. */
    public static Tensor diagonal(double xx, double yy, double zz) {
        return new Tensor(xx, yy, zz, 0, 0, 0);
    }

    /** Six entries of an array, in the order of {@link #toArray}. */
    public static Tensor of(double[] values, int at) {
        return new Tensor(values[at], values[at + 1], values[at + 2], values[at + 3], values[at + 4], values[at + 5]);
    }

    /** The components in the order xx, yy, zz, xy, yz, xz, as ParaView takes them. */
    public double[] toArray() {
        return new double[] {xx, yy, zz, xy, yz, xz};
    }

    /** A third of the trace. */
    public double mean() {
        return (xx + yy + zz) / 3;
    }

    /** What is left without the mean. */
    public Tensor deviator() {
        return plus(-1, isotropic(mean()));
    }

    /** This plus a multiple of the other. */
    public Tensor plus(double factor, Tensor other) {
        return new Tensor(
                xx + factor * other.xx,
                yy + factor * other.yy,
                zz + factor * other.zz,
                xy + factor * other.xy,
                yz + factor * other.yz,
                xz + factor * other.xz);
    }

    /** The double contraction. */
    public double dot(Tensor other) {
        return xx * other.xx + yy * other.yy + zz * other.zz + 2 * (xy * other.xy + yz * other.yz + xz * other.xz);
    }

    /** The product a · this · b with two vectors of three components. */
    public double between(double[] a, double[] b) {
        return a[0] * (xx * b[0] + xy * b[1] + xz * b[2])
                + a[1] * (xy * b[0] + yy * b[1] + yz * b[2])
                + a[2] * (xz * b[0] + yz * b[1] + zz * b[2]);
    }

    /** Sets the product of this with a vector of three components. */
    public void times(double[] vector, double[] product) {
        product[0] = xx * vector[0] + xy * vector[1] + xz * vector[2];
        product[1] = xy * vector[0] + yy * vector[1] + yz * vector[2];
        product[2] = xz * vector[0] + yz * vector[1] + zz * vector[2];
    }

    /** The principal directions, in the order of {@link #principal}. They may be left-handed. */
    public Axes principalAxes() {
        return new Axes(Eigenvalues.vectorsOf(new double[][] {{xx, xy, xz}, {xy, yy, yz}, {xz, yz, zz}}));
    }

    /** The principal values, from the largest (most tensile) down. */
    public double[] principal() {
        if (yz == 0 && xz == 0) {
            // Mohr's circle is several times as quick as the cubic's roots.
            double centre = (xx + yy) / 2;
            double radius = Math.sqrt((xx - centre) * (xx - centre) + xy * xy);
            return new double[] {
                Math.max(zz, centre + radius),
                Math.max(centre - radius, Math.min(zz, centre + radius)),
                Math.min(zz, centre - radius)
            };
        }
        double mean = mean();
        Tensor s = deviator();
        double radius = Math.sqrt(s.dot(s) / 6);
        double cube = radius * radius * radius;
        if (cube == 0) {
            return new double[] {mean, mean, mean};
        }
        double determinant = s.xx * (s.yy * s.zz - yz * yz) - xy * (xy * s.zz - yz * xz) + xz * (xy * yz - s.yy * xz);
        double lode = Math.acos(Math.max(-1, Math.min(1, determinant / (2 * cube)))) / 3;
        double largest = 2 * radius * Math.cos(lode);
        double least = 2 * radius * Math.cos(lode + 2 * Math.PI / 3);
        return new double[] {mean + largest, mean - largest - least, mean + least};
    }
}
