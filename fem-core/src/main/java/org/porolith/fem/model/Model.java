package org.porolith.fem.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.MediumSource;
import org.porolith.fem.material.Tensor;
import org.porolith.meshes.Mesh;

/** A coupled problem, ready to be simulated. It never changes. */
public final class Model {
    /**
     * A condition on a boundary.
     *
     * @param name the boundary's name in the mesh
     * @param condition what holds there
     */
    public record Boundary(String name, Condition condition) {}

    /**
     * A node that repeats another.
     *
     * @param node the node that follows
     * @param leader the node that it follows
     * @param displacementFactor its displacement over the leader's; its scalar fields equal the leader's
     */
    public record Tie(int node, int leader, double displacementFactor) {}

    private final Mesh mesh;
    private final Geometry geometry;
    private final List<Medium> media;
    private final List<Field> fields;
    private final List<Boundary> boundaries;
    private final List<Tie> ties;
    private final Tensor initialStress;
    private final double initialPorePressure;
    private final double initialTemperature;
    private final boolean stabilized;

    private Model(Builder builder, List<Medium> media) {
        this.mesh = builder.mesh;
        this.geometry = builder.geometry;
        this.media = media;
        this.fields = media.stream()
                .distinct()
                .flatMap(medium -> medium.fields().stream())
                .distinct()
                .toList();
        this.boundaries = List.copyOf(builder.boundaries);
        this.ties = List.copyOf(builder.ties);
        this.initialStress = builder.initialStress;
        this.initialPorePressure = builder.initialPorePressure;
        this.initialTemperature = builder.initialTemperature.orElse(Double.NaN);
        this.stabilized = builder.stabilized;
    }

    /** Starts a model in {@link Geometry#PLANE_STRAIN}. */
    public static Builder planeStrain(Mesh mesh) {
        return new Builder(mesh, Geometry.PLANE_STRAIN);
    }

    /** Starts a model in any geometry. */
    public static Builder of(Mesh mesh, Geometry geometry) {
        return new Builder(mesh, geometry);
    }

    /** The mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** What the mesh's plane stands for. */
    public Geometry geometry() {
        return geometry;
    }

    /** The medium of a cell. */
    public Medium medium(int cell) {
        return media.get(cell);
    }

    /** The scalar fields of all the media. */
    public List<Field> fields() {
        return fields;
    }

    /** The conditions. Pressures on a face add up; of two values for one unknown, the later holds. */
    public List<Boundary> boundaries() {
        return boundaries;
    }

    /** The nodes that repeat others. */
    public List<Tie> ties() {
        return ties;
    }

    /** The total stress at time 0, in Pa. */
    public Tensor initialStress() {
        return initialStress;
    }

    /** A field's value at time 0. */
    public double initialValue(Field field) {
        return field.kind() == Field.Kind.PRESSURE ? initialPorePressure : initialTemperature;
    }

    /** Whether the storage is lumped; see {@link Builder#stabilized}. */
    public boolean stabilized() {
        return stabilized;
    }

    /** Collects the parts of a model. */
    public static final class Builder {
        private final Mesh mesh;
        private final Geometry geometry;
        private final List<Map.Entry<String, MediumSource>> materials = new ArrayList<>();
        private final List<Boundary> boundaries = new ArrayList<>();
        private final List<Tie> ties = new ArrayList<>();
        private Tensor initialStress = Tensor.ZERO;
        private double initialPorePressure;
        private OptionalDouble initialTemperature = OptionalDouble.empty();
        private boolean stabilized = true;

        private Builder(Mesh mesh, Geometry geometry) {
            this.mesh = mesh;
            this.geometry = geometry;
        }

        /** Gives every cell a material. */
        public Builder material(MediumSource material) {
            return material(Mesh.ALL, material);
        }

        /** Gives a region a material, in place of any earlier one. */
        public Builder material(String region, MediumSource material) {
            materials.add(Map.entry(region, material));
            return this;
        }

        /** Adds conditions on a boundary of the mesh. */
        public Builder boundary(String name, Condition... conditions) {
            Arrays.stream(conditions).forEach(condition -> boundaries.add(new Boundary(name, condition)));
            return this;
        }

        /** Makes a node repeat another, as across the cut of a periodic model. See {@link Tie}. */
        public Builder tie(int node, int leader, double displacementFactor) {
            ties.add(new Tie(node, leader, displacementFactor));
            return this;
        }

        /** Sets the total stress at time 0, in Pa. Displacements count from that state. */
        public Builder initialStress(Tensor stress) {
            initialStress = stress;
            return this;
        }

        /** Sets every pore pressure at time 0, in Pa. */
        public Builder initialPorePressure(double pressure) {
            initialPorePressure = pressure;
            return this;
        }

        /** Sets the temperature at time 0, in K. A material with heat needs it. */
        public Builder initialTemperature(double temperature) {
            initialTemperature = OptionalDouble.of(temperature);
            return this;
        }

        /**
         * Whether to lump the storage, as by default, so that a step much shorter than a cell's diffusion time makes
         * no overshoot next to a drained face. The order of accuracy stays the same.
         */
        public Builder stabilized(boolean on) {
            stabilized = on;
            return this;
        }

        /**
         * The model.
         *
         * @throws IllegalArgumentException if its parts do not fit together; the message says which
         */
        public Model build() {
            Medium[] media = new Medium[mesh.cellCount()];
            MediumSource.Setting setting = new MediumSource.Setting(initialTemperature, Axes.MODEL);
            for (Map.Entry<String, MediumSource> material : materials) {
                Medium medium = material.getValue().medium(setting);
                Arrays.stream(mesh.region(material.getKey())).forEach(cell -> media[cell] = medium);
            }
            int bare = Arrays.asList(media).indexOf(null);
            if (bare >= 0) {
                throw new IllegalArgumentException("cell " + bare + " has no material");
            }
            Model model = new Model(this, List.of(media));
            ModelChecks.check(model);
            return model;
        }
    }
}
