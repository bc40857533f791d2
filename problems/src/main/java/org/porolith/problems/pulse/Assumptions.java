package org.porolith.problems.pulse;

import static org.porolith.problems.pulse.internal.Variable.*;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.porolith.input.Spelling;
import org.porolith.problems.pulse.internal.Rig;
import org.porolith.problems.pulse.internal.Storage;
import org.porolith.report.Figures;
import org.porolith.report.Html;

/** What a result rests on, in words for a reader of the report. */
final class Assumptions {
    private Assumptions() {}

    static String of(Storage storage) {
        return switch (storage) {
            case NONE -> "in the pores alone, without sorption";
            case EQUILIBRIUM -> "in the pores, with sorption at equilibrium";
            case PSEUDO_STEADY -> "in fractures, and in a matrix with pseudo-steady exchange";
            case UNSTEADY -> "in fractures, and in a matrix with unsteady diffusion";
        };
    }

    static List<Html> of(Setup setup, Rig rig) {
        List<String> lines = new ArrayList<>(List.of(
                "The flow is along the core, by Darcy's law. The core is uniform, and its permeability does not change with the pressure.",
                "The temperature is constant, nothing leaks, and each vessel has one pressure. The core starts at that of the downstream vessel.",
                setup.gas
                        .map(gas -> "The fluid is "
                                + Spelling.choice(setup.input.fluid().gas().orElseThrow())
                                        .replace('-', ' ') + ", by the equation of state of " + gas.source + ".")
                        .orElse("The fluid's viscosity and compressibility are constant."),
                "It is stored " + of(rig.storage) + "."));
        if (rig.get(SLIP_PRESSURE) > 0) {
            lines.add("The gas slips, with b = " + setup.units.text(SLIP_PRESSURE, rig.get(SLIP_PRESSURE))
                    + ", so the permeability is the intrinsic one.");
        } else if (setup.gas.isPresent()) {
            lines.add("Slip is not allowed for, so the permeability is the apparent one to this gas near "
                    + Figures.of(rig.finalPressure(), setup.units.pressure) + ".");
        }
        if (rig.storage != Storage.NONE && setup.input.sorption().sorbs()) {
            lines.add("Sorption follows Langmuir's isotherm, and the adsorbed phase "
                    + (rig.get(ADSORBED_VOLUME) > 0
                            ? "fills " + Figures.percent(rig.adsorbedPorosity(), 2) + " of the rock."
                            : "takes no room."));
        }
        if (rig.storage.hasMatrix()) {
            lines.add(
                    "A test shows only the diffusion coefficient over the square of the particles' radius, which is taken as "
                            + Figures.of(1e3 * rig.get(PARTICLE_RADIUS)) + " mm.");
        }
        return Stream.concat(
                        Stream.of(Html.heading("Assumptions")), lines.stream().map(Html::paragraph))
                .toList();
    }
}
