package org.porolith.problems.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.porolith.fem.Snapshot;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Model;
import org.porolith.problems.internal.Readout;

/** What is read at a point or on a boundary of a model. */
final class Readouts {
    private static final List<String> TENSOR = List.of("xx", "yy", "zz", "xy", "yz", "xz");

    static final String FAILURE_INDEX = "failure_index";
    static final String PLASTIC_STRAIN = "equivalent_plastic_strain";
    static final String DAMAGE = "damage";
    static final String DISPLACEMENT = "displacement";
    static final String LEAST_STRESS = "least_principal_effective_stress";
    static final String GREATEST_STRESS = "greatest_principal_effective_stress";

    /** A point of a snapshot, its effective stress, and how near it is to failure; NaN without a strength. */
    record Spot(Snapshot.Point point, double greatestStress, double leastStress, double failureIndex) {}

    /** A boundary in a snapshot. */
    record Side(Snapshot snapshot, String name) {}

    private Readouts() {}

    static String displacement(int axis) {
        return DISPLACEMENT + "_" + Axis.of(axis).label();
    }

    /** The columns of {@code probes.csv}. */
    static List<Readout<Spot>> atProbes(Model model, boolean tested) {
        List<Readout<Spot>> all = primary(model);
        if (model.displacements() > 0) {
            all.addAll(tensor("stress", "Pa", Snapshot.Point::stress));
            all.addAll(tensor("effective_stress", "Pa", Snapshot.Point::effectiveStress));
            all.addAll(tensor("strain", "", Snapshot.Point::strain));
        }
        if (model.yields()) {
            all.addAll(tensor("plastic_strain", "", point -> point.yielding().plasticStrain()));
        }
        addYielding(all, model);
        for (Field field : model.fields()) {
            IntStream.range(0, model.mesh().dimension())
                    .forEach(axis -> all.add(new Readout<>(
                            field.fluxName() + "_" + Axis.of(axis).label(),
                            field.kind() == Field.Kind.PRESSURE ? "m/s" : "W/m^2",
                            spot -> spot.point().flux(field)[axis])));
        }
        addFailureIndex(all, tested);
        return all;
    }

    /** The fields, then the displacements: what is known at every step. */
    static List<Readout<Spot>> primary(Model model) {
        List<Readout<Spot>> all = fields(model);
        IntStream.range(0, model.displacements())
                .forEach(axis -> all.add(new Readout<>(
                        displacement(axis), "m", spot -> spot.point().displacement(Axis.of(axis)))));
        return all;
    }

    /** What the report draws, and the summary gives the range of. */
    static List<Readout<Spot>> drawn(Model model, boolean tested) {
        List<Readout<Spot>> all = fields(model);
        if (model.displacements() > 0) {
            all.add(new Readout<>(DISPLACEMENT, "m", spot -> distanceMoved(spot.point())));
            all.add(new Readout<>(LEAST_STRESS, "Pa", Spot::leastStress));
            all.add(new Readout<>(GREATEST_STRESS, "Pa", Spot::greatestStress));
        }
        addYielding(all, model);
        addFailureIndex(all, tested);
        return all;
    }

    private static double distanceMoved(Snapshot.Point point) {
        double x = point.displacement(Axis.X);
        double y = point.displacement(Axis.Y);
        double z = point.displacement(Axis.Z);
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** The columns of {@code boundaries.csv}. */
    static List<Readout<Side>> onBoundaries(Model model) {
        List<Readout<Side>> all = new ArrayList<>();
        List<Axis> axes =
                IntStream.range(0, model.displacements()).mapToObj(Axis::of).toList();
        axes.forEach(axis -> all.add(new Readout<>(
                "force_" + axis.label(), "N", side -> side.snapshot().force(side.name(), axis))));
        axes.forEach(axis -> all.add(new Readout<>(
                "load_" + axis.label(), "N", side -> side.snapshot().load(side.name(), axis))));
        addOutflow(all, "fluid_rate", "m^3/s", model, field -> field.kind() == Field.Kind.PRESSURE);
        addOutflow(all, "fissure_fluid_rate", "m^3/s", model, Field.FISSURE_PRESSURE::equals);
        addOutflow(all, "heat_rate", "W", model, field -> field.kind() == Field.Kind.TEMPERATURE);
        return all;
    }

    private static void addOutflow(
            List<Readout<Side>> all, String name, String unit, Model model, Predicate<Field> counted) {
        List<Field> fields = model.fields().stream().filter(counted).toList();
        if (!fields.isEmpty()) {
            all.add(new Readout<>(
                    name,
                    unit,
                    side -> fields.stream()
                            .mapToDouble(field -> side.snapshot().outflow(side.name(), field))
                            .sum()));
        }
    }

    private static List<Readout<Spot>> fields(Model model) {
        List<Readout<Spot>> all = new ArrayList<>();
        model.fields()
                .forEach(field -> all.add(new Readout<>(
                        field.name(),
                        Readout.unitOf(field),
                        spot -> spot.point().value(field))));
        return all;
    }

    private static List<Readout<Spot>> tensor(String name, String unit, Function<Snapshot.Point, Tensor> tensor) {
        return Readout.components(
                name, unit, TENSOR, spot -> tensor.apply(spot.point()).toArray());
    }

    private static void addYielding(List<Readout<Spot>> all, Model model) {
        if (model.yields()) {
            all.add(new Readout<>(
                    PLASTIC_STRAIN, "", spot -> spot.point().yielding().equivalentPlasticStrain()));
            all.add(new Readout<>(DAMAGE, "", spot -> spot.point().yielding().damage()));
        }
    }

    private static void addFailureIndex(List<Readout<Spot>> all, boolean tested) {
        if (tested) {
            all.add(new Readout<>(FAILURE_INDEX, "", Spot::failureIndex));
        }
    }
}
