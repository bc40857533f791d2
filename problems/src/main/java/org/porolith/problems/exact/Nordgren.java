package org.porolith.problems.exact;

import org.porolith.fracture.Pkn;

/** The two limits of a PKN fracture under a constant rate of clean fluid (Nordgren, 1972), with exact constants for his rounded ones. */
public final class Nordgren {
    private final Pkn pkn;
    /** Into one wing. */
    private final double rate;

    /** The rate is that into the well, in m³/s. Without leak-off this is that limit, and with any it is the limit of much. */
    public Nordgren(Pkn pkn, double rate) {
        this.pkn = pkn;
        this.rate = rate / 2;
    }

    /** In m, at a time in s. */
    public double halfLength(double time) {
        return pkn.leakOffCoefficient() == 0
                ? 0.57857
                        * Math.pow(
                                pkn.rock().planeStrainModulus()
                                        * Math.pow(rate, 3)
                                        * Math.pow(time / pkn.height(), 4)
                                        / pkn.viscosity(),
                                0.2)
                : rate * Math.sqrt(time) / (Math.PI * pkn.leakOffCoefficient() * pkn.height());
    }

    /** At the well's mid-height, in m. */
    public double wellboreWidth(double time) {
        double group = pkn.viscosity() * rate * rate / (pkn.rock().planeStrainModulus() * pkn.height());
        return pkn.leakOffCoefficient() == 0
                ? 2.92167 * Math.pow(group * time, 0.2)
                : 4 * Math.pow(4 * group * Math.sqrt(time) / (Math.pow(Math.PI, 3) * pkn.leakOffCoefficient()), 0.25);
    }
}
