package org.porolith.materials;

import java.util.Arrays;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.material.Yielding;
import org.porolith.fem.material.internal.MixedControl;
import org.porolith.fem.material.internal.Root;
import org.porolith.fem.solver.SolveFailure;

/**
 * Runs the {@link MicroplaneStep} in short pieces of a strain increment, and scales a tensile crack to its cell.
 *
 * <p>A crack takes up one cell, whatever its size (Bažant and Oh, 1983). So once a point has passed its peak under a mean
 * tension, the planes get r times the cell's further inelastic strain, where r is the cell's width across the crack over the
 * band's. The crack then dissipates the same energy per area in any cell.
 */
final class MicroplaneLaw implements SolidLaw {
    /** After the planes' state: the {@link PlasticStrain}, r or 0 before the crack, and six numbers of scratch. */
    private static final int PLASTIC = MicroplaneStep.SIZE;

    private static final int CRACK = PLASTIC + PlasticStrain.SIZE;
    private static final int SCRATCH = CRACK + 1;

    /** The length of a piece, over k1. It moves the strengths of the presets by under 0.5 %. */
    private static final double PIECE = 0.25;

    /** A longer increment gets longer pieces. It is most likely a wild iterate. */
    private static final int MOST_PIECES = 100;

    /** The equivalent inelastic strain, over k1, from which a point counts as yielded: an unconfined specimen is then near its peak. */
    private static final double YIELDED = 12;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Start(double[] stress, double[] state) {}

    private final MicroplaneStep step;
    private final Stiffness elastic;
    private final double[] compliance = new double[36];
    private final double strainScale;
    private final double bandWidth;
    private final SolidLaw unscaled = new Unscaled();
    /** The last initial state, since most bodies have the same one at every point. */
    private volatile Start last = new Start(new double[6], new double[SCRATCH + 6]);

    MicroplaneLaw(Microplane keys, Axes fabric) {
        step = new MicroplaneStep(keys, fabric);
        elastic = keys.elastic().law(fabric);
        strainScale = keys.strainScale();
        bandWidth = keys.crackBandWidth();
        for (int j = 0; j < 6; j++) {
            double[] unit = new double[6];
            unit[j] = 1;
            System.arraycopy(
                    MaterialPoint.engineering(elastic.strainUnder(Tensor.of(unit, 0))), 0, compliance, 6 * j, 6);
        }
    }

    @Override
    public Stiffness elasticStiffness() {
        return elastic;
    }

    @Override
    public int stateSize() {
        return SCRATCH + 6;
    }

    @Override
    public boolean hasTangent() {
        return false;
    }

    @Override
    public boolean yields() {
        return true;
    }

    @Override
    public Yielding yielding(double[] state) {
        double equivalent = state[PLASTIC + 6];
        return new Yielding(
                MaterialPoint.strainTensor(state, PLASTIC),
                equivalent,
                Math.min(1, state[MicroplaneStep.DAMAGE]),
                equivalent > YIELDED * strainScale || state[CRACK] > 0);
    }

    /** The planes' stresses depend on the path, which is taken to have been a straight one from no stress. */
    @Override
    public void initialise(MaterialPoint point) {
        Start known = last;
        if (!Arrays.equals(known.stress(), point.stress)) {
            known = new Start(point.stress.clone(), loadedTo(point.stress));
            last = known;
        }
        System.arraycopy(known.state(), 0, point.state, 0, known.state().length);
    }

    private double[] loadedTo(double[] stress) {
        double[] change = new double[6];
        Root.multiply(compliance, stress, change);
        int steps = (int) Math.min(1000, Math.ceil(PlasticStrain.length(change, 0) / (PIECE * strainScale)));
        MixedControl control = MixedControl.ofStresses(unscaled, 0, 1, 2, 3, 4, 5);
        MaterialPoint point = new MaterialPoint(stateSize());
        try {
            for (int done = 1; done <= steps; done++) {
                for (int i = 0; i < 6; i++) {
                    change[i] = stress[i] * done / steps - point.stress[i];
                }
                if (done == 1) {
                    control.guess(point, change);
                }
                control.update(point, change);
            }
        } catch (SolveFailure e) {
            throw new SolveFailure("the microplane solid cannot carry its initial stress");
        }
        // A step can change the stress without any strain. The planes settle now, and the point keeps its stress.
        for (int i = 0; i < 20; i++) {
            step.advance(point.state, 0, change);
        }
        Arrays.fill(point.state, PLASTIC, point.state.length, 0);
        return point.state;
    }

