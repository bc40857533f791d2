package org.porolith.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Filled contour pictures of values at the nodes of triangles, in a square window round the origin. */
public final class Contours {
    private static final double WIDTH = 1040;
    private static final double PICTURE = 290;
    private static final double GAP = 14;
    private static final double TOP = 22;
    private static final int BANDS = 14;

    /** From dark blue through teal to pale yellow, lighter all the way, so that the order survives in grey. */
    private static final int[] RAMP = {0x232d64, 0x2f5c9b, 0x2c8fa3, 0x5cb891, 0xb5d67c, 0xf7f0b0};

    private static final int[] OVER_LIMIT = {0xe8643c, 0x7d1010};

    private final Raster raster;
    private final int[] visible;

    /**
     * Prepares the window.
     *
     * @param right each node's distance to the right
     * @param up each node's distance upwards
     * @param triangles three nodes for each
     * @param reach half the window's width
     */
    public Contours(double[] right, double[] up, int[] triangles, double reach) {
        raster = new Raster(
                Arrays.stream(right).map(x -> 0.5 + x / (2 * reach)).toArray(),
                Arrays.stream(up).map(y -> 0.5 - y / (2 * reach)).toArray(),
                triangles);
        visible = IntStream.range(0, right.length)
                .filter(i -> Math.abs(right[i]) <= reach && Math.abs(up[i]) <= reach)
                .toArray();
    }

    /**
     * Up to three pictures on one colour scale.
     *
     * @param pictures the values at the nodes, by each picture's label, in order
     * @param limit the value from which the colours turn red, if any
     */
    public Html row(String title, Map<String, double[]> pictures, OptionalDouble limit) {
        DoubleStream shown = pictures.values().stream()
                .flatMapToDouble(values -> Arrays.stream(visible).mapToDouble(i -> values[i]));
        // Far above the limit the value means little, and it must not crowd out the safe range.
        Ticks bands =
                Ticks.linear(shown.map(value -> Math.min(value, 1.4 * limit.orElse(Double.POSITIVE_INFINITY))), BANDS);
        double[] levels = bands.values();
        int[] colours = colours(levels, limit.orElse(Double.POSITIVE_INFINITY));
        Svg svg = new Svg();
        double left = 0;
        for (Map.Entry<String, double[]> picture : pictures.entrySet()) {
            byte[] pixels = new byte[Raster.SIZE * Raster.SIZE];
            for (int pixel = 0; pixel < pixels.length; pixel++) {
                double band = (raster.sample(pixel, picture.getValue()) - bands.low()) / bands.step();
                // The nudge keeps a uniform field that lies on a level from flickering between two bands.
                pixels[pixel] = (byte)
                        (Double.isNaN(band) ? 0 : 1 + Math.max(0, Math.min(levels.length - 2, (int) (band + 0.01))));
            }
            svg.text(left + PICTURE / 2, 10, "middle", picture.getKey());
            svg.image(left, TOP, PICTURE, Png.encode(Raster.SIZE, pixels, colours));
            left += PICTURE + GAP;
        }
        double height = PICTURE / (levels.length - 1);
        for (int i = 0; i < levels.length; i++) {
            double y = TOP + PICTURE - i * height;
            if (i > 0) {
                svg.rectangle(left, y, 18, height + 0.3, String.format(Locale.ROOT, "#%06x", colours[i]));
            }
            svg.text(left + 24, y, "start", Ticks.label(levels[i]));
        }
        return svg.figure(title, WIDTH, TOP + PICTURE + 10);
    }

    /** Colour i is that of the band under level i. */
    private static int[] colours(double[] levels, double limit) {
        int bands = levels.length - 1;
        int safe = (int) Arrays.stream(levels, 0, bands)
                .filter(level -> level < limit * (1 - 1e-9))
                .count();
        int[] colours = new int[levels.length];
        for (int band = 0; band < bands; band++) {
            colours[band + 1] = band < safe
                    ? blend(RAMP, band / Math.max(1.0, safe - 1))
                    : blend(OVER_LIMIT, (band - safe) / Math.max(1.0, bands - safe - 1));
        }
        return colours;
    }

    private static int blend(int[] stops, double share) {
        double place = share * (stops.length - 1);
        int stop = Math.min((int) place, stops.length - 2);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (stops[stop] >> shift) & 0xFF;
            int to = (stops[stop + 1] >> shift) & 0xFF;
            colour |= (int) Math.round(from + (place - stop) * (to - from)) << shift;
        }
        return colour;
    }
}
