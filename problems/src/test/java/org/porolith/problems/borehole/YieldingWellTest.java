package org.porolith.problems.borehole;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porolith.input.InputException;
import org.porolith.materials.MohrCoulomb;
import org.porolith.problems.Results;
import org.porolith.problems.exact.Salencon;

class YieldingWellTest {
    private static final String WELL = """
            problem: borehole
            well: {radius: 0.1 m}
            in_situ: {vertical_stress: 50 MPa, max_horizontal_stress: 50 MPa, min_horizontal_stress: 50 MPa, pore_pressure: 10 MPa}
            material:
              solid: {model: mohr-coulomb, youngs_modulus: 9 GPa, poisson_ratio: 0.42, cohesion: 3 MPa, friction_angle: 25 deg, dilation_angle: 10 deg}
            wall: {pressure: 13 MPa}
            times: [1 s]
            probes: {wall: {radius: 0.1 m, angle: 0 deg}}
            """;

    private static final String[] COARSE = {
        "mesh.cells_around=32", "mesh.growth=1.25", "mesh.outer_radius=5 m", "time_tolerance=0.005"
    };

    @TempDir
    Path scratch;

    private Results runCoarse(String... settings) {
        return Results.run(
                scratch,
                WELL,
                Stream.concat(Stream.of(COARSE), Stream.of(settings)).toArray(String[]::new));
    }

    @Test
    void aRoundWellHasSalenconsRing() {
        Salencon exact =
                new Salencon(new MohrCoulomb(9e9, 0.42, 3e6, Math.toRadians(25), Math.toRadians(10)), 0.1, 40e6, 3e6);
        Results results = Results.run(scratch, WELL);
        assertEquals(exact.plasticRadius(), results.number("/yielded_zone/max_radius"), 0.01 * exact.plasticRadius());
        assertEquals(
                exact.displacement(0.1),
                results.probes().get(0).get("displacement_r"),
                -0.002 * exact.displacement(0.1));
        assertEquals(Math.PI, results.number("/yielded_zone/breakout_width"), 1e-12);
        assertEquals("null", results.summary("/yielded_zone/breakout_direction"));
    }

    /** Rock that only just yields does so where Kirsch's hoop stress passes its strength. */
    @Test
    void aBreakoutLiesTowardsTheLeastStress() {
        Results results = runCoarse(
                "in_situ.min_horizontal_stress=40 MPa",
                "material.solid.cohesion=24 MPa",
                "well.azimuth=30 deg",
                "material.solid.poisson_ratio=0.25");
        double n = Math.pow(Math.tan(Math.toRadians(57.5)), 2);
        double strength = 2 * 24 * Math.sqrt(n) + 3 * n;
        double width = Math.acos((strength - (40 + 30 - 3)) / 20);
        assertEquals(Math.toRadians(60), results.number("/yielded_zone/breakout_direction"), Math.toRadians(1));
        assertEquals(width, results.table("yielded_zone.csv").get(0).get("breakout_width"), Math.toRadians(12));
    }

    /** Under equal stresses only the bedding tells directions apart. The wall slips on it most where it runs along the dip. */
    @Test
    void aBreakoutTurnsWithTheBedding() {
        String slate =
                "material.solid={model: weak-plane, youngs_modulus: 9 GPa, poisson_ratio: 0.25, cohesion: 40 MPa, friction_angle: 35 deg,"
                        + " weak_plane: {cohesion: 2 MPa, friction_angle: 15 deg, dilation_angle: 5 deg}}";
        Results results = runCoarse(slate, "material.solid.bedding={dip: 20 deg, dip_direction: 45 deg}");
        double direction = results.number("/yielded_zone/breakout_direction");
        assertEquals(0, Math.sin(2 * (direction - Math.toRadians(45))), 0.02);
        assertTrue(results.number("/yielded_zone/max_radius") > 0.1);
    }

    /** A well along the normal of dipping layers sees them as level, and is the same all round. */
    @Test
    void theDipCountsAsTheWellsAzimuthDoes() {
        Results results = runCoarse(
                "material.solid={model: transversely-isotropic, youngs_modulus_parallel: 30 GPa, youngs_modulus_normal: 10 GPa, poisson_ratio_parallel: 0.2,"
                        + " poisson_ratio_normal: 0.2, shear_modulus_normal: 4 GPa, bedding: {dip: 35 deg, dip_direction: 200 deg}}",
                "well={radius: 0.1 m, inclination: 35 deg, azimuth: 20 deg}",
                "mesh.outer_radius=100 m",
                "probes.side={radius: 0.1 m, angle: 70 deg}");
        results.probes().forEach(row -> assertEquals(-37e6 * 0.1 * 1.2 / 30e9, row.get("displacement_r"), 1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "in_situ.min_horizontal_stress=20 MPa | before any drilling",
                "material.solid={model: spherocylindrical-microplane, preset: longmaxi, bedding: {normal: [0, 0, 1]}} | this key is for a model"
            })
    void badInputIsRefused(String setting, String expected) {
        String message = assertThrows(InputException.class, () -> Results.read(scratch, WELL, setting))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