    @Override
    public void update(MaterialPoint point) {
        double rest = point.state[CRACK] > 0 ? 1 : walk(point);
        if (rest > 0) {
            open(point, rest);
        }
    }

    /**
     * Takes pieces of one length and then what is left, so that the stress does not jump where their number changes. It stops
     * at a new crack, and returns the share of the increment that is left.
     */
    private double walk(MaterialPoint point) {
        double[] state = point.state;
        double[] increment = point.strainIncrement;
        double length = PlasticStrain.length(increment, 0);
        double piece = Math.max(PIECE * strainScale / length, 1.0 / MOST_PIECES);
        boolean mayCrack = state[CRACK] == 0 && point.isInCell();
        for (double rest = length > 0 ? 1 : 0; rest > 0; ) {
            double share = Math.min(piece, rest);
            rest -= share;
            System.arraycopy(state, MicroplaneStep.STRESS, state, SCRATCH, 6);
            step.advance(state, share, increment);
            double work = 0;
            for (int i = 0; i < 6; i++) {
                double change = state[MicroplaneStep.STRESS + i] - state[SCRATCH + i];
                point.stress[i] += change;
                work += change * increment[i];
                state[SCRATCH + i] = change;
            }
            addInelastic(state, share, increment, state[CRACK] > 0 ? 1 / state[CRACK] : 1);
            // A piece of round-off has no meaningful work.
            if (mayCrack
                    && work < 0
                    && share * length > 1e-4 * strainScale
                    && point.stress[0] + point.stress[1] + point.stress[2] > 0) {
                double[] across = Tensor.of(point.stress, 0).principalAxes().direction(0);
                state[CRACK] = point.cellWidth(across) / bandWidth;
                return rest;
            }
        }
        return 0;
    }

    /** Turns the change of stress in the scratch into a multiple of the inelastic strain, and adds that up. */
    private void addInelastic(double[] state, double share, double[] increment, double multiple) {
        double xx = state[SCRATCH];
        double yy = state[SCRATCH + 1];
        double zz = state[SCRATCH + 2];
        double xy = state[SCRATCH + 3];
        double yz = state[SCRATCH + 4];
        double xz = state[SCRATCH + 5];
        double[] s = compliance;
        for (int i = 0; i < 6; i++) {
            double recoverable =
                    s[i] * xx + s[6 + i] * yy + s[12 + i] * zz + s[18 + i] * xy + s[24 + i] * yz + s[30 + i] * xz;
            state[SCRATCH + i] = multiple * (share * increment[i] - recoverable);
        }
        PlasticStrain.add(state, SCRATCH, state, PLASTIC);
    }

    /** The planes' increment Δe meets Δe - S Δσ = r (Δε - S Δσ), which is that of a spring (r - 1) S in series. */
    private void open(MaterialPoint point, double share) {
        double ratio = point.state[CRACK];
        double[] whole = point.strainIncrement.clone();
        double[] total = new double[6];
        Arrays.setAll(total, i -> ratio * share * whole[i]);
        MixedControl control = MixedControl.inSeries(unscaled, ratio - 1, elastic);
        Arrays.setAll(point.strainIncrement, i -> Math.min(1, ratio) * share * whole[i]);
        control.update(point, total);
        System.arraycopy(whole, 0, point.strainIncrement, 0, 6);
    }

    /** The planes alone. */
    private final class Unscaled implements SolidLaw {
        @Override
        public Stiffness elasticStiffness() {
            return elastic;
        }

        @Override
        public boolean hasTangent() {
            return false;
        }

        @Override
        public void update(MaterialPoint point) {
            walk(point);
        }
    }
}
