package org.porolith.meshes;

import org.porolith.meshes.internal.Mapping;
import org.porolith.meshes.internal.Shape;

/**
 * The size of a mesh, and its worst cell. Quality is the mean ratio (Knupp, 2001) at a cell's worst integration point: 1
 * for a square, a cube or a cell with equal edges, towards 0 for a flat or a very long one.
 *
 * @param measure the area in m² or the volume in m³
 * @param worstCell the index of the cell of lowest quality
 * @param worstQuality its quality; not positive if it is inside out somewhere
 */
public record MeshQuality(double measure, int worstCell, double worstQuality) {
    /** Measures a mesh. */
    public static MeshQuality of(Mesh mesh) {
        Mapping mapping = new Mapping();
        double measure = 0;
        int worstCell = 0;
        double worst = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Shape shape = mesh.type(cell).shape();
            mapping.enter(mesh.nodes(cell), mesh::coordinate);
            for (int q = 0; q < shape.points.length; q++) {
                mapping.moveTo(shape.atPoints[q]);
                measure += shape.points[q][3] * mapping.determinant;
                double quality = meanRatio(shape, mapping);
                if (quality < worst) {
                    worst = quality;
                    worstCell = cell;
                }
            }
        }
        return new MeshQuality(measure, worstCell, worst);
    }

    private static double meanRatio(Shape shape, Mapping mapping) {
        // The tangents are measured against those of the cell with equal edges, whose simplex axes meet at 60 degrees.
        int n = shape.simplexAxes;
        double squares = 0;
        for (int k = 0; k < shape.dimension; k++) {
            squares += (k < n ? 2 : 1) * Mapping.dot(mapping.tangents[k], mapping.tangents[k]);
            for (int j = 0; j < n && k < n; j++) {
                squares -= 2.0 / (n + 1) * Mapping.dot(mapping.tangents[k], mapping.tangents[j]);
            }
        }
        double volume = mapping.determinant * Math.sqrt((1 << n) / (n + 1.0));
        double ratio =
                shape.dimension * (shape.dimension == 2 ? volume : volume / Math.cbrt(Math.abs(volume))) / squares;
        return Double.isFinite(ratio) ? ratio : 0;
    }
}
