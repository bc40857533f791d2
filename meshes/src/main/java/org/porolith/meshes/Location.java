package org.porolith.meshes;

import java.util.Arrays;
import org.porolith.meshes.internal.Shape;

/** A point in one cell of a mesh. */
public final class Location {
    private final int cell;
    private final double[] position;
    private final double[] weights;
    private final double[] cornerWeights;

    Location(Mesh mesh, int cell, double[] reference, double[] position) {
        this(
                cell,
                position.clone(),
                mesh.type(cell).shape().at(reference)[0],
                mesh.type(cell).shape().linear.at(reference)[0]);
    }

    private Location(int cell, double[] position, double[] weights, double[] cornerWeights) {
        this.cell = cell;
        this.position = position;
        this.weights = weights;
        this.cornerWeights = cornerWeights;
    }

    /** A node of a cell, by its place in the cell. */
    public static Location ofNode(Mesh mesh, int cell, int local) {
        Shape shape = mesh.type(cell).shape();
        double[] weights = new double[shape.nodes];
        weights[local] = 1;
        return new Location(cell, mesh.position(mesh.node(cell, local)), weights, shape.linearAtNodes[local]);
    }

    /** The cell's index. */
    public int cell() {
        return cell;
    }

    /** x, y and z in m. */
    public double[] position() {
        return position.clone();
    }

    /** The share of each of the cell's nodes in a value here. */
    public double[] weights() {
        return Arrays.copyOf(weights, weights.length);
    }

    /** The same for a value that only the corners carry. */
    public double[] cornerWeights() {
        return Arrays.copyOf(cornerWeights, cornerWeights.length);
    }
}
