package org.porolith.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** A signal's last few values, the latest first. Before the first it was 0. */
final class Past {
    private final List<RealVector> values;

    Past(int length, int size) {
        values = new ArrayList<>(Collections.nCopies(length, new ArrayRealVector(size)));
    }

    void add(RealVector value) {
        values.add(0, value);
        values.remove(values.size() - 1);
    }

    /** A start plus the sum of some matrices times the values in turn. */
    RealVector weighed(List<RealMatrix> gains, RealVector start) {
        RealVector sum = start;
        for (int i = 0; i < gains.size(); i++) {
            sum = sum.add(gains.get(i).operate(values.get(i)));
        }
        return sum;
    }

    RealVector stacked() {
        return Matrices.vector(Matrices.joined(values.stream().map(RealVector::toArray)));
    }
}
