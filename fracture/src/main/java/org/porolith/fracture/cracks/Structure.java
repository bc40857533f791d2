package org.porolith.fracture.cracks;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.solver.internal.Dense;

/**
 * The walls with some cracks. The walls are eliminated, and the cracks keep the inverse of what remains. So a further leg only
 * borders that inverse, and contact needs no more than the closed elements' part of it. It never changes.
 */
final class Structure {
    /** A leg, the first of its unknowns, what the walls do to it, and how they answer its jumps. */
    record Member(Leg leg, int first, Dense fromWalls, Dense onWalls) {}

    final Walls walls;
    final List<Member> members;
    /** The jumps for unit tractions. */
    final Dense compliance;

    private final UnaryOperator<Dense> wallsInverse;

    private Structure(Walls walls, UnaryOperator<Dense> wallsInverse, List<Member> members, Dense compliance) {
        this.walls = walls;
        this.wallsInverse = wallsInverse;
        this.members = members;
        this.compliance = compliance;
    }

    static Structure of(Walls walls) {
        return new Structure(walls, walls.factor(), List.of(), new Dense(0, 0));
    }

    Structure uncracked() {
        return new Structure(walls, wallsInverse, List.of(), new Dense(0, 0));
    }

    int size() {
        return compliance.rows();
    }

    List<Leg> legs() {
        return members.stream().map(Member::leg).toList();
    }

    Structure with(List<Leg> legs) {
        int old = size();
        int[] firsts = new int[legs.size() + 1];
        IntStream.range(0, legs.size())
                .forEach(i -> firsts[i + 1] = firsts[i] + 2 * legs.get(i).piece().count);
        int more = firsts[legs.size()];
        List<Member> added = IntStream.range(0, legs.size())
                .parallel()
                .mapToObj(i -> member(legs.get(i), old + firsts[i]))
                .toList();
        Dense right = block(members, added, old, more);
        Dense below = block(added, members, more, old);
        Dense moved = compliance.times(right);
        Dense felt = below.times(compliance);
        Dense corner =
                block(added, added, more, more).add(-1, below, moved).factor().apply(Dense.identity(more));
        Dense upper = new Dense(old, more).add(-1, moved, corner);
        Dense lower = new Dense(more, old).add(-1, corner, felt);
        Dense whole = new Dense(old + more, old + more)
                .put(0, 0, compliance)
                .add(-1, new Dense(old + more, more).put(0, 0, upper), new Dense(more, old + more).put(0, 0, felt));
        return new Structure(
                walls,
                wallsInverse,
                Stream.concat(members.stream(), added.stream()).toList(),
                whole.put(0, old, upper).put(old, 0, lower).put(old, old, corner));
    }

    private Member member(Leg leg, int first) {
        Dense columns = new Dense(walls.size, 2 * leg.piece().count);
        walls.setColumns(columns, 0, leg.piece(), leg.region());
        return new Member(leg, first, walls.rowsOf(leg.piece(), leg.region()), wallsInverse.apply(columns));
    }

    /** The tractions on some legs from the jumps of others, with the walls free. */
    private Dense block(List<Member> targets, List<Member> sources, int rows, int columns) {
        Dense block = new Dense(rows, columns);
        IntStream.range(0, targets.size() * sources.size()).parallel().forEach(pair -> {
            Member target = targets.get(pair / sources.size());
            Member source = sources.get(pair % sources.size());
            Piece piece = target.leg().piece();
            Dense part = new Dense(2 * piece.count, 2 * source.leg().piece().count);
            for (int k = 0;
                    k < piece.count && source.leg().region() == target.leg().region();
                    k++) {
                Kernel.setTractions(
                        part,
                        2 * k,
                        0,
                        walls.regions
                                .kernels
                                .get(source.leg().region())
                                .on(source.leg().piece(), piece, k, false, true),
                        piece.along[k],
                        1);
            }
            block.put(
                    target.first() - targets.get(0).first(),
                    source.first() - sources.get(0).first(),
                    part.add(-1, target.fromWalls(), source.onWalls()));
        });
        return block;
    }

    /**
     * The loads at a time in s.
     *
     * @param uncracked the walls' jumps if there were no cracks
     */
    record Loads(double time, Conduction.Fields thermal, Dense uncracked) {}

    Loads loads(double time, Conduction.Fields thermal) {
        return new Loads(time, thermal, wallsInverse.apply(walls.loads(time, thermal)));
    }

    /** The cracks' jumps if they were all open. */
    double[] openJumps(Loads loads) {
        Dense tractions = new Dense(size(), 1);
        members.parallelStream().forEach(member -> {
            Leg leg = member.leg();
            Dense own = member.fromWalls().times(loads.uncracked());
            double pressure = leg.pressure().at(loads.time());
            for (int k = 0; k < leg.piece().count; k++) {
                double[] free = loads.thermal().at(leg.piece().points[k], leg.region());
                Xy traction = walls.regions
                        .initialStress(leg.region())
                        .plus(Stress.of(free[0] + pressure, free[1], free[2]))
                        .traction(leg.piece().along[k]);
                tractions.set(member.first() + 2 * k, 0, -traction.x() - own.get(2 * k, 0));
                tractions.set(member.first() + 2 * k + 1, 0, -traction.y() - own.get(2 * k + 1, 0));
            }
        });
        return compliance.times(tractions).column(0);
    }

    double[] wallJumps(Loads loads, double[] jumps) {
        Dense all = Dense.of(loads.uncracked().column(0));
        members.forEach(member -> all.add(
                -1,
                member.onWalls(),
                Dense.of(Arrays.copyOfRange(
                        jumps, member.first(), member.first() + member.onWalls().columns()))));
        return all.column(0);
    }
}
