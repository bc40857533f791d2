package org.porolith.fracture.fdem;

import java.util.Arrays;

/**
 * The contact of two tetrahedra. Each has a potential, the depth under its nearest face, and their energy is k/2 times the integral of
 * both over the overlap. That is Munjiza's law with depths in place of shape functions, so that flat faces have a stiffness of k for each area whatever their size.
 * Its forces are integrals over the faces of each inside the other, of a potential that is 0 on the other's faces. So coplanar
 * faces and shared edges need no special care.
 *
 * <p>One thread uses one of these for pair after pair. Corners and faces 0 to 3 are the first tetrahedron's. Results are for k = 1.
 */
final class Overlap {
    /** A polygon has at most ten corners; round-off may add some. */
    private static final int ROOM = 64;

    private static final int[] EDGES = {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3};

    /** Given: x, y and z of each corner. */
    final double[] corners = new double[24];

    final double[] forces = new double[24];
    double energy;
    /** The greatest depth, in m. */
    double deepest;

    /** By face: the unit normal inwards, twice the area, and the height. */
    private final double[] normals = new double[24];

    private final double[] doubleAreas = new double[8];
    private final double[] heights = new double[8];
    /** By corner: its depth under each face of the other tetrahedron. */
    private final double[] depths = new double[32];
    /** On the face in hand, each of the other's depths is the first of three numbers plus ξ and η times the others. */
    private final double[] planes = new double[12];

    private final Outline inside = new Outline();
    private final Outline part = new Outline();
    /** Over that face: the integrals of the depth d, dξ, dη and d². */
    private final double[] moments = new double[4];
    /** Over all faces: the integrals of d, d² and d times the position. */
    double weight;

    private double square;
    private final double[] centre = new double[3];

    /** A convex polygon in ξ and η. */
    private static final class Outline {
        private double[] points = new double[ROOM];
        private double[] spare = new double[ROOM];
        private int count;

        /** Keeps where a linear function is not negative. */
        void clip(double constant, double perXi, double perEta) {
            int kept = 0;
            double xi = points[Math.max(0, 2 * count - 2)];
            double eta = points[Math.max(0, 2 * count - 1)];
            double before = constant + perXi * xi + perEta * eta;
            for (int i = 0; i < count && kept + 4 <= ROOM; i++) {
                double nextXi = points[2 * i];
                double nextEta = points[2 * i + 1];
                double value = constant + perXi * nextXi + perEta * nextEta;
                if ((before < 0) != (value < 0)) {
                    double share = before / (before - value);
                    spare[kept++] = xi + share * (nextXi - xi);
                    spare[kept++] = eta + share * (nextEta - eta);
                }
                if (value >= 0) {
                    spare[kept++] = nextXi;
                    spare[kept++] = nextEta;
                }
                xi = nextXi;
                eta = nextEta;
                before = value;
            }
            double[] old = points;
            points = spare;
            spare = old;
            count = kept / 2;
        }
    }

    /** Whether they overlap by more than an allowance in m; the forces are then of what is over it. */
    boolean find(double allowance) {
        deepest = 0;
        if (clearance(0, allowance) >= 0 || clearance(4, allowance) >= 0) {
            return false;
        }
        Arrays.fill(forces, 0);
        Arrays.fill(centre, 0);
        energy = weight = square = 0;
        for (int face = 0; face < 8; face++) {
            if (integrate(face)) {
                addForces(face, allowance);
            }
        }
        return square > 0;
    }

    /** Finds the faces of one tetrahedron, and how far the other is from being inside all of them. Touching counts as clear. */
    private double clearance(int first, double allowance) {
        double most = Double.NEGATIVE_INFINITY;
        for (int face = first; face < first + 4; face++) {
            int p = 3 * Lattice.corner(face, 0), q = 3 * Lattice.corner(face, 1), r = 3 * Lattice.corner(face, 2);
            double ax = corners[r] - corners[p],
                    ay = corners[r + 1] - corners[p + 1],
                    az = corners[r + 2] - corners[p + 2];
            double bx = corners[q] - corners[p],
                    by = corners[q + 1] - corners[p + 1],
                    bz = corners[q + 2] - corners[p + 2];
            double x = ay * bz - az * by, y = az * bx - ax * bz, z = ax * by - ay * bx;
            doubleAreas[face] = Math.sqrt(x * x + y * y + z * z);
            double factor = 1 / doubleAreas[face];
            x *= factor;
            y *= factor;
            z *= factor;
            normals[3 * face] = x;
            normals[3 * face + 1] = y;
            normals[3 * face + 2] = z;
            heights[face] = depth(face, corners, 3 * face);
            double reach = Double.NEGATIVE_INFINITY;
            for (int corner = 4 - first; corner < 8 - first; corner++) {
                double depth = x * (corners[3 * corner] - corners[p])
                        + y * (corners[3 * corner + 1] - corners[p + 1])
                        + z * (corners[3 * corner + 2] - corners[p + 2])
                        - allowance;
                depths[4 * corner + face - first] = depth;
                reach = depth > reach ? depth : reach;
            }
            most = Math.max(most, 1e-12 * heights[face] - reach);
        }
        return most;
    }

