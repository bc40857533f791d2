package org.porolith.problems.cracks;

import java.util.ArrayList;
import java.util.List;
import org.porolith.fracture.cracks.Face;
import org.porolith.fracture.cracks.Xy;
import org.porolith.input.Unit;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** A drawing to scale. */
final class Sketch {
    private final LinePlot plot;
    private final Unit unit;

    Sketch(String title, Unit unit) {
        this.unit = unit;
        plot = new LinePlot(title, unit.label("x"), unit.label("y")).toScale();
    }

    private double[] x(List<Xy> points) {
        return unit.fromSi(points, Xy::x);
    }

    private double[] y(List<Xy> points) {
        return unit.fromSi(points, Xy::y);
    }

    Sketch outline(String label, List<Xy> points) {
        plot.guide(label, x(points), y(points));
        return this;
    }

    /** All in the next colour. */
    Sketch lines(String label, List<List<Xy>> lines) {
        lines.stream().limit(1).forEach(line -> plot.curve(label, x(line), y(line)));
        lines.stream().skip(1).forEach(line -> plot.further(x(line), y(line)));
        return this;
    }

    Sketch dots(String label, List<Xy> points) {
        if (!points.isEmpty()) {
            plot.dots(label, x(points), y(points));
        }
        return this;
    }

    /** Elements that follow one another, as polylines. */
    static List<List<Xy>> chains(List<Face> faces) {
        List<List<Xy>> chains = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            if (i == 0 || !faces.get(i).from().equals(faces.get(i - 1).to())) {
                chains.add(new ArrayList<>(List.of(faces.get(i).from())));
            }
            chains.get(chains.size() - 1).add(faces.get(i).to());
        }
        return chains;
    }

    Html toHtml() {
        return plot.toHtml();
    }
}
