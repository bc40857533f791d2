package org.porolith.fracture.cracks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.fem.solver.internal.Dense;

/** The jumps of cracks whose faces cannot overlap, and that slide against friction. */
final class Contact {
    /** After so many passes only the first element that is wrong changes, which ends most cycles. */
    private static final int BOLD_PASSES = 25;
    /** After so many, an element that is still wrong is closed, then stuck, and stays so. */
    private static final int MOST_PASSES = 120;

    private static final double MOST_HELD = 0.02;
    private static final double SLACK = 1e-9;

    enum Mode {
        OPEN,
        STUCK,
        FORWARDS,
        BACKWARDS
    }

    /** A slip and an opening for each element. */
    final double[] jumps;

    final Mode[] modes;
    /** Where elements had to be held. */
    final List<Xy> held = new ArrayList<>();

    private final Structure structure;
    private final Leg[] legs;
    private final double[] open;
    private final double[] slipped;
    /** What the faces exert on each other: a shear and a normal stress for each element. */
    private final double[] tractions;

    /** The slip that sticking keeps, and the modes to start from, are by element, and may stop short. */
    Contact(Structure structure, Structure.Loads loads, double[] slipped, Mode[] guess) {
        this.structure = structure;
        int count = structure.size() / 2;
        legs = structure.legs().stream()
                .flatMap(leg -> Collections.nCopies(leg.piece().count, leg).stream())
                .toArray(Leg[]::new);
        open = structure.openJumps(loads);
        this.slipped = Arrays.copyOf(slipped, count);
        modes = IntStream.range(0, count)
                .mapToObj(e -> e < guess.length ? guess[e] : Mode.OPEN)
                .toArray(Mode[]::new);
        jumps = new double[2 * count];
        tractions = new double[2 * count];
        for (int pass = 0; ; pass++) {
            solve();
            double slack = SLACK * Arrays.stream(open).map(Math::abs).max().orElse(0);
            Mode[] wanted =
                    IntStream.range(0, count).mapToObj(e -> wanted(e, slack)).toArray(Mode[]::new);
            int[] wrong =
                    IntStream.range(0, count).filter(e -> wanted[e] != modes[e]).toArray();
            if (wrong.length == 0) {
                return;
            }
            if (pass >= MOST_PASSES && hold(wrong, wanted)) {
                return;
            }
            // A pass at random now and then breaks the cycles that friction allows even so.
            Random random = new Random(pass);
            for (int i = 0; i < wrong.length && pass < MOST_PASSES; i++) {
                boolean changes = pass < BOLD_PASSES || (pass % 2 == 0 ? random.nextBoolean() : i == 0);
                modes[wrong[i]] = changes ? wanted[wrong[i]] : modes[wrong[i]];
            }
        }
    }

    /** Returns true once nothing is left to hold. */
    private boolean hold(int[] wrong, Mode[] wanted) {
        int[] loose = Arrays.stream(wrong).filter(e -> modes[e] != Mode.STUCK).toArray();
        Arrays.stream(loose).forEach(e -> modes[e] = modes[e] == Mode.OPEN ? wanted[e] : Mode.STUCK);
        if (loose.length == 0) {
            Arrays.stream(wrong).mapToObj(e -> legs[e].piece().curve.at(0.5)).forEach(held::add);
            if (wrong.length > Math.max(Growth.ELEMENTS, MOST_HELD * modes.length)) {
                throw new SolveFailure("the contact of the crack at " + held.get(0)
                        + " did not settle; try another refinement or increment");
            }
        }
        return loose.length == 0;
    }

    private static int sign(Mode mode) {
        return mode == Mode.FORWARDS ? 1 : -1;
    }

    private void solve() {
        Dense compliance = structure.compliance;
        int[] closed = IntStream.range(0, 2 * modes.length)
                .filter(i -> modes[i / 2] != Mode.OPEN)
                .toArray();
        Dense matrix = new Dense(closed.length, closed.length);
        Dense right = new Dense(closed.length, 1);
        for (int j = 0; j < closed.length; j++) {
            for (int i = 0; i < closed.length; i++) {
                matrix.set(
                        i,
                        j,
                        closed[i] % 2 == 1 || modes[closed[i] / 2] == Mode.STUCK
                                ? compliance.get(closed[i], closed[j])
                                : 0);
            }
        }
        for (int i = 0; i < closed.length; i += 2) {
            int e = closed[i] / 2;
            right.set(i + 1, 0, -open[2 * e + 1]);
            if (modes[e] == Mode.STUCK) {
                right.set(i, 0, slipped[e] - open[2 * e]);
            } else {
                double scale = softness(e);
                matrix.set(i, i, scale);
                matrix.set(i, i + 1, scale * sign(modes[e]) * legs[e].friction());
                right.set(i, 0, scale * sign(modes[e]) * legs[e].cohesion());
            }
        }
        double[] solved = matrix.factor().apply(right).column(0);
        Arrays.fill(tractions, 0);
        IntStream.range(0, closed.length).forEach(i -> tractions[closed[i]] = solved[i]);
        System.arraycopy(
                closed.length == 0
                        ? open
                        : Dense.of(open).add(1, compliance, Dense.of(tractions)).column(0),
                0,
                jumps,
                0,
                jumps.length);
        IntStream.range(0, modes.length).filter(e -> modes[e] != Mode.OPEN).forEach(e -> jumps[2 * e + 1] = 0);
    }

    /** An element's own, in m/Pa. */
    private double softness(int element) {
        return Math.abs(structure.compliance.get(2 * element + 1, 2 * element + 1));
    }

    /** One that would slide the other way sticks first. The slack is a jump that counts as none. */
    private Mode wanted(int e, double slack) {
        double pressure = -tractions[2 * e + 1];
        double stressSlack = slack / softness(e);
        double slip = jumps[2 * e] - slipped[e];
        double limit = legs[e].cohesion() + legs[e].friction() * pressure;
        return switch (modes[e]) {
            case OPEN ->
                jumps[2 * e + 1] >= -slack
                        ? Mode.OPEN
                        : Math.abs(slip) > legs[e].cohesion() * softness(e) - legs[e].friction() * jumps[2 * e + 1]
                                ? sliding(slip)
                                : Mode.STUCK;
            case STUCK ->
                pressure < -stressSlack
                        ? Mode.OPEN
                        : Math.abs(tractions[2 * e]) > limit + stressSlack ? sliding(tractions[2 * e]) : Mode.STUCK;
            case FORWARDS, BACKWARDS ->
                pressure < -stressSlack ? Mode.OPEN : sign(modes[e]) * slip < -slack ? Mode.STUCK : modes[e];
        };
    }

    private static Mode sliding(double way) {
        return way > 0 ? Mode.FORWARDS : Mode.BACKWARDS;
    }

    double[] slips() {
        return IntStream.range(0, modes.length).mapToDouble(e -> jumps[2 * e]).toArray();
    }
}
