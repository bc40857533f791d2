package org.porolith.report;

import java.util.LinkedHashSet;
import java.util.Set;

/** The key to a plot, in rows under it. */
final class Legend {
    /** How an entry is drawn. */
    enum Mark {
        LINE,
        DASHED,
        DOT,
        BAR
    }

    private record Item(String label, String colour, Mark mark) {}

    private static final double ROW = 19;

    private final Set<Item> items = new LinkedHashSet<>();

    void add(String label, String colour, Mark mark) {
        if (!label.isEmpty()) {
            items.add(new Item(label, colour, mark));
        }
    }

    /** Draws the entries between two x, from a y down, and returns the y under them. */
    double draw(Svg svg, double left, double right, double top) {
        double x = left;
        double y = top + ROW / 2;
        for (Item item : items) {
            double width = 40 + Svg.CHARACTER * item.label().length();
            if (x > left && x + width > right) {
                x = left;
                y += ROW;
            }
            switch (item.mark()) {
                case DOT -> svg.dot(x + 12, y, 5, item.colour());
                case BAR -> svg.rectangle(x, y - 6, 20, 12, item.colour());
                case LINE, DASHED -> svg.line(x, y, x + 20, y, item.colour(), 2, item.mark() == Mark.DASHED);
            }
            svg.text(x + 25, y, "start", item.label());
            x += width;
        }
        return items.isEmpty() ? top : y + ROW / 2 + 2;
    }
}
