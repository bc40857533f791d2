package org.porolith.meshes;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Generators of structured meshes.
 *
 * <p>Nodes are numbered along the first direction, then along the second. With {@link CellType#QUAD9} they form a full
 * lattice: for n cells along the first direction, the node at place (i, j) is {@code i + (2 n + 1) j}.
 */
public final class Meshes {
    private Meshes() {}

    /** A rectangle with a corner at the origin and boundaries {@code x_min}, {@code x_max}, {@code y_min}, {@code y_max}. */
    public static Rectangle rectangle(double width, double height) {
        return new Rectangle(new double[] {0, width}, new double[] {0, height});
    }

    /** A rectangle whose cells lie between the given increasing coordinates. */
    public static Rectangle rectangle(double[] x, double[] y) {
        return new Rectangle(x.clone(), y.clone());
    }

    /** A ring round the origin with cells between the given radii, and boundaries {@code inner} and {@code outer}. */
    public static Mesh ring(double[] radii, int sectors, CellType type) {
        return polar(lattice(radii, divide(0, 2 * Math.PI, sectors), type, true, List.of("inner", "outer")));
    }

    /** The part of a {@link #ring} from the x axis ({@code start}) anticlockwise to an angle in rad ({@code end}). */
    public static Mesh sector(double[] radii, double angle, int sectors, CellType type) {
        return polar(lattice(radii, divide(0, angle, sectors), type, false, List.of("inner", "outer", "start", "end")));
    }

    /** A rectangle that has yet to be given its kind of cell. */
    public static final class Rectangle {
        private final double[] x;
        private final double[] y;

        private Rectangle(double[] x, double[] y) {
            this.x = x;
            this.y = y;
        }

        /** The same outline, divided evenly. */
        public Rectangle cells(int alongX, int alongY) {
            return new Rectangle(divide(x[0], x[x.length - 1], alongX), divide(y[0], y[y.length - 1], alongY));
        }

        /** The mesh. */
        public Mesh of(CellType type) {
            return lattice(x, y, type, false, List.of("x_min", "x_max", "y_min", "y_max"));
        }
    }

    private static Mesh polar(Mesh lattice) {
        return lattice.moved(p -> new double[] {p[0] * Math.cos(p[1]), p[0] * Math.sin(p[1])});
    }

    private static double[] divide(double from, double to, int parts) {
        return IntStream.rangeClosed(0, parts)
                .mapToDouble(i -> from + (to - from) * i / parts)
                .toArray();
    }

    /** If closed, the last line of nodes in the second direction is the first. The names are of low and high x, then y. */
    private static Mesh lattice(double[] x, double[] y, CellType type, boolean closed, List<String> names) {
        int nx = cellsBetween(x);
        int ny = cellsBetween(y);
        int[][] number = new int[2 * ny + 1][2 * nx + 1];
        DoubleStream.Builder coordinates = DoubleStream.builder();
        int count = 0;
        for (int j = 0; j <= 2 * ny - (closed ? 1 : 0); j++) {
            for (int i = 0; i <= 2 * nx; i++) {
                if (type == CellType.QUAD9 || i % 2 == 0 || j % 2 == 0) {
                    number[j][i] = count++;
                    coordinates.add((x[i / 2] + x[(i + 1) / 2]) / 2).add((y[j / 2] + y[(j + 1) / 2]) / 2);
                }
            }
        }
        if (closed) {
            number[2 * ny] = number[0];
        }
        int[][] cells = new int[nx * ny][type.nodes()];
        for (int cell = 0; cell < cells.length; cell++) {
            for (int a = 0; a < type.nodes(); a++) {
                cells[cell][a] =
                        number[2 * (cell / nx) + 1 + type.position(a, 1)][2 * (cell % nx) + 1 + type.position(a, 0)];
            }
        }
        List<List<Face>> sides = List.of(
                faces(0, nx, ny, 3), faces(nx - 1, nx, ny, 1), faces(0, 1, nx, 0), faces(nx * (ny - 1), 1, nx, 2));
        Map<String, List<Face>> boundaries = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            boundaries.put(names.get(i), sides.get(i));
        }
        CellType[] types = new CellType[cells.length];
        Arrays.fill(types, type);
        Map<String, int[]> regions =
                Map.of(Mesh.ALL, IntStream.range(0, cells.length).toArray());
        return new Mesh(coordinates.build().toArray(), types, cells, regions, boundaries);
    }

    private static List<Face> faces(int firstCell, int stride, int count, int side) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Face(firstCell + i * stride, side))
                .toList();
    }

    private static int cellsBetween(double[] lines) {
        if (lines.length < 2 || !IntStream.range(1, lines.length).allMatch(i -> lines[i] > lines[i - 1])) {
            throw new IllegalArgumentException("a mesh needs two or more increasing coordinates in each direction");
        }
        return lines.length - 1;
    }
}
