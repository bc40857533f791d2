package org.porolith.fracture.fdem;

import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.porolith.fem.material.Tensor;
import org.porolith.materials.Elastic;
import org.porolith.materials.Heat;

/** Elastic tetrahedra that may turn freely: St Venant and Kirchhoff's law, on Green's strain less the thermal one. */
final class Tetrahedra {
    /** The gradients of corners 1 to 3, and the volume. */
    private static final int STRIDE = 10;

    private final Lattice lattice;
    private final double[] shapes;
    /** By rock: Lamé's two constants in Pa, and the expansion in 1/K. */
    private final double[] lame;

    private final double[] shear;
    private final double[] expansion;
    /** By tetrahedron, if there is heat: the thermal strain before some steps, and its rise over them. */
    private final double[] thermal;

    /** By face: its height and its area. */
    final double[] heights;

    final double[] areas;

    /** It adds to each node its true mass, and a bound on its stiffness in N/m. */
    Tetrahedra(Lattice lattice, boolean heated, double[] masses, double[] stiffnesses) {
        this.lattice = lattice;
        shear = lattice.rocks.stream()
                .map(Rock::elastic)
                .mapToDouble(Elastic::shearModulus)
                .toArray();
        lame = lattice.rocks.stream()
                .map(Rock::elastic)
                .mapToDouble(solid -> solid.youngsModulus()
                        * solid.poissonRatio()
                        / ((1 + solid.poissonRatio()) * (1 - 2 * solid.poissonRatio())))
                .toArray();
        expansion = lattice.rocks.stream()
                .mapToDouble(rock -> rock.heat().flatMap(Heat::linearExpansion).orElse(0.0))
                .toArray();
        thermal = new double[heated ? 2 * lattice.count : 0];
        shapes = new double[STRIDE * lattice.count];
        heights = new double[4 * lattice.count];
        areas = new double[4 * lattice.count];
        for (int t = 0; t < lattice.count; t++) {
            Shape shape = new Shape(lattice.mesh, lattice.cellOf[t]);
            shapes[STRIDE * t + 9] = shape.volume;
            for (int a = 0; a < 4; a++) {
                if (a > 0) {
                    System.arraycopy(shape.gradients[a], 0, shapes, STRIDE * t + 3 * a - 3, 3);
                }
                heights[4 * t + a] = shape.height(a);
                areas[4 * t + a] = shape.area(a);
                masses[lattice.node[4 * t + a]] += lattice.rock(t).bulkDensity() * shape.volume / 4;
                stiffnesses[lattice.node[4 * t + a]] += greatestRow(shape, a, lattice.rockOf[t]);
            }
        }
    }

    /** Gershgorin's bound. */
    private double greatestRow(Shape shape, int corner, int rock) {
        double[] own = shape.gradients[corner];
        double most = 0;
        for (int i = 0; i < 3; i++) {
            double sum = 0;
            for (double[] other : shape.gradients) {
                for (int j = 0; j < 3; j++) {
                    sum += Math.abs(lame[rock] * own[i] * other[j]
                            + shear[rock] * (own[j] * other[i] + (i == j ? Shape.dot(own, other) : 0)));
                }
            }
            most = Math.max(most, sum);
        }
        return most * shape.volume;
    }

    double volume(int tetrahedron) {
        return shapes[STRIDE * tetrahedron + 9];
    }

    /** Lets the next steps lead to a share of some warming in K, by node of the mesh. */
    void aim(int block, double[] warming, double share) {
        for (int t = lattice.firstTetrahedron[block]; t < lattice.firstTetrahedron[block + 1]; t++) {
            double sum = 0;
            for (int corner = 4 * t; corner < 4 * t + 4; corner++) {
                sum += warming[lattice.origin[lattice.node[corner]]];
            }
            thermal[2 * t] += thermal[2 * t + 1];
            thermal[2 * t + 1] = share * expansion[lattice.rockOf[t]] * sum / 4 - thermal[2 * t];
        }
    }

