package org.porolith.problems.pulse;

import static org.porolith.problems.pulse.internal.Variable.*;

import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.porolith.problems.pulse.internal.Rig;

/**
 * The permeabilities in m² that the late decay alone gives, by four treatments of the core's storage.
 *
 * @param decayRate of the difference in pseudo-pressure, in 1/s
 * @param brace without storage
 * @param dickerSmits with the pores'
 * @param cui also with sorption
 * @param han also with the adsorbed phase's volume
 */
record Classical(double decayRate, double brace, double dickerSmits, double cui, double han) {
    /** The slope is taken from the first row under a half to the first under a tenth, or else over the later half of the rows. */
    static Classical of(Rig rig, Recording record) {
        IntToDoubleFunction difference =
                i -> rig.fluid.pseudoPressure(record.upstream[i]) - rig.fluid.pseudoPressure(record.downstream[i]);
        double first = difference.applyAsDouble(0);
        IntToDoubleFunction share = i -> difference.applyAsDouble(i) / first;
        DoubleFunction<OptionalInt> firstUnder = level -> IntStream.range(0, record.rows())
                .filter(i -> share.applyAsDouble(i) < level)
                .findFirst();
        int end = firstUnder.apply(0.1).orElse(record.rows());
        int start = end == record.rows() ? end / 2 : firstUnder.apply(0.5).orElseThrow();
        SimpleRegression line = new SimpleRegression();
        double sum = 0;
        for (int i = Math.max(0, Math.min(start, end - 2)); i < end; i++) {
            line.addData(record.times[i], Math.log(share.applyAsDouble(i)));
            sum += record.at(i).mean();
        }
        double rate = line.getSlope() < 0 ? -line.getSlope() : Double.NaN;
        double pressure = Math.max(rig.fluid.least, Math.min(rig.fluid.most, sum / line.getN()));
        LateDecay late = new LateDecay(rig, pressure);
        Rig.Compressibilities c = rig.compressibilities(pressure);
        DoubleUnaryOperator permeability = compressibility -> rate / late.with(rig.get(POROSITY) * compressibility);
        return new Classical(
                rate,
                rate / late.withoutStorage(),
                permeability.applyAsDouble(c.totalCompressibility()),
                permeability.applyAsDouble(c.cuiCompressibility()),
                permeability.applyAsDouble(c.equivalentCompressibility()));
    }
}
