package org.porolith.problems.borehole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.porolith.fem.Forecast;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.input.CaseFile;
import org.porolith.input.Spelling;
import org.porolith.problems.Plan;
import org.porolith.problems.Plan.Fact;
import org.porolith.problems.internal.Defaults;
import org.porolith.report.Figures;

/** What {@code check} says of a well, and what a run records of its defaults. */
final class BoreholePlan {
    private static final double BYTES_PER_UNKNOWN = 5000;
    private static final double BYTES_PER_DRAWN_NODE = 2500;

    private final Borehole input;
    private final CaseFile<?> file;
    private final Setup site;
    private final Grading grading;
    private final DisplayUnits units;
    private final boolean diffuses;

    BoreholePlan(Borehole input, Setup site, Grading grading, CaseFile<?> file) {
        this.file = file;
        this.input = input;
        this.site = site;
        this.grading = grading;
        units = DisplayUnits.of(file, site);
        diffuses = !site.medium.fields().isEmpty();
    }

    Plan plan() {
        double memory = Plan.LEAST_MEMORY + BYTES_PER_DRAWN_NODE * new Lattice(grading).size();
        List<Fact> facts = facts();
        // A mesh that is too large even to draw is refused without being built.
        if (memory < Runtime.getRuntime().maxMemory()) {
            Model model = Section.drilled(site, grading).model;
            int unknowns = Forecast.unknownsOf(model);
            int extra = site.hasMudWindow()
                    ? Forecast.unknownsOf(Section.perPascal(site, grading).model)
                            + (site.wallPressure.isConstant() ? 0 : unknowns)
                    : 0;
            memory += BYTES_PER_UNKNOWN * (unknowns + extra) * (site.isLinear() ? 1 : 2);
            facts.add(new Fact(
                    "Unknowns",
                    unknowns + (model.geometry() == Geometry.AXISYMMETRIC ? ", axisymmetric" : ", on half the turn")));
        }
        return new Plan(
                new BoreholeWarnings(input, site, grading, file).all(),
                facts,
                chosen(),
                BoreholeFiles.names(site),
                (long) memory);
    }

    private List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        String stresses = Arrays.stream(site.stress.toArray())
                .mapToObj(s -> Figures.of(
                        Math.abs(s) < 1e-9 * site.greatestStress
                                ? 0
                                : units.pressure().fromSi(s)))
                .collect(Collectors.joining(", "));
        facts.add(new Fact(
                "In-situ stress in the well's axes (xx, yy, zz, xy, yz, xz)", stresses + " " + units.pressure()));
        facts.add(new Fact("In-situ pore pressure", units.mud(site.porePressure)));
        facts.add(new Fact("Mud pressure at the start", units.mud(site.wallPressure.at(0))));
        Medium medium = site.medium;
        for (int i = 0; i < medium.fields().size(); i++) {
            String name = medium.fields().get(i).name().replace('_', ' ');
            if (medium.fields().get(i).kind() == Field.Kind.PRESSURE) {
                facts.add(new Fact(
                        "Biot coefficient of the " + name,
                        Figures.of(medium.coupling(i).mean())));
            }
            facts.add(new Fact(
                    "Diffusivity of the " + name + " alone",
                    Figures.of(medium.conductance(i).mean() / medium.uniaxialStorage(i, i), 3) + " m^2/s"));
        }
        if (diffuses) {
            facts.add(new Fact("Thinnest layer to resolve", Figures.of(grading.thinnestLayer, units.length())));
            facts.add(new Fact("Diffusion length at the last time", Figures.of(grading.reach, units.length())));
        }
        facts.add(new Fact(
                "Mesh",
                grading.rings() + " rings of " + grading.cellsAround + " cells, the first "
                        + Figures.of(grading.firstCell, units.length()) + " thick, out to "
                        + Figures.of(grading.outerRadius(), units.length())));
        return facts;
    }

    /** Written with all their digits, so that the case as run gives the same results. */
    private List<String> chosen() {
        Defaults chosen = new Defaults();
        GradingKeys mesh = input.mesh();
        chosen.choose(
                input.times(),
                "times",
                site.times.stream().map(time -> Defaults.exact(time) + " s").toList());
        chosen.choose(
                input.probes(),
                "probes",
                site.probes.entrySet().stream()
                        .map(e -> e.getKey() + ": {radius: "
                                + Defaults.exact(e.getValue().radius()) + " m, angle: "
                                + Defaults.exact(Math.toDegrees(e.getValue().angle())) + " deg}")
                        .collect(Collectors.joining(", ", "{", "}")));
        chosen.choose(mesh.cellsAround(), "mesh.cells_around", grading.cellsAround);
        chosen.choose(mesh.firstCell(), "mesh.first_cell", Defaults.exact(grading.firstCell) + " m");
        chosen.choose(mesh.growth(), "mesh.growth", grading.growth);
        chosen.choose(mesh.outerRadius(), "mesh.outer_radius", Defaults.exact(grading.outerRadius()) + " m");
        if (site.hasPores) {
            chosen.choose(input.wall().drainage(), "wall.drainage", Spelling.choice(site.drainage));
        }
        if (diffuses) {
            chosen.chooseStepping(input.timeScheme(), input.timeStep(), input.timeTolerance());
            chosen.choose(input.stabilization(), "stabilization", Spelling.choice(site.stabilization));
        }
        return chosen.settings();
    }
}
