package org.porolith.problems.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.control.Design;
import org.porolith.control.Dynamics;
import org.porolith.input.Remark;
import org.porolith.problems.Plan;
import org.porolith.problems.Run;

/**
 * A plant whose equations are known.
 *
 * @param actual what really happens under some parameters
 */
record Equations(
        Layout layout,
        RealVector inputs,
        Form equations,
        boolean isFromZero,
        Map<String, Double> parameters,
        Function<RealVector, Dynamics> actual,
        List<Remark> warnings)
        implements Subject {
    /** A linear one without parameters. */
    static Equations fromZero(Layout layout, Form form, List<Remark> warnings) {
        return new Equations(
                layout,
                new ArrayRealVector(layout.inputs().size()),
                form,
                true,
                Map.of(),
                any -> form.design().dynamics(),
                warnings);
    }

    @Override
    public Plan plan() {
        return new Plan(warnings, List.of(), List.of(), List.of(), 0);
    }

    @Override
    public Form form(Optional<Run> run) {
        return equations;
    }

    @Override
    public Running start(Run run) {
        Design design = equations.design();
        RealVector usual = new ArrayRealVector(Shapes.array(List.copyOf(parameters.values())));
        return new Running() {
            private RealVector now = design.state();

            @Override
            public double[] outputs() {
                return design.dynamics().outputs(now.toArray());
            }

            @Override
            public Optional<RealVector> state() {
                return Optional.of(now);
            }

            @Override
            public void advance(double... held) {
                advance(new ArrayRealVector(held), usual, new ArrayRealVector());
            }

            @Override
            public void advance(RealVector held, RealVector values, RealVector noise) {
                now = new ArrayRealVector(actual.apply(values).step(now.toArray(), held.toArray()), false);
                now = noise.getDimension() == 0 ? now : now.add(noise);
            }

            @Override
            public Saved save() {
                RealVector kept = now;
                return () -> now = kept;
            }
        };
    }
}
