package org.porolith.fem;

import java.util.Arrays;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;

/**
 * A solid with a history, for the tests: its stress is the elastic one times 1 + k |tr ε|. Its state is the strain.
 * Its tangent is not symmetric.
 */
record StiffeningSolid(double stiffening) implements SolidLaw {
    @Override
    public Stiffness elasticStiffness() {
        return Column.ELASTIC;
    }

    @Override
    public int stateSize() {
        return 6;
    }

    @Override
    public void update(MaterialPoint point) {
        double[] before = stressAt(point.state);
        Arrays.setAll(point.state, i -> point.state[i] + point.strainIncrement[i]);
        double[] after = stressAt(point.state);
        double volume = point.state[0] + point.state[1] + point.state[2];
        double factor = 1 + stiffening * Math.abs(volume);
        MaterialPoint elastic = new MaterialPoint(0);
        Column.ELASTIC.update(elastic);
        for (int i = 0; i < 6; i++) {
            point.stress[i] += after[i] - before[i];
            for (int j = 0; j < 6; j++) {
                point.tangent[6 * i + j] = factor * elastic.tangent[6 * i + j]
                        + (j < 3 ? after[i] / factor * stiffening * Math.signum(volume) : 0);
            }
        }
    }

    private double[] stressAt(double[] strain) {
        Tensor tensor = MaterialPoint.strainTensor(strain, 0);
        return Tensor.ZERO
                .plus(1 + stiffening * Math.abs(3 * tensor.mean()), Column.ELASTIC.stressAt(tensor))
                .toArray();
    }
}