    private double depth(int face, double[] points, int at) {
        int p = 3 * Lattice.corner(face, 0);
        return normals[3 * face] * (points[at] - corners[p])
                + normals[3 * face + 1] * (points[at + 1] - corners[p + 1])
                + normals[3 * face + 2] * (points[at + 2] - corners[p + 2]);
    }

    /** Finds the moments of a face, and whether it has any. */
    private boolean integrate(int face) {
        int p = 4 * Lattice.corner(face, 0), q = 4 * Lattice.corner(face, 1), r = 4 * Lattice.corner(face, 2);
        for (int j = 0; j < 4; j++) {
            if (depths[p + j] <= 0 && depths[q + j] <= 0 && depths[r + j] <= 0) {
                return false;
            }
        }
        double[] points = inside.points;
        points[0] = points[1] = points[3] = points[4] = 0;
        points[2] = points[5] = 1;
        inside.count = 3;
        for (int j = 0; j < 4 && inside.count > 2; j++) {
            planes[3 * j] = depths[p + j];
            planes[3 * j + 1] = depths[q + j] - depths[p + j];
            planes[3 * j + 2] = depths[r + j] - depths[p + j];
            if (depths[p + j] < 0 || depths[q + j] < 0 || depths[r + j] < 0) {
                inside.clip(planes[3 * j], planes[3 * j + 1], planes[3 * j + 2]);
            }
        }
        if (inside.count < 3) {
            return false;
        }
        Arrays.fill(moments, 0);
        int nearer = findNearer();
        for (int nearest = 0; nearest < 4; nearest++) {
            // Of two faces that are as near everywhere, the first counts.
            boolean hidden = false;
            for (int j = 0; j < 4; j++) {
                hidden |= j != nearest && !isSet(nearer, nearest, j) && (j < nearest || isSet(nearer, j, nearest));
            }
            if (!hidden) {
                part.count = inside.count;
                System.arraycopy(inside.points, 0, part.points, 0, 2 * inside.count);
                for (int j = 0; j < 4 && part.count > 2; j++) {
                    if (isSet(nearer, j, nearest)) {
                        part.clip(
                                planes[3 * j] - planes[3 * nearest],
                                planes[3 * j + 1] - planes[3 * nearest + 1],
                                planes[3 * j + 2] - planes[3 * nearest + 2]);
                    }
                }
                addPart(nearest);
            }
        }
        return moments[0] > 0;
    }

    /** A bit for each two faces of the other tetrahedron, set if the first is the nearer at some corner of what is inside. It spares most clipping. */
    private int findNearer() {
        int bits = 0;
        for (int corner = 0; corner < inside.count; corner++) {
            double xi = inside.points[2 * corner], eta = inside.points[2 * corner + 1];
            double a = planes[0] + planes[1] * xi + planes[2] * eta, b = planes[3] + planes[4] * xi + planes[5] * eta;
            double c = planes[6] + planes[7] * xi + planes[8] * eta, d = planes[9] + planes[10] * xi + planes[11] * eta;
            bits |= order(a, b, 0, 1)
                    | order(a, c, 0, 2)
                    | order(a, d, 0, 3)
                    | order(b, c, 1, 2)
                    | order(b, d, 1, 3)
                    | order(c, d, 2, 3);
        }
        return bits;
    }

    private static int order(double one, double other, int first, int second) {
        return (one < other ? 1 << (4 * first + second) : 0) | (other < one ? 1 << (4 * second + first) : 0);
    }

    private static boolean isSet(int bits, int first, int second) {
        return (bits & (1 << (4 * first + second))) != 0;
    }

    private double depthOnPart(int plane, int corner) {
        return planes[3 * plane]
                + planes[3 * plane + 1] * part.points[2 * corner]
                + planes[3 * plane + 2] * part.points[2 * corner + 1];
    }

