package org.porolith.problems.borehole;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.porolith.fem.material.Yielding;

/**
 * Where the rock round the well has yielded. A breakout is a stretch of the wall that has yielded by shortening round the
 * well; the opposite side has the same.
 *
 * @param maxRadius m from the axis; the well's radius if nothing has yielded
 * @param breakoutDirection rad, from 0 to π: the middle of the plastic strain behind the worst breakout; NaN if there is none, or
 *     if it is the same all round
 * @param breakoutWidth rad: the angle that it takes up on the wall; π if the whole wall has yielded
 * @param maxEquivalentPlasticStrain anywhere in the rock
 * @param maxDamage anywhere in the rock
 */
record YieldedZone(
        double maxRadius,
        double breakoutDirection,
        double breakoutWidth,
        double maxEquivalentPlasticStrain,
        double maxDamage) {

    static YieldedZone of(WellState state) {
        Lattice lattice = state.lattice;
        int rays = lattice.rays() / 2;
        double radius = IntStream.range(0, rays)
                .mapToDouble(ray -> radiusAlong(state, ray))
                .max()
                .orElseThrow();
        double strain = 0;
        double damage = 0;
        // By ray: the plastic strain, summed over the yielded area.
        double[] amounts = new double[rays];
        for (int ray = 0; ray < rays; ray++) {
            for (int ring = 0; ring + 1 < lattice.rings(); ring++) {
                Yielding here = state.at(ring, ray).yielding();
                strain = Math.max(strain, here.equivalentPlasticStrain());
                damage = Math.max(damage, here.damage());
                if (here.yielded()) {
                    amounts[ray] += here.equivalentPlasticStrain()
                            * (Math.pow(lattice.radius(ring + 1), 2) - Math.pow(lattice.radius(ring), 2));
                }
            }
        }
        IntPredicate broken = ray -> {
            Yielding wall = state.at(0, ray).yielding();
            return wall.yielded() && wall.plasticStrain().yy() < 0;
        };
        Optional<Integer> worst =
                IntStream.range(0, rays).filter(broken).boxed().max(Comparator.comparingDouble(ray -> amounts[ray]));
        if (worst.isEmpty()) {
            return new YieldedZone(radius, Double.NaN, 0, strain, damage);
        }
        int first = worst.get();
        int end = first + 1;
        while (end - first < rays && broken.test(first - 1)) {
            first--;
        }
        while (end - first < rays && broken.test(end)) {
            end++;
        }
        return new YieldedZone(
                radius, middle(lattice, amounts, first, end), lattice.angle(end - first), strain, damage);
    }

    /** In m: halfway from a ray's last yielded node to the next one. */
    static double radiusAlong(WellState state, int ray) {
        Lattice lattice = state.lattice;
        for (int ring = lattice.rings() - 2; ring >= 0; ring--) {
            if (state.at(ring, ray).yielding().yielded()) {
                return (lattice.radius(ring) + lattice.radius(ring + 1)) / 2;
            }
        }
        return lattice.radius(0);
    }

    /** Opposite directions are the same, so the mean is taken of the doubled angles. */
    private static double middle(Lattice lattice, double[] amounts, int first, int end) {
        double cos = 0;
        double sin = 0;
        double total = 0;
        for (int ray = first; ray < end; ray++) {
            double amount = amounts[Math.floorMod(ray, amounts.length)];
            cos += amount * Math.cos(2 * lattice.angle(ray));
            sin += amount * Math.sin(2 * lattice.angle(ray));
            total += amount;
        }
        double angle = Math.atan2(sin, cos) / 2;
        return Math.hypot(cos, sin) < 1e-3 * total ? Double.NaN : angle < -1e-6 ? angle + Math.PI : Math.max(0, angle);
    }

    boolean isAllRound() {
        return breakoutWidth > Math.PI * (1 - 1e-9);
    }
}
