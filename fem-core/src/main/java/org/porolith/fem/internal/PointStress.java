package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.List;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Model;

/** Runs a medium's solid at one integration point: takes off the thermal strain, and adds the pore pressures. */
final class PointStress {
    /** A point's history is its mechanical strain, its effective stress, and the law's state. */
    private static final int STRESS = 6;

    private static final int STATE = 12;

    final MaterialPoint point;

    /** The total stress. */
    final double[] total = new double[6];

    /** By field: b, in the order of the stresses. */
    final double[][] coupling;

    /** By field: how much the total stress falls per unit of it. That is b, except for heat in a yielding solid. */
    final double[][] stressPerUnit;

    private final SolidLaw law;
    private final boolean[] isPressure;
    private final double[][] freeStrain;
    private final double[] initialPoreStress;
    private final double[] atRest;
    private final double[] mechanical = new double[6];

    PointStress(Model model, Medium medium) {
        law = medium.solid();
        List<Field> fields = medium.fields();
        isPressure = new boolean[fields.size()];
        coupling = new double[fields.size()][];
        stressPerUnit = new double[fields.size()][];
        freeStrain = new double[fields.size()][];
        Tensor poreStress = Tensor.isotropic(medium.heldPressure());
        for (int f = 0; f < fields.size(); f++) {
            Tensor b = medium.coupling(f);
            isPressure[f] = fields.get(f).kind() == Field.Kind.PRESSURE;
            coupling[f] = b.toArray();
            stressPerUnit[f] = b.toArray();
            freeStrain[f] = MaterialPoint.engineering(
                    isPressure[f] ? Tensor.ZERO : law.elasticStiffness().strainUnder(b));
            poreStress = poreStress.plus(isPressure[f] ? model.initialValue(fields.get(f)) : 0, b);
        }
        initialPoreStress = poreStress.toArray();
        point = new MaterialPoint(law.stateSize());
        System.arraycopy(model.initialStress().plus(1, poreStress).toArray(), 0, point.stress, 0, 6);
        law.initialise(point);
        atRest = new double[STATE + law.stateSize()];
        save(atRest, 0);
    }

    boolean isLinear() {
        return law instanceof Stiffness;
    }

    /** The history of some points at time 0. A linear law keeps none. */
    double[] initialHistory(int points) {
        double[] history = new double[isLinear() ? 0 : points * atRest.length];
        Arrays.setAll(history, i -> atRest[i % atRest.length]);
        return history;
    }

    /** Advances a point from its old history to a strain and to changes of the fields, and writes its new history. */
    void update(double[] strain, double[] changes, int q, double[] old, double[] next) {
        double[] history = isLinear() ? atRest : old;
        int at = isLinear() ? 0 : q * atRest.length;
        for (int i = 0; i < 6; i++) {
            mechanical[i] = strain[i];
            for (int f = 0; f < changes.length; f++) {
                mechanical[i] -= freeStrain[f][i] * changes[f];
            }
            point.strainIncrement[i] = mechanical[i] - history[at + i];
        }
        System.arraycopy(history, at + STRESS, point.stress, 0, 6);
        System.arraycopy(history, at + STATE, point.state, 0, point.state.length);
        law.update(point);
        if (!isLinear()) {
            save(next, at);
            updateThermalTangent();
        }
        addPressures(changes);
    }

    /** The stresses of an accepted state. A law with a history is not run again, since that could change it. */
    void recall(double[] strain, double[] changes, int q, double[] history) {
        if (isLinear()) {
            update(strain, changes, q, history, history);
        } else {
            System.arraycopy(history, q * atRest.length + STRESS, point.stress, 0, 6);
            addPressures(changes);
        }
    }

    private void updateThermalTangent() {
        for (int f = 0; f < isPressure.length; f++) {
            for (int i = 0; i < 6 && !isPressure[f]; i++) {
                stressPerUnit[f][i] = 0;
                for (int j = 0; j < 6; j++) {
                    stressPerUnit[f][i] += point.tangent[6 * i + j] * freeStrain[f][j];
                }
            }
        }
    }

    private void addPressures(double[] changes) {
        for (int i = 0; i < 6; i++) {
            total[i] = point.stress[i] - initialPoreStress[i];
            for (int f = 0; f < changes.length; f++) {
                total[i] -= isPressure[f] ? coupling[f][i] * changes[f] : 0;
            }
        }
    }

    private void save(double[] history, int at) {
        System.arraycopy(mechanical, 0, history, at, 6);
        System.arraycopy(point.stress, 0, history, at + STRESS, 6);
        System.arraycopy(point.state, 0, history, at + STATE, point.state.length);
    }
}
