package org.porolith.fracture.cracks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.porolith.fem.model.History;
import org.porolith.materials.Elastic;

/**
 * Unbounded rock with what is in it. Temperatures are changes from the initial one, and all loads act from time 0.
 *
 * @param host the rock
 * @param stress the host's before any opening; linings start free of it
 * @param openings they must not touch
 * @param sources in the host
 * @param cracks those at time 0
 */
public record Ground(Rock host, Stress stress, List<Opening> openings, List<Source> sources, List<Crack> cracks) {
    /**
     * A material.
     *
     * @param solid its elasticity
     * @param heat needed if anything is heated
     * @param strength without one no crack starts in it
     * @param toughness without one no crack grows in it
     */
    public record Rock(
            Elastic solid, Optional<Thermal> heat, Optional<Strength> strength, Optional<Toughness> toughness) {}

    /**
     * Conduction and expansion.
     *
     * @param conductivity W/(m K)
     * @param diffusivity m²/s
     * @param expansion linear, 1/K
     */
    public record Thermal(double conductivity, double diffusivity, double expansion) {}

    /**
     * That of intact rock.
     *
     * @param tension Pa
     * @param cohesion Pa
     * @param frictionAngle rad
     */
    public record Strength(double tension, double cohesion, double frictionAngle) {}

    /**
     * The critical intensities, in Pa √m.
     *
     * @param tension K_Ic
     * @param shear K_IIc; it may be infinite
     */
    public record Toughness(double tension, double shear) {}

    /** An excavated outline. */
    public sealed interface Outline {}

    /**
     * A round one.
     *
     * @param centre m
     * @param radius m
     */
    public record Circle(Xy centre, double radius) implements Outline {}

    /**
     * One with corners.
     *
     * @param corners in either order
     */
    public record Polygon(List<Xy> corners) implements Outline {}

    /**
     * A bonded layer.
     *
     * @param thickness m
     * @param material what it is of
     */
    public record Lining(double thickness, Rock material) {}

    /**
     * A hole.
     *
     * @param outline that of the rock
     * @param linings from the rock inwards
     * @param pressure on the innermost wall
     * @param temperature that wall's
     * @param heatFlux into the solid, W/m², if it has no temperature; none if this is empty too
     */
    public record Opening(
            Outline outline,
            List<Lining> linings,
            History pressure,
            Optional<History> temperature,
            Optional<History> heatFlux) {}

    /**
     * A heater, at a point or along a line.
     *
     * @param from m
     * @param to the same for a point
     * @param power all of it, W for each metre of height
     */
    public record Source(Xy from, Xy to, History power) {}

    /**
     * A polyline whose faces cannot overlap.
     *
     * @param points m
     * @param pressure on its faces
     * @param frictionAngle rad
     * @param cohesion Pa
     * @param temperature that its faces are held at; without one, heat does not see it
     */
    public record Crack(
            List<Xy> points, History pressure, double frictionAngle, double cohesion, Optional<History> temperature) {}

    /** Whether anything changes a temperature. */
    public boolean isHeated() {
        return !sources.isEmpty()
                || openings.stream()
                        .anyMatch(one ->
                                one.temperature().isPresent() || one.heatFlux().isPresent())
                || cracks.stream().anyMatch(one -> one.temperature().isPresent());
    }

    List<History> heatings() {
        return Stream.of(
                        sources.stream().map(Source::power),
                        openings.stream().flatMap(one -> one.temperature().or(one::heatFlux).stream()),
                        cracks.stream().flatMap(one -> one.temperature().stream()))
                .flatMap(part -> part)
                .toList();
    }

    /** The times in s at which a load may change its slope. */
    DoubleStream kinks() {
        return Stream.of(
                        heatings().stream(),
                        openings.stream().map(Opening::pressure),
                        cracks.stream().map(Crack::pressure))
                .flatMap(part -> part)
                .flatMapToDouble(history -> Arrays.stream(history.kinks()))
                .distinct()
                .sorted();
    }
}
