package org.porolith.fracture.fdem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.input.Rules;

/** Takes the steps of the motion, and keeps its books. */
final class Mechanics {
    /** The steps between two looks at the heat, the pace and the stability. */
    static final int BURST = 32;
    /**
     * A contact or a damaged joint pushes as it would this share of a step later. Faces that rattle gain energy in explicit steps, and that takes
     * it out again, while slower motion hardly feels it. The safety below leaves room for it.
     */
    static final double LOOK_AHEAD = 0.1;

    /** Of the step that Gershgorin's bound allows. */
    private static final double SAFETY = 0.9;

    final Lattice lattice;
    final Nodes nodes;
    final Tetrahedra tetrahedra;
    final Joints joints;
    final Contacts contacts;
    final Supports supports;
    /** In s for a dynamic run. A quasi-static one has its masses scaled to a step of 1. */
    final double stableStep;
    /** What the last step found. */
    final Tally last = new Tally();
    /** By boundary: its greatest force in N, so far and before the first break. */
    final double[] peakForces;

    final double[] failureForces;

    /** Since time 0, in J. The work starts with the energy that was there. */
    double work;

    double fracture;
    double friction;
    double drag;
    double greatestWork;
    double greatestStrain;
    long steps;
    int failures;
    boolean hasBroken;
    /** Whether drag now makes up more of the forces than the tolerance allows. */
    boolean isHurried;

    private final AppliedForces applied;
    private final Team team;
    private final Joints.Bench[] benches;
    private final Tally[] tallies;
    private final double[] usages;
    private final Team.Task inner = this::stepInner;
    private final Team.Task outer = this::stepOuter;
    private final Team.Task measuring = this::measureUsage;
    private final Optional<Team.Task> heating;

    /** Of the step in hand: its time, its share of the loads, and the thermal rise before it and in it. */
    private double time;

    private double share;
    private double heated;
    private double heatingNow;
    private double aimedShare;

    Mechanics(FdemModel model, int[] materialOfCells, Optional<Conduction> conduction, int threads) {
        team = new Team(threads);
        lattice = new Lattice(model.mesh, List.copyOf(model.rocks.values()), materialOfCells);
        nodes = new Nodes(lattice);
        double[] bounds = new double[lattice.nodes];
        tetrahedra = new Tetrahedra(lattice, conduction.isPresent(), nodes.trueMasses, bounds);
        joints = new Joints(lattice, tetrahedra, model.cracks);
        contacts = new Contacts(lattice, tetrahedra, joints, nodes, model.friction, team);
        supports = new Supports(model, lattice, nodes);
        applied = new AppliedForces(model, lattice, tetrahedra, nodes);
        benches = Stream.generate(() -> joints.new Bench()).limit(team.lanes).toArray(Joints.Bench[]::new);
        tallies = Stream.generate(Tally::new).limit(lattice.blocks).toArray(Tally[]::new);
        usages = new double[lattice.blocks];
        peakForces = new double[model.boundaries.size()];
        failureForces = new double[peakForces.length];
        heating = conduction.map(heat -> (lane, block) -> tetrahedra.aim(block, heat.warming, aimedShare));

        addSprings(bounds);
        double reach = Math.pow(2 * SAFETY * model.stepFactor, 2);
        boolean isDynamic = model.motion == Motion.DYNAMIC;
        Arrays.setAll(nodes.masses, node -> isDynamic ? nodes.trueMasses[node] : bounds[node] / reach);
        stableStep = Math.sqrt(reach
                * IntStream.range(0, lattice.nodes)
                        .mapToDouble(node -> nodes.masses[node] / bounds[node])
                        .min()
                        .orElseThrow());
        aimedShare = isDynamic ? 1 : 0;
        contacts.addForces(0, last);
        contacts.buried(0.01)
                .ifPresent(tetrahedron -> new Rules()
                        .require(
                                false,
                                "mesh",
                                lattice.mesh.describe(lattice.cellOf[tetrahedron])
                                        + " overlaps another body; bodies may touch, so move them apart or match their surfaces")
                        .enforce());
        Arrays.fill(nodes.forces, 0);
        if (isDynamic) {
            start(model);
        }
        settle(0);
        work = greatestWork = last.strain + nodes.kineticEnergy();
    }

    /** Any face that has a joint or is free may come into contact. */
    private void addSprings(double[] bounds) {
        for (int face = 0; face < 4 * lattice.count; face++) {
            int joint = lattice.jointAt[face];
            double stiffness = joint == Lattice.SOLID
                    ? 0
                    : Math.max(contacts.stiffness[face / 4], joint == Lattice.FREE ? 0 : joints.stiffness[joint]);
            for (int place = 0; place < 3; place++) {
                bounds[lattice.node[Lattice.corner(face, place)]] += 2 * stiffness * tetrahedra.areas[face] / 3;
            }
        }
    }

    private void start(FdemModel model) {
        nodes.damping = model.damping;
        model.velocities.forEach((region, velocity) -> Arrays.stream(model.mesh.region(region))
                .forEach(cell -> {
                    for (int corner = 0; corner < 4; corner++) {
                        System.arraycopy(
                                velocity,
                                0,
                                nodes.velocities,
                                3 * lattice.node[4 * lattice.tetrahedronOf[cell] + corner],
                                3);
                    }
                }));
        supports.start(stableStep);
        IntStream.range(0, lattice.blocks).forEach(nodes::scatter);
        heating.ifPresent(task -> team.run(lattice.blocks, task));
    }

