package org.porolith.problems.control;

import java.util.List;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.input.Unit;
import org.porolith.report.Figures;

/**
 * A named signal of a plant.
 *
 * @param unit its SI unit; empty for a number in the plant's own units
 * @param shown the unit of the report
 */
record Channel(String name, String unit, Unit shown) {
    static Channel plain(String name) {
        return new Channel(name, "", Unit.of(""));
    }

    static List<String> names(List<Channel> channels) {
        return channels.stream().map(Channel::name).toList();
    }

    /** A value that was written for it under a key, in SI. */
    double level(Quantity written, String key) {
        boolean bare = written.unit().symbol().isEmpty();
        new Rules()
                .require(
                        bare || written.unit().measuresSameAs(Unit.of(unit)),
                        key,
                        unit.isEmpty()
                                ? name + " is a number in the plant's own units; leave the unit out"
                                : name + " is in " + unit + " or the like")
                .enforce();
        return written.si();
    }

    /** The same for a change, which takes no offset. */
    double change(Quantity written, String key) {
        return level(new Quantity(written.number(), written.unit().difference()), key);
    }

    String label() {
        return shown.label(name);
    }

    String written(double value) {
        return Figures.of(value, shown).strip();
    }

    String writtenChange(double change) {
        return Figures.of(change, shown.difference()).strip();
    }
}