    /**
     * Adds a block's forces. It is one long method without arrays of its own, since it is the hottest.
     *
     * @param done the share of the thermal rise that has been applied
     * @param coming the share that this step adds
     */
    void addForces(int block, double[] u, double[] forces, double done, double coming, Tally tally) {
        int[] local = lattice.local;
        double energy = 0;
        double work = 0;
        for (int t = lattice.firstTetrahedron[block], end = lattice.firstTetrahedron[block + 1]; t < end; t++) {
            int n0 = 3 * local[4 * t], n1 = 3 * local[4 * t + 1], n2 = 3 * local[4 * t + 2], n3 = 3 * local[4 * t + 3];
            int at = STRIDE * t;
            double ax = shapes[at], ay = shapes[at + 1], az = shapes[at + 2];
            double bx = shapes[at + 3], by = shapes[at + 4], bz = shapes[at + 5];
            double cx = shapes[at + 6], cy = shapes[at + 7], cz = shapes[at + 8];
            // The gradient of the displacement, row by row.
            double a = u[n1] - u[n0], b = u[n2] - u[n0], c = u[n3] - u[n0];
            double xx = a * ax + b * bx + c * cx, xy = a * ay + b * by + c * cy, xz = a * az + b * bz + c * cz;
            a = u[n1 + 1] - u[n0 + 1];
            b = u[n2 + 1] - u[n0 + 1];
            c = u[n3 + 1] - u[n0 + 1];
            double yx = a * ax + b * bx + c * cx, yy = a * ay + b * by + c * cy, yz = a * az + b * bz + c * cz;
            a = u[n1 + 2] - u[n0 + 2];
            b = u[n2 + 2] - u[n0 + 2];
            c = u[n3 + 2] - u[n0 + 2];
            double zx = a * ax + b * bx + c * cx, zy = a * ay + b * by + c * cy, zz = a * az + b * bz + c * cz;

            double rise = thermal.length == 0 ? 0 : thermal[2 * t + 1];
            double free = thermal.length == 0 ? 0 : thermal[2 * t] + done * rise;
            double exx = xx + (xx * xx + yx * yx + zx * zx) / 2 - free;
            double eyy = yy + (xy * xy + yy * yy + zy * zy) / 2 - free;
            double ezz = zz + (xz * xz + yz * yz + zz * zz) / 2 - free;
            double gxy = xy + yx + xx * xy + yx * yy + zx * zy;
            double gyz = yz + zy + xy * xz + yy * yz + zy * zz;
            double gxz = xz + zx + xx * xz + yx * yz + zx * zz;
            // The second Piola-Kirchhoff stress, times the volume.
            double mu = shear[lattice.rockOf[t]] * shapes[at + 9];
            double mean = lame[lattice.rockOf[t]] * shapes[at + 9] * (exx + eyy + ezz);
            double sxx = mean + 2 * mu * exx, syy = mean + 2 * mu * eyy, szz = mean + 2 * mu * ezz;
            double sxy = mu * gxy, syz = mu * gyz, sxz = mu * gxz;
            energy += sxx * exx + syy * eyy + szz * ezz + sxy * gxy + syz * gyz + sxz * gxz;
            work -= (sxx + syy + szz) * rise;

            // Each row of the first Piola-Kirchhoff stress gives one component of the forces.
            a = sxx + xx * sxx + xy * sxy + xz * sxz;
            b = sxy + xx * sxy + xy * syy + xz * syz;
            c = sxz + xx * sxz + xy * syz + xz * szz;
            push(forces, n0, n1, n2, n3, a * ax + b * ay + c * az, a * bx + b * by + c * bz, a * cx + b * cy + c * cz);
            a = sxy + yx * sxx + yy * sxy + yz * sxz;
            b = syy + yx * sxy + yy * syy + yz * syz;
            c = syz + yx * sxz + yy * syz + yz * szz;
            push(
                    forces,
                    n0 + 1,
                    n1 + 1,
                    n2 + 1,
                    n3 + 1,
                    a * ax + b * ay + c * az,
                    a * bx + b * by + c * bz,
                    a * cx + b * cy + c * cz);
            a = sxz + zx * sxx + zy * sxy + zz * sxz;
            b = syz + zx * sxy + zy * syy + zz * syz;
            c = szz + zx * sxz + zy * syz + zz * szz;
            push(
                    forces,
                    n0 + 2,
                    n1 + 2,
                    n2 + 2,
                    n3 + 2,
                    a * ax + b * ay + c * az,
                    a * bx + b * by + c * bz,
                    a * cx + b * cy + c * cz);
        }
        tally.strain += energy / 2;
        tally.work += coming * work;
    }

    private static void push(
            double[] forces, int n0, int n1, int n2, int n3, double first, double second, double third) {
        forces[n0] += first + second + third;
        forces[n1] -= first;
        forces[n2] -= second;
        forces[n3] -= third;
    }

    /** F, by rows. */
    private double[][] deformation(int t, double[] u) {
        double[][] f = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        for (int k = 0; k < 27; k++) {
            int corner = k / 9;
            int row = k / 3 % 3;
            f[row][k % 3] += (u[3 * lattice.node[4 * t + corner + 1] + row] - u[3 * lattice.node[4 * t] + row])
                    * shapes[STRIDE * t + 3 * corner + k % 3];
        }
        return f;
    }

    /** Its volume over the initial one. */
    double swelling(int t, double[] u) {
        double[][] f = deformation(t, u);
        return new Vector3D(f[0]).crossProduct(new Vector3D(f[1])).dotProduct(new Vector3D(f[2]));
    }

    /** Cauchy's, after the whole thermal rise. */
    Tensor stress(int t, double[] u) {
        double[][] f = deformation(t, u);
        double free = thermal.length == 0 ? 0 : thermal[2 * t] + thermal[2 * t + 1];
        Tensor strain = tensor((i, j) -> (f[0][i] * f[0][j] + f[1][i] * f[1][j] + f[2][i] * f[2][j]) / 2)
                .plus(-0.5 - free, Tensor.isotropic(1));
        Tensor second = Tensor.isotropic(3 * lame[lattice.rockOf[t]] * strain.mean())
                .plus(2 * shear[lattice.rockOf[t]], strain);
        return Tensor.ZERO.plus(1 / swelling(t, u), tensor((i, j) -> second.between(f[i], f[j])));
    }

    private static Tensor tensor(ToDoubleBiFunction<Integer, Integer> entry) {
        return new Tensor(
                entry.applyAsDouble(0, 0),
                entry.applyAsDouble(1, 1),
                entry.applyAsDouble(2, 2),
                entry.applyAsDouble(0, 1),
                entry.applyAsDouble(1, 2),
                entry.applyAsDouble(0, 2));
    }

    void keep(Archive archive) {
        archive.keep("thermal strains", thermal);
    }
}
