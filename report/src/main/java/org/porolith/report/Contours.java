package org.porolith.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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
        int[] palette = ColourScale.palette(bands, red);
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
        ColourScale.drawBar(svg, left, TOP, bar, bands, palette);
        return svg.figure(title, WIDTH, Math.max(top + height, TOP + bar) + 10);
    }

    /** Draws one square picture from a place on, with its colour bar at another. */
    void draw(Svg svg, double[] values, double left, double top, double size, double barLeft) {
        Picture picture = picture("", values);
        Ticks bands = Ticks.linear(picture.shown(), BANDS);
        int[] palette = ColourScale.palette(bands, Double.POSITIVE_INFINITY);
        svg.image(left, top, size, size, picture.encode(bands, palette));
        ColourScale.drawBar(svg, barLeft, TOP, size, bands, palette);
    }
}
