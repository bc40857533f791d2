package org.porolith.problems.fracturing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.porolith.fracture.Proppant;
import org.porolith.fracture.Treatment.Stage;
import org.porolith.input.DataTable;
import org.porolith.input.DataTable.Wanted;
import org.porolith.input.Finding;
import org.porolith.input.InputException;
import org.porolith.input.Remark;
import org.porolith.input.Rules;
import org.porolith.input.Unit;
import org.porolith.report.Figures;

/** The stages of a case, with its tables read. */
final class PumpingSchedule {
    private static final List<Wanted> COLUMNS = List.of(
            new Wanted("duration", "s", true),
            new Wanted("rate", "m^3/s", true),
            new Wanted("concentration", "kg/m^3", false));

    final List<Stage> stages = new ArrayList<>();
    final List<Remark> warnings = new ArrayList<>();

    /** Those of the tables' columns. */
    final List<Unit> units = new ArrayList<>();

    private final Optional<Proppant> proppant;

    PumpingSchedule(List<FracturingCase.Part> parts, Optional<Proppant> proppant) {
        this.proppant = proppant;
        Rules rules = new Rules();
        for (int i = 0; i < parts.size(); i++) {
            FracturingCase.Part part = parts.get(i);
            if (part.file().isPresent()) {
                read(part.file().get());
            } else {
                double concentration = part.concentration().orElse(0.0);
                rules.require(
                        fault(concentration).isEmpty(),
                        "schedule." + i + ".concentration",
                        fault(concentration).orElse(""));
                stages.add(new Stage(part.duration().orElseThrow(), part.rate().orElseThrow(), concentration));
            }
        }
        rules.require(
                        stages.size() <= FracturingCase.MOST_STAGES,
                        "schedule",
                        "it has " + stages.size() + " stages, and the limit is " + FracturingCase.MOST_STAGES
                                + "; merge some")
                .enforce();
    }

    private Optional<String> fault(double concentration) {
        if (concentration > 0 && proppant.isEmpty()) {
            return Optional.of("a concentration needs the key 'proppant', with its density and diameter");
        }
        return proppant.filter(grains -> grains.fraction(concentration) >= grains.screenOutFraction())
                .map(grains -> "this slurry is too thick to flow; it must be under "
                        + Figures.of(grains.concentration(grains.screenOutFraction())) + " kg/m^3");
    }

    /** A stage that is left out changes the whole job, so here that is an error. */
    private void read(Path file) {
        DataTable table = DataTable.read(file, COLUMNS);
        List<Finding> errors = new ArrayList<>(table.incomplete().stream()
                .map(row ->
                        new Finding(row.source(), row.line(), "", "this stage lacks a value; write 0 for no proppant"))
                .toList());
        table.warnings().forEach(finding -> warnings.add(new Remark("schedule", finding.toString())));
        COLUMNS.forEach(column -> table.unit(column.name()).ifPresent(units::add));
        double[] durations = table.column("duration").orElseThrow();
        double[] rates = table.column("rate").orElseThrow();
        double[] concentrations = table.column("concentration").orElse(new double[rates.length]);
        for (int row = 0; row < rates.length && errors.size() < 20; row++) {
            Optional<String> fault =
                    concentrations[row] < 0 ? Optional.of("it cannot be negative") : fault(concentrations[row]);
            if (!(durations[row] >= 1e-3 && durations[row] <= 365 * 86_400)) {
                errors.add(table.locate(row, "duration", "it must lie from 1 ms to 365 d"));
            } else if (!(rates[row] >= 1e-9 && rates[row] <= 10)) {
                errors.add(table.locate(
                        row, "rate", "it must be positive, since a shut-in is not modelled, and at most 10 m^3/s"));
            } else if (fault.isPresent()) {
                errors.add(table.locate(row, "concentration", fault.get()));
            } else {
                stages.add(new Stage(durations[row], rates[row], concentrations[row]));
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }
}
