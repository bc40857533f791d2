package org.porolith.materials;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.meshes.internal.Mapping;

/**
 * A shear envelope with a tension cut-off, in the principal stresses σ1 ≥ σ2 ≥ σ3. Its edges are not rounded.
 *
 * <p>An edge is where the order of the stresses would change. So σ2 ≤ σ1 and σ3 ≤ σ2 count as two more planes, with associated
 * flow; that is the same as flow on both faces of the edge. Each set of planes that can meet is tried in turn, until the
 * stress is admissible and no flow runs backwards.
 */
final class PrincipalSurface implements YieldSurface {
    /**
     * The yield function {@code friction σ1 + scale ((σ1 - σ3)/unit)^power - limit}.
     *
     * @param friction 0 or more
     * @param scale in Pa
     * @param unit in Pa
     * @param power 1 or more
     * @param limit in Pa
     */
    record Envelope(double friction, double scale, double unit, double power, double limit) {
        /** One that no stress reaches. */
        static final Envelope NONE = new Envelope(0, 0, 1, 1, 1);

        static Envelope mohrCoulomb(double cohesion, double frictionAngle) {
            double sin = Math.sin(frictionAngle);
            return new Envelope(sin, (1 - sin) / 2, 1, 1, cohesion * Math.cos(frictionAngle));
        }

        /** The tension in Pa at which it closes; infinite without friction. */
        double apex() {
            return limit / friction;
        }

        double excess(double[] s) {
            return friction * s[0] + rise(s) * (s[0] - s[2]) / power - limit;
        }

        /** The derivative of the second term by σ1 - σ3. */
        double rise(double[] s) {
            return scale * power / unit * (power == 1 ? 1 : Math.pow(Math.max(0, s[0] - s[2]) / unit, power - 1));
        }

        double[] gradient(double[] s) {
            return new double[] {friction + rise(s), 0, -rise(s)};
        }
    }

    private record Planes(boolean shear, boolean tension, boolean upperEdge, boolean lowerEdge) {}

    private static final List<Planes> SHEAR = List.of(
            new Planes(true, false, false, false),
            new Planes(true, false, true, false),
            new Planes(true, false, false, true));

    private static final List<Planes> TENSION = List.of(
            new Planes(false, true, false, false),
            new Planes(false, true, true, false),
            new Planes(true, true, false, false),
            new Planes(true, true, true, false),
            new Planes(true, true, false, true));

    private static final double[] CUT_OFF = {1, 0, 0};
    private static final double[] UPPER_EDGE = {-1, 1, 0};
    private static final double[] LOWER_EDGE = {0, -1, 1};

    /** The cubic's roots are quick, but lose half their digits where two are close. */
    private static final double SURELY_INSIDE = 1e-6;

    private final Moduli moduli;
    private final Envelope envelope;
    private final double[] flow;
    private final double tension;
    private final List<Planes> sets;

    /** The potential is Mohr-Coulomb's, with a dilation angle in rad. The tensile strength is in Pa. */
    PrincipalSurface(Moduli moduli, Envelope envelope, double dilationAngle, Optional<Double> tensileStrength) {
        this.moduli = moduli;
        this.envelope = envelope;
        double sin = Math.sin(dilationAngle);
        flow = new double[] {(1 + sin) / 2, 0, -(1 - sin) / 2};
        tension = Math.min(envelope.apex(), tensileStrength.orElse(Double.POSITIVE_INFINITY));
        sets = tension < envelope.apex()
                ? Stream.concat(SHEAR.stream(), TENSION.stream()).toList()
                : SHEAR;
    }

    @Override
    public Optional<Return> returnOf(Tensor trial) {
        double[] rough = trial.principal();
        double size = Math.abs(rough[0]) + Math.abs(rough[2]);
        if (isAdmissible(rough, -SURELY_INSIDE * size)) {
            return Optional.empty();
        }
        Axes axes = trial.principalAxes();
        Tensor diagonal = axes.componentsOf(trial);
        double[] start = {diagonal.xx(), diagonal.yy(), diagonal.zz()};
        if (isAdmissible(start, ON_SURFACE * size)) {
            return Optional.empty();
        }
        for (Planes planes : sets) {
            Attempt attempt = new Attempt(start);
            if (attempt.reaches(planes, 10 * ON_SURFACE * size)) {
                return Optional.of(attempt.turnedBack(axes));
            }
        }
        if (Double.isInfinite(tension)) {
            throw new SolveFailure("a stress could not be returned to the yield surface");
        }
        return Optional.of(Return.apex(tension));
    }

