package org.porolith.materials;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.material.Yielding;
import org.porolith.fem.solver.SolveFailure;

/**
 * Modified Cam clay by backward Euler. Both pressures follow their exponentials exactly, and the shear modulus goes with the
 * secant bulk modulus of the step. Here p and changes of volume are positive in compression. The state is the
 * {@link PlasticStrain}, then pc.
 */
final class CamClayLaw implements SolidLaw {
    private static final int PC = PlasticStrain.SIZE;

    /** The exponent of p in a step is held below this, so that a wild iterate gives a number. */
    private static final double MOST_GROWTH = 40;

    private final double slope;
    private final double preconsolidation;
    /** d ln p per elastic change of volume, and d ln pc per plastic one. */
    private final double stiffening;

    private final double hardening;
    /** G/K. */
    private final double shearRatio;

    private final Stiffness elastic;

    CamClayLaw(ModifiedCamClay clay) {
        slope = clay.criticalStateSlope();
        preconsolidation = clay.preconsolidationPressure();
        stiffening = (1 + clay.voidRatio()) / clay.swellingSlope();
        hardening = (1 + clay.voidRatio()) / (clay.compressionSlope() - clay.swellingSlope());
        shearRatio = 1.5 * (1 - 2 * clay.poissonRatio()) / (1 + clay.poissonRatio());
        elastic = new Moduli(stiffening * preconsolidation, shearRatio * stiffening * preconsolidation).stiffness();
    }

    /** At the preconsolidation pressure. */
    @Override
    public Stiffness elasticStiffness() {
        return elastic;
    }

    @Override
    public int stateSize() {
        return PC + 1;
    }

    @Override
    public boolean isIsotropic() {
        return true;
    }

    @Override
    public boolean yields() {
        return true;
    }

    @Override
    public Yielding yielding(double[] state) {
        return PlasticStrain.withoutDamage(state);
    }

    @Override
    public void initialise(MaterialPoint point) {
        Tensor stress = Tensor.of(point.stress, 0);
        double p = -stress.mean();
        if (!(p > 0)) {
            throw new SolveFailure("Cam clay has no stiffness until it is under an effective pressure");
        }
        double q = q(stress.deviator());
        point.state[PC] = Math.max(preconsolidation, p + q * q / (slope * slope * p));
    }

    @Override
    public void update(MaterialPoint point) {
        Step step = new Step(point);
        if (step.isOutside()) {
            step.returnToSurface();
        }
        step.finish(point);
    }

    private static double q(Tensor deviator) {
        return Math.sqrt(1.5 * deviator.dot(deviator));
    }

    /** A step, at some plastic change of volume. */
    private final class Step {
        private final double oldP;
        private final double oldPc;
        private final Tensor oldDeviator;
        private final double compaction;
        private final Tensor distortion;
        private double plastic;
        private double multiplier;
        private double p;
        private double pc;
        private double shearModulus;
        private Tensor trial = Tensor.ZERO;

        Step(MaterialPoint point) {
            Tensor stress = Tensor.of(point.stress, 0);
            Tensor strain = MaterialPoint.strainTensor(point.strainIncrement, 0);
            oldP = -stress.mean();
            oldPc = point.state[PC];
            oldDeviator = stress.deviator();
            compaction = Math.max(-MOST_GROWTH / stiffening, Math.min(MOST_GROWTH / stiffening, -3 * strain.mean()));
            distortion = strain.deviator();
            moveTo(0);
        }

        private void moveTo(double plasticCompaction) {
            plastic = plasticCompaction;
            double growth = stiffening * (compaction - plastic);
            p = oldP * Math.exp(growth);
            pc = oldPc * Math.exp(hardening * plastic);
            shearModulus = shearRatio * stiffening * oldP * (growth == 0 ? 1 : Math.expm1(growth) / growth);
            trial = oldDeviator.plus(2 * shearModulus, distortion);
        }

        boolean isOutside() {
            return Math.pow(q(trial) / slope, 2) - p * (pc - p) > YieldSurface.ON_SURFACE * p * pc;
        }

