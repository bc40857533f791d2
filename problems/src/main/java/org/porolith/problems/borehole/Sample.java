package org.porolith.problems.borehole;

import java.util.Arrays;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.material.Yielding;

/** The solution at one point, in SI. Vectors and tensors are polar: x is radial, y tangential and z along the well. */
final class Sample {
    private static final int STRESS = 3;
    private static final int EFFECTIVE_STRESS = 9;
    private static final int STRAIN = 15;
    private static final int PLASTIC_STRAIN = 21;

    /** The equivalent plastic strain, the damage, and 1 if it has yielded. */
    private static final int YIELDING = 27;

    private static final int FIELDS = 30;

    private final double[] values;

    private Sample(double[] values) {
        this.values = values;
    }

    static Sample of(
            double[] displacement,
            Tensor stress,
            Tensor effectiveStress,
            Tensor strain,
            Yielding yielding,
            double[] fields) {
        double[] values = Arrays.copyOf(displacement, FIELDS + fields.length);
        System.arraycopy(stress.toArray(), 0, values, STRESS, 6);
        System.arraycopy(effectiveStress.toArray(), 0, values, EFFECTIVE_STRESS, 6);
        System.arraycopy(strain.toArray(), 0, values, STRAIN, 6);
        System.arraycopy(yielding.plasticStrain().toArray(), 0, values, PLASTIC_STRAIN, 6);
        values[YIELDING] = yielding.equivalentPlasticStrain();
        values[YIELDING + 1] = yielding.damage();
        values[YIELDING + 2] = yielding.yielded() ? 1 : 0;
        System.arraycopy(fields, 0, values, FIELDS, fields.length);
        return new Sample(values);
    }

    double[] displacement() {
        return Arrays.copyOf(values, 3);
    }

    Tensor stress() {
        return Tensor.of(values, STRESS);
    }

    Tensor effectiveStress() {
        return Tensor.of(values, EFFECTIVE_STRESS);
    }

    Tensor strain() {
        return Tensor.of(values, STRAIN);
    }

    /** Between nodes a parabola may leave the range. */
    Yielding yielding() {
        return new Yielding(
                Tensor.of(values, PLASTIC_STRAIN),
                Math.max(0, values[YIELDING]),
                Math.max(0, Math.min(1, values[YIELDING + 1])),
                values[YIELDING + 2] >= 0.5);
    }

    /** By its place among the medium's fields. */
    double field(int index) {
        return values[FIELDS + index];
    }

    Sample times(double factor) {
        return new Sample(new double[values.length]).plus(factor, this);
    }

    Sample plus(double factor, Sample other) {
        double[] sum = new double[values.length];
        Arrays.setAll(sum, i -> values[i] + factor * other.values[i]);
        return new Sample(sum);
    }

    /** The sample on the opposite side of the well: the axial displacement and the shears along the well change sign. */
    Sample halfTurned() {
        double[] turned = values.clone();
        turned[2] = -turned[2];
        for (int tensor = STRESS; tensor < YIELDING; tensor += 6) {
            turned[tensor + 4] = -turned[tensor + 4];
            turned[tensor + 5] = -turned[tensor + 5];
        }
        return new Sample(turned);
    }
}
