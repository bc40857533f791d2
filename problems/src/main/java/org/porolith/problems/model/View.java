package org.porolith.problems.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Envelope;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Period;
import org.porolith.input.Unit;
import org.porolith.meshes.Mesh;
import org.porolith.problems.internal.Points;
import org.porolith.problems.internal.Ranges;
import org.porolith.report.Contours;
import org.porolith.report.Figures;

/**
 * What the report's pictures show: a window on a plane mesh, or the surface of a solid one as seen from above a corner.
 * Unless the case says, it is the whole mesh, or only its fine part where that would be too small to see.
 */
final class View {
    /** A part is worth a window of its own if it spans less than this share of the mesh. */
    private static final double SMALL = 0.2;

    private final Setup setup;
    private final Mesh mesh;
    private final double[] low = new double[3];
    private final double[] high = new double[3];
    /** Unit vectors: to the right of the picture, up it, and out of it. */
    private final double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    private final Map<Period, Drawing> drawings = new HashMap<>();

    View(Setup setup) {
        this.setup = setup;
        mesh = setup.mesh;
        Arrays.setAll(low, axis -> mesh.extent(axis).getMin());
        Arrays.setAll(high, axis -> mesh.extent(axis).getMax());
        setup.input.view().ifPresentOrElse(this::cropTo, this::zoom);
        if (mesh.dimension() == 3) {
            lookFromACorner();
        }
    }

    private void cropTo(Ranges ranges) {
        for (int i = 0; i < mesh.dimension(); i++) {
            int axis = i;
            ranges.along(axis).ifPresent(range -> {
                low[axis] = Math.max(low[axis], range.getMin());
                high[axis] = Math.min(high[axis], range.getMax());
            });
        }
    }

    /** In a plane mesh, to the smaller third of the cells and the probes, if they are close together. */
    private void zoom() {
        double[] widths = IntStream.range(0, mesh.dimension() == 2 ? mesh.cellCount() : 0)
                .mapToDouble(cell -> Points.width(mesh, cell))
                .toArray();
        double fine = Arrays.stream(widths)
                        .sorted()
                        .skip(widths.length / 3)
                        .findFirst()
                        .orElse(0)
                * (1 + 1e-6);
        Envelope box = new Envelope();
        double small = SMALL * mesh.size();
        for (int cell = 0; cell < widths.length && box.maxExtent() < small; cell++) {
            for (int node : widths[cell] <= fine ? mesh.nodes(cell) : new int[0]) {
                box.expandToInclude(mesh.coordinate(node, 0), mesh.coordinate(node, 1));
            }
        }
        setup.probes.values().forEach(point -> box.expandToInclude(point[0], point[1]));
        if (widths.length > 0 && box.maxExtent() < small) {
            box.expandBy(0.4 * box.maxExtent());
            cropTo(new Ranges(
                    Optional.of(List.of(box.getMinX(), box.getMaxX())),
                    Optional.of(List.of(box.getMinY(), box.getMaxY())),
                    Optional.empty()));
        }
    }

    /** The corner is the one nearest the probes, since that is where a model with symmetry has its middle. */
    private void lookFromACorner() {
        double[] gravity = setup.model.gravity();
        int vertical = Axis.along(gravity).orElse(Axis.Z).index();
        double[] up = new double[3];
        up[vertical] = gravity[vertical] > 0 ? -1 : 1;
        double[] out = new double[3];
        for (int i = 1; i < 3; i++) {
            int axis = (vertical + i) % 3;
            double probes = setup.probes.values().stream()
                    .mapToDouble(point -> point[axis])
                    .average()
                    .orElse(low[axis]);
            out[axis] = (probes > (low[axis] + high[axis]) / 2 ? 1 : -1) * (i == 1 ? 0.5 : 0.7);
        }
        out[vertical] = 0.5 * up[vertical];
        Vector3D toViewer = new Vector3D(out).normalize();
        Vector3D right = new Vector3D(up).crossProduct(toViewer).normalize();
        axes[0] = right.toArray();
        axes[1] = toViewer.crossProduct(right).toArray();
        axes[2] = toViewer.toArray();
    }

    synchronized Drawing drawing(Period period) {
        return drawings.computeIfAbsent(
                period, key -> new Drawing(setup, this, cell -> period.holds(cell) && shows(cell)));
    }

    /** A plane cell is shown if it may reach into the window, and a solid one if its centre is in it. */
    private boolean shows(int cell) {
        double[] centre = mesh.centre(cell);
        double outside = 0;
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            outside = Math.max(outside, Math.max(low[axis] - centre[axis], centre[axis] - high[axis]));
        }
        return outside == 0 || (mesh.dimension() == 2 && outside <= Points.width(mesh, cell));
    }

    /** A vector's part to the right of the picture (0), up it (1), or out of it (2). */
    double along(int direction, double[] vector) {
        return axes[direction][0] * vector[0] + axes[direction][1] * vector[1] + axes[direction][2] * vector[2];
    }

    Contours.Window window() {
        Envelope box = new Envelope();
        for (int corner = 0; corner < 8; corner++) {
            double[] point = new double[3];
            for (int axis = 0; axis < 3; axis++) {
                point[axis] = (corner >> axis) % 2 == 0 ? low[axis] : high[axis];
            }
            box.expandToInclude(along(0, point), along(1, point));
        }
        // The margin leaves room for the outline.
        box.expandBy(0.006 * box.getWidth(), 0.006 * box.getHeight());
        return new Contours.Window(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
    }

    /** What is shown, in words. */
    String describe(Unit length) {
        String ranges = IntStream.range(0, mesh.dimension())
                .mapToObj(axis -> Axis.of(axis).label() + " from "
                        + Figures.of(Math.abs(low[axis]) < 1e-10 * mesh.size() ? 0 : length.fromSi(low[axis])) + " to "
                        + Figures.of(high[axis], length))
                .collect(Collectors.joining(", "));
        String sides = IntStream.range(0, 3)
                .mapToObj(axis -> Axis.of(axis).label() + (axes[2][axis] > 0 ? "_max" : "_min"))
                .collect(Collectors.joining(", "));
        double aspect = window().aspect();
        return (mesh.dimension() == 2
                        ? "The pictures show " + ranges + ", with y upwards"
                        : "The pictures show the surface of " + ranges + ", seen from the corner at " + sides)
                + (Math.max(aspect, 1 / aspect) > Contours.MAX_ASPECT ? ". They are stretched to be seen" : "")
                + ". Lines mark edges and changes of material; grey parts lack the quantity.";
    }
}
