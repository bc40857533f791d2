package org.porolith.problems.exact;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * A small pulse through a core between two vessels (Hsieh and others, 1981), also with a matrix that takes the fluid up slowly.
 * Storage is a volume of fluid per Pa. The results are shares of the pulse.
 */
public final class Hsieh {
    private final double conductance;
    private final double upstream;
    private final double downstream;
    /** The core's storage, in the Laplace domain. */
    private final UnaryOperator<Complex> core;

    /** The conductance is k A/(μ L), in m³/(Pa s). The storages, in m³/Pa, are those of the two vessels and of the whole core. */
    public Hsieh(double conductance, double upstream, double downstream, double core) {
        this(conductance, upstream, downstream, s -> new Complex(core));
    }

    private Hsieh(double conductance, double upstream, double downstream, UnaryOperator<Complex> core) {
        this.conductance = conductance;
        this.upstream = upstream;
        this.downstream = downstream;
        this.core = core;
    }

    /** With a matrix of some storage, which follows the pores with a time constant in s. */
    public Hsieh withPseudoSteadyMatrix(double storage, double sorptionTime) {
        return with(storage, s -> s.multiply(sorptionTime).add(1).reciprocal());
    }

    /** With spheres of matrix, whose R² over their diffusivity is 15 times the time in s. */
    public Hsieh withSpheres(double storage, double sorptionTime) {
        return with(storage, s -> {
            Complex square = s.multiply(15 * sorptionTime);
            Complex x = square.sqrt();
            return square.abs() < 1e-5
                    ? square.divide(-15).add(1)
                    : x.divide(x.tanh()).subtract(1).multiply(3).divide(square);
        });
    }

    private Hsieh with(double storage, UnaryOperator<Complex> filled) {
        return new Hsieh(
                conductance,
                upstream,
                downstream,
                s -> core.apply(s).add(filled.apply(s).multiply(storage)));
    }

    /** The upstream vessel at a time in s. */
    public double upstream(double time) {
        return Laplace.steps(this::transfer, time)[0];
    }

    /** The downstream one. */
    public double downstream(double time) {
        return Laplace.steps(this::transfer, time)[1];
    }

    private Complex[] transfer(Complex s) {
        Complex z = s.multiply(core.apply(s)).divide(conductance).sqrt();
        Complex g = z.multiply(conductance);
        Complex decayed = z.negate().exp();
        Complex overSinh =
                decayed.multiply(2).divide(decayed.multiply(decayed).negate().add(1));
        Complex own = g.divide(z.tanh());
        Complex denominator = s.multiply(s)
                .multiply(upstream * downstream)
                .add(s.multiply(own).multiply(upstream + downstream))
                .add(g.multiply(g));
        Complex common = s.multiply(upstream).divide(denominator);
        return new Complex[] {
            common.multiply(s.multiply(downstream).add(own)), common.multiply(g).multiply(overSinh)
        };
    }
}
