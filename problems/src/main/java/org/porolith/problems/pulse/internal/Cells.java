package org.porolith.problems.pulse.internal;

import static org.porolith.problems.pulse.internal.Variable.*;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.porolith.fem.model.LumpedModel;

/**
 * A rig as finite volumes: the upstream vessel, the core's cells and the downstream vessel in a row, and then, shell by shell
 * from the centre, each cell's matrix. An unknown is a pressure's share of the pulse. A content is a mass beyond that at the start
 * of the core, over the pulse's rise in density: so it is in m³, and positive for either sign of the pulse.
 */
final class Cells implements LumpedModel {
    private static final int INTERVALS = 256;

    /** How much thinner the shell at the surface is than the one at the centre. */
    private static final double THINNING = 250;

    /** The cells of the core, and the place of the downstream vessel. */
    private final int count;

    final int downstream;

    private final Spline inUpstream;
    private final Spline inDownstream;
    private final Spline flowing;
    private final Spline inMatrix;
    /** What drives the flow, and the diffusion. */
    private final Spline potential;

    private final Spline concentration;

    /** By unknown: its share of the core's volume in m³; 1 for a vessel. */
    private final double[] volumes;
    /** By cell of the row: the conductance to the next. */
    private final double[] links;
    /** By shell: the conductance outwards, per m³ of rock. */
    private final double[] shellLinks;

    /** By unknown, in the last state: the slope of its content, and what drives it, with its slope. */
    private final double[] capacity;

    private final double[] drive;
    private final double[] driveSlope;
    /** By cell of the row: the concentration at its matrix's surface, and its slope. */
    private final double[] surface;

    private final double[] surfaceSlope;
    /** By unknown: its capacity per unit of drive, with what has been eliminated into it. */
    private final double[] gathered;

    /** The core has some cells, and a sphere half as many shells. */
    Cells(Rig rig, int count) {
        this.count = count;
        downstream = count + 1;
        FluidTable fluid = rig.fluid;
        inUpstream = scaled(rig, rig::upstream);
        inDownstream = scaled(rig, rig::downstream);
        flowing = scaled(rig, rig::flowing);
        inMatrix = scaled(rig, rig::matrix);
        concentration = scaled(rig, p -> new Rig.Mass(fluid.density.at(p), fluid.density.slope(p)));
        double slip = rig.get(SLIP_PRESSURE);
        potential = scaled(
                rig,
                p -> new Rig.Mass(
                        fluid.viscous.at(p) + slip * fluid.slipping.at(p),
                        fluid.viscous.slope(p) + slip * fluid.slipping.slope(p)));
        int shells = rig.storage == Storage.UNSTEADY ? count / 2 : rig.storage.hasMatrix() ? 1 : 0;
        volumes = new double[count + 2 + shells * count];
        links = new double[count + 1];
        shellLinks = new double[shells];
        layOutCore(rig);
        layOutShells(rig);
        capacity = new double[volumes.length];
        drive = new double[volumes.length];
        driveSlope = new double[volumes.length];
        gathered = new double[volumes.length];
        surface = new double[count + 2];
        surfaceSlope = new double[count + 2];
    }

    private static Spline scaled(Rig rig, DoubleFunction<Rig.Mass> mass) {
        double rise = rig.fluid.density.at(rig.start() + rig.pulse()) - rig.fluid.density.at(rig.start());
        double first = mass.apply(rig.start()).value();
        double[] values = new double[INTERVALS + 1];
        double[] slopes = new double[INTERVALS + 1];
        for (int i = 0; i <= INTERVALS; i++) {
            Rig.Mass here = mass.apply(rig.start() + rig.pulse() * i / INTERVALS);
            values[i] = (here.value() - first) / rise;
            slopes[i] = here.slope() * rig.pulse() / rise;
        }
        return new Spline(0, 1, values, slopes);
    }

    /** The cells shrink towards both faces, as a cosine does. */
    private void layOutCore(Rig rig) {
        double conductance = rig.get(PERMEABILITY) * rig.area() / (rig.get(RELATIVE_VISCOSITY) * rig.get(LENGTH));
        double before = 0;
        for (int i = 0; i <= count; i++) {
            double width = i == count ? 0 : (Math.cos(Math.PI * i / count) - Math.cos(Math.PI * (i + 1) / count)) / 2;
            volumes[i + 1] = width * rig.bulkVolume();
            links[i] = 2 * conductance / (before + width);
            before = width;
        }
        volumes[0] = 1;
        volumes[downstream] = 1;
    }

