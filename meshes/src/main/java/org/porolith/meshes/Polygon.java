package org.porolith.meshes;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/**
 * The inside of an outline, with holes and inclusions, that has yet to be meshed. It never changes.
 *
 * <p>The mesh has the boundaries {@code outer}, and {@code edge_1} onwards for the edges from each corner to the next.
 * A hole's rim is a boundary with its name. So is an inclusion's, and its cells are a region with that name.
 */
public final class Polygon {
    /** The most triangles that are generated. */
    static final int MAX_CELLS = 200_000;

    /** A curve that the mesh follows. */
    record Rim(String name, Outline outline, double cellSize, boolean filled) {}

    /** The outer one comes first. */
    private final List<Rim> rims;

    private final double growth;

    Polygon(Outline outline, double cellSize) {
        this(List.of(new Rim("outer", outline, cellSize, true)), 1.25);
    }

    private Polygon(List<Rim> rims, double growth) {
        if (!(growth > 1) || !rims.stream().allMatch(rim -> rim.cellSize() > 0)) {
            throw new IllegalArgumentException("cell sizes must be positive, and the growth above 1");
        }
        this.rims = rims;
        this.growth = growth;
    }

    /** With a hole, and cells of a size in m along it. */
    public Polygon hole(String name, Outline outline, double cellSize) {
        return with(new Rim(name, outline, cellSize, false));
    }

    /** With a part that is meshed as a region of its own. It may hold further holes and inclusions. */
    public Polygon inclusion(String name, Outline outline, double cellSize) {
        return with(new Rim(name, outline, cellSize, true));
    }

    /** With cells that grow by this factor from one to the next, away from holes and inclusions; 1.25 by default. */
    public Polygon growth(double factor) {
        return new Polygon(rims, factor);
    }

    /**
     * The mesh, of {@link CellType#TRI3} or {@link CellType#TRI6}. Quadratic cells follow a circle's curve.
     *
     * @throws IllegalArgumentException if no mesh of good quality, within 200,000 triangles, was found
     */
    public Mesh of(CellType type) {
        if (type != CellType.TRI3 && type != CellType.TRI6) {
            throw new IllegalArgumentException("a polygon is filled with tri3 or tri6, not " + type.label());
        }
        for (Rim rim : rims) {
            for (Rim hole : rims) {
                if (!hole.filled() && encloses(hole, rim)) {
                    throw new IllegalArgumentException(
                            "'" + rim.name() + "' lies in the hole '" + hole.name() + "'; move it");
                }
            }
        }
        return new Refinement(rims, this::sizeAt).run().toMesh(type);
    }

    private Polygon with(Rim added) {
        String name = "'" + added.name() + "'";
        for (Rim rim : rims) {
            if (rim.name().equals(added.name()) || added.name().matches("edge_\\d+|" + Mesh.ALL)) {
                throw new IllegalArgumentException("the name " + name + " is taken; choose another");
            }
            if (rim.outline().ring().intersects(added.outline().ring())) {
                throw new IllegalArgumentException(name + " crosses or touches '" + rim.name()
                        + "'; move it, or draw the cut as part of one outline");
            }
        }
        if (!encloses(rims.get(0), added)) {
            throw new IllegalArgumentException(name + " does not lie inside the outline; move it");
        }
        return new Polygon(Stream.concat(rims.stream(), Stream.of(added)).toList(), growth);
    }

    private static boolean encloses(Rim outer, Rim inner) {
        return !outer.equals(inner)
                && PointLocation.isInRing(
                        inner.outline().at(0), outer.outline().ring().getCoordinates());
    }

    private double sizeAt(Coordinate point) {
        double size = rims.get(0).cellSize();
        for (Rim rim : rims.subList(1, rims.size())) {
            size = Math.min(size, rim.cellSize() + (growth - 1) * rim.outline().distanceTo(point));
        }
        return size;
    }
}
