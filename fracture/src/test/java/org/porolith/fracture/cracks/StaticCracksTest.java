package org.porolith.fracture.cracks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.*;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.*;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.porolith.materials.Elastic;

class StaticCracksTest {
    private static final Elastic EPOXY = new Elastic(2.7e9, 0.35);
    private static final Elastic ALUMINIUM = new Elastic(23.08 * 2.6e9, 0.3);

    private static StaticCracks.Solution solve(Stress far, double pressure, List<List<Xy>> lines) {
        return new StaticCracks(
                        new StaticCracks.Layer(EPOXY, far),
                        Optional.empty(),
                        lines.stream()
                                .map(line -> new StaticCracks.Crack(line, pressure))
                                .toList())
                .solve();
    }

    @Property(tries = 40, seed = "9")
    void tractionAndStretchAreContinuousAcrossTheInterface(
            @ForAll @DoubleRange(min = 0.05, max = 20) double ratio,
            @ForAll @DoubleRange(min = 0, max = 6.28) double angle,
            @ForAll @DoubleRange(min = -3, max = 3) double x,
            @ForAll boolean above) {
        int side = above ? 1 : -1;
        Elastic other = new Elastic(ratio * EPOXY.youngsModulus(), 0.1);
        Xy centre = new Xy(0.2, 2 + 1.3 * side);
        Piece piece = new Piece(new Curve.Line(centre, centre.plus(Xy.at(angle))), 4, false);
        double[] jumps = {1, 2, -1, 3, 0.5, 1, 2, -2};
        List<Stress> both = Stream.of(1, -1)
                .map(towards -> {
                    double[] sum = new double[Kernel.SIZE];
                    Kernel.apply(
                            new Kernel(EPOXY, other, 2, side)
                                    .summed(piece, new Xy(x, 2 + 1e-11 * side * towards), false),
                            jumps,
                            0,
                            sum);
                    return Stress.of(sum[0], sum[1], sum[2]);
                })
                .toList();
        assertEquals(both.get(0).yy(), both.get(1).yy(), 1e-7 * EPOXY.youngsModulus());
        assertEquals(both.get(0).xy(), both.get(1).xy(), 1e-7 * EPOXY.youngsModulus());
        assertEquals(stretch(EPOXY, both.get(0)), stretch(other, both.get(1)), 1e-6);
    }

    private static double stretch(Elastic solid, Stress stress) {
        return (stress.xx() - solid.poissonRatio() / (1 - solid.poissonRatio()) * stress.yy())
                / solid.planeStrainModulus();
    }

    @Property(tries = 25, seed = "10")
    void aStraightCrackFeelsOnlyTheTractionOnItsPlane(
            @ForAll @DoubleRange(min = 0, max = 6.28) double angle,
            @ForAll @DoubleRange(min = 0.01, max = 500) double half,
            @ForAll @DoubleRange(min = -5, max = 5) double xx) {
        Xy centre = new Xy(700, -40);
        Xy arm = Xy.at(angle).times(half);
        for (StaticCracks.Tip tip : solve(
                        new Stress(xx, 0, 0), 6, List.of(List.of(centre.minus(arm), centre.plus(arm))))
                .tips()) {
            assertEquals(6 + xx * Math.pow(Math.sin(angle), 2), tip.k1() / Math.sqrt(Math.PI * half), 1e-6);
            assertEquals(-xx * Math.sin(angle) * Math.cos(angle), tip.k2() / Math.sqrt(Math.PI * half), 1e-6);
        }
    }

    /** Cook and Erdogan (1972), with the centre at 1.25 half-lengths from the interface. */
    @Test
    void aStiffNeighbourShieldsATipAndASoftOneDrawsIt() {
        List<StaticCracks.Crack> crack =
                List.of(new StaticCracks.Crack(List.of(new Xy(0, 0.25), new Xy(0, 2.25)), 1 / Math.sqrt(Math.PI)));
        assertArrayEquals(new double[] {0.7838, 0.9165}, intensities(EPOXY, ALUMINIUM, crack), 2e-4);
        assertArrayEquals(new double[] {1.3389, 1.1283}, intensities(ALUMINIUM, EPOXY, crack), 2e-4);
    }

    private static double[] intensities(Elastic upper, Elastic lower, List<StaticCracks.Crack> cracks) {
        return new StaticCracks(
                        new StaticCracks.Layer(upper, Stress.ZERO),
                        Optional.of(new StaticCracks.Below(0, lower, 0)),
                        cracks)
                .solve().tips().stream().mapToDouble(StaticCracks.Tip::k1).toArray();
    }

    /** A star of four equal arms under pressure has 0.8636 of a straight crack's K (Stallybrass, 1969). */
    @Test
    void cracksThatCrossAreJoined() {
        List<StaticCracks.Tip> tips = solve(
                        Stress.ZERO,
                        1,
                        List.of(List.of(new Xy(-1, -1), new Xy(1, 1)), List.of(new Xy(-1, 1), new Xy(1, -1))))
                .tips();
        assertEquals(4, tips.size());
        tips.forEach(tip -> assertEquals(0.8636, tip.k1() / Math.sqrt(Math.PI * Math.sqrt(2)), 5e-4));
    }

    @Test
    void theWorkOfThePressureOnAKinkedCrackGrowsByItsEnergyRelease() {
        DoubleFunction<StaticCracks.Solution> kinked = leg -> solve(
                Stress.ZERO,
                1e6,
                List.of(List.of(new Xy(-2, 0), new Xy(0, 0), Xy.at(1).times(leg))));
        StaticCracks.Tip tip = kinked.apply(1).tips().get(1);
        double released = (tip.k1() * tip.k1() + tip.k2() * tip.k2()) / EPOXY.planeStrainModulus();
        assertEquals(
                released,
                1e6 * (kinked.apply(1.02).volume() - kinked.apply(0.98).volume()) / 2 / 0.04,
                3e-3 * released);
    }
}
