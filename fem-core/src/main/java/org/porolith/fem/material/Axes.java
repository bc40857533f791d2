package org.porolith.fem.material;

/** Three orthogonal directions, turned from the model's x, y and z. */
public final class Axes {
    /** The model's own axes. */
    public static final Axes MODEL = new Axes(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});

    /** The directions, each in the model's components. */
    private final double[][] directions;

    Axes(double[][] directions) {
        this.directions = directions;
    }

    /** These axes turned about their own z axis, from x towards y, by an angle in rad. */
    public Axes turnedAboutZ(double angle) {
        return turned(0, 1, angle);
    }

    /** These axes turned about their own y axis, from z towards x, by an angle in rad. */
    public Axes turnedAboutY(double angle) {
        return turned(2, 0, angle);
    }

    /** Direction 0, 1 or 2, in the model's components. */
    public double[] direction(int index) {
        return directions[index].clone();
    }

    /** The model's axes, as seen from these. */
    public Axes inverse() {
        double[][] transposed = new double[3][3];
        for (int i = 0; i < 9; i++) {
            transposed[i / 3][i % 3] = directions[i % 3][i / 3];
        }
        return new Axes(transposed);
    }

    /** The components on these axes of a tensor given on the model's. */
    public Tensor componentsOf(Tensor t) {
        double[] x = directions[0];
        double[] y = directions[1];
        double[] z = directions[2];
        return new Tensor(
                t.between(x, x), t.between(y, y), t.between(z, z), t.between(x, y), t.between(y, z), t.between(x, z));
    }

    /** The components on these axes of a vector given on the model's. */
    public double[] componentsOf(double[] vector) {
        double[] components = new double[3];
        for (int i = 0; i < 9; i++) {
            components[i / 3] += directions[i / 3][i % 3] * vector[i % 3];
        }
        return components;
    }

    private Axes turned(int from, int to, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double[][] turned = {directions[0].clone(), directions[1].clone(), directions[2].clone()};
        for (int i = 0; i < 3; i++) {
            turned[from][i] = cos * directions[from][i] + sin * directions[to][i];
            turned[to][i] = cos * directions[to][i] - sin * directions[from][i];
        }
        return new Axes(turned);
    }
}
