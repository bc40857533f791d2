package org.porolith.fem;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.porolith.fem.internal.Integrator;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;
import org.porolith.fem.model.Source;
import org.porolith.fem.model.Value;

/** Says how much of its loading a model takes between two times, so that a yielding one can take it in increments. */
final class LoadPace {
    /** A value that varies in space is looked at in at most about this many nodes. */
    private static final int SAMPLES = 50;

    private final Model model;
    private final Integrator integrator;
    private final Map<History, DoubleSummaryStatistics> ranges = new HashMap<>();

    LoadPace(Model model, Integrator integrator) {
        this.model = model;
        this.integrator = integrator;
    }

    Period period() {
        return integrator.solution().period();
    }

    /** What tries a share of the loads that come on at once, if there are any. */
    Optional<DoubleConsumer> findJump() {
        return integrator.findJump();
    }

    /** The largest share of its whole range that any load, or the release of a stage, goes through. The times are in s. */
    double share(double from, double to) {
        Period period = period();
        double most = period.changesCells() ? (to - from) / (period.end() - period.start()) : 0;
        for (Model.Boundary boundary : period.boundaries()) {
            most = Math.max(
                    most, share(boundary.condition().value(), model.mesh().boundaryNodes(boundary.name()), from, to));
        }
        for (Source source : model.sources()) {
            most = Math.max(most, share(source.value(), new int[] {0}, from, to));
        }
        return most;
    }

    private double share(Value value, int[] nodes, double from, double to) {
        if (value instanceof History table) {
            DoubleSummaryStatistics range = ranges.computeIfAbsent(table, key -> key.rangeUntil(Double.MAX_VALUE));
            return table.isConstant()
                    ? 0
                    : Math.abs(table.at(to) - table.at(from)) / (range.getMax() - range.getMin() + Double.MIN_NORMAL);
        }
        double change = 0;
        double range = Double.MIN_NORMAL;
        for (int i = 0; i < nodes.length; i += 1 + nodes.length / SAMPLES) {
            double[] position = model.mesh().position(nodes[i]);
            double own = Math.abs(value.at(position, to) - value.at(position, from));
            change = Math.max(change, own);
            range = Math.max(range, Math.max(own, Math.abs(value.at(position, to) - value.at(position, 0))));
        }
        return change / range;
    }
}
