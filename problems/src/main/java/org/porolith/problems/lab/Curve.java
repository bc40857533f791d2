package org.porolith.problems.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.material.Yielding;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.materials.Solid;
import org.porolith.materials.Specimen;

/** One specimen's way through the legs of its test. */
final class Curve {
    /** The points that a leg is divided into. */
    static final int POINTS = 100;

    /** A stress that gains this share of itself over a leg's last twentieth has not levelled off. */
    private static final double RISING = 5e-4;

    /** The state at one point of a leg, both counted from 1. Stresses are in Pa. */
    record Point(
            Curve curve,
            int leg,
            int point,
            Tensor strain,
            double axialStress,
            double deviatoricStress,
            Yielding yielding) {}

    final String name;
    final TestKeys test;
    /** Pa. */
    final double pressure;
    /** rad. */
    final double angle;

    final List<Point> points = new ArrayList<>();
    /** Why it stopped early, if it did. */
    Optional<String> failure = Optional.empty();

    private Specimen.Peak peak = new Specimen.Peak(0, 0);

    Curve(String name, TestKeys test, double pressure, double angle) {
        this.name = name;
        this.test = test;
        this.pressure = pressure;
        this.angle = angle;
    }

    boolean isHydrostatic() {
        return test.type() == TestKeys.Type.HYDROSTATIC;
    }

    /** Whether it has a row in the table of strengths. */
    boolean hasStrength() {
        return !isHydrostatic() && failure.isEmpty();
    }

    void run(Solid solid) {
        int leg = 1;
        try {
            Specimen specimen = new Specimen(solid, pressure, angle);
            record(specimen, 1, 0);
            double from = isHydrostatic() ? pressure : 0;
            for (double to : test.ends()) {
                int steps = Bench.steps(isHydrostatic() ? 0 : to - from, 1.0 / POINTS);
                for (int point = 1; point <= POINTS; point++) {
                    double target = from + (to - from) * point / POINTS;
                    if (isHydrostatic()) {
                        specimen.pressTo(target, steps);
                    } else {
                        specimen.strainTo(target, steps);
                    }
                    record(specimen, leg, point);
                }
                from = to;
                leg++;
            }
            peak = sign() > 0 ? specimen.compressivePeak() : specimen.tensilePeak();
        } catch (SolveFailure e) {
            failure = Optional.of("in leg " + leg + ": " + e.getMessage()
                    + (isHydrostatic() ? ", so the load has most likely passed the specimen's limit" : ""));
        }
    }

    private void record(Specimen specimen, int leg, int point) {
        points.add(new Point(
                this,
                leg,
                point,
                specimen.strain(),
                specimen.stress().zz(),
                specimen.deviatoricStress(),
                specimen.yielding()));
    }

    /** 1 if the test compresses, -1 if it extends. */
    int sign() {
        return test.type() == TestKeys.Type.TENSION ? -1 : 1;
    }

    Specimen.Peak peak() {
        return peak;
    }

    /** The secant to the first point, in Pa. */
    double initialModulus() {
        return -points.get(1).deviatoricStress() / points.get(1).strain().zz();
    }

    /** Whether its largest stress comes at the end of a leg, without a plateau. That is no strength. */
    boolean isStillRising() {
        return IntStream.rangeClosed(1, test.ends().size()).anyMatch(leg -> {
            double end = sign() * points.get(leg * POINTS).deviatoricStress();
            double before = sign() * points.get(leg * POINTS - POINTS / 20).deviatoricStress();
            double justBefore = sign() * points.get(leg * POINTS - 1).deviatoricStress();
            return end >= peak.stress() * (1 - 1e-6) && end - before > RISING * end && end - justBefore > 1e-6 * end;
        });
    }
}
