package org.porolith.problems.cracks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porolith.input.Finding;
import org.porolith.input.InputException;
import org.porolith.problems.Results;

class CracksTest {
    private static final String ROCK =
            "material: {solid: {model: elastic, youngs_modulus: 15 GPa, poisson_ratio: 0.25}}\n";
    private static final String STILL = "problem: cracks\n" + ROCK
            + "far_field_stress: {yy: -4 MPa}\ncracks: [{points: [[-2 m, 1 m], [2 m, 1 m]], pressure: 5 MPa}]\n";
    private static final String WET = "problem: crack-flow\n" + ROCK
            + "fluid: {viscosity: 1 cP}\nconfining_pressure: 4 MPa\ncrack: {half_length: 2 m, initial_pressure: 4.2 MPa}\ninjection: {pressure: 5 MPa}\ntimes: [1 s, 1 h]\n";

    @TempDir
    Path scratch;

    @Test
    void aCrackThatFlowHasFilledIsTheStaticOne() {
        Results still = Results.run(scratch, STILL);
        assertEquals(4e6, still.number("/tips/0/opening_pressure"), 1);
        for (Map<String, Double> row : still.table("opening.csv")) {
            assertEquals(4e6 / 16e9 * Math.sqrt(4 - row.get("x") * row.get("x")), row.get("opening"), 1e-9);
        }
        double k1 = still.number("/tips/1/k1");
        double volume = still.number("/volume");
        Results wet = Results.run(scratch, WET);
        assertEquals(k1, wet.number("/k1"), 1e-5 * k1);
        assertEquals(volume, wet.number("/fluid_volume"), 1e-5 * volume);
        assertEquals(2, wet.table("history.csv").size());
    }

    @Test
    void overlappingFacesAreReported() {
        Results results = Results.run(scratch, STILL, "cracks.0.pressure=3 MPa");
        assertEquals("true", results.summary("/faces_overlap"));
        assertTrue(results.text("report.html").contains("the faces overlap"));
    }

    @Test
    void aCompressionWithoutItsSignIsDoubted() {
        assertEquals(
                List.of("far_field_stress.yy"),
                Results.read(scratch, STILL, "far_field_stress={yy: 4 MPa}").warnings().stream()
                        .map(Finding::key)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 cracks.0.points=[[0 m, 0 m], [0 m, 0 m]] | length
 cracks.0.points=[[0 m, 0 m], [1 m, 0 m], [0 m, 1 m], [0 m, 0 m]] | block
 cracks.0.points=[[0 m, 0 m, 0 m], [1 m, 0 m]] | a point is [x, y]
 lower_half_plane={interface_y: 1 m, material: {solid: {model: elastic, youngs_modulus: 1 GPa, poisson_ratio: 0.2}}} | interface
 """)
    void badGeometryIsRefusedWithItsCause(String setting, String cause) {
        String message = assertThrows(InputException.class, () -> Results.read(scratch, STILL, setting))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
