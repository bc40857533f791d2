package org.porolith.problems.pulse.internal;

import static org.porolith.problems.pulse.internal.Variable.*;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.porolith.report.Figures;

/** A core between two vessels, and the masses that they hold (Han, Chen and Liu, 2019). It never changes. Pressures are absolute. */
public final class Rig {
    /** A sphere's. */
    public static final double SPHERE_SHAPE_FACTOR = 15;

    private static final int CHECKED_AT = 64;

    /** A mass as a function of the pressure: its value, and its slope per Pa. */
    public record Mass(double value, double slope) {}

    /** The compressibilities in 1/Pa that stand for a core's storage: without sorption, Cui's, and with the adsorbed phase's volume. */
    public record Compressibilities(
            double totalCompressibility, double cuiCompressibility, double equivalentCompressibility) {}

    public final FluidTable fluid;
    public final Storage storage;
    private final EnumMap<Variable, Double> values;

    /** A variable that is left out is 0, except the two factors. */
    public Rig(FluidTable fluid, Storage storage, Map<Variable, Double> values) {
        this.fluid = fluid;
        this.storage = storage;
        this.values = new EnumMap<>(Map.of(RELATIVE_VISCOSITY, 1.0, SHAPE_FACTOR, SPHERE_SHAPE_FACTOR));
        this.values.putAll(values);
    }

    /** A value in SI. */
    public double get(Variable variable) {
        return values.getOrDefault(variable, 0.0);
    }

    /** This one with another value. */
    public Rig with(Variable variable, double value) {
        Rig changed = with(storage);
        changed.values.put(variable, value);
        return changed;
    }

    /** This one with another storage. */
    public Rig with(Storage other) {
        return new Rig(fluid, other, values);
    }

    /** The pressure in Pa at which the core starts. */
    public double start() {
        return get(DOWNSTREAM_PRESSURE);
    }

    /** In Pa; negative if the upstream vessel starts lower. */
    public double pulse() {
        return get(UPSTREAM_PRESSURE) - start();
    }

    /** The core's, in m². */
    public double area() {
        return Math.PI * get(DIAMETER) * get(DIAMETER) / 4;
    }

    /** The core's, in m³. */
    public double bulkVolume() {
        return area() * get(LENGTH);
    }

    /** In kg. */
    public Mass upstream(double pressure) {
        return free(get(UPSTREAM_VOLUME), get(UPSTREAM_COMPRESSIBILITY), pressure);
    }

    /** In kg. */
    public Mass downstream(double pressure) {
        return free(get(DOWNSTREAM_VOLUME), get(DOWNSTREAM_COMPRESSIBILITY), pressure);
    }

    /** What follows the flowing fluid's pressure at once, in kg per m³ of rock. */
    public Mass flowing(double pressure) {
        Mass pores = free(get(storage.hasMatrix() ? FRACTURE_POROSITY : POROSITY), get(PORE_COMPRESSIBILITY), pressure);
        return storage == Storage.EQUILIBRIUM ? withSorption(pores, pressure) : pores;
    }

    /** What the matrix holds at a pressure of its own, in kg per m³ of rock. */
    public Mass matrix(double pressure) {
        return storage.hasMatrix()
                ? withSorption(free(get(POROSITY) - get(FRACTURE_POROSITY), 0, pressure), pressure)
                : new Mass(0, 0);
    }

    private Mass free(double volume, double compressibility, double pressure) {
        double grown = volume * Math.exp(compressibility * (pressure - start()));
        double density = fluid.density.at(pressure);
        return new Mass(grown * density, grown * (fluid.density.slope(pressure) + density * compressibility));
    }

    /** The adsorbed phase takes the place of free gas. */
    private Mass withSorption(Mass pores, double pressure) {
        Mass adsorbed = adsorbed(pressure);
        double net = 1 - fluid.density.at(pressure) * get(ADSORBED_VOLUME);
        return new Mass(
                pores.value() + net * adsorbed.value(),
                pores.slope()
                        + net * adsorbed.slope()
                        - fluid.density.slope(pressure) * get(ADSORBED_VOLUME) * adsorbed.value());
    }

    private Mass adsorbed(double pressure) {
        double most = get(LANGMUIR_VOLUME) * get(MASS_PER_LANGMUIR_VOLUME);
        double sum = get(LANGMUIR_PRESSURE) + pressure;
        return new Mass(most * pressure / sum, most * get(LANGMUIR_PRESSURE) / (sum * sum));
    }

    /** The share of the rock that the adsorbed phase fills, at the higher of the two pressures. */
    public double adsorbedPorosity() {
        return get(ADSORBED_VOLUME)
                * adsorbed(Math.max(start(), get(UPSTREAM_PRESSURE))).value();
    }

    /** At a pressure, with any isotherm, whatever the storage. */
    public Compressibilities compressibilities(double pressure) {
        double total = get(PORE_COMPRESSIBILITY) + fluid.at(pressure).compressibility();
        double held = fluid.density.at(pressure) * get(POROSITY);
        return new Compressibilities(
                total,
                total + adsorbed(pressure).slope() / held,
                total + withSorption(new Mass(0, 0), pressure).slope() / held);
    }

    /** The time in s in which the matrix follows the fractures, at the start. */
    public double sorptionTime() {
        double factor = storage == Storage.UNSTEADY ? SPHERE_SHAPE_FACTOR : get(SHAPE_FACTOR);
        return matrix(start()).slope() / fluid.density.slope(start()) / (factor * diffusionRate());
    }

    /** D/R², in 1/s. */
    double diffusionRate() {
        return get(DIFFUSION_COEFFICIENT) / Math.pow(get(PARTICLE_RADIUS), 2);
    }

    /** Where all the pressures end, in Pa, by the balance of mass. */
    public double finalPressure() {
        double mass = upstream(get(UPSTREAM_PRESSURE)).value() + beyondUpstream(start());
        double share = new BrentSolver(1e-13, 1e-13, 0)
                .solve(
                        200,
                        u -> {
                            double pressure = start() + u * pulse();
                            return upstream(pressure).value() + beyondUpstream(pressure) - mass;
                        },
                        0,
                        1);
        return start() + share * pulse();
    }

    private double beyondUpstream(double pressure) {
        return downstream(pressure).value()
                + bulkVolume() * (flowing(pressure).value() + matrix(pressure).value());
    }

    /** What is unphysical about it, if anything is. */
    public Optional<String> fault() {
        double room = get(POROSITY) - (storage.hasMatrix() ? get(FRACTURE_POROSITY) : 0);
        if (storage != Storage.NONE && !(adsorbedPorosity() < room)) {
            return Optional.of("the adsorbed phase would fill " + Figures.percent(adsorbedPorosity(), 3)
                    + " of the rock, but the pores that hold it are " + Figures.percent(room, 3));
        }
        return Arrays.stream(Spline.nodes(start(), get(UPSTREAM_PRESSURE), CHECKED_AT))
                .filter(p -> !(flowing(p).slope() > 0)
                        || (storage.hasMatrix() && !(matrix(p).slope() > 0)))
                .mapToObj(p -> "the core would hold less gas as the pressure rises through " + Figures.of(p / 1e6)
                        + " MPa, since the adsorbed phase displaces more than it adds")
                .findFirst();
    }
}
