package org.porolith.fracture.cracks;

import org.porolith.fem.solver.internal.Dense;
import org.porolith.materials.Elastic;

/** What the jumps of a piece do at a point, in an unbounded plane or in two bonded half-planes. */
final class Kernel {
    /** The mean stress, the deviator's two parts, and the displacement's two. */
    static final int SIZE = 5;

    /** By element: those for a unit slip, then for a unit opening. */
    static final int STRIDE = 2 * SIZE;

    private final double shear;
    private final double kappa;
    /** Dundurs's parameters in the form that the images take, and the interface, if the other half-plane differs. */
    private final double pi;

    private final double lambda;
    private final double level;
    private final int side;

    Kernel(Elastic solid) {
        this(solid, solid, 0, 0);
    }

    /** For pieces above (side 1) or below (-1) an interface at a level. It gives no displacements. */
    Kernel(Elastic own, Elastic other, double level, int side) {
        shear = own.shearModulus();
        kappa = 3 - 4 * own.poissonRatio();
        double beyond = other.shearModulus();
        double kappaBeyond = 3 - 4 * other.poissonRatio();
        pi = (beyond - shear) / (shear + kappa * beyond);
        lambda = (kappa * beyond - kappaBeyond * shear) / (beyond + kappaBeyond * shear);
        this.level = level;
        this.side = side;
    }

    /** Near the piece its jumps are interpolated on finer elements. */
    double[] near(Piece piece, Xy point, boolean displacements) {
        double coarseness = piece.coarseness(point);
        if (coarseness <= 1) {
            return summed(piece, point, displacements);
        }
        int times = Integer.highestOneBit(2 * (int) Math.ceil(Math.min(Piece.FINEST, coarseness)) - 1);
        Piece fine = piece.finer(times);
        double[] parts = summed(fine, point, displacements);
        double[] all = new double[STRIDE * piece.count];
        for (int j = 0; j < fine.count; j++) {
            int from = STRIDE * j;
            Xy back = fine.along[j].conjugate();
            piece.interpolate((j + 0.5) / times, (k, weight) -> {
                // The vectors are interpolated, so that a rigid shift stays one.
                Xy turn = piece.along[k].times(back).times(weight);
                for (int c = 0; c < SIZE; c++) {
                    all[STRIDE * k + c] += turn.x() * parts[from + c] + turn.y() * parts[from + SIZE + c];
                    all[STRIDE * k + SIZE + c] += turn.x() * parts[from + SIZE + c] - turn.y() * parts[from + c];
                }
            });
        }
        return all;
    }

    /** At the point of an element of any piece, this one included. The displacement is that of its left side, or of its right. */
    double[] on(Piece piece, Piece target, int element, boolean displacements, boolean left) {
        Xy point = target.points[element];
        if (!piece.equals(target)) {
            return piece.continuesIn(target) ? summed(piece, point, displacements) : near(piece, point, displacements);
        }
        double[] all = summed(piece, point, displacements);
        if (displacements) {
            double angle = subtended(point, piece.nodes[element], piece.nodes[element + 1]);
            displace(all, piece, element, 0, (angle > 0) == left ? (left ? -2 : 2) * Math.PI : 0);
            // Between two nodes the sum of their logarithms exceeds its integral by ln 2.
            displace(
                    all,
                    piece,
                    piece.isRing ? (element + 1) % piece.count : Math.min(piece.count - 1, element + 1),
                    -Math.log(2) / 2,
                    0);
            displace(
                    all,
                    piece,
                    piece.isRing ? Math.floorMod(element - 1, piece.count) : Math.max(0, element - 1),
                    Math.log(2) / 2,
                    0);
        }
        return all;
    }

    private static double subtended(Xy point, Xy from, Xy to) {
        return point.minus(from).times(point.minus(to).conjugate()).angle();
    }

    /** The strength A of the dislocation at an element's start, for a unit slip. That for a unit opening is i times it. */
    private Xy strength(Piece piece, int element) {
        return piece.along[element].times(Xy.I).times(shear / (Math.PI * (kappa + 1)));
    }

    /** Adds the part of an element's displacements that goes with a complex logarithm. */
    private void displace(double[] all, Piece piece, int element, double logarithm, double angle) {
        Xy u = strength(piece, element)
                .times(new Xy((kappa - 1) * logarithm, (kappa + 1) * angle))
                .times(0.5 / shear);
        addDisplacement(all, element, u, u.times(Xy.I));
    }

