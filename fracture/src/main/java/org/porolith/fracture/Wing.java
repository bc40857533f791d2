package org.porolith.fracture;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.porolith.fem.model.LumpedModel;

/**
 * The flow in one wing, on cells that stretch with it, for steps of backward Euler. The unknowns are the logarithms of the
 * cells' widths at mid-height, and then of the length.
 */
final class Wing implements LumpedModel {
    /** Leak-off fades where the width falls to this share of the well's, since a closed fracture has nothing to lose. */
    private static final double CLOSED = 5e-4;

    /** The most that one iteration may change a logarithm by. */
    private static final double MOST_CHANGE = 0.7;

    /** The faces, as shares of the length. */
    final double[] faces;

    /** By cell, in the last state that was evaluated: the width in m, and the viscosity in Pa s. */
    final double[] widths;

    final double[] viscosities;

    /** By face: the volume in m³ that leaked off behind it in that step. */
    final double[] leaked;

    final TipPath path;

    /** m. */
    double length;

    /** Into this wing, in m³/s. */
    double rate;

    private final int cells;
    private final double modulus;
    private final double height;
    private final double leakOff;
    /** The time in s at which the simulation's own clock starts. */
    private final double origin;

    private final Runnable afterStep;

    private final double[] volumes;
    private final double[] loss;
    private final double[] lossPerLength;
    /** The derivatives of each cell's drain: by the cell before, its own, the one after, and the length. */
    private final double[] lower;

    private final double[] diagonal;
    private final double[] upper;
    private final double[] border;
    /** Those of the tip's speed, by the last width and by the length. */
    private double speedPerWidth;

    private double speedPerLength;
    private double closedWidth;

    /** The unknowns after the last step, and how they changed for each unit of the logarithm of time. */
    private final double[] accepted;

    private final double[] trend;