    /** Takes some steps of a length, while the time goes from one value to another, and the loads' share to a new one. The heat must be there already. */
    void burst(int count, double length, double from, double to, double nextShare) {
        double firstShare = aimedShare;
        aimedShare = nextShare;
        if (heating.isPresent()) {
            team.run(lattice.blocks, heating.get());
        }
        heatingNow = 1.0 / count;
        for (int i = 0; i < count; i++) {
            heated = (double) i / count;
            time = from + (to - from) * heated;
            share = firstShare + (nextShare - firstShare) * heated;
            supports.aim(i + 1 == count ? to : time + (to - from) / count, share + (nextShare - firstShare) / count);
            step(length);
            steps++;
        }
        // An unstable mode gains energy from nowhere, and soon more than all that was put in.
        if (!(last.strain + last.kinetic <= 3 * greatestWork + Double.MIN_NORMAL)) {
            throw unstable();
        }
    }

    /** Brings the forces and the velocities to the time of the displacements. */
    void settle(double now) {
        time = now;
        share = aimedShare;
        heated = 1;
        heatingNow = 0;
        step(0);
    }

    private static SolveFailure unstable() {
        return new SolveFailure(
                "the motion became unstable; lower time_step_factor, or look for a load that is far too great");
    }

    private void step(double drift) {
        nodes.kick = (nodes.lastDrift + drift) / 2;
        nodes.drift = drift;
        last.clear();
        contacts.addForces(steps, last);
        applied.addOnFaces(time, share, last);
        team.run(lattice.blocks, inner);
        team.run(lattice.blocks, outer);
        nodes.lastDrift = drift;
        for (Tally tally : tallies) {
            last.take(tally);
        }
        supports.sumReactions();
        work += last.work;
        fracture += last.fracture;
        friction += last.friction;
        drag += last.drag;
        greatestWork = Math.max(greatestWork, Math.max(Math.abs(work), Math.abs(last.work)));
        greatestStrain = Math.max(greatestStrain, last.strain);
        double[] reactions = supports.reactions;
        for (int i = 0; i < peakForces.length && !isHurried; i++) {
            peakForces[i] = Math.max(
                    peakForces[i],
                    Math.sqrt(reactions[3 * i] * reactions[3 * i]
                            + reactions[3 * i + 1] * reactions[3 * i + 1]
                            + reactions[3 * i + 2] * reactions[3 * i + 2]));
            failureForces[i] = hasBroken ? failureForces[i] : peakForces[i];
        }
        if (last.failures > 0) {
            failures += last.failures;
            hasBroken |= contacts.takeFailures(steps);
        }
        if (!contacts.follow(Math.sqrt(last.fastest) * drift)) {
            throw unstable();
        }
    }

    /** A block's forces, and at once the nodes that no other block needs, while they are in the cache. */
    private void stepInner(int lane, int block) {
        tetrahedra.addForces(block, nodes.displacements, nodes.forces, heated, heatingNow, tallies[block]);
        joints.addForces(block, nodes.displacements, nodes.forces, steps, time, benches[lane], tallies[block]);
        move(2 * block, tallies[block]);
    }

    private void stepOuter(int lane, int block) {
        nodes.gather(block);
        move(2 * block + 1, tallies[block]);
        nodes.scatter(block);
    }

    private void move(int span, Tally tally) {
        applied.addWeight(span, share, tally);
        supports.hold(span, tally);
        nodes.move(span, tally);
    }

    private void measureUsage(int lane, int block) {
        usages[block] = joints.usage(block, benches[lane], nodes.displacements);
    }

    /** The greatest stress of a joint over its strength, up to 1. Friction depends on the path as damage does, so a contact counts as nearly that. */
    double usage() {
        if (last.damaged > 0) {
            return 1;
        }
        team.run(lattice.blocks, measuring);
        double most = last.touching > 0 ? 0.9 : 0;
        for (double usage : usages) {
            most = Math.max(most, usage);
        }
        return Math.min(1, most);
    }

    /** That of the loads which act at time 0. */
    double share() {
        return aimedShare;
    }

    /** Throws if a tetrahedron has been strained past what its law can bear. */
    void requireWhole() {
        IntStream.range(0, lattice.count)
                .filter(t -> !(tetrahedra.swelling(t, nodes.displacements) > 0.5))
                .findFirst()
                .ifPresent(t -> {
                    throw new SolveFailure(lattice.mesh.describe(lattice.cellOf[t])
                            + " has lost half its volume, which an elastic solid cannot; lower the load");
                });
    }

    void keep(Archive archive) {
        nodes.keep(archive);
        tetrahedra.keep(archive);
        joints.keep(archive);
        contacts.keep(archive);
        archive.keep("peak forces", peakForces);
        archive.keep("failure forces", failureForces);
        archive.keep("reactions", supports.reactions);
        work = archive.keep("work", work);
        fracture = archive.keep("fracture", fracture);
        friction = archive.keep("friction", friction);
        drag = archive.keep("drag", drag);
        greatestWork = archive.keep("greatest work", greatestWork);
        greatestStrain = archive.keep("greatest strain energy", greatestStrain);
        last.strain = archive.keep("strain energy", last.strain);
        last.grip = archive.keep("energy of grip", last.grip);
        last.kinetic = archive.keep("kinetic energy", last.kinetic);
        last.damaged = (int) archive.keep("damaged joints", last.damaged);
        last.touching = (int) archive.keep("pairs that touch", last.touching);
        aimedShare = archive.keep("share of the loads", aimedShare);
        steps = (long) archive.keep("steps", (double) steps);
        failures = (int) archive.keep("failures", failures);
        hasBroken = archive.keep("has broken", hasBroken ? 1 : 0) > 0;
        isHurried = archive.keep("is hurried", isHurried ? 1 : 0) > 0;
    }
}
