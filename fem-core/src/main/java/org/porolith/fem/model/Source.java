package org.porolith.fem.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.porolith.fem.material.Field;
import org.porolith.meshes.Location;
import org.porolith.meshes.Mesh;

/**
 * Fluid in m³/s, heat in W or force in N that enters inside the body; negative if it leaves. It is per metre of a slice,
 * and over the full circle in axisymmetry. It stops while its cells are removed.
 */
public sealed interface Source {
    /** The strength in space and time. */
    Value value();

    /**
     * A source at one point.
     *
     * @param point its coordinates in m
     * @param field the field that it feeds
     * @param value the rate
     * @param temperature that of injected fluid in K, for heat advection; without it the fluid takes the rock's
     */
    record Point(List<Double> point, Field field, History value, Optional<History> temperature) implements Source {
        /** Copies the coordinates. */
        public Point {
            point = List.copyOf(point);
        }

        /** Its place among some cells of a mesh, if it has one. */
        public Optional<Location> locate(Mesh mesh, IntPredicate holdsCell) {
            return mesh.locate(point.stream().mapToDouble(Double::doubleValue).toArray(), holdsCell);
        }
    }

    /**
     * A source throughout a region.
     *
     * @param region the region's name in the mesh
     * @param field the field that it feeds
     * @param value the rate for each m³, or in all
     * @param total whether the value is the total, spread evenly
     */
    record Volume(String region, Field field, Value value, boolean total) implements Source {}

    /**
     * A force throughout a region, besides gravity.
     *
     * @param region the region's name in the mesh
     * @param axis the component
     * @param value N/m³
     */
    record BodyForce(String region, Axis axis, Value value) implements Source {}

    /** A constant rate at a point. */
    static Source at(Field field, double rate, double... point) {
        return new Point(Arrays.stream(point).boxed().toList(), field, History.constant(rate), Optional.empty());
    }
}
