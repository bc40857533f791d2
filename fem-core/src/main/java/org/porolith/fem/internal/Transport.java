package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.Optional;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.model.Model;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.internal.Mapping;

/**
 * The part of an element that moves content about: conduction, exchange, gravity's pull on the fluid, and advection. At
 * the cell's values, the rate at which content leaves its corners is {@code flow × values + offset}.
 */
final class Transport {
    /** H, by the element's unknowns; only the scalars' rows and columns are used. */
    final double[][] flow;

    final double[] offset;
    /** By corners. */
    final double[][] mass;

    private final Model model;
    private final Medium medium;
    private final PointValues geometry;
    private final double[] values;
    private final int start;
    private final int corners;
    private final int fields;
    private final boolean[] isPressure;
    /** The fluid's weight in N/m³; zero after a geostatic start, whose initial pressure carries it exactly. */
    private final double[] weight;
    /** By corner: the pressure that would balance that weight, negated. Interpolated as a pressure is, it can be met exactly. */
    private final double[] head;

    private final Optional<Advection> advection;
    private final double[] vector = new double[3];
    private final double[] warming = new double[3];
    private final double[] product = new double[3];

    /** The cell's values are shared with the element; its scalars start at an index. */
    Transport(Model model, Medium medium, PointValues geometry, double[] values, int start) {
        this.model = model;
        this.medium = medium;
        this.geometry = geometry;
        this.values = values;
        this.start = start;
        corners = geometry.shape.corners;
        fields = medium.fields().size();
        flow = new double[values.length][values.length];
        offset = new double[values.length];
        mass = new double[corners][corners];
        head = new double[corners];
        isPressure = new boolean[fields];
        for (int f = 0; f < fields; f++) {
            isPressure[f] = medium.fields().get(f).kind() == Field.Kind.PRESSURE;
        }
        double density = model.geostatic().isPresent() ? 0 : model.fluidDensity();
        weight = Arrays.stream(model.gravity()).map(g -> density * g).toArray();
        int heat = medium.fields().indexOf(Field.TEMPERATURE);
        advection = model.advectsHeat() && heat >= 0 && fields > 1
                ? Optional.of(new Advection(
                        geometry,
                        medium.conductance(heat),
                        heat,
                        model.fluidHeatCapacity() / model.initialValue(Field.TEMPERATURE)))
                : Optional.empty();
    }

    void enter(int cell) {
        Mesh mesh = model.mesh();
        for (int a = 0; a < corners; a++) {
            head[a] = 0;
            for (int axis = 0; axis < 3; axis++) {
                head[a] -= weight[axis]
                        * (mesh.coordinate(mesh.node(cell, a), axis) - mesh.coordinate(mesh.node(cell, 0), axis));
            }
        }
    }

    void clear() {
        for (int i = start; i < flow.length; i++) {
            Arrays.fill(flow[i], 0);
        }
        for (double[] row : mass) {
            Arrays.fill(row, 0);
        }
        Arrays.fill(offset, 0);
    }

    /** Adds the integration point that the geometry is at. */
    void addPoint() {
        for (int c = 0; c < corners; c++) {
            for (int a = 0; a < corners; a++) {
                mass[a][c] += geometry.volume * geometry.scalar[a] * geometry.scalar[c];
            }
            for (int f = 0; f < fields; f++) {
                conduct(f, c);
                for (int a = 0; a < corners; a++) {
                    double entry = geometry.volume * alongGradient(a, product);
                    flow[at(f, a)][at(f, c)] += entry;
                    offset[at(f, a)] += isPressure[f] ? entry * head[c] : 0;
                }
            }
        }
        advection.ifPresent(this::advect);
    }

    /** A field's flux at the point, -K grad f with gravity's part. The array is reused. */
    double[] flux(int field) {
        medium.conductance(field).times(gradient(field), product);
        for (int axis = 0; axis < 3; axis++) {
            product[axis] = -product[axis];
        }
        return product;
    }

    private void advect(Advection carried) {
        int heat = carried.field;
        Arrays.fill(carried.velocity, 0);
        for (int f = 0; f < fields; f++) {
            double[] flux = flux(f);
            for (int axis = 0; axis < 3 && isPressure[f]; axis++) {
                carried.velocity[axis] += flux[axis];
            }
        }
        carried.addPoint();
        System.arraycopy(gradient(heat), 0, warming, 0, 3);
        // The derivatives by the pressures. The rate itself is the advection's matrix times the temperatures.
        for (int f = 0; f < fields; f++) {
            for (int c = 0; c < corners && isPressure[f]; c++) {
                conduct(f, c);
                for (int a = 0; a < corners; a++) {
                    double slope = -carried.test[a] * Mapping.dot(warming, product);
                    flow[at(heat, a)][at(f, c)] += slope;
                    offset[at(heat, a)] -= slope * values[at(f, c)];
                }
            }
        }
    }

    /** Adds what needs the sums over all the points. */
    void finish() {
        advection.ifPresent(carried -> carried.moveTo(flow, at(carried.field, 0)));
        addExchange();
    }

    /**
     * Adds the exchange, limited to a billion times the conduction across the cell. The pressures are then as good as
     * equal, and more exchange would only lose their common value to round-off.
     */
    private void addExchange() {
        double conduction = 0;
        double exchange = 0;
        for (int f = 0; f < fields; f++) {
            if (medium.exchange(f, f) > 0) {
                conduction = Math.max(conduction, flow[at(f, 0)][at(f, 0)]);
                exchange = Math.max(exchange, medium.exchange(f, f) * mass[0][0]);
            }
        }
        double share = exchange > 1e9 * conduction && conduction > 0 ? 1e9 * conduction / exchange : 1;
        for (int i = 0; i < fields * corners && exchange > 0; i++) {
            for (int j = 0; j < fields * corners; j++) {
                flow[start + i][start + j] +=
                        share * medium.exchange(i / corners, j / corners) * mass[i % corners][j % corners];
            }
        }
    }

    private double[] gradient(int field) {
        for (int axis = 0; axis < 3; axis++) {
            vector[axis] = 0;
            for (int a = 0; a < corners; a++) {
                vector[axis] +=
                        geometry.scalarGradient[axis][a] * (values[at(field, a)] + (isPressure[field] ? head[a] : 0));
            }
        }
        return vector;
    }

    /** Leaves in {@link #product} a field's K times the gradient of a corner's function. */
    private void conduct(int field, int corner) {
        for (int axis = 0; axis < 3; axis++) {
            vector[axis] = geometry.scalarGradient[axis][corner];
        }
        medium.conductance(field).times(vector, product);
    }

    private double alongGradient(int corner, double[] other) {
        double[][] gradient = geometry.scalarGradient;
        return gradient[0][corner] * other[0] + gradient[1][corner] * other[1] + gradient[2][corner] * other[2];
    }

    private int at(int field, int corner) {
        return start + field * corners + corner;
    }
}
