package org.porolith.report;

import java.util.Base64;
import java.util.List;

/** A drawing, in pixels from its top left corner. */
final class Svg {
    static final String INK = "#1f2933";
    static final String GRID = "#e4e8ec";
    static final String ALARM = "#c0392b";

    /** Told apart with the common kinds of colour blindness too. */
    static final List<String> SERIES =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#6b4c9a", "#8a6d3b");

    /** About the width of a character, for layout. */
    static final double CHARACTER = 7.2;

    private final StringBuilder body = new StringBuilder();

    static String seriesColour(int index) {
        return SERIES.get(index % SERIES.size());
    }

    void line(double x1, double y1, double x2, double y2, String colour, double width, boolean dashed) {
        polyline(new double[] {x1, x2}, new double[] {y1, y2}, colour, width, dashed);
    }

    void polyline(double[] x, double[] y, String colour, double width, boolean dashed) {
        body.append("<polyline fill=\"none\" stroke-linejoin=\"round\" stroke=\"" + colour + "\" stroke-width=\""
                        + width + "\"")
                .append(dashed ? " stroke-dasharray=\"6 4\"" : "")
                .append(" points=\"");
        for (int i = 0; i < x.length; i++) {
            body.append(round(x[i])).append(',').append(round(y[i])).append(' ');
        }
        body.append("\"/>\n");
    }

    void rectangle(double x, double y, double width, double height, String colour) {
        body.append("<rect " + box(x, y, width, height) + " fill=\"" + colour + "\"/>\n");
    }

    void dot(double x, double y, double radius, String colour) {
        body.append("<circle cx=\"" + round(x) + "\" cy=\"" + round(y) + "\" r=\"" + radius
                + "\" stroke=\"#fff\" fill=\"" + colour + "\"/>\n");
    }

    /** A small dot that lets what is under it show. */
    void speck(double x, double y, String colour) {
        body.append("<circle cx=\"" + round(x) + "\" cy=\"" + round(y) + "\" r=\"2.5\" opacity=\".4\" fill=\"" + colour
                + "\"/>\n");
    }

    /** The anchor is start, middle or end; y is the middle of the letters. */
    void text(double x, double y, String anchor, String text) {
        body.append("<text x=\"" + round(x) + "\" y=\"" + round(y + 4.5) + "\" text-anchor=\"" + anchor + "\">"
                + Html.escape(text) + "</text>\n");
    }

    /** Text that reads upwards, centred on a point. */
    void upright(double x, double y, String text) {
        body.append("<g transform=\"rotate(-90 " + round(x) + " " + round(y) + ")\">");
        text(x, y, "middle", text);
        body.append("</g>\n");
    }

    void image(double x, double y, double width, double height, byte[] png) {
        body.append("<image " + box(x, y, width, height) + " href=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png) + "\"/>\n");
    }

    Html figure(String caption, double width, double height) {
        return new Html("<figure>" + Html.element("figcaption", caption) + "<svg role=\"img\" aria-label=\""
                + Html.escape(caption) + "\" viewBox=\"0 0 " + round(width) + " " + round(height) + "\">\n" + body
                + "</svg></figure>");
    }

    private static String box(double x, double y, double width, double height) {
        return "x=\"" + round(x) + "\" y=\"" + round(y) + "\" width=\"" + round(width) + "\" height=\"" + round(height)
                + "\"";
    }

    private static double round(double pixels) {
        return Math.round(pixels * 10) / 10.0;
    }
}