    private void addPart(int plane) {
        double[] at = part.points;
        for (int i = 2; i < part.count; i++) {
            double a = depthOnPart(plane, 0), b = depthOnPart(plane, i - 1), c = depthOnPart(plane, i);
            int q = 2 * i - 2, r = 2 * i;
            double twelfth = ((at[q] - at[0]) * (at[r + 1] - at[1]) - (at[r] - at[0]) * (at[q + 1] - at[1])) / 24;
            double sum = a + b + c;
            moments[0] += 4 * twelfth * sum;
            moments[1] += twelfth * ((a + sum) * at[0] + (b + sum) * at[q] + (c + sum) * at[r]);
            moments[2] += twelfth * ((a + sum) * at[1] + (b + sum) * at[q + 1] + (c + sum) * at[r + 1]);
            moments[3] += twelfth * (a * a + b * b + c * c + sum * sum);
            deepest = Math.max(deepest, Math.max(a, Math.max(b, c)));
        }
    }

    /** Both tetrahedra take a face's force at one point, so that neither momentum changes. */
    private void addForces(int face, double allowance) {
        int p = 3 * Lattice.corner(face, 0), q = 3 * Lattice.corner(face, 1), r = 3 * Lattice.corner(face, 2);
        int other = face < 4 ? 4 : 0;
        double xi = moments[1] / moments[0];
        double eta = moments[2] / moments[0];
        double size = doubleAreas[face] * moments[0];
        for (int i = 0; i < 3; i++) {
            double force = size / 2 * normals[3 * face + i];
            forces[p + i] += (1 - xi - eta) * force;
            forces[q + i] += xi * force;
            forces[r + i] += eta * force;
            centre[i] += size * ((1 - xi - eta) * corners[p + i] + xi * corners[q + i] + eta * corners[r + i]);
        }
        // The energy is a flux from the centre of the other's inscribed sphere, but for a share of
        // about the depth over its radius.
        double outside = 0;
        for (int j = 0; j < 4; j++) {
            double share =
                    (planes[3 * j] + planes[3 * j + 1] * xi + planes[3 * j + 2] * eta + allowance) / heights[other + j];
            for (int i = 0; i < 3; i++) {
                forces[3 * (other + j) + i] -= share * size / 2 * normals[3 * face + i];
            }
            outside -= (depths[4 * (other + j) + face % 4] + allowance) / heights[other + j];
        }
        energy += doubleAreas[face] * moments[3] / 4 * outside;
        weight += size;
        square += doubleAreas[face] * moments[3];
    }

    /** That of flat faces with the same force and energy, in m². */
    double area() {
        return weight * weight / square / 2;
    }

    /** Sets each corner's share in the centre of pressure; negative for the second tetrahedron. */
    void findShares(double[] shares) {
        for (int i = 0; i < 3; i++) {
            centre[i] /= weight;
        }
        for (int face = 0; face < 8; face++) {
            shares[face] = (face < 4 ? 1 : -1) * depth(face, centre, 0) / heights[face];
        }
    }

    /** A bound from below on their distance in m, not positive if they touch. It stops looking once it has enough. */
    double gap(double enough) {
        double best = clearance(0, 0);
        best = best >= enough ? best : Math.max(best, clearance(4, 0));
        for (int pair = 0; pair < 36 && best < enough; pair++) {
            int p = 3 * EDGES[pair / 6 * 2],
                    q = 3 * EDGES[pair / 6 * 2 + 1],
                    r = 12 + 3 * EDGES[pair % 6 * 2],
                    s = 12 + 3 * EDGES[pair % 6 * 2 + 1];
            double ax = corners[q] - corners[p],
                    ay = corners[q + 1] - corners[p + 1],
                    az = corners[q + 2] - corners[p + 2];
            double bx = corners[s] - corners[r],
                    by = corners[s + 1] - corners[r + 1],
                    bz = corners[s + 2] - corners[r + 2];
            double x = ay * bz - az * by, y = az * bx - ax * bz, z = ax * by - ay * bx;
            double apart =
                    Math.max(least(12, x, y, z) + least(0, -x, -y, -z), least(0, x, y, z) + least(12, -x, -y, -z));
            best = apart > 0 ? Math.max(best, apart / Math.sqrt(x * x + y * y + z * z)) : best;
        }
        return best;
    }

    private double least(int first, double x, double y, double z) {
        double least = Double.POSITIVE_INFINITY;
        for (int at = first; at < first + 12; at += 3) {
            double along = x * corners[at] + y * corners[at + 1] + z * corners[at + 2];
            least = along < least ? along : least;
        }
        return least;
    }
}
