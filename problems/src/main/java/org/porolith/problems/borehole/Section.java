package org.porolith.problems.borehole;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.porolith.fem.Snapshot;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.material.Yielding;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.problems.internal.Stabilization;

/**
 * The slice across the well as a finite-element model. Any slice repeats after half a turn with its displacements
 * reversed, so half is meshed. If rock and loads are the same all round, one axisymmetric row of cells is enough.
 */
final class Section {
    /** What acts on the slice: the state before drilling, and the mud. Pa and K. */
    record Loading(Tensor stress, double porePressure, History wallPressure, Optional<History> wallTemperature) {}

    final Model model;

    private final Setup site;
    private final Lattice lattice;
    private final boolean round;

    private Section(Setup site, Grading grading, Loading loading) {
        this.site = site;
        round = Symmetry.isRound(site.medium, loading.stress());
        lattice = new Lattice(grading);
        // The row is tall because a flat cell far out would lose its radial stiffness to round-off; a tall one cannot.
        Mesh mesh = round
                ? Meshes.rectangle(grading.radii, new double[] {0, grading.outerRadius()})
                        .of(CellType.QUAD9)
                : Meshes.sector(grading.radii, Math.PI, grading.cellsAround / 2, CellType.QUAD9);
        Model.Builder builder = Model.of(mesh, round ? Geometry.AXISYMMETRIC : Geometry.GENERALIZED_PLANE_STRAIN)
                .material(site.hasPores ? site.medium : site.medium.drainedAt(loading.porePressure()))
                .initialStress(round ? swapAxis(loading.stress()) : loading.stress())
                .initialPorePressure(loading.porePressure())
                .stabilized(site.stabilization == Stabilization.LUMPED);
        site.temperature.ifPresent(builder::initialTemperature);
        addConditions(builder, loading, round ? "x_min" : "inner", round ? "x_max" : "outer");
        if (round) {
            builder.boundary("y_min", Condition.fixed(Axis.Y)).boundary("y_max", Condition.fixed(Axis.Y));
        } else {
            for (int ring = 0; ring < lattice.rings(); ring++) {
                builder.tie(lattice.node(ring, 0) + lattice.size() / 2, lattice.node(ring, 0), -1);
            }
        }
        model = builder.build();
    }

    /** The case as it was given. */
    static Section drilled(Setup site, Grading grading) {
        return drilledWith(site, grading, site.wallPressure);
    }

    /** The case with another mud pressure. */
    static Section drilledWith(Setup site, Grading grading, History pressure) {
        return new Section(site, grading, new Loading(site.stress, site.porePressure, pressure, site.wallTemperature));
    }

    /** The case with histories in place of some of the wall's keys, by their paths. */
    static Section steered(Setup site, Grading grading, Map<String, History> dials) {
        return new Section(
                site,
                grading,
                new Loading(
                        site.stress,
                        site.porePressure,
                        dials.getOrDefault("wall.pressure", site.wallPressure),
                        site.wallTemperature.map(own -> dials.getOrDefault("wall.temperature", own))));
    }

    /** Unstressed rock under 1 Pa of mud: what each further Pa adds. */
    static Section perPascal(Setup site, Grading grading) {
        return new Section(site, grading, new Loading(Tensor.ZERO, 0, History.constant(1), Optional.empty()));
    }

    private void addConditions(Model.Builder builder, Loading loading, String wall, String far) {
        builder.boundary(wall, new Condition.NormalPressure(loading.wallPressure()))
                .boundary(far, Condition.fixed());
        for (Field field : site.medium.fields()) {
            boolean isPressure = field.kind() == Field.Kind.PRESSURE;
            History initial = History.constant(isPressure ? loading.porePressure() : site.temperature.orElseThrow());
            builder.boundary(far, new Condition.FieldValue(field, initial));
            if (!isPressure) {
                builder.boundary(
                        wall,
                        new Condition.FieldValue(
                                field, loading.wallTemperature().orElse(initial)));
            } else if (site.drainage.opens(field)) {
                builder.boundary(wall, new Condition.FieldValue(field, loading.wallPressure()));
            }
        }
    }

    /** The solution round the whole well. */
    WellState state(Snapshot snapshot) {
        int half = lattice.size() / 2;
        Sample[] samples = new Sample[lattice.size()];
        for (int node = 0; node < half; node++) {
            if (round) {
                samples[node] =
                        node < lattice.rings() ? read(snapshot, node, Axes.MODEL) : samples[node % lattice.rings()];
            } else {
                Axes polar = Axes.MODEL.turnedAboutZ(lattice.angle(node / lattice.rings()));
                samples[node] = read(snapshot, node, polar);
                if (node < lattice.rings()) {
                    // The two sides of the cut each saw only their own cells.
                    Sample opposite = read(snapshot, node + half, polar.turnedAboutZ(Math.PI))
                            .halfTurned();
                    samples[node] = samples[node].times(0.5).plus(0.5, opposite);
                }
            }
            samples[node + half] = round ? samples[node] : samples[node].halfTurned();
        }
        return new WellState(snapshot.time(), lattice, samples);
    }

    private Sample read(Snapshot snapshot, int node, Axes polar) {
        double[] displacement = {
            snapshot.displacement(node, Axis.X),
            round ? 0 : snapshot.displacement(node, Axis.Y),
            snapshot.displacement(node, Axis.Z)
        };
        UnaryOperator<Tensor> toPolar = round ? Section::swapAxis : polar::componentsOf;
        double[] fields = new double[model.fields().size()];
        Arrays.setAll(fields, f -> snapshot.value(node, model.fields().get(f)));
        return Sample.of(
                polar.componentsOf(displacement),
                toPolar.apply(snapshot.stress(node)),
                toPolar.apply(snapshot.effectiveStress(node)),
                toPolar.apply(snapshot.strain(node)),
                turned(snapshot.yielding(node), toPolar),
                fields);
    }

    static Yielding turned(Yielding state, UnaryOperator<Tensor> turning) {
        return new Yielding(
                turning.apply(state.plasticStrain()), state.equivalentPlasticStrain(), state.damage(), state.yielded());
    }

    /** The axisymmetric model has the well's axis as y and the hoop as z. It has no shear. */
    private static Tensor swapAxis(Tensor t) {
        return Tensor.diagonal(t.xx(), t.zz(), t.yy());
    }
}
