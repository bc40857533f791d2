package org.porolith.problems.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;

/** An isotropic medium's coefficients as plain numbers, in the symbols of {@link Medium}. */
final class Rock {
    /** One way in which the fields diffuse together. */
    static final class Mode {
        /** Its decay over distance, squared, in 1/m². */
        final Complex decaySquared;
        /** Each field's share. The sum of K times its square is 1. */
        final Complex[] shape;

        Mode(Complex decaySquared, Complex[] shape) {
            this.decaySquared = decaySquared;
            this.shape = shape;
        }
    }

    final Medium medium;
    final int count;
    final double lame;
    final double shear;
    /** λ + 2G. */
    final double modulus;

    final double[] coupling;
    final double[] conductance;

    Rock(Medium medium) {
        this.medium = medium;
        count = medium.fields().size();
        Stiffness stiffness = medium.solid().elasticStiffness();
        Tensor stretched = stiffness.stressAt(Tensor.diagonal(1, 0, 0));
        lame = stretched.yy();
        modulus = stretched.xx();
        shear = (modulus - lame) / 2;
        coupling = IntStream.range(0, count)
                .mapToDouble(i -> medium.coupling(i).mean())
                .toArray();
        conductance = IntStream.range(0, count)
                .mapToDouble(i -> medium.conductance(i).mean())
                .toArray();
        Tensor strain = new Tensor(1, 2, 4, 8, 16, 32);
        boolean isotropic =
                isClose(stiffness.stressAt(strain), Tensor.isotropic(7 * lame).plus(2 * shear, strain))
                        && IntStream.range(0, count)
                                .allMatch(i -> isClose(medium.coupling(i), Tensor.isotropic(coupling[i]))
                                        && isClose(medium.conductance(i), Tensor.isotropic(conductance[i])));
        if (!medium.isLinear() || !isotropic) {
            throw new IllegalArgumentException("an exact solution needs a linear, isotropic medium");
        }
    }

    /** A rock that must have just the given fields, in that order. */
    static Rock with(Medium medium, Field... fields) {
        if (!medium.fields().equals(List.of(fields))) {
            throw new IllegalArgumentException("this solution needs a medium whose fields are "
                    + Arrays.stream(fields).map(Field::name).toList());
        }
        return new Rock(medium);
    }

    private static boolean isClose(Tensor a, Tensor b) {
        Tensor difference = a.plus(-1, b);
        return difference.dot(difference) <= 1e-18 * a.dot(a);
    }

    /** Storage where the displacement has no curl. */
    double storage(int i, int j) {
        return medium.storage(i, j) + coupling[i] * coupling[j] / modulus;
    }

    /** The decay over distance, in 1/m, of a single pressure. */
    Complex decay(Complex s) {
        return s.multiply(storage(0, 0) / conductance[0]).sqrt();
    }

    /** The modes at a point of the Laplace domain. In them the fields' equations come apart. */
    List<Mode> modes(Complex s) {
        Complex[][] matrix = new Complex[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                matrix[i][j] = s.multiply(storage(i, j))
                        .add(medium.exchange(i, j))
                        .divide(Math.sqrt(conductance[i] * conductance[j]));
            }
        }
        Complex[][] shapes = ComplexAlgebra.diagonalise(matrix);
        List<Mode> modes = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Complex[] shape = shapes[k];
            Arrays.setAll(shape, i -> shape[i].divide(Math.sqrt(conductance[i])));
            modes.add(new Mode(matrix[k][k], shape));
        }
        return modes;
    }

    /** The sum of b times each field. */
    Complex coupled(Complex[] f) {
        return IntStream.range(0, count)
                .mapToObj(i -> f[i].multiply(coupling[i]))
                .reduce(Complex.ZERO, Complex::add);
    }
}