    private boolean isAdmissible(double[] s, double margin) {
        return envelope.excess(s) <= margin && s[0] - tension <= margin;
    }

    /** The return to one set of planes. */
    private final class Attempt {
        private final double[] trial;
        private final double[] stress;
        /** The derivative of the stresses by the trial ones, by row, as far as the planes so far hold. */
        private final double[][] slope = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

        Attempt(double[] trial) {
            this.trial = trial;
            stress = trial.clone();
        }

        boolean reaches(Planes planes, double margin) {
            if (planes.upperEdge()) {
                reachPlane(UPPER_EDGE, 0);
            }
            if (planes.lowerEdge()) {
                reachPlane(LOWER_EDGE, 0);
            }
            if (planes.tension()) {
                reachPlane(CUT_OFF, tension);
            }
            double shear = planes.shear() ? reachEnvelope(margin / 100) : 0;
            // What is left of the plastic strain is the planes' flows, here times 2G.
            Tensor plastic = moduli.strainUnder(
                    Tensor.diagonal(trial[0] - stress[0], trial[1] - stress[1], trial[2] - stress[2]));
            double twiceG = 2 * moduli.shear();
            double lower = twiceG * (plastic.zz() - shear * flow[2]);
            double upper = twiceG * plastic.yy() + lower;
            double opening = twiceG * (plastic.xx() - shear * flow[0]) + upper;
            return Math.min(Math.min(lower, upper), Math.min(opening, twiceG * shear)) >= -margin
                    && Math.max(stress[1] - stress[0], stress[2] - stress[1]) <= margin
                    && isAdmissible(stress, margin);
        }

        private void reachPlane(double[] normal, double limit) {
            double[] direction = relaxation(normal);
            move((Mapping.dot(normal, stress) - limit) / Mapping.dot(normal, direction), direction);
            keepOn(normal, direction);
        }

        /** Returns the multiplier. The yield function is convex along the way, so Newton's method cannot overshoot. */
        private double reachEnvelope(double tolerance) {
            double[] direction = relaxation(flow);
            double multiplier = 0;
            for (int i = 0; i < 50 && (i == 0 || Math.abs(envelope.excess(stress)) > tolerance); i++) {
                double step = envelope.excess(stress) / Mapping.dot(envelope.gradient(stress), direction);
                move(step, direction);
                multiplier += step;
            }
            keepOn(envelope.gradient(stress), direction);
            return multiplier;
        }

        /** How the stresses fall under a unit of plastic strain, while they stay on the planes so far. */
        private double[] relaxation(double[] strain) {
            double volume = moduli.lame() * (strain[0] + strain[1] + strain[2]);
            double[] direction = new double[3];
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    direction[i] += slope[i][j] * (volume + 2 * moduli.shear() * strain[j]);
                }
            }
            return direction;
        }

        private void move(double multiplier, double[] direction) {
            for (int i = 0; i < 3; i++) {
                stress[i] -= multiplier * direction[i];
            }
        }

        private void keepOn(double[] normal, double[] direction) {
            double stiffness = Mapping.dot(normal, direction);
            for (int j = 0; j < 3; j++) {
                double multiplier =
                        (normal[0] * slope[0][j] + normal[1] * slope[1][j] + normal[2] * slope[2][j]) / stiffness;
                for (int i = 0; i < 3; i++) {
                    slope[i][j] -= multiplier * direction[i];
                }
            }
        }

        Return turnedBack(Axes axes) {
            Axes back = axes.inverse();
            double xy = turning(0, 1);
            double yz = turning(1, 2);
            double xz = turning(0, 2);
            return new Return(back.componentsOf(Tensor.diagonal(stress[0], stress[1], stress[2])), change -> {
                Tensor own = axes.componentsOf(change);
                double[] normal = {own.xx(), own.yy(), own.zz()};
                return back.componentsOf(new Tensor(
                        Mapping.dot(slope[0], normal),
                        Mapping.dot(slope[1], normal),
                        Mapping.dot(slope[2], normal),
                        xy * own.xy(),
                        yz * own.yz(),
                        xz * own.xz()));
            });
        }

        /** A shear stress only turns the principal axes, so it is passed on as the difference of the two stresses is. */
        private double turning(int i, int j) {
            double gap = trial[i] - trial[j];
            return gap > 1e-9 * (Math.abs(trial[0]) + Math.abs(trial[2]))
                    ? (stress[i] - stress[j]) / gap
                    : (slope[i][i] - slope[i][j] - slope[j][i] + slope[j][j]) / 2;
        }
    }
}
