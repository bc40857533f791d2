package org.porolith.problems.exact;

import org.apache.commons.math3.complex.Complex;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;

/**
 * A line source in fissured rock whose blocks drain only into the fissures (Warren and Root, 1963). The conductance of
 * the matrix is taken as zero.
 */
public final class WarrenRoot {
    private final Rock rock;
    private final double rate;

    /** The rate of injection into the fissures, in m³/s for each metre of the well. */
    public WarrenRoot(Medium medium, double rate) {
        rock = Rock.with(medium, Field.PORE_PRESSURE, Field.FISSURE_PRESSURE);
        this.rate = rate;
    }

    /** At a distance from the well. */
    public double fissurePressure(double radius, double time) {
        return Laplace.step(s -> inFissures(s, radius), time);
    }

    /** At a distance from the well. */
    public double matrixPressure(double radius, double time) {
        return Laplace.step(s -> inFissures(s, radius).multiply(lag(s)), time);
    }

    private Complex inFissures(Complex s, double radius) {
        Complex decay = uptake(s, 1, 1)
                .add(uptake(s, 1, 0).multiply(lag(s)))
                .divide(rock.conductance[1])
                .sqrt();
        return ComplexAlgebra.besselK0(decay.multiply(radius)).multiply(rate / (2 * Math.PI * rock.conductance[1]));
    }

    /** The matrix's pressure over the fissures'. */
    private Complex lag(Complex s) {
        return uptake(s, 0, 1).divide(uptake(s, 0, 0)).negate();
    }

    private Complex uptake(Complex s, int i, int j) {
        return s.multiply(rock.storage(i, j)).add(rock.medium.exchange(i, j));
    }
}