    private void layOutShells(Rig rig) {
        int shells = shellLinks.length;
        IntToDoubleFunction face =
                j -> 1 - (Math.pow(THINNING, 1 - (double) Math.min(j, shells) / shells) - 1) / (THINNING - 1);
        for (int j = 0; j < shells; j++) {
            double inner = face.applyAsDouble(j);
            double outer = face.applyAsDouble(j + 1);
            double factor = rig.storage == Storage.UNSTEADY
                    ? 3 * outer * outer / ((face.applyAsDouble(j + 2) - inner) / 2)
                    : rig.get(SHAPE_FACTOR);
            shellLinks[j] = factor * rig.diffusionRate();
            for (int i = 1; i <= count; i++) {
                volumes[shell(j) + i] = volumes[i] * (outer * outer * outer - inner * inner * inner);
            }
        }
    }

    /** What to add to a cell's place for that of one of its shells. */
    private int shell(int j) {
        return downstream + j * count;
    }

    /** The unknowns as the valve opens. */
    double[] start() {
        double[] x = new double[volumes.length];
        x[0] = 1;
        return x;
    }

    /** How fast a vessel's share of the pulse changes, in 1/s, given it and that of the cell beside it. */
    double rate(boolean isUpstream, double own, double beside) {
        return links[isUpstream ? 0 : count]
                * (potential.at(beside) - potential.at(own))
                / (isUpstream ? inUpstream : inDownstream).slope(own);
    }

    @Override
    public void content(double[] x, double[] content) {
        inUpstream.evaluate(x, 0, 1, content, capacity);
        flowing.evaluate(x, 1, downstream, content, capacity);
        inDownstream.evaluate(x, downstream, downstream + 1, content, capacity);
        inMatrix.evaluate(x, downstream + 1, x.length, content, capacity);
        for (int i = 0; i < x.length; i++) {
            content[i] *= volumes[i];
            capacity[i] *= volumes[i];
        }
    }

    @Override
    public void drain(double time, double[] x, double[] drain) {
        potential.evaluate(x, 0, downstream + 1, drive, driveSlope);
        concentration.evaluate(x, downstream + 1, x.length, drive, driveSlope);
        concentration.evaluate(x, 1, shellLinks.length > 0 ? downstream : 1, surface, surfaceSlope);
        Arrays.fill(drain, 0);
        for (int i = 0; i <= count; i++) {
            double flux = links[i] * (drive[i] - drive[i + 1]);
            drain[i] += flux;
            drain[i + 1] -= flux;
        }
        for (int j = 0; j < shellLinks.length; j++) {
            boolean last = j + 1 == shellLinks.length;
            double[] outside = last ? surface : drive;
            int own = shell(j);
            int next = last ? 0 : shell(j + 1);
            for (int i = 1; i <= count; i++) {
                double flux = shellLinks[j] * volumes[i] * (drive[own + i] - outside[next + i]);
                drain[own + i] += flux;
                drain[next + i] -= flux;
            }
        }
    }

    /**
     * In the changes of what drives the flow, each chain is capacities joined by conductances. Eliminating a link passes on a
     * share of its capacity, so nothing is subtracted, and no capacity is lost to round-off however long the step.
     */
    @Override
    public void solve(double tau, double[] b) {
        for (int i = 0; i < b.length; i++) {
            gathered[i] = capacity[i] / driveSlope[i];
        }
        for (int j = 0; j < shellLinks.length; j++) {
            eliminateShell(j, tau, b);
        }
        for (int i = 0; i <= count; i++) {
            double passed = tau * links[i] / (tau * links[i] + gathered[i]);
            gathered[i + 1] += passed * gathered[i];
            b[i + 1] += passed * b[i];
        }
        b[downstream] /= gathered[downstream];
        for (int i = count; i >= 0; i--) {
            b[i] = (b[i] + tau * links[i] * b[i + 1]) / (tau * links[i] + gathered[i]);
        }
        for (int j = shellLinks.length - 1; j >= 0; j--) {
            substituteShell(j, tau, b);
        }
        for (int i = 0; i < b.length; i++) {
            b[i] /= driveSlope[i];
        }
    }

    private void eliminateShell(int j, double tau, double[] b) {
        boolean last = j + 1 == shellLinks.length;
        int own = shell(j);
        int next = last ? 0 : shell(j + 1);
        for (int i = 1; i <= count; i++) {
            double link = tau * shellLinks[j] * volumes[i];
            double passed = link / (link + gathered[own + i]);
            gathered[next + i] += passed * gathered[own + i] * (last ? surfaceSlope[i] / driveSlope[i] : 1);
            b[next + i] += passed * b[own + i];
        }
    }

    private void substituteShell(int j, double tau, double[] b) {
        boolean last = j + 1 == shellLinks.length;
        int own = shell(j);
        int next = last ? 0 : shell(j + 1);
        for (int i = 1; i <= count; i++) {
            double link = tau * shellLinks[j] * volumes[i];
            double outside = b[next + i] * (last ? surfaceSlope[i] / driveSlope[i] : 1);
            b[own + i] = (b[own + i] + link * outside) / (link + gathered[own + i]);
        }
    }
}
