package org.porolith.problems.pulse.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.input.Spelling;
import org.porolith.report.Figures;

/** A real gas at one temperature, by its reference equation of state in the Helmholtz energy. */
public final class Gas {
    /** The gases whose coefficients are in {@code gases.json}. */
    public enum Kind {
        HELIUM,
        HYDROGEN,
        NITROGEN,
        METHANE,
        CARBON_DIOXIDE
    }

    /** Denser than any liquid carbon dioxide, in kg/m³. From above, the iteration cannot end between the phases. */
    private static final double LIQUID = 1200;

    /** A term of the residual energy, c δ^d exp(g(δ)), in the reduced density δ. Its exponent gives g, g' and g''. */
    private record Term(double c, double d, DoubleFunction<double[]> exponent) {}

    /** The source of the equation of state, as authors and year. */
    public final String source;

    /** Where it condenses, in Pa. It is infinite above the critical temperature, and NaN where it is not known. */
    public final double vapourPressure;

    /** That of the ideal gas at 15 °C and 101.325 kPa, in kg/m³. */
    public final double standardDensity;

    private final List<Term> terms = new ArrayList<>();
    private final double criticalDensity;
    /** R T, per mass. */
    private final double ideal;
    /** The viscosity's coefficients of the powers of δ. */
    private final double[] viscosities;

    /** The temperature is in K. */
    public Gas(Kind kind, double temperature) {
        GasCoefficients all = new GasCoefficients(Spelling.choice(kind));
        source = all.source;

        criticalDensity = all.number("reducing_density");
        ideal = all.number("gas_constant") / all.number("molar_mass") * temperature;
        standardDensity = 101_325 * all.number("molar_mass") / (all.number("gas_constant") * 288.15);
        double tau = all.number("reducing_temperature") / temperature;
        all.rows("power_terms").forEach(row -> terms.add(power(row, tau)));
        all.rows("gaussian_terms").forEach(row -> terms.add(gaussian(row, tau)));
        all.rows("critical_terms").forEach(row -> terms.add(critical(row, tau)));
        viscosities = new double[all.list("viscosity/0").length];
        for (int i = 0; all.list("viscosity/" + i).length > 0; i++) {
            double[] row = all.list("viscosity/" + i);
            for (int j = 0; j < row.length; j++) {
                viscosities[j] += row[j] * Math.pow(temperature / 300, i);
            }
        }
        double exponent = all.rows("vapour_pressure").stream()
                .mapToDouble(row -> row.applyAsDouble("n") * Math.pow(1 - 1 / tau, row.applyAsDouble("t")))
                .sum();
        vapourPressure = tau <= 1
                ? Double.POSITIVE_INFINITY
                : all.number("vapour_pressure/critical_pressure") * Math.exp(tau * exponent);
    }

    private static Term power(ToDoubleFunction<String> row, double tau) {
        double l = row.applyAsDouble("l");
        return new Term(
                row.applyAsDouble("n") * Math.pow(tau, row.applyAsDouble("t")), row.applyAsDouble("d"), delta -> {
                    double g = l == 0 ? 0 : -Math.pow(delta, l);
                    return new double[] {g, l * g / delta, l * (l - 1) * g / (delta * delta)};
                });
    }

    private static Term gaussian(ToDoubleFunction<String> row, double tau) {
        double eta = row.applyAsDouble("eta");
        double epsilon = row.applyAsDouble("epsilon");
        double c = row.applyAsDouble("n")
                * Math.pow(tau, row.applyAsDouble("t"))
                * Math.exp(-row.applyAsDouble("beta") * Math.pow(tau - row.applyAsDouble("gamma"), 2));
        return new Term(c, row.applyAsDouble("d"), delta -> {
            double off = delta - epsilon;
            return new double[] {-eta * off * off, -2 * eta * off, -2 * eta};
        });
    }

    /** Span and Wagner's n δ W^b exp(-C e² - D (τ - 1)²), with e = δ - 1 and W = (1 - τ + A |e|^(1/β))² + B |e|^(2a). */
    private static Term critical(ToDoubleFunction<String> row, double tau) {
        double inner = 1 / row.applyAsDouble("beta");
        double outer = 2 * row.applyAsDouble("a");
        double b = row.applyAsDouble("b");
        double c = row.applyAsDouble("C");
        double ofInner = row.applyAsDouble("A");
        double ofOuter = row.applyAsDouble("B");
        return new Term(
                row.applyAsDouble("n") * Math.exp(-row.applyAsDouble("D") * (tau - 1) * (tau - 1)), 1, delta -> {
                    double e = delta - 1;
                    // Each power of |e|, over e².
                    double u = ofInner * Math.pow(Math.abs(e), inner - 2);
                    double v = ofOuter * Math.pow(Math.abs(e), outer - 2);
                    double theta = 1 - tau + u * e * e;
                    double w = theta * theta + v * e * e + Double.MIN_NORMAL;
                    double slope = (2 * theta * inner * u + outer * v) * e / w;
                    double bend = (2 * Math.pow(inner * u * e, 2)
                                    + 2 * theta * inner * (inner - 1) * u
                                    + outer * (outer - 1) * v)
                            / w;
                    return new double[] {
                        b * Math.log(w) - c * e * e, b * slope - 2 * c * e, b * (bend - slope * slope) - 2 * c
                    };
                });
    }

    /** The gas at a pressure in Pa. */
    public FluidTable.State at(double pressure) {
        double density = pressure > vapourPressure ? LIQUID : Math.min(pressure / ideal, 2 * criticalDensity);
        for (int i = 0; i < 500; i++) {
            double delta = density / criticalDensity;
            // δ da/dδ and δ² d²a/dδ².
            double first = 0;
            double second = 0;
            for (Term term : terms) {
                double[] g = term.exponent().apply(delta);
                double value = term.c() * Math.exp(g[0] + term.d() * Math.log(delta));
                double growth = term.d() + delta * g[1];
                first += value * growth;
                second += value * (growth * growth - term.d() + delta * delta * g[2]);
            }
            double stiffness = ideal * (1 + 2 * first + second);
            double step = (pressure - density * ideal * (1 + first)) / Math.abs(stiffness);
            if (Math.abs(step) < 1e-11 * density && stiffness > 0) {
                return new FluidTable.State(
                        density + step, 1 / (density * stiffness), new PolynomialFunction(viscosities).value(delta));
            }
            density += Math.max(-0.1 * density, Math.min(0.1 * density, step));
        }
        throw new SolveFailure("the gas has no stable density at " + Figures.of(pressure / 1e6) + " MPa");
    }
}