    /** Starts at a time in s from the shape without leak-off, with all that has been pumped in it. */
    Wing(Pkn pkn, int cells, double rate, double origin, Runnable afterStep) {
        this.cells = cells;
        this.rate = rate;
        this.origin = origin;
        this.afterStep = afterStep;
        modulus = pkn.rock().planeStrainModulus();
        height = pkn.height();
        leakOff = pkn.leakOffCoefficient();
        // The cells at the tip are a quarter as long as those at the well.
        faces = IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> (double) i / cells)
                .map(s -> s * (1.6 - 0.6 * s))
                .toArray();
        faces[cells] = 1;
        widths = new double[cells];
        viscosities = DoubleStream.generate(pkn::viscosity).limit(cells).toArray();
        volumes = new double[cells];
        lower = new double[cells];
        diagonal = new double[cells];
        upper = new double[cells];
        border = new double[cells];
        leaked = new double[cells + 1];
        loss = new double[cells + 1];
        lossPerLength = new double[cells + 1];
        accepted = new double[cells + 1];
        trend = new double[cells + 1];
        double first = lengthWithoutLeakOff(pkn, rate, origin);
        for (int i = 0; i < cells; i++) {
            double share = Math.pow(1 - faces[i], 4 / 3.0) - Math.pow(1 - faces[i + 1], 4 / 3.0);
            accepted[i] = Math.log(rate * origin * share / (section(1) * first * (faces[i + 1] - faces[i])));
        }
        accepted[cells] = Math.log(first);
        content(accepted, new double[cells + 1]);
        closedWidth = CLOSED * widths[0];
        path = new TipPath(4 * height * leakOff);
        path.add(origin, first);
    }

    /** Near enough for a start, in m. */
    static double lengthWithoutLeakOff(Pkn pkn, double rate, double time) {
        return 0.58
                * Math.pow(
                        pkn.rock().planeStrainModulus()
                                * Math.pow(rate, 3)
                                * Math.pow(time / pkn.height(), 4)
                                / pkn.viscosity(),
                        0.2);
    }

    double[] unknowns() {
        return accepted.clone();
    }

    /** The area in m² of an elliptic section. */
    double section(double width) {
        return Math.PI / 4 * height * width;
    }

    /** In m³. */
    double volume(int cell) {
        return volumes[cell];
    }

    /** The width at the well in m, from the gradient that the rate needs. */
    double wellboreWidth() {
        return Math.pow(
                Math.pow(widths[0], 4) + rate * faces[1] * length / 2 * 512 * viscosities[0] / (Math.PI * modulus),
                0.25);
    }

    /** The share of the length that has closed again. */
    double closedShare() {
        return IntStream.range(0, cells)
                .filter(i -> widths[i] < closedWidth)
                .mapToDouble(i -> faces[i + 1] - faces[i])
                .sum();
    }

    @Override
    public void predict(double time, double[] x) {
        double ahead = Math.log((origin + time) / path.time());
        for (int i = 0; i <= cells; i++) {
            x[i] = accepted[i] + Math.max(-0.1, Math.min(0.1, ahead * trend[i]));
        }
    }

    /** The length counts as the volume of a section of the first cell's size, so that all residuals are alike. */
    @Override
    public void content(double[] x, double[] content) {
        length = Math.exp(x[cells]);
        for (int i = 0; i < cells; i++) {
            widths[i] = Math.exp(x[i]);
            volumes[i] = section(widths[i]) * length * (faces[i + 1] - faces[i]);
            content[i] = volumes[i];
        }
        content[cells] = length * lengthWeight();
    }

    private double lengthWeight() {
        return section(closedWidth / CLOSED);
    }

    @Override
    public void drain(double time, double[] x, double[] drain) {
        double step = origin + time - path.time();
        path.loss(origin + time, length, faces, loss, lossPerLength);
        for (int i = 0; i < cells; i++) {
            double square = widths[i] * widths[i];
            double open = square / (square + closedWidth * closedWidth);
            double lost = open * (loss[i + 1] - loss[i]);
            leaked[i + 1] = leaked[i] + lost;
            drain[i] = lost / step;
            diagonal[i] = 2 * (1 - open) * drain[i];
            border[i] = open * length * (lossPerLength[i + 1] - lossPerLength[i]) / step;
        }
        drain[0] -= rate;
        double speed = (length - path.length()) / step;
        for (int i = 1; i < cells; i++) {
            addFlow(i, speed, length / step, drain);
        }
        drain[cells] = -tipSpeed() * lengthWeight();
    }

    /** Through a face that moves with its share of the tip's speed. */
    private void addFlow(int face, double speed, double speedPerLog, double[] drain) {
        int before = face - 1;
        double conductance = Math.PI
                * modulus
                / (128 * (viscosities[before] + viscosities[face]) * length * (faces[face + 1] - faces[before]));
        double from = conductance * widths[before] * widths[before] * widths[before] * widths[before];
        double to = conductance * widths[face] * widths[face] * widths[face] * widths[face];
        double sweptBefore = faces[face] * section(widths[before]) / 2;
        double swept = faces[face] * section(widths[face]) / 2;
        double flow = from - to - speed * (sweptBefore + swept);
        double byBefore = 4 * from - speed * sweptBefore;
        double byOwn = -4 * to - speed * swept;
        double byLength = to - from - speedPerLog * (sweptBefore + swept);
        drain[before] += flow;
        drain[face] -= flow;
        diagonal[before] += byBefore;
        upper[before] = byOwn;
        lower[face] = -byBefore;
        diagonal[face] -= byOwn;
        border[before] += byLength;
        border[face] -= byLength;
    }

    /** In m/s, from the blend of the tip's two asymptotes W³ = a v + b √v, where W is 4/3 of the last cell's mean. */
    private double tipSpeed() {
        double width = 4 * widths[cells - 1] / 3;
        double size = length * (1 - faces[cells - 1]);
        double a = 96 * viscosities[cells - 1] * height * size / modulus;
        double b = 4096
                * viscosities[cells - 1]
                * height
                * leakOff
                * size
                * Math.sqrt(size)
                / (3 * Math.PI * modulus * width);
        double cube = width * width * width;
        double root = 2 * cube / (b + Math.sqrt(b * b + 4 * a * cube));
        double perCube = 2 * root / (2 * a * root + b);
        speedPerWidth = perCube * (3 * cube + b * root);
        speedPerLength = -perCube * (a * root + 1.5 * b) * root;
        return root * root;
    }

    /** The cells' rows are tridiagonal, with a border for the length. */
    @Override
    public void solve(double tau, double[] b) {
        for (int i = 0; i < cells; i++) {
            diagonal[i] = volumes[i] + tau * diagonal[i];
            border[i] = volumes[i] + tau * border[i];
            if (i > 0) {
                double factor = tau * lower[i] / diagonal[i - 1];
                diagonal[i] -= factor * tau * upper[i - 1];
                border[i] -= factor * border[i - 1];
                b[i] -= factor * b[i - 1];
            }
        }
        double factor = -tau * speedPerWidth / diagonal[cells - 1];
        b[cells] = (b[cells] / lengthWeight() - factor * b[cells - 1])
                / (length - tau * speedPerLength - factor * border[cells - 1]);
        for (int i = cells - 1; i >= 0; i--) {
            b[i] = (b[i] - border[i] * b[cells] - (i + 1 < cells ? tau * upper[i] * b[i + 1] : 0)) / diagonal[i];
        }
        for (int i = 0; i <= cells; i++) {
            b[i] = b[i] > MOST_CHANGE ? MOST_CHANGE : b[i] < -MOST_CHANGE ? -MOST_CHANGE : b[i];
        }
    }

    @Override
    public void stepped(double time, double[] x) {
        double passed = Math.log((origin + time) / path.time());
        for (int i = 0; i <= cells; i++) {
            trend[i] = (x[i] - accepted[i]) / passed;
            accepted[i] = x[i];
        }
        path.add(origin + time, length);
        closedWidth = CLOSED * widths[0];
        afterStep.run();
    }
}
