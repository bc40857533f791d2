package org.porolith.fracture.cracks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.fem.model.LumpedModel;
import org.porolith.fem.solver.internal.Dense;

/**
 * The balances of one wing of a wet crack, on cells that stretch with the fluid. The unknowns are the scaled pressures, the
 * logarithm of the wet length, and its advance over a step.
 */
final class Lubrication implements LumpedModel {
    private static final double DIFFERENCE = 1e-7;
    /** The asymptote gives about 1 at the far edge of the last cell. This value cancels most of the first-order error of the length. */
    private static final double TIP_DRAG = 0.45;

    final double[] edges;
    final int cells;
    private final CrackFlow.Setup setup;
    private final double modulus;
    private final double firstLength;
    private final double firstWet;
    /** Pa. Both limits of growth keep the pressure times the root of the length, so that is what is scaled. */
    private final double pressureScale;

    boolean isFilled;
    /** The scales of the step to come, in s and m². The kernel finds the content anew in each step, so they may change. */
    double span = 1;

    double volumeScale = 1;

    private List<Compliance> recent = List.of();
    private double[] last = {};
    private double lastTime;

    Lubrication(CrackFlow.Setup setup, CrackFlow.Start start, int cells) {
        this.setup = setup;
        this.cells = cells;
        edges = IntStream.rangeClosed(0, cells)
                .mapToDouble(k -> Math.sin(k * Math.PI / (2 * cells)))
                .toArray();
        modulus = setup.solid().planeStrainModulus();
        firstLength = start.halfLength();
        firstWet = start.fluidFront();
        isFilled = firstWet >= firstLength;
        DoubleSummaryStatistics fed = setup.injection().rangeUntil(Double.MAX_VALUE);
        double driven = setup.isRate()
                ? Math.pow(
                        12
                                * setup.viscosity()
                                * Math.max(fed.getMax(), -fed.getMin())
                                * Math.pow(modulus, 3)
                                / (firstLength * firstLength),
                        0.25)
                : fed.getMax() - setup.confiningPressure();
        pressureScale =
                Math.max(driven, Math.max(start.wellPressure(), start.frontPressure()) - setup.confiningPressure());
    }

    double[] unknownsOf(CrackFlow.Start start) {
        return IntStream.range(0, cells + 2)
                .mapToDouble(i -> i >= cells
                        ? 0
                        : (start.wellPressure()
                                        + (start.frontPressure() - start.wellPressure()) * centre(i)
                                        - setup.confiningPressure())
                                / pressureScale)
                .toArray();
    }

    double centre(int cell) {
        return (edges[cell] + edges[cell + 1]) / 2;
    }

    /** What some unknowns stand for, in SI; pressures are net. */
    final class State {
        final double halfLength;
        final double front;
        final double[] pressures;
        /** At the edges. */
        final double[] openings;

        final double[] volumes;
        final double intensity;
        private final double advance;

        State(double[] x) {
            double reached = firstWet * Math.exp(x[cells]);
            halfLength = setup.toughness().isPresent() ? reached : firstLength;
            front = isFilled ? halfLength : reached;
            advance = x[cells + 1];
            pressures = MathArrays.scale(pressureScale * Math.sqrt(firstLength / halfLength), Arrays.copyOf(x, cells));
            Compliance compliance = complianceAt(front / halfLength);
            openings = product(compliance.openings, halfLength / modulus);
            volumes = product(compliance.volumes, halfLength * halfLength / modulus);
            intensity = product(new double[][] {compliance.intensities}, Math.sqrt(halfLength))[0];
        }

        private double[] product(double[][] matrix, double factor) {
            double[] sums = new double[matrix.length];
            for (int i = 0; i < sums.length; i++) {
                double sum = 0;
                for (int j = 0; j < cells; j++) {
                    sum += matrix[i][j] * pressures[j];
                }
                sums[i] = factor * sum;
            }
            return sums;
        }

        /** The flow through an edge for each Pa across a distance. */
        private double conductance(int edge, double distance) {
            double opening = passage(edge);
            return opening * opening * opening / (12 * setup.viscosity() * front * distance);
        }

        /** The opening at an edge. Where fluid runs into a nearly shut part that is ragged, so half the mean of the two cells is its floor. */
        double passage(int edge) {
            return edge == 0 || edge == cells
                    ? openings[edge]
                    : Math.max(openings[edge], Math.max(0, meanOpening(edge - 1) + meanOpening(edge)) / 4);
        }

