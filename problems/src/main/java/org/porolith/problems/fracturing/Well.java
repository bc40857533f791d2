package org.porolith.problems.fracturing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.porolith.control.Plant;
import org.porolith.fracture.Pkn;
import org.porolith.fracture.Treatment;
import org.porolith.fracture.Treatment.Stage;

/** The full simulator as a plant, from the end of its pad. Its input is a stage's fraction; its outputs are the width, the length and the zones. */
final class Well implements Plant {
    /** The outputs that can be measured, which come first. */
    static final int MEASURED = 2;

    private final Brief brief;
    private final Pkn pkn;
    private final Stage pad;
    private final int cells;
    private final List<Double> pumped = new ArrayList<>();
    private Treatment job;

    /** Its modulus and its pad's rate are at some ratios to those of the brief. */
    Well(Brief brief, double modulusRatio, double padRatio, int cells) {
        this.brief = brief;
        this.cells = cells;
        pkn = brief.pkn().withModulus(modulusRatio * brief.pkn().rock().youngsModulus());
        pad = brief.schedule(padRatio, new double[0]).get(0);
        job = padded();
    }

    private Treatment padded() {
        Treatment fresh = new Treatment(pkn, pad, brief.duration(), cells);
        fresh.pump(pad, () -> {});
        return fresh;
    }

    Treatment job() {
        return job;
    }

    Well pump(double... fractions) {
        Arrays.stream(fractions).forEach(this::advance);
        return this;
    }

    /** In kg/m³. */
    double[] zones() {
        return job.zones(brief.target().halfLength(), brief.target().zones());
    }

    @Override
    public double[] outputs() {
        return DoubleStream.concat(DoubleStream.of(job.wellboreWidth(), job.halfLength()), Arrays.stream(zones()))
                .toArray();
    }

    @Override
    public void advance(double... inputs) {
        pumped.add(inputs[0]);
        job.pump(brief.stage(inputs[0]), () -> {});
    }

    /** A job is quick enough to pump again. */
    @Override
    public Saved save() {
        double[] so = pumped.stream().mapToDouble(fraction -> fraction).toArray();
        return () -> {
            pumped.clear();
            job = padded();
            pump(so);
        };
    }
}
