package org.porolith.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** The colours of a contour picture, and its bar. */
final class ColourScale {
    /** From dark blue through teal to pale yellow, lighter all the way, so that the order survives in grey. */
    private static final int[] RAMP = {0x232d64, 0x2f5c9b, 0x2c8fa3, 0x5cb891, 0xb5d67c, 0xf7f0b0};

    private static final int[] OVER_LIMIT = {0xe8643c, 0x7d1010};

    private static final int INK = 0x1f2933;

    /** For a part that lacks the quantity. */
    private static final int GREY = 0xd9dee3;

    private ColourScale() {}

    /** A colour for each band, red from a limit on; then the grey and the ink. */
    static int[] palette(Ticks bands, double limit) {
        return IntStream.concat(Arrays.stream(colours(bands.values(), limit)), IntStream.of(GREY, INK))
                .toArray();
    }

    static void drawBar(Svg svg, double left, double top, double bar, Ticks bands, int[] palette) {
        double[] levels = bands.values();
        double step = bar / (levels.length - 1);
        for (int i = 0; i < levels.length; i++) {
            double y = top + bar - i * step;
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
