package org.porolith.fracture.cracks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.porolith.fem.solver.internal.Dense;

/** The jumps along walls and interfaces, and the factors of their equations. An interface has a set for each side. */
final class Walls {
    /** A piece as one region has it. Its unknowns start at a place, and so do its equations, if it is the outer one. */
    record Lane(Piece piece, Contour contour, int region, int first) {
        boolean isOuter() {
            return region == contour.outside;
        }

        /** An interface's inner side counts against its outer one. */
        double sign() {
            return isOuter() ? 1 : -1;
        }

        /** The first of the equations for the tractions. Those for the displacements follow them. */
        int tractions() {
            return isOuter() ? first : first - 2 * piece.count;
        }
    }

    final Regions regions;
    final List<Lane> lanes = new ArrayList<>();
    final int size;
    /** What makes a displacement's equation as large as a traction's, in Pa/m. */
    private final double stiffness;

    /** It divides the contours, and solves nothing. */
    Walls(Regions regions, List<Contour.Break> breaks, double refinement) {
        this.regions = regions;
        int first = 0;
        for (Contour contour : regions.contours) {
            for (Piece piece : contour.divide(breaks, regions.detail(contour), refinement)) {
                for (int region :
                        contour.isWall() ? List.of(contour.outside) : List.of(contour.outside, contour.inside)) {
                    lanes.add(new Lane(piece, contour, region, first));
                    first += 2 * piece.count;
                }
            }
        }
        size = first + 3 * regions.contours.size();
        stiffness = regions.ground.host().solid().youngsModulus()
                * size
                / Math.max(
                        1e-9,
                        regions.contours.stream().mapToDouble(Contour::length).sum());
    }

    UnaryOperator<Dense> factor() {
        Dense matrix = new Dense(size, size);
        lanes.parallelStream().forEach(lane -> setColumns(matrix, lane.first(), lane.piece(), lane.region()));
        // What fills a contour in its outer region is fictitious, and could move rigidly. Three multipliers hold it.
        for (Lane lane : lanes.stream().filter(Lane::isOuter).toList()) {
            int at = size - 3 * (1 + regions.contours.indexOf(lane.contour()));
            Xy centre = Xy.of(lane.contour().area.getCentroid().getCoordinate());
            for (int k = 0; k < lane.piece().count; k++) {
                List<Xy> motions = List.of(
                        new Xy(1, 0),
                        Xy.I,
                        lane.piece()
                                .points[k]
                                .minus(centre)
                                .times(Xy.I)
                                .times(Curve.Arc.TURN / lane.contour().length()));
                for (int mode = 0; mode < 3; mode++) {
                    Xy local = motions.get(mode)
                            .times(lane.piece().along[k].conjugate())
                            .times(stiffness);
                    double share = lane.piece().lengths[k] / lane.contour().length();
                    matrix.set(at + mode, lane.first() + 2 * k, share * local.x());
                    matrix.set(at + mode, lane.first() + 2 * k + 1, share * local.y());
                    matrix.set(lane.first() + 2 * k, at + mode, local.x());
                    matrix.set(lane.first() + 2 * k + 1, at + mode, local.y());
                }
            }
        }
        return matrix.factor();
    }

    /** Sets what the jumps of a piece in a region do to every equation, in the columns from one on. */
    void setColumns(Dense matrix, int column, Piece source, int region) {
        for (Lane lane : lanes) {
            Piece piece = lane.piece();
            boolean bonded = !lane.contour().isWall();
            for (int k = 0; lane.region() == region && k < piece.count; k++) {
                double[] effects = regions.kernels.get(region).on(source, piece, k, bonded, !lane.isOuter());
                Kernel.setTractions(matrix, lane.tractions() + 2 * k, column, effects, piece.along[k], lane.sign());
                for (int j = 0; bonded && j < 2 * source.count; j++) {
                    matrix.set(
                            lane.tractions() + 2 * (piece.count + k),
                            column + j,
                            lane.sign() * stiffness * effects[Kernel.SIZE * j + 3]);
                    matrix.set(
                            lane.tractions() + 2 * (piece.count + k) + 1,
                            column + j,
                            lane.sign() * stiffness * effects[Kernel.SIZE * j + 4]);
                }
            }
        }
    }

    /** The tractions that the walls' jumps give a piece in a region. */
    Dense rowsOf(Piece target, int region) {
        Dense rows = new Dense(2 * target.count, size);
        for (Lane lane : lanes) {
            for (int k = 0; lane.region() == region && k < target.count; k++) {
                Kernel.setTractions(
                        rows,
                        2 * k,
                        lane.first(),
                        regions.kernels.get(region).on(lane.piece(), target, k, false, true),
                        target.along[k],
                        1);
            }
        }
        return rows;
    }

    /** What the jumps must make up, at a time in s. */
    Dense loads(double time, Conduction.Fields thermal) {
        Dense loads = new Dense(size, 1);
        for (Lane lane : lanes) {
            Piece piece = lane.piece();
            double pressure = lane.contour().isWall()
                    ? regions.ground
                            .openings()
                            .get(lane.contour().opening)
                            .pressure()
                            .at(time)
                    : 0;
            IntStream.range(0, piece.count).parallel().forEach(k -> {
                double[] free = thermal.at(piece.points[k], lane.region());
                subtract(
                        loads,
                        lane.tractions() + 2 * k,
                        regions.initialStress(lane.region())
                                .plus(Stress.of(free[0] + pressure, free[1], free[2]))
                                .traction(piece.along[k])
                                .times(lane.sign()));
                if (!lane.contour().isWall()) {
                    subtract(
                            loads,
                            lane.tractions() + 2 * (piece.count + k),
                            new Xy(free[3], free[4]).times(lane.sign() * stiffness));
                }
            });
        }
        return loads;
    }

    private static void subtract(Dense loads, int row, Xy value) {
        loads.set(row, 0, loads.get(row, 0) - value.x());
        loads.set(row + 1, 0, loads.get(row + 1, 0) - value.y());
    }
}
