package org.porolith.fem;

import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;

/** Columns of any kind of cell, standing on the last axis. */
final class Blocks {
    private Blocks() {}

    static Axis up(CellType type) {
        return Axis.of(type.dimension() - 1);
    }

    static String base(CellType type) {
        return up(type).label() + "_min";
    }

    static String top(CellType type) {
        return up(type).label() + "_max";
    }

    /** 1 m across. */
    static Mesh mesh(CellType type, double height, int cells) {
        return type.dimension() == 2
                ? Meshes.rectangle(1, height).cells(2, cells).of(type)
                : Meshes.box(1, 1, height).cells(2, 1, cells).of(type);
    }

    static Model.Builder model(Mesh mesh) {
        return Model.of(mesh, mesh.dimension() == 2 ? Geometry.PLANE_STRAIN : Geometry.THREE_DIMENSIONAL);
    }

    /** With rollers on its sides and under it. */
    static Model.Builder confined(Mesh mesh) {
        Model.Builder model = model(mesh);
        for (int i = 0; i < mesh.dimension(); i++) {
            Axis axis = Axis.of(i);
            model.boundary(axis.label() + "_min", Condition.fixed(axis));
            if (i < mesh.dimension() - 1) {
                model.boundary(axis.label() + "_max", Condition.fixed(axis));
            }
        }
        return model;
    }

    /** A point off the middle, at a height. */
    static double[] at(CellType type, double height) {
        return type.dimension() == 2 ? new double[] {0.3, height} : new double[] {0.3, 0.6, height};
    }

    static double[] down(CellType type, double gravity) {
        return type.dimension() == 2 ? new double[] {0, -gravity} : new double[] {0, 0, -gravity};
    }

    static Mesh withLayer(Mesh mesh, String name, double from, double to) {
        int axis = mesh.dimension() - 1;
        return mesh.withRegion(name, cell -> mesh.centre(cell)[axis] > from && mesh.centre(cell)[axis] < to);
    }

    static double vertical(CellType type, Tensor tensor) {
        return tensor.toArray()[up(type).index()];
    }
}
