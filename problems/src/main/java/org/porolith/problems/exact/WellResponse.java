package org.porolith.problems.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.porolith.fem.material.Medium;

/**
 * The response of rock with any number of diffusing fields to loads on a well's wall, in plane strain. In the Laplace
 * domain the fields come apart into Bessel modes. Shear goes with sin nθ, and all else with cos nθ.
 */
final class WellResponse {
    /** The place among the results of the radial displacement. */
    static final int DISPLACEMENT = 0;
    /** That of the radial stress. */
    static final int RADIAL = 1;
    /** That of the hoop stress. */
    static final int HOOP = 2;
    /** That of the axial stress. */
    static final int AXIAL = 3;
    /** That of the shear stress in the plane. */
    static final int SHEAR = 4;
    /** That of the medium's first field; the others follow. */
    static final int FIELDS = 5;

    private final Rock rock;
    private final double wall;
    private final boolean[] open;
    private final int count;

    /** The wall's radius in m, and by field whether the wall sets it. One that it does not set has no flow there. */
    WellResponse(Medium medium, double wall, boolean[] open) {
        rock = new Rock(medium);
        this.wall = wall;
        this.open = open.clone();
        count = rock.count;
    }

    /**
     * The changes at a radius in m and a time in s.
     *
     * @param order n: 0 for loads that are the same all round, 2 for the deviator's
     * @param loads the changes on the wall: radial stress, shear stress, and each field
     * @param power 1 for loads that jump at time 0, 2 for loads that grow at that rate per second
     */
    double[] response(int order, double[] loads, int power, double radius, double time) {
        if (order != 0 && order != 2) {
            throw new IllegalArgumentException("the order must be 0 or 2, but is " + order);
        }
        return Laplace.steps(s -> times(transform(order, loads, s, radius), s.pow(1 - power)), time);
    }

    private Complex[] transform(int order, double[] loads, Complex s, double radius) {
        List<Complex[]> atWall = solutions(order, s, wall);
        int size = atWall.size();
        Complex[][] system = new Complex[size][size + 1];
        for (int row = 0; row < size; row++) {
            int quantity = row < count ? FIELDS + row + (open[row] ? 0 : count) : row == count ? RADIAL : SHEAR;
            for (int j = 0; j < size; j++) {
                system[row][j] = atWall.get(j)[quantity];
            }
            system[row][size] = new Complex(row >= count ? loads[row - count] : open[row] ? loads[2 + row] : 0);
        }
        Complex[] amounts = ComplexAlgebra.solve(system);
        List<Complex[]> there = solutions(order, s, radius);
        return IntStream.range(0, FIELDS + count)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToObj(j -> amounts[j].multiply(there.get(j)[i]))
                        .reduce(Complex.ZERO, Complex::add))
                .toArray(Complex[]::new);
    }

    /** The solutions that vanish far away, each scaled to stresses of about 1 at the wall. */
    private List<Complex[]> solutions(int n, Complex s, double r) {
        List<Complex[]> solutions = new ArrayList<>();
        Complex[] undrained = zeros();
        for (Rock.Mode mode : rock.modes(s)) {
            Complex swelling =
                    rock.coupled(mode.shape).divide(mode.decaySquared).divide(rock.modulus);
            Arrays.setAll(
                    undrained,
                    i -> undrained[i].subtract(mode.shape[i].multiply(swelling).multiply(s)));
            solutions.add(diffusing(n, mode.decaySquared.sqrt(), mode.shape, swelling, r));
        }
        double size = wall * wall / rock.shear;
        solutions.add(
                n == 0
                        ? potential(
                                0,
                                Complex.ZERO,
                                new Complex(size / r),
                                new Complex(-size / (r * r)),
                                zeros(),
                                zeros(),
                                r)
                        : potential(
                                2,
                                new Complex(size * Math.pow(wall / r, 2)),
                                new Complex(-2 * size * Math.pow(wall / r, 2) / r),
                                new Complex(6 * size * Math.pow(wall / r / r, 2)),
                                zeros(),
                                zeros(),
                                r));
        if (n == 2) {
            // The harmonic part of (λ + 2G) tr ε - b f.
            double harmonic = Math.pow(wall / r, 2);
            Complex u = new Complex(-harmonic * r / (2 * rock.shear));
            Complex v = rock.coupled(undrained).add(1).multiply(harmonic * r / (2 * rock.modulus));
            solutions.add(results(
                    2,
                    u,
                    u.divide(-r),
                    v,
                    v.divide(-r),
                    times(undrained, new Complex(harmonic)),
                    times(undrained, new Complex(-2 * harmonic / r)),
                    r));
        }
        return solutions;
    }

    private Complex[] diffusing(int n, Complex xi, Complex[] shape, Complex swelling, double r) {
        Complex z = xi.multiply(r);
        Complex[] k = ComplexAlgebra.scaledBesselK(z);
        Complex[] atWall = ComplexAlgebra.scaledBesselK(xi.multiply(wall));
        double size = rock.coupled(shape).abs() * atWall[1].abs() * (1 + Math.pow(xi.abs() * wall, -1 - n)) + 1e-30;
        Complex decay = xi.multiply(wall - r).exp().divide(size);
        Complex value = (n == 0 ? k[0] : k[0].add(k[1].multiply(2).divide(z))).multiply(decay);
        Complex slope = k[1].multiply(decay).multiply(xi).negate().subtract(value.multiply(n / r));
        Complex curvature = value.multiply(xi.multiply(xi).add(n * n / (r * r))).subtract(slope.divide(r));
        return potential(
                n,
                value.multiply(swelling),
                slope.multiply(swelling),
                curvature.multiply(swelling),
                times(shape, value),
                times(shape, slope),
                r);
    }

    /** The displacement is the gradient of ψ(r) cos nθ. */
    private Complex[] potential(
            int n, Complex psi, Complex slope, Complex curvature, Complex[] f, Complex[] gradient, double r) {
        return results(
                n,
                slope,
                curvature,
                psi.multiply(-n / r),
                psi.divide(r).subtract(slope).multiply(n / r),
                f,
                gradient,
                r);
    }

    /** From the radial and tangential displacements u and v, and the fields, each with its derivative by r. */
    private Complex[] results(
            int n, Complex u, Complex du, Complex v, Complex dv, Complex[] f, Complex[] gradient, double r) {
        Complex hoop = u.add(v.multiply(n)).divide(r);
        Complex axial = du.add(hoop).multiply(rock.lame).subtract(rock.coupled(f));
        Complex shear = dv.subtract(v.add(u.multiply(n)).divide(r)).multiply(rock.shear);
        Complex[] mechanical = {
            u, axial.add(du.multiply(2 * rock.shear)), axial.add(hoop.multiply(2 * rock.shear)), axial, shear
        };
        return Stream.of(mechanical, f, gradient).flatMap(Arrays::stream).toArray(Complex[]::new);
    }

    private static Complex[] times(Complex[] vector, Complex factor) {
        return Arrays.stream(vector).map(factor::multiply).toArray(Complex[]::new);
    }

    private Complex[] zeros() {
        return Collections.nCopies(count, Complex.ZERO).toArray(Complex[]::new);
    }
}
