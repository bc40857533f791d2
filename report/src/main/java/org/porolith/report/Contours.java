package org.porolith.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Filled contour pictures of values at the nodes of triangles. */
public final class Contours {
    private static final double WIDTH = 1040;
    private static final double PICTURE = 290;
    private static final double GAP = 14;
    private static final double TOP = 22;
    private static final int BANDS = 14;

    /** From dark blue through teal to pale yellow, lighter all the way, so that the order survives in grey. */
    private static final int[] RAMP = {0x232d64, 0x2f5c9b, 0x2c8fa3, 0x5cb891, 0xb5d67c, 0xf7f0b0};

    private static final int[] OVER_LIMIT = {0xe8643c, 0x7d1010};

    private static final int INK = 0x1f2933;
    /** For a part that lacks the quantity. */
    private static final int GREY = 0xd9dee3;

    /** A picture is stretched where it would be more than this many times as long one way as the other. */
    public static final double MAX_ASPECT = 4;

    /**
     * The part of the plane that is drawn.
     *
     * @param left the least distance to the right
     * @param right the greatest
     * @param bottom the least distance upwards
     * @param top the greatest
     */
    public record Window(double left, double right, double bottom, double top) {
        /** Its width over its height. */
        public double aspect() {
            return (right - left) / (top - bottom);
        }
    }

    /** Values to draw, with their label and their triangles. */
    public final class Picture {
        private final String label;
        private final double[] values;

        private Picture(String label, double[] values) {
            this.label = label;
            this.values = values.clone();
        }

        private DoubleStream shown() {
            return Arrays.stream(visible).mapToDouble(i -> values[i]);
        }

        private double aspect() {
            return (double) raster.width / raster.height;
        }

        /** The palette ends with the grey and the ink. */
        private byte[] encode(Ticks bands, int[] palette) {
            byte[] pixels = new byte[raster.width * raster.height];
            for (int pixel = 0; pixel < pixels.length; pixel++) {
                double band = (raster.sample(pixel, values) - bands.low()) / bands.step();
                // The nudge keeps a uniform field that lies on a level from flickering between two bands.
                int colour = Double.isNaN(band)
                        ? palette.length - 2
                        : 1 + Math.max(0, Math.min(palette.length - 4, (int) (band + 0.01)));
                pixels[pixel] = (byte) (borders.get(pixel) ? palette.length - 1 : raster.covers(pixel) ? colour : 0);
            }
            return Png.encode(raster.width, pixels, palette);
        }
    }

    private final Raster raster;
    private final int[] visible;
    private final BitSet borders = new BitSet();

    /**
     * Prepares a square window round the origin.
     *
     * @param right each node's distance to the right
     * @param up each node's distance upwards
     * @param triangles three nodes for each
     * @param reach half the window's width
     */
    public Contours(double[] right, double[] up, int[] triangles, double reach) {
        this(right, up, triangles, new int[0], new Window(-reach, reach, -reach, reach));
    }

    /**
     * Prepares any window. Later triangles lie on top.
     *
     * @param parts by triangle, or empty; a line is drawn where the part changes
     */
    public Contours(double[] right, double[] up, int[] triangles, int[] parts, Window window) {
        double[] across = Arrays.stream(right)
                .map(x -> (x - window.left()) / (window.right() - window.left()))
                .toArray();
        double[] down = Arrays.stream(up)
                .map(y -> (window.top() - y) / (window.top() - window.bottom()))
                .toArray();
        raster = new Raster(across, down, triangles, Math.max(1 / MAX_ASPECT, Math.min(MAX_ASPECT, window.aspect())));
        int[] inside = IntStream.range(0, right.length)
                .filter(i -> Math.abs(across[i] - 0.5) <= 0.5 && Math.abs(down[i] - 0.5) <= 0.5)
                .toArray();
        visible = inside.length < 3 ? IntStream.range(0, right.length).toArray() : inside;
        IntStream.range(0, parts.length == 0 ? 0 : raster.width * raster.height)
                .filter(pixel -> raster.isBorder(pixel, parts))
                .forEach(borders::set);
    }

    /** A picture of values at these triangles' nodes. It is grey where they are NaN. */
    public Picture picture(String label, double[] values) {
        return new Picture(label, values);
    }

    /**
     * Up to three pictures on one colour scale.
     *
     * @param pictures the values at the nodes, by each picture's label, in order
     * @param limit the value from which the colours turn red, if any
     */
    public Html row(String title, Map<String, double[]> pictures, OptionalDouble limit) {
        return row(
                title,
                pictures.entrySet().stream()
                        .map(entry -> picture(entry.getKey(), entry.getValue()))
                        .toList(),
                limit);
    }

    /** The same for pictures of one window that may each have triangles of their own. Wide ones are stacked. */
    public static Html row(String title, List<Picture> pictures, OptionalDouble limit) {
        double red = limit.orElse(Double.POSITIVE_INFINITY);
        // Far above the limit the value means little, and it must not crowd out the safe range.
        Ticks bands = Ticks.linear(
                pictures.stream().flatMapToDouble(Picture::shown).map(value -> Math.min(value, 1.4 * red)), BANDS);
        int[] palette = palette(bands, red);
        double aspect = pictures.get(0).aspect();
        boolean stacked = aspect > 1.8;
        double width = stacked ? 200 * aspect : Math.min(PICTURE * aspect, 3 * PICTURE / pictures.size());
        double height = width / aspect;
        Svg svg = new Svg();
        double left = 0;
        double top = TOP;
        for (int i = 0; i < pictures.size(); i++) {
            left = stacked ? 0 : i * (Math.max(width, PICTURE / 2) + GAP);
            top = stacked ? TOP + i * (height + TOP + 4) : TOP;
            svg.text(
                    left + (width < PICTURE / 2 ? 0 : width / 2),
                    top - 12,
                    width < PICTURE / 2 ? "start" : "middle",
                    pictures.get(i).label);
            svg.image(left, top, width, height, pictures.get(i).encode(bands, palette));
        }
        left += Math.max(width, PICTURE / 2) + GAP;
        double bar = Math.max(220, Math.min(PICTURE, top + height - TOP));
        drawBar(svg, left, bar, bands, palette);
        return svg.figure(title, WIDTH, Math.max(top + height, TOP + bar) + 10);
    }

    /** Draws one square picture from a place on, with its colour bar at another. */
    void draw(Svg svg, double[] values, double left, double top, double size, double barLeft) {
        Picture picture = picture("", values);
        Ticks bands = Ticks.linear(picture.shown(), BANDS);
        int[] palette = palette(bands, Double.POSITIVE_INFINITY);
        svg.image(left, top, size, size, picture.encode(bands, palette));
        drawBar(svg, barLeft, size, bands, palette);
    }

    private static int[] palette(Ticks bands, double limit) {
        return IntStream.concat(Arrays.stream(colours(bands.values(), limit)), IntStream.of(GREY, INK))
                .toArray();
    }

    private static void drawBar(Svg svg, double left, double bar, Ticks bands, int[] palette) {
        double[] levels = bands.values();
        double step = bar / (levels.length - 1);
        for (int i = 0; i < levels.length; i++) {
            double y = TOP + bar - i * step;
            if (i > 0) {
                svg.rectangle(left, y, 18, step + 0.3, String.format(Locale.ROOT, "#%06x", palette[i]));
            }
            svg.text(left + 24, y, "start", Ticks.label(levels[i]));
        }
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
