package org.porolith.problems.borehole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.porolith.fem.material.Field;
import org.porolith.problems.internal.FailureIndex;
import org.porolith.problems.internal.Readout;

/** What is read at a point round a well. */
final class Readouts {
    private static final List<String> POLAR = List.of("rr", "tt", "zz", "rt", "tz", "rz");

    private Readouts() {}

    /** The columns of {@code probes.csv}. */
    static List<Readout<Sample>> atProbes(Setup site, Optional<Limits> limits) {
        List<Readout<Sample>> all = new ArrayList<>();
        if (!site.hasPores) {
            all.add(new Readout<>(Field.PORE_PRESSURE.name(), "Pa", sample -> site.porePressure));
        }
        for (Field field : site.medium.fields()) {
            int index = site.medium.fields().indexOf(field);
            all.add(new Readout<>(field.name(), Readout.unitOf(field), sample -> sample.field(index)));
        }
        all.addAll(Readout.components("displacement", "m", List.of("r", "t", "z"), Sample::displacement));
        all.addAll(Readout.components(
                "stress", "Pa", POLAR, sample -> sample.stress().toArray()));
        all.addAll(Readout.components(
                "effective_stress",
                "Pa",
                POLAR,
                sample -> sample.effectiveStress().toArray()));
        if (site.yields()) {
            all.add(new Readout<>(
                    "equivalent_plastic_strain", "", sample -> sample.yielding().equivalentPlasticStrain()));
            all.add(new Readout<>("damage", "", sample -> sample.yielding().damage()));
        }
        limits.ifPresent(given -> indices(given).forEach((name, index) -> all.add(new Readout<>(name, "", index))));
        return all;
    }

    static Map<String, ToDoubleFunction<Sample>> indices(Limits limits) {
        Map<String, ToDoubleFunction<Sample>> indices = new LinkedHashMap<>();
        indices.put("failure_index", limits::index);
        indices.put("shear_failure_index", sample -> limits.index(FailureIndex.Mode.SHEAR, sample));
        indices.put("tensile_failure_index", sample -> limits.index(FailureIndex.Mode.TENSION, sample));
        return indices;
    }
}
