package org.porolith.problems.fracturing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.porolith.fracture.Pkn;
import org.porolith.fracture.Treatment;
import org.porolith.fracture.Treatment.Stage;

/** The full simulator, from the end of its pad. Its input is a stage's fraction; its outputs are the width, the length and the zones. */
final class Well {
    /** The outputs that can be measured, which come first. */
    static final int MEASURED = 2;

    private final Brief brief;
    final int cells;
    private final Treatment job;

    /** Its modulus and its pad's rate are at some ratios to those of the brief. */
    Well(Brief brief, double modulusRatio, double padRatio, int cells) {
        this.brief = brief;
        this.cells = cells;
        Pkn pkn = brief.pkn().withModulus(modulusRatio * brief.pkn().rock().youngsModulus());
        Stage pad = brief.schedule(padRatio, new double[0]).get(0);
        job = new Treatment(pkn, pad, brief.duration(), cells);
        job.pump(pad, () -> {});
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

    double[] outputs() {
        return DoubleStream.concat(DoubleStream.of(job.wellboreWidth(), job.halfLength()), Arrays.stream(zones()))
                .toArray();
    }

    void advance(double fraction) {
        job.pump(brief.stage(fraction), () -> {});
    }
}
