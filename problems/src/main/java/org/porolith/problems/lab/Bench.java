package org.porolith.problems.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.porolith.fem.material.Axes;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.input.Remark;
import org.porolith.input.Rules;
import org.porolith.input.Unit;
import org.porolith.materials.Material;
import org.porolith.materials.Solid;
import org.porolith.materials.Specimen;
import org.porolith.report.Figures;

/** What both drivers ask of a material, and how finely they load a specimen. */
final class Bench {
    static final Unit DEGREES = Unit.of("deg");
    static final Unit PERCENT = Unit.of("%");

    /** The microplane solid is of first order, and is within 0.2 % with such steps. */
    private static final double LONGEST_STEP = 2e-5;

    private static final int FEWEST_STEPS = 1000;

    private Bench() {}

    /** The steps for a share of a leg that moves the axial strain by some amount. */
    static int steps(double legStrain, double share) {
        return (int) Math.max(1, Math.ceil(share * Math.max(FEWEST_STEPS, Math.abs(legStrain) / LONGEST_STEP) - 1e-9));
    }

    static void requireSolid(Material material) {
        new Rules()
                .require(
                        material.solid().isPresent(),
                        "material.solid",
                        "this key is missing (the drained skeleton); expected keys and values")
                .enforce();
    }

    /** Why a solid cannot start under a pressure in Pa, if it cannot. */
    static Optional<String> refusal(Solid solid, double pressure) {
        try {
            new Specimen(solid, pressure, 0);
            return Optional.empty();
        } catch (SolveFailure e) {
            return Optional.of(e.getMessage() + "; give another confining pressure");
        }
    }

    static List<Remark> unused(Material material) {
        List<Remark> unused = new ArrayList<>(material.solid().orElseThrow().unused().stream()
                .map(remark -> remark.under("material.solid"))
                .toList());
        Map<String, Optional<?>> parts = new TreeMap<>(Map.of(
                "density",
                material.density(),
                "pores",
                material.pores(),
                "heat",
                material.heat(),
                "strength",
                material.strength()));
        parts.forEach((key, part) -> part.ifPresent(given -> unused.add(
                new Remark("material." + key, "unused, because a specimen is a drained solid at one temperature"))));
        material.bedding()
                .ifPresent(given -> unused.add(new Remark(
                        "material.solid.bedding", "unused, because each specimen has its own bedding angle")));
        return unused;
    }

    static boolean isIsotropic(Solid solid) {
        return solid.law(Axes.MODEL).isIsotropic();
    }

    /** A specimen in words, from its pressure in Pa and its bedding angle in rad. */
    static String label(double pressure, Unit unit, double angle) {
        return Figures.of(pressure, unit) + ", " + Figures.of(DEGREES.fromSi(angle)) + "°";
    }

    static double[] in(Unit unit, DoubleStream values) {
        return values.map(unit::fromSi).toArray();
    }
}