        double meanOpening(int cell) {
            return volumes[cell] / (front * (edges[cell + 1] - edges[cell]));
        }

        /** Into one wing, in m²/s. */
        double inflow(double time) {
            double given = setup.injection().at(time);
            return setup.isRate()
                    ? given / 2
                    : conductance(0, centre(0)) * (given - setup.confiningPressure() - pressures[0]);
        }

        double wellPressure(double time) {
            return setup.isRate()
                    ? pressures[0] + inflow(time) / conductance(0, centre(0))
                    : setup.injection().at(time) - setup.confiningPressure();
        }

        /** That of the fluid at its front, where the pressure is 0, in m/s. */
        double frontSpeed() {
            return conductance(cells, 1 - centre(cells - 1)) * pressures[cells - 1] / openings[cells];
        }

        double volume() {
            return 2 * Arrays.stream(volumes).sum();
        }

        void content(double[] x, double[] content) {
            for (int i = 0; i < cells; i++) {
                content[i] = volumes[i] / volumeScale;
            }
            content[cells] = x[cells];
            content[cells + 1] = 0;
        }

        void drain(double time, double[] drain) {
            double speed = advance * front / span;
            double entering = inflow(time);
            for (int i = 0; i < cells; i++) {
                double leaving = i + 1 == cells
                        ? 0
                        : conductance(i + 1, centre(i + 1) - centre(i)) * (pressures[i] - pressures[i + 1])
                                - passage(i + 1) * edges[i + 1] * speed;
                drain[i] = (leaving - entering) / volumeScale;
                entering = leaving;
            }
            drain[cells] = -advance / span;
            // A tip is still or at its toughness, and never beyond that.
            drain[cells + 1] = (!isFilled
                            ? advance - frontSpeed() * span / front
                            : setup.toughness()
                                    .map(toughness -> Math.min(advance, reserve(toughness)))
                                    .orElse(advance))
                    / span;
        }

        /**
         * How far the tip is from its toughness, as a share. The last cell misses the suction at a moving tip, which by the viscous
         * asymptote adds to the cube of K in proportion to the speed. Without that a tip of
         * little toughness has no definite place.
         */
        private double reserve(double toughness) {
            double drag = TIP_DRAG
                    * modulus
                    * modulus
                    * 12
                    * setup.viscosity()
                    * Math.sqrt(halfLength * (1 - edges[cells - 1]))
                    * halfLength
                    / span;
            double still = Math.pow(toughness, 3);
            return (still + drag * advance - Math.pow(intensity, 3)) / (3 * (still + 0.01 * drag));
        }
    }

    /** The last two are kept, since a slope needs both. */
    private Compliance complianceAt(double wet) {
        Compliance found =
                recent.stream().filter(one -> one.wet == wet).findFirst().orElseGet(() -> new Compliance(edges, wet));
        if (recent.isEmpty() || !found.equals(recent.get(0))) {
            recent = Stream.concat(Stream.of(found), recent.stream().limit(1)).toList();
        }
        return found;
    }

    @Override
    public void content(double[] x, double[] content) {
        new State(x).content(x, content);
    }

    @Override
    public void drain(double time, double[] x, double[] drain) {
        last = x.clone();
        lastTime = time;
        new State(x).drain(time, drain);
    }

    @Override
    public void solve(double tau, double[] b) {
        double[] content = new double[b.length];
        double[] drain = new double[b.length];
        double[] moreContent = new double[b.length];
        double[] moreDrain = new double[b.length];
        content(last, content);
        new State(last).drain(lastTime, drain);
        Dense slopes = new Dense(b.length, b.length);
        for (int j = 0; j < b.length; j++) {
            double[] x = last.clone();
            // The front is moved back, since ahead of it may be the tip.
            x[j] -= DIFFERENCE * (j == cells ? 0.1 : Math.abs(x[j]) + 1e-3);
            State moved = new State(x);
            moved.content(x, moreContent);
            moved.drain(lastTime, moreDrain);
            for (int i = 0; i < b.length; i++) {
                slopes.set(i, j, (moreContent[i] - content[i] + tau * (moreDrain[i] - drain[i])) / (x[j] - last[j]));
            }
        }
        System.arraycopy(slopes.factor().apply(Dense.of(b)).column(0), 0, b, 0, b.length);
    }
}
