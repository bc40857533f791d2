package org.porolith.report;

import java.util.Arrays;

/** For each pixel of a window, the triangle that covers it and its weights. Found once, for many pictures. */
final class Raster {
    /** The root of the number of pixels. */
    private static final int SIZE = 560;

    final int width;
    final int height;

    private final int[] triangles;
    /** By pixel: those of its triangle's second and third nodes. */
    private final float[] weights;
    /** By pixel: its triangle. */
    private final int[] owners;

    /** The coordinates run from 0 to 1 across and down the window, whose width is an aspect times its height. Later triangles lie on top. */
    Raster(double[] across, double[] down, int[] triangles, double aspect) {
        width = (int) (SIZE * Math.sqrt(aspect));
        height = (int) (SIZE / Math.sqrt(aspect));
        this.triangles = triangles.clone();
        weights = new float[2 * width * height];
        owners = new int[width * height];
        Arrays.fill(owners, -1);

        double[] x = new double[3];
        double[] y = new double[3];
        for (int t = 0; t < triangles.length; t += 3) {
            for (int k = 0; k < 3; k++) {
                x[k] = width * across[triangles[t + k]] - 0.5;
                y[k] = height * down[triangles[t + k]] - 0.5;
            }
            cover(x, y, t);
        }
    }

    private void cover(double[] x, double[] y, int first) {
        double area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
        int left = firstPixel(x);
        int right = lastPixel(x, width);
        for (int row = firstPixel(y), bottom = lastPixel(y, height); row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                double second = ((column - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (row - y[0])) / area;
                double third = ((x[1] - x[0]) * (row - y[0]) - (column - x[0]) * (y[1] - y[0])) / area;
                if (second >= -1e-9 && third >= -1e-9 && second + third <= 1 + 1e-9) {
                    int at = row * width + column;
                    owners[at] = first / 3;

                    weights[2 * at] = (float) second;
                    weights[2 * at + 1] = (float) third;
                }
            }
        }
    }

    private static int firstPixel(double[] corners) {
        return (int) Math.max(0, Math.ceil(Math.min(corners[0], Math.min(corners[1], corners[2]))));
    }

    private static int lastPixel(double[] corners, int pixels) {
        return (int) Math.min(pixels - 1, Math.floor(Math.max(corners[0], Math.max(corners[1], corners[2]))));
    }

    /** Whether a pixel's part differs from that of one beside it. The parts are by triangle. */
    boolean isBorder(int pixel, int[] parts) {
        int own = part(pixel, parts);
        return (pixel % width > 0 && part(pixel - 1, parts) != own)
                || (pixel % width < width - 1 && part(pixel + 1, parts) != own)
                || (pixel >= width && part(pixel - width, parts) != own)
                || (pixel + width < owners.length && part(pixel + width, parts) != own);
    }

    private int part(int pixel, int[] parts) {
        return owners[pixel] < 0 ? -1 : parts[owners[pixel]];
    }

    boolean covers(int pixel) {
        return owners[pixel] >= 0;
    }

    /** The nodes' values at a pixel; NaN where there is no triangle. */
    double sample(int pixel, double[] values) {
        int at = 3 * owners[pixel];
        if (at < 0) {
            return Double.NaN;
        }
        double first = values[triangles[at]];
        return first
                + weights[2 * pixel] * (values[triangles[at + 1]] - first)
                + weights[2 * pixel + 1] * (values[triangles[at + 2]] - first);
    }
}
