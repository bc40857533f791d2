package org.porolith.problems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.porolith.input.InputException;
import org.porolith.problems.Results;

class YieldingModelTest {
    /** Its strength without confinement is 2 c. */
    private static final String SAMPLE = """
            problem: model
            geometry: axisymmetric
            mesh: {rectangle: {size: [0.025 m, 0.1 m], cells: [1, 2]}}
            materials:
              all:
                solid: {model: mohr-coulomb, youngs_modulus: 10 GPa, poisson_ratio: 0.25, cohesion: 7 MPa, friction_angle: 0 deg}
            boundaries:
              y_min: {displacement: {y: 0 m}}
              y_max: {normal_pressure: {table: [[0 s, 0 MPa], [20 s, 20 MPa]]}}
            times: [5 s, 10 s, 20 s]
            probes: {top: [0 m, 0.1 m]}
            """;

    @TempDir
    Path scratch;

    private String failureOf(String... settings) {
        return Results.read(scratch, SAMPLE, settings)
                .run(scratch.resolve("out"), 2, (share, where) -> {})
                .failure()
                .orElseThrow();
    }

    private static double numberAfter(String words, String message) {
        Matcher number = Pattern.compile(words + "([\\d.]+)").matcher(message);
        assertTrue(number.find() && message.contains("limit load"), message);
        return Double.parseDouble(number.group(1));
    }

    @Test
    void aLoadBeyondTheStrengthFailsAtItsTimeAndKeepsTheStepsBefore() {
        assertEquals(14, numberAfter("after t = ", failureOf()), 0.01);
        Results results = new Results(scratch.resolve("out"));
        assertEquals("failed", results.summary("/run/status"));
        assertEquals(
                List.of(5.0, 10.0),
                results.probes().stream().map(row -> row.get("time")).toList());
        assertEquals(-1e-4, results.probes().get(1).get("displacement_y"), 1e-12);
        assertFalse(Files.exists(scratch.resolve("out/fields/0003.vtu")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {14.05, 20, 1000})
    void soDoesOneThatComesOnAtOnce(double megapascals) {
        String message = failureOf("boundaries.y_max.normal_pressure=" + megapascals + " MPa");
        assertEquals(100 * 14 / megapascals, numberAfter("with ", message), 0.1);
    }

    /** Unconfined, and loaded across its layers, it carries 134 MPa. */
    @Test
    void aSofteningSolidFailsAtItsPeak() {
        String message = failureOf(
                "materials.all.solid={model: spherocylindrical-microplane, preset: longmaxi}",
                "boundaries.y_max.normal_pressure={table: [[0 s, 0 MPa], [20 s, 200 MPa]]}");
        assertEquals(13.4, numberAfter("after t = ", message), 0.15);
    }

    @Test
    void plasticStrainIsInTheResultsAndSurvivesAResume() {
        String driven = "boundaries.y_max={displacement: {y: {table: [[0 s, 0 mm], [10 s, -1 mm], [20 s, -0.9 mm]]}}}";
        Results whole = Results.run(scratch, SAMPLE, driven);
        String probes = whole.text("probes.csv");
        assertEquals(-0.01 + 14e6 / 1e10, whole.probes().get(2).get("plastic_strain_yy"), 1e-9);
        assertEquals(0.01 - 14e6 / 1e10, whole.probes().get(2).get("equivalent_plastic_strain"), 1e-8);
        assertEquals(-4e6, whole.probes().get(2).get("stress_yy"), 1);
        assertTrue(whole.text("fields/0003.vtu").contains("Name=\"plastic_strain\""));
        Results.run(scratch, SAMPLE, driven, "times=[5 s, 10 s]");
        Results.read(scratch, SAMPLE, driven).resume(whole.folder(), 2, (share, where) -> {}, Assertions::fail);
        assertEquals(probes, whole.text("probes.csv"));
    }

    @Test
    void aStartThatTheSolidCannotCarryIsNamed() {
        assertTrue(Results.read(scratch, SAMPLE, "initial.stress={xx: 0 MPa, yy: -15 MPa, zz: 0 MPa}")
                .warnings()
                .toString()
                .contains("yields at once"));
        String clay =
                "materials.all.solid={model: modified-cam-clay, critical_state_slope: 1, compression_slope: 0.2, swelling_slope: 0.04, void_ratio: 1, preconsolidation_pressure: 1 MPa, poisson_ratio: 0.3}";
        assertTrue(assertThrows(InputException.class, () -> Results.read(scratch, SAMPLE, clay))
                .getMessage()
                .contains("initial.stress: Cam clay"));
    }
}
