package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Geostatic;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;
import org.porolith.meshes.Face;

/**
 * The stress in ground at rest, from the weight on a vertical line. A gap on that line, such as a cavity or the ground
 * above the mesh, weighs what the rock under it does.
 */
final class Overburden {
    /** A flat piece of the underside of a material. Each corner is two horizontal coordinates, then a height. */
    private record Floor(List<Coordinate> corners, double density) {
        /** Its height over a point; NaN if it is not over it. */
        double heightOver(Coordinate point) {
            Coordinate a = corners.get(0);
            Coordinate b = corners.get(1);
            if (corners.size() == 2) {
                return a.z + (b.z - a.z) * (point.x - a.x) / (b.x - a.x);
            }
            Coordinate c = corners.get(2);
            return Triangle.intersects(a, b, c, point) ? Triangle.interpolateZ(point, a, b, c) : Double.NaN;
        }
    }

    private final Model model;
    private final Geostatic ground;
    private final int vertical;
    /** 1 if the vertical axis points up, -1 if it points down. */
    private final double up;

    private final double gravity;
    private final double fluidWeight;
    private final STRtree floors = new STRtree();

    Overburden(Model model, Geostatic ground) {
        this.model = model;
        this.ground = ground;
        double[] vector = model.gravity();
        vertical = Axis.along(vector).orElseThrow().index();
        up = -Math.signum(vector[vertical]);
        gravity = Math.abs(vector[vertical]);
        fluidWeight = gravity * model.fluidDensity();
        Period first = model.periods().get(0);
        Surface surface = new Surface(model, first::held);
        double[] densities =
                model.media().stream().mapToDouble(Medium::density).distinct().toArray();
        for (double density : densities.length > 1 ? densities : new double[0]) {
            for (Face face : model.mesh()
                    .surface(cell -> first.held(cell) && model.medium(cell).density() == density)) {
                double[] downward = {0};
                surface.integrate(face, (point, position, normal, area) -> downward[0] -= up * normal[vertical]);
                if (downward[0] > 1e-9) {
                    addFloor(Arrays.copyOf(model.mesh().nodes(face), surface.shape(face).corners), density);
                }
            }
        }
    }

    /** In Pa. Above the water it is the suction that keeps full pores from draining. */
    double porePressure(double[] position) {
        return fluidWeight * up * (ground.waterLevel() - position[vertical]);
    }

    /** The total stress at a point of a cell. */
    Tensor stress(int cell, double[] position) {
        Medium medium = model.medium(cell);
        Tensor poreStress = Tensor.ZERO;
        for (int f = 0; f < medium.fields().size(); f++) {
            boolean isPressure = medium.fields().get(f).kind() == Field.Kind.PRESSURE;
            poreStress = poreStress.plus(isPressure ? porePressure(position) : 0, medium.coupling(f));
        }
        double[] fromPores = poreStress.toArray();
        double total = -weightAbove(seen(position), medium.density());
        double[] stress = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            stress[axis] = axis == vertical
                    ? total
                    : ground.lateralStressRatio() * (total + fromPores[vertical]) - fromPores[axis];
        }
        return Tensor.of(stress, 0);
    }

    private double weightAbove(Coordinate point, double ownDensity) {
        Map<Double, Double> densityFrom = new TreeMap<>();
        floors.query(new Envelope(point), item -> {
            double height = ((Floor) item).heightOver(point);
            if (height > point.z) {
                densityFrom.put(height, ((Floor) item).density());
            }
        });
        double top = up * ground.groundLevel();
        double density = ownDensity;
        double mass = density * (top - point.z);
        for (Map.Entry<Double, Double> layer : densityFrom.entrySet()) {
            mass += (layer.getValue() - density) * (top - layer.getKey());
            density = layer.getValue();
        }
        return gravity * mass + fluidWeight * Math.max(0, up * ground.waterLevel() - top);
    }

    private void addFloor(int[] nodes, double density) {
        List<Coordinate> corners = Arrays.stream(nodes)
                .mapToObj(node -> seen(model.mesh().position(node)))
                .toList();
        List<List<Coordinate>> pieces = nodes.length < 4
                ? List.of(corners)
                : List.of(corners.subList(0, 3), List.of(corners.get(2), corners.get(3), corners.get(0)));
        for (List<Coordinate> piece : pieces) {
            Envelope box = new Envelope();
            piece.forEach(box::expandToInclude);
            floors.insert(box, new Floor(piece, density));
        }
    }

    private Coordinate seen(double[] position) {
        return new Coordinate(
                position[vertical == 0 ? 1 : 0], position[vertical == 2 ? 1 : 2], up * position[vertical]);
    }
}
