package org.porolith.problems.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.porolith.input.Key;
import org.porolith.input.Rules;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.meshes.Outline;
import org.porolith.meshes.Polygon;

/** An outline with holes and inclusions, to be filled with triangles. */
public record PolygonKeys(
        @Key(help = "its corners, each [x, y]; edge_1 runs from the first to the second", unit = "m")
        Optional<List<List<Double>>> outline,

        @Key(help = "in place of an outline, that of a circle round the origin", unit = "m", above = "0")
        Optional<Double> radius,

        @Key(help = "size of the largest cells, roughly", unit = "m", above = "0")
        double cellSize,

        @Key(help = "tri6, or else tri3") Optional<CellType> element,

        @Key(help = "by name, which becomes that of its rim")
        Optional<Map<String, Part>> holes,

        @Key(help = "by name, which becomes that of a region and of its rim")
        Optional<Map<String, Part>> inclusions,

        @Key(
                help = "factor between neighbouring cells, away from holes and inclusions",
                min = "1.02",
                max = "2",
                otherwise = "1.25")
        double growth) {

    /** A circle or a polygon inside the outline. */
    public record Part(
            @Key(help = "a circle's centre, as [x, y]", unit = "m")
            Optional<List<Double>> centre,

            @Key(help = "its radius", unit = "m", above = "0")
            Optional<Double> radius,

            @Key(help = "corners, in place of a circle", unit = "m")
            Optional<List<List<Double>>> outline,

            @Key(help = "size of the cells along it; a 48th of its length if left out", unit = "m", above = "0")
            Optional<Double> cellSize) {

        /** Checks that it has one shape. */
        public Part {
            new Rules()
                    .require(
                            centre.isPresent() == radius.isPresent() && radius.isPresent() != outline.isPresent(),
                            "",
                            "give centre and radius, or outline")
                    .require(centre.map(point -> point.size() == 2).orElse(true), "centre", "give [x, y]")
                    .enforce();
            outline.ifPresent(PolygonKeys::through);
        }

        Outline curve() {
            return outline.map(PolygonKeys::through)
                    .orElseGet(() -> Outline.circle(
                            centre.orElseThrow().get(0), centre.orElseThrow().get(1), radius.orElseThrow()));
        }

        double size() {
            return cellSize.orElse(curve().length() / 48);
        }
    }

    private static final int MAX_PARTS = 200;

    /** Checks the outline. */
    public PolygonKeys {
        outline.ifPresent(PolygonKeys::through);
        new Rules()
                .require(outline.isPresent() != radius.isPresent(), "", "give either outline or radius")
                .require(
                        element.stream().allMatch(type -> type == CellType.TRI3 || type == CellType.TRI6),
                        "element",
                        "a polygon is filled with tri6 or tri3")
                .require(
                        holes.orElse(Map.of()).size()
                                        + inclusions.orElse(Map.of()).size()
                                <= MAX_PARTS,
                        "",
                        "give at most " + MAX_PARTS + " holes and inclusions")
                .enforce();
    }

    private static Outline through(List<List<Double>> corners) {
        new Rules()
                .require(
                        corners.stream().allMatch(corner -> corner.size() == 2),
                        "outline",
                        "give each corner as [x, y]")
                .enforce();
        return Outline.of(corners.stream().map(Points::point).toList());
    }

    Mesh generate() {
        Polygon polygon = Meshes.polygon(
                        outline.map(PolygonKeys::through).orElseGet(() -> Outline.circle(0, 0, radius.orElseThrow())),
                        cellSize)
                .growth(growth);
        for (Map.Entry<String, Part> part : inclusions.orElse(Map.of()).entrySet()) {
            polygon = polygon.inclusion(
                    part.getKey(), part.getValue().curve(), part.getValue().size());
        }
        for (Map.Entry<String, Part> part : holes.orElse(Map.of()).entrySet()) {
            polygon = polygon.hole(
                    part.getKey(), part.getValue().curve(), part.getValue().size());
        }
        return polygon.of(element.orElse(CellType.TRI6));
    }
}
