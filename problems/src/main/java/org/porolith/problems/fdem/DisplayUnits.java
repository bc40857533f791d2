package org.porolith.problems.fdem;

import java.util.List;
import org.porolith.input.CaseFile;
import org.porolith.input.Unit;
import org.porolith.meshes.Mesh;
import org.porolith.problems.internal.WrittenUnits;

/** The units of a report, from those that the case was written in. */
record DisplayUnits(Unit length, Unit movement, Unit stress, Unit force, Unit time, Unit temperature) {
    static DisplayUnits of(CaseFile<?> file, Mesh mesh) {
        List<Unit> written = WrittenUnits.under(file, "mesh", "probes", "boundaries", "initial", "materials");
        boolean oilfield = WrittenUnits.areOilfield(written);
        List<Unit> times = WrittenUnits.under(file, "times");
        return new DisplayUnits(
                WrittenUnits.first(WrittenUnits.under(file, "mesh", "probes"), mesh.size() < 1 ? "mm" : "m"),
                Unit.of(oilfield ? "in" : "mm"),
                Unit.of(oilfield ? "psi" : "MPa"),
                Unit.of(oilfield ? "lbf" : "kN"),
                times.get(times.size() - 1),
                WrittenUnits.first(written, "degC"));
    }
}
