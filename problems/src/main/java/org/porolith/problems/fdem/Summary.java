package org.porolith.problems.fdem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.porolith.fracture.fdem.Bodies;
import org.porolith.fracture.fdem.Fdem;

/** What goes into {@code summary.json}. A run without motion has only its time. */
record Summary(
        double time,
        Optional<Cracks> cracks,
        Optional<Map<String, Boundary>> boundaries,
        Optional<Energy> energy,
        Optional<Momentum> momentum) {
    /** The count and the area leave out the given cracks. */
    record Cracks(
            int count, double area, int opening, int sliding, double givenArea, int fragments, Optional<First> first) {}

    /** The radius is from the z axis. */
    record First(double time, double x, double y, double z, double radius, Bodies.Mode mode) {}

    record Boundary(double failureForce, double peakForce) {}

    /** The imbalance is a share of the greatest work. */
    record Energy(
            double work,
            double kinetic,
            double strain,
            double mechanical,
            double fracture,
            double friction,
            double damping,
            double imbalance) {}

    record Momentum(double x, double y, double z) {}

    static Summary of(Setup setup, Fdem fdem, List<Bodies.Crack> broken) {
        return new Summary(
                fdem.time(),
                fdem.bodies().map(bodies -> cracks(bodies, broken)),
                fdem.bodies().map(bodies -> {
                    Map<String, Boundary> forces = new LinkedHashMap<>();
                    setup.boundaries
                            .keySet()
                            .forEach(name ->
                                    forces.put(name, new Boundary(bodies.failureForce(name), bodies.peakForce(name))));
                    return forces;
                }),
                fdem.bodies()
                        .map(Bodies::energy)
                        .map(energy -> new Energy(
                                energy.work(),
                                energy.kinetic(),
                                energy.strain(),
                                energy.kinetic() + energy.strain(),
                                energy.fracture(),
                                energy.friction(),
                                energy.damping(),
                                energy.imbalance())),
                fdem.bodies().map(bodies -> {
                    double[] sum = IntStream.range(0, 3)
                            .mapToDouble(axis -> IntStream.range(0, 4 * setup.mesh.cellCount())
                                    .mapToDouble(copy ->
                                            bodies.mass(copy / 4) / 4 * bodies.velocity(copy / 4, copy % 4)[axis])
                                    .sum())
                            .toArray();
                    return new Momentum(sum[0], sum[1], sum[2]);
                }));
    }

    private static Cracks cracks(Bodies bodies, List<Bodies.Crack> broken) {
        int opening = (int) broken.stream()
                .filter(crack -> crack.mode() == Bodies.Mode.OPENING)
                .count();
        return new Cracks(
                bodies.brokenJoints(),
                bodies.crackArea(),
                opening,
                bodies.brokenJoints() - opening,
                broken.stream()
                        .filter(crack -> crack.mode() == Bodies.Mode.GIVEN)
                        .mapToDouble(Bodies.Crack::area)
                        .sum(),
                1 + Arrays.stream(bodies.fragments()).max().orElseThrow(),
                broken.stream()
                        .filter(crack -> crack.mode() != Bodies.Mode.GIVEN)
                        .findFirst()
                        .map(crack -> new First(
                                crack.time(),
                                crack.centre().get(0),
                                crack.centre().get(1),
                                crack.centre().get(2),
                                Math.hypot(crack.centre().get(0), crack.centre().get(1)),
                                crack.mode())));
    }
}
