package org.porolith.fracture.cracks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Adds legs to the tips that the F-criterion lets grow, until none does. */
final class Growth {
    /** In a leg. */
    static final int ELEMENTS = 6;

    /** Tips within this share of the greatest F grow together. */
    private static final double TOGETHER = 0.9;

    private static final double STRAIGHT = Math.toRadians(1);
    private static final double TURN = Math.toRadians(5);
    private static final double SHALLOWEST = Math.toRadians(50);
    private static final double SHARPEST = Math.toRadians(110);

    private final Fabric fabric;
    private final double increment;
    private final double furthest;
    /** The tips that should grow and may not, by their numbers. */
    final Map<Integer, ThermalFracture.Halt> halted = new TreeMap<>();

    Growth(Fabric fabric, ThermalFracture.Extension rule) {
        this.fabric = fabric;
        increment = rule.increment();
        furthest = rule.furthest();
    }

    private double criterion(Fabric.Tip tip) {
        return fabric.now().kink(tip.leg(), tip.isLast()).map(Kink::criterion).orElse(0.0);
    }

    void settle(Runnable grown) {
        while (true) {
            List<Map.Entry<Integer, Double>> ready = fabric.tips.stream()
                    .filter(tip -> !halted.containsKey(tip.number()))
                    .map(tip -> Map.entry(tip.number(), criterion(tip)))
                    .filter(entry -> entry.getValue() >= 1)
                    .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                    .toList();
            if (ready.isEmpty()) {
                return;
            }
            for (Map.Entry<Integer, Double> entry : ready) {
                fabric.tips.stream()
                        .filter(tip -> tip.number() == entry.getKey()
                                && entry.getValue() >= TOGETHER * ready.get(0).getValue())
                        .findFirst()
                        .ifPresent(this::grow);
            }
            fabric.refineNearTips(4 * increment);
            grown.run();
        }
    }

    private void grow(Fabric.Tip tip) {
        if (tip.extension() + increment > furthest * (1 + 1e-9)) {
            halted.put(tip.number(), new ThermalFracture.Halt(tip.number(), tip.place(), false));
            return;
        }
        Map<Double, Equilibrium> tried = new HashMap<>();
        double first = fabric.now().kink(tip.leg(), tip.isLast()).orElseThrow().angle();
        double angle = Math.abs(first) < STRAIGHT ? first : steered(tip, first, tried);
        Optional<Fabric.Target> target = obstacle(tip, angle);
        if (target.isEmpty()) {
            fabric.accept(tried.computeIfAbsent(angle, any -> fabric.with(leg(tip, end(tip, angle, 1)))));
            List<Leg> legs = fabric.now().structure.legs();
            fabric.tips.set(
                    fabric.tips.indexOf(tip),
                    new Fabric.Tip(tip.number(), legs.get(legs.size() - 1), true, tip.extension() + increment));
        } else if (fabric.wouldLoosen(tip.place(), target.get())) {
            halted.put(tip.number(), new ThermalFracture.Halt(tip.number(), tip.place(), true));
        } else {
            fabric.tips.remove(tip);
            fabric.join(leg(tip, target.get().place()), List.of(target.get()), 2 * increment);
        }
    }

    private Xy end(Fabric.Tip tip, double angle, double increments) {
        return tip.place().plus(tip.ahead().times(Xy.at(angle)).times(increments * increment));
    }

    /** It takes its crack's pressure and friction, but no cohesion. */
    private Leg leg(Fabric.Tip tip, Xy end) {
        return tip.leg()
                .with(new Curve.Line(tip.place(), end), Math.max(4, (int) Math.round(ELEMENTS * fabric.refinement)), 0);
    }

    /** What a leg at an angle would end within an increment of, or would graze. */
    private Optional<Fabric.Target> obstacle(Fabric.Tip tip, double angle) {
        Xy end = end(tip, angle, 1);
        Predicate<Leg> other =
                leg -> !leg.end(false).equals(tip.place()) && !leg.end(true).equals(tip.place());
        return fabric.hit(
                        new Curve.Line(tip.place(), end(tip, angle, 2)),
                        tip.leg().region())
                .or(() -> fabric.beside(end, tip.leg().region(), increment / 4, other))
                .or(() -> fabric.beside(end(tip, angle, 0.5), tip.leg().region(), increment / 8, other))
                .or(() -> fabric.beside(
                                end(tip, angle, 1.5),
                                tip.leg().region(),
                                increment / 2,
                                leg -> other.test(leg)
                                        && leg.crack() != tip.leg().crack())
                        .filter(found -> found.leg().isPresent()))
                .map(found -> steepened(found, tip.place()))
                .map(found -> fabric.snapped(
                        found, Math.min(increment / 4, found.place().distance(tip.place()) / 4)));
    }

    /** A crack turns towards the free face that it nears, and a narrower wedge could not be resolved. */
    private Fabric.Target steepened(Fabric.Target target, Xy from) {
        Curve met = target.leg()
                .map(leg -> leg.piece().curve)
                .orElseGet(() ->
                        fabric.regions.nearest(target.place()).orElseThrow().nearestSide(target.place()));
        Xy foot = met.foot(from);
        double allowed = foot.distance(from) / Math.tan(SHALLOWEST);
        return target.place().distance(foot) <= allowed
                ? target
                : new Fabric.Target(
                        met.foot(foot.plus(target.place().minus(foot).unit().times(allowed))), target.leg());
    }

    /** The old tip's angle alone overshoots under compression along the crack. So the leg turns until its own tip would go straight on. */
    private double steered(Fabric.Tip tip, double first, Map<Double, Equilibrium> tried) {
        DoubleUnaryOperator onwards = angle -> {
            if (obstacle(tip, angle).isPresent()) {
                return 0;
            }
            Equilibrium trial = tried.computeIfAbsent(angle, any -> fabric.with(leg(tip, end(tip, angle, 1))));
            return trial.kink(trial.structure.legs().get(trial.structure.members.size() - 1), true)
                    .orElseThrow()
                    .angle();
        };
        double near = first;
        double there = onwards.applyAsDouble(near);
        double step = Math.copySign(TURN, there);
        for (; there != 0 && Math.abs(near + step) <= SHARPEST; near += step) {
            double from = near;
            tried.keySet().removeIf(angle -> angle != from && angle != first);
            double beyond = onwards.applyAsDouble(near + step);
            if (beyond * there <= 0) {
                return beyond == 0
                        ? near + step
                        : new BrentSolver(1e-14, STRAIGHT / 4, STRAIGHT / 4)
                                .solve(
                                        100,
                                        onwards::applyAsDouble,
                                        Math.min(near, near + step),
                                        Math.max(near, near + step));
            }
        }
        return there == 0 ? near : first;
    }
}