    private static void addDisplacement(double[] all, int element, Xy perSlip, Xy perOpening) {
        all[STRIDE * element + 3] += perSlip.x();
        all[STRIDE * element + 4] += perSlip.y();
        all[STRIDE * element + SIZE + 3] += perOpening.x();
        all[STRIDE * element + SIZE + 4] += perOpening.y();
    }

    double[] summed(Piece piece, Xy point, boolean displacements) {
        double[] all = new double[STRIDE * piece.count];
        double[] before = new double[6];
        double[] after = new double[6];
        dislocation(point, piece.nodes[0], after);
        for (int k = 0; k < piece.count; k++) {
            System.arraycopy(after, 0, before, 0, 6);
            dislocation(point, piece.nodes[k + 1], after);
            Xy a = strength(piece, k);
            for (int c = 0; c < 3; c++) {
                all[STRIDE * k + c] = a.x() * (before[c] - after[c]) + a.y() * (before[3 + c] - after[3 + c]);
                all[STRIDE * k + SIZE + c] = a.x() * (before[3 + c] - after[3 + c]) - a.y() * (before[c] - after[c]);
            }
            if (displacements) {
                Xy first = point.minus(piece.nodes[k]);
                Xy second = point.minus(piece.nodes[k + 1]);
                displace(
                        all,
                        piece,
                        k,
                        Math.log(first.dot(first) / second.dot(second)) / 2,
                        subtended(point, piece.nodes[k], piece.nodes[k + 1]));
                Xy u = a.conjugate()
                        .times(second.times(second.inverse().conjugate())
                                .minus(first.times(first.inverse().conjugate())))
                        .times(0.5 / shear);
                addDisplacement(all, k, u, u.times(Xy.I).times(-1));
            }
        }
        return all;
    }

    /** The mean stress and the deviator of a dislocation at a place, for a strength of 1 and then of i. */
    private void dislocation(Xy point, Xy place, double[] out) {
        Xy w = point.minus(place);
        Xy r = w.inverse();
        Xy cube = r.times(r).times(w.conjugate());
        out[0] = 2 * r.x();
        out[1] = r.x() - cube.x();
        out[2] = r.y() - cube.y();
        out[3] = -2 * r.y();
        out[4] = r.y() + cube.y();
        out[5] = -r.x() - cube.x();
        if (pi != 0 || lambda != 0) {
            addImage(point, place, new Xy(1, 0), out, 0);
            addImage(point, place, Xy.I, out, 3);
        }
    }

    /** What the interface adds to the potentials Φ and Ω. Then M = 2 Re Φ, and S = Ω - Φ + (z* - z) Φ'. */
    private void addImage(Xy point, Xy place, Xy a, double[] out, int at) {
        boolean same = side * (point.y() - level) >= 0;
        Xy depth = new Xy(0, 2 * (place.y() - level));
        Xy r = point.minus(same ? place.minus(depth) : place).inverse();
        Xy square = r.times(r);
        Xy phi;
        Xy slope;
        Xy omega;
        if (same) {
            Xy second = a.conjugate().times(depth).times(square);
            phi = a.times(r).plus(second).times(pi);
            slope = a.times(square).plus(second.times(r).times(2)).times(-pi);
            omega = a.conjugate().times(r).times(lambda);
        } else {
            phi = a.times(r).times(lambda);
            slope = a.times(square).times(-lambda);
            omega = a.conjugate().times(r).minus(a.times(depth).times(square)).times(pi);
        }
        Xy deviator = omega.minus(phi).plus(slope.times(new Xy(0, -2 * (point.y() - level))));
        out[at] += 2 * phi.x();
        out[at + 1] += deviator.x();
        out[at + 2] += deviator.y();
    }

    /** Sets the two rows of the shear and the normal stress along a direction, in the columns from one on. */
    static void setTractions(Dense matrix, int row, int column, double[] effects, Xy along, double factor) {
        Xy square = along.times(along);
        for (int j = 0; j < effects.length / SIZE; j++) {
            double x = effects[SIZE * j + 1];
            double y = effects[SIZE * j + 2];
            matrix.set(row, column + j, factor * (square.x() * y + square.y() * x));
            matrix.set(row + 1, column + j, factor * (effects[SIZE * j] + square.x() * x - square.y() * y));
        }
    }

    /** Adds the effects of the jumps from a place on to a sum. */
    static void apply(double[] effects, double[] jumps, int first, double[] sum) {
        for (int j = 0; j < effects.length / SIZE; j++) {
            for (int c = 0; c < SIZE; c++) {
                sum[c] += effects[SIZE * j + c] * jumps[first + j];
            }
        }
    }
}
