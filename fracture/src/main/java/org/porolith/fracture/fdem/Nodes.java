package org.porolith.fracture.fdem;

import java.util.stream.IntStream;

/** The nodes' state and their central differences. Vectors have x, y and z in turn; displacements and forces cover the ghosts too. */
final class Nodes {
    final double[] displacements;
    /** Those of the last drift. */
    final double[] velocities;

    final double[] forces;
    /** kg. */
    final double[] trueMasses;
    /** Those that the steps use. */
    final double[] masses;

    /** The coming step changes the velocities over one span of time, and then the displacements over another. */
    double kick;

    double drift;
    double lastDrift;
    /** The rate of the drag, in the steps' time. */
    double damping;

    private final Lattice lattice;

    Nodes(Lattice lattice) {
        this.lattice = lattice;
        displacements = new double[lattice.places.length];
        forces = new double[lattice.places.length];
        velocities = new double[3 * lattice.nodes];
        trueMasses = new double[lattice.nodes];
        masses = new double[lattice.nodes];
    }

    /** Changes the force on one component, so that the step takes it to a displacement. Returns the work of that change. */
    double steer(int entry, double target) {
        if (kick == 0) {
            return 0;
        }
        double before = velocities[entry];
        double after = drift > 0 ? (target - displacements[entry]) / drift : before;
        double needed = masses[entry / 3] * ((after - before) / kick + damping * (after + before) / 2);
        double work = (needed - forces[entry]) * (after + before) / 2 * kick;
        forces[entry] = needed;
        return work;
    }

    /** Steps the nodes of a span, and clears their forces. */
    void move(int span, Tally tally) {
        double kept = (1 - damping * kick / 2) / (1 + damping * kick / 2);
        double push = kick / (1 + damping * kick / 2);
        double moved = drift;
        double sum = 0;
        double fastest = 0;
        for (int node = lattice.firstNode[span], end = lattice.firstNode[span + 1]; node < end; node++) {
            int at = 3 * node;
            double factor = push / masses[node];
            double oldX = velocities[at], oldY = velocities[at + 1], oldZ = velocities[at + 2];
            double x = kept * oldX + factor * forces[at],
                    y = kept * oldY + factor * forces[at + 1],
                    z = kept * oldZ + factor * forces[at + 2];
            velocities[at] = x;
            velocities[at + 1] = y;
            velocities[at + 2] = z;
            displacements[at] += moved * x;
            displacements[at + 1] += moved * y;
            displacements[at + 2] += moved * z;
            forces[at] = forces[at + 1] = forces[at + 2] = 0;
            sum += masses[node] * ((x + oldX) * (x + oldX) + (y + oldY) * (y + oldY) + (z + oldZ) * (z + oldZ));
            double square = x * x + y * y + z * z;
            if (square > fastest) {
                fastest = square;
            }
        }
        tally.kinetic += sum / 8;
        tally.drag += damping * kick * sum / 4;
        tally.fastest = Math.max(tally.fastest, fastest);
    }

    /** Takes the forces from the ghosts of a block's nodes. */
    void gather(int block) {
        for (int link = 2 * lattice.firstLink[block]; link < 2 * lattice.firstLink[block + 1]; link += 2) {
            int node = 3 * lattice.links[link];
            int ghost = 3 * lattice.links[link + 1];
            forces[node] += forces[ghost];
            forces[node + 1] += forces[ghost + 1];
            forces[node + 2] += forces[ghost + 2];
            forces[ghost] = forces[ghost + 1] = forces[ghost + 2] = 0;
        }
    }

    /** Gives them their displacements. */
    void scatter(int block) {
        for (int link = 2 * lattice.firstLink[block]; link < 2 * lattice.firstLink[block + 1]; link += 2) {
            int node = 3 * lattice.links[link];
            int ghost = 3 * lattice.links[link + 1];
            displacements[ghost] = displacements[node];
            displacements[ghost + 1] = displacements[node + 1];
            displacements[ghost + 2] = displacements[node + 2];
        }
    }

    double kineticEnergy() {
        return IntStream.range(0, velocities.length)
                .mapToDouble(i -> masses[i / 3] * velocities[i] * velocities[i] / 2)
                .sum();
    }

    void keep(Archive archive) {
        archive.keep("displacements", displacements);
        archive.keep("velocities", velocities);
        lastDrift = archive.keep("last drift", lastDrift);
        damping = archive.keep("damping", damping);
    }
}
