package org.porolith.fem.material;

/** The arrays that a {@link SolidLaw} works on. Components are in the order xx, yy, zz, xy, yz, xz. */
public final class MaterialPoint {
    /** Since the start of the step, with engineering shear strains (twice the tensor's). */
    public final double[] strainIncrement = new double[6];

    /** Effective stress in Pa, the initial stress included. */
    public final double[] stress = new double[6];

    /** The derivative of stress i by strain increment j, at 6 i + j, in Pa. */
    public final double[] tangent = new double[36];

    /** The law's own variables. */
    public final double[] state;

    /**
     * The tensor W, in m², that gives the width of the point's cell along a unit vector n as √(n · W · n). The kernel sets it for
     * a law that {@linkplain SolidLaw#yields yields}. It is zero outside a mesh.
     */
    public final double[] cellShape = new double[6];

    /** A point at rest, with room for a law's state. */
    public MaterialPoint(int stateSize) {
        state = new double[stateSize];
    }

    /** Whether the point has a {@link #cellShape}. */
    public boolean isInCell() {
        return cellShape[0] > 0;
    }

    /** The width in m that a crack with a unit normal takes up: that of the cell, or of the part of it that opens. */
    public double cellWidth(double[] normal) {
        return Math.sqrt(Tensor.of(cellShape, 0).between(normal, normal));
    }

    /** A strain as a point holds it, with its shear components doubled. */
    public static double[] engineering(Tensor strain) {
        return new double[] {strain.xx(), strain.yy(), strain.zz(), 2 * strain.xy(), 2 * strain.yz(), 2 * strain.xz()};
    }

    /** The tensor of six engineering strains in an array. */
    public static Tensor strainTensor(double[] strain, int at) {
        return new Tensor(
                strain[at], strain[at + 1], strain[at + 2], strain[at + 3] / 2, strain[at + 4] / 2, strain[at + 5] / 2);
    }
}
