package org.porolith.fracture.fdem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.porolith.fem.material.Tensor;

/** The motion, the forces and the cracks of an {@link Fdem} run, as they are now. Between outputs the forces are a step behind. Vectors have x, y and z. */
public final class Bodies {
    /** How a joint broke. */
    public enum Mode {
        /** In tension. */
        OPENING,
        /** In shear. */
        SLIDING,
        /** It was a crack from the start. */
        GIVEN
    }

    /**
     * A broken joint.
     *
     * @param time s
     * @param mode how
     * @param cell one of the two beside it
     * @param corners that cell's three on it, from 0 to 3
     * @param centre its initial centroid, m
     * @param area its initial one, m²
     */
    public record Crack(double time, Mode mode, int cell, List<Integer> corners, List<Double> centre, double area) {}

    /**
     * The books, in J.
     *
     * @param work put in by loads and by heat, with what was there at time 0
     * @param kinetic 0 in a quasi-static run
     * @param strain in tetrahedra, joints and contacts
     * @param fracture done on joints, less what they store
     * @param friction lost in contacts
     * @param damping lost to drag. In a quasi-static run it is mostly what sudden cracks would have radiated
     * @param imbalance those five less the work, as a share of the greatest work so far
     */
    public record Energy(
            double work,
            double kinetic,
            double strain,
            double fracture,
            double friction,
            double damping,
            double imbalance) {}

    private final FdemModel model;
    private final Mechanics mechanics;
    private final Lattice lattice;
    private final Nodes nodes;

    Bodies(FdemModel model, Mechanics mechanics) {
        this.model = model;
        this.mechanics = mechanics;
        lattice = mechanics.lattice;
        nodes = mechanics.nodes;
    }

    private double[] vector(double[] values, int cell, int corner) {
        int at = 3 * lattice.node[4 * lattice.tetrahedronOf[cell] + corner];
        return Arrays.copyOfRange(values, at, at + 3);
    }

    /** That of a cell's own copy of one of its corners, in m. */
    public double[] displacement(int cell, int corner) {
        return vector(nodes.displacements, cell, corner);
    }

    /** Likewise, in m/s; 0 in a quasi-static run. */
    public double[] velocity(int cell, int corner) {
        return model.motion == Motion.DYNAMIC ? vector(nodes.velocities, cell, corner) : new double[3];
    }

    /** A cell's Cauchy stress. */
    public Tensor stress(int cell) {
        return mechanics.tetrahedra.stress(lattice.tetrahedronOf[cell], nodes.displacements);
    }

    /** A cell's, in kg. */
    public double mass(int cell) {
        int tetrahedron = lattice.tetrahedronOf[cell];
        return mechanics.tetrahedra.volume(tetrahedron)
                * lattice.rock(tetrahedron).bulkDensity();
    }

    private int placeOf(String boundary) {
        int place = model.boundaries.indexOf(boundary);
        if (place < 0) {
            throw new IllegalArgumentException("the model has no boundary '" + boundary + "'");
        }
        return place;
    }

    /** What a boundary's supports exert on the body, in N; 0 along an axis that it does not prescribe. */
    public double[] force(String boundary) {
        return Arrays.copyOfRange(mechanics.supports.reactions, 3 * placeOf(boundary), 3 * placeOf(boundary) + 3);
    }

    /** The greatest magnitude of that in any step that was not {@linkplain Fdem#isHurried hurried}. */
    public double peakForce(String boundary) {
        return mechanics.peakForces[placeOf(boundary)];
    }

    /** The same up to the first break. */
    public double failureForce(String boundary) {
        return mechanics.failureForces[placeOf(boundary)];
    }

    /** The energies. */
    public Energy energy() {
        double moving = nodes.lastDrift == 0 ? nodes.kineticEnergy() : mechanics.last.kinetic;
        double kinetic = model.motion == Motion.DYNAMIC ? moving : 0;
        double friction = mechanics.friction - mechanics.last.grip;
        double excess =
                moving + mechanics.last.strain + mechanics.fracture + friction + mechanics.drag - mechanics.work;
        return new Energy(
                mechanics.work,
                kinetic,
                mechanics.last.strain,
                mechanics.fracture,
                friction,
                mechanics.drag + moving - kinetic,
                mechanics.greatestWork > 0 ? excess / mechanics.greatestWork : 0);
    }

    /** How many joints there are, whole or not. */
    public int joints() {
        return lattice.joints();
    }

    private IntStream newlyBroken() {
        return IntStream.range(0, lattice.joints())
                .filter(joint -> mechanics.joints.isBroken(joint) && !mechanics.joints.wasGiven(joint));
    }

    /** How many have broken since time 0. */
    public int brokenJoints() {
        return (int) newlyBroken().count();
    }

    /** Their initial area on one side, in m². */
    public double crackArea() {
        return newlyBroken().mapToDouble(joint -> mechanics.joints.area[joint]).sum();
    }

    /** The given cracks, and then the joints that have broken, in their order. */
    public List<Crack> cracks() {
        Joints joints = mechanics.joints;
        return IntStream.range(0, lattice.joints())
                .filter(joints::isBroken)
                .boxed()
                .sorted(Comparator.comparingDouble(joints::brokeAt))
                .map(joint -> {
                    int face = lattice.jointFaces[2 * joint];
                    List<Integer> corners = IntStream.range(0, 3)
                            .mapToObj(place -> Lattice.corner(face, place))
                            .toList();
                    List<Double> centre = IntStream.range(0, 3)
                            .mapToObj(axis -> corners.stream()
                                            .mapToDouble(corner -> lattice.places[3 * lattice.node[corner] + axis])
                                            .sum()
                                    / 3)
                            .toList();
                    Mode mode = joints.wasGiven(joint)
                            ? Mode.GIVEN
                            : joints.openingLead[joint] > 0 ? Mode.OPENING : Mode.SLIDING;
                    return new Crack(
                            joints.brokeTime[joint],
                            mode,
                            lattice.cellOf[face / 4],
                            corners.stream().map(corner -> corner % 4).toList(),
                            centre,
                            joints.area[joint]);
                })
                .toList();
    }

    /** By cell: the number of its piece, from 0. Unbroken joints and shared nodes hold a piece together. */
    public int[] fragments() {
        Groups pieces = new Groups(lattice.nodes);
        IntStream.range(0, 4 * lattice.count)
                .forEach(corner -> pieces.join(lattice.node[corner], lattice.node[corner / 4 * 4]));
        IntStream.range(0, lattice.joints())
                .filter(joint -> !mechanics.joints.isBroken(joint))
                .forEach(joint -> pieces.join(
                        lattice.node[lattice.jointFaces[2 * joint]], lattice.node[lattice.jointFaces[2 * joint + 1]]));
        Map<Integer, Integer> numbers = new HashMap<>();
        return Arrays.stream(lattice.tetrahedronOf)
                .map(tetrahedron ->
                        numbers.computeIfAbsent(pieces.of(lattice.node[4 * tetrahedron]), any -> numbers.size()))
                .toArray();
    }
}