        /**
         * A place on the ellipse, as an angle from its tip, fixes p/pc and so the plastic change of volume. The flow is normal
         * somewhere between the trial stress's p/pc and the critical state.
         */
        void returnToSurface() {
            double ratio = p / pc;
            double start = 2 * Math.acos(Math.sqrt(Math.min(1, ratio)));
            UnivariateFunction askew = angle -> {
                moveTo(Math.log(ratio / Math.pow(Math.cos(angle / 2), 2)) / (stiffening + hardening));
                double q = slope * pc * Math.sin(angle) / 2;
                double shear = (q(trial) - q) / (3 * shearModulus);
                double byP = slope * slope * (2 * p - pc);
                multiplier = (plastic * byP + shear * 2 * q) / (byP * byP + 4 * q * q);
                return (plastic * 2 * q - shear * byP) / pc;
            };
            double atStart = askew.value(start);
            double atCritical = askew.value(Math.PI / 2);
            double angle = atStart * atCritical < 0
                    ? new BrentSolver(1e-16, 1e-16, 0)
                            .solve(500, askew, Math.min(start, Math.PI / 2), Math.max(start, Math.PI / 2))
                    : Math.abs(atStart) < Math.abs(atCritical) ? start : Math.PI / 2;
            askew.value(angle);
        }

        void finish(MaterialPoint point) {
            double shrink = 1 + 6 * shearModulus * multiplier;
            Tensor deviator = Tensor.ZERO.plus(1 / shrink, trial);
            System.arraycopy(deviator.plus(-1, Tensor.isotropic(p)).toArray(), 0, point.stress, 0, 6);
            point.state[PC] = pc;
            PlasticStrain.add(
                    MaterialPoint.engineering(Tensor.isotropic(-plastic / 3).plus(3 * multiplier, deviator)),
                    0,
                    point.state,
                    0);
            Change byPlastic = change(Tensor.ZERO, 1, 0, deviator);
            Change byMultiplier = change(Tensor.ZERO, 0, 1, deviator);
            double determinant = byPlastic.flow() * byMultiplier.surface() - byMultiplier.flow() * byPlastic.surface();
            for (int j = 0; j < 6; j++) {
                double[] unit = new double[6];
                unit[j] = 1;
                Change direct = change(MaterialPoint.strainTensor(unit, 0), 0, 0, deviator);
                Tensor column = direct.stress();
                if (multiplier != 0) {
                    column = column.plus(
                                    (byMultiplier.flow() * direct.surface() - direct.flow() * byMultiplier.surface())
                                            / determinant,
                                    byPlastic.stress())
                            .plus(
                                    (direct.flow() * byPlastic.surface() - byPlastic.flow() * direct.surface())
                                            / determinant,
                                    byMultiplier.stress());
                }
                double[] entries = column.toArray();
                for (int i = 0; i < 6; i++) {
                    point.tangent[6 * i + j] = entries[i];
                }
            }
        }

        /** What small changes of the strain, of the plastic compaction and of the multiplier do. */
        private Change change(Tensor strain, double ofPlastic, double ofMultiplier, Tensor deviator) {
            double growth = stiffening * (compaction - plastic);
            double ofGrowth = stiffening * (-3 * strain.mean() - ofPlastic);
            double ofP = p * ofGrowth;
            double ofPc = pc * hardening * ofPlastic;
            double secantSlope = Math.abs(growth) < 1e-4
                    ? 0.5 + growth / 3
                    : (Math.exp(growth) - Math.expm1(growth) / growth) / growth;
            double ofModulus = shearRatio * stiffening * oldP * secantSlope * ofGrowth;
            double shrink = 1 + 6 * shearModulus * multiplier;
            Tensor ofDeviator = Tensor.ZERO
                    .plus(2 * shearModulus / shrink, strain.deviator())
                    .plus(2 * ofModulus / shrink, distortion)
                    .plus(-6 * (ofModulus * multiplier + shearModulus * ofMultiplier) / shrink, deviator);
            double squared = slope * slope;
            return new Change(
                    ofDeviator.plus(-1, Tensor.isotropic(ofP)),
                    ofPlastic - squared * (ofMultiplier * (2 * p - pc) + multiplier * (2 * ofP - ofPc)),
                    3 * deviator.dot(ofDeviator) + squared * ((2 * p - pc) * ofP - p * ofPc));
        }
    }

    /** Changes of the stress, and of the residuals of the flow rule and of the yield function. */
    private record Change(Tensor stress, double flow, double surface) {}
}
