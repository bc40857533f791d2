package org.porolith.problems.cracks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porolith.fracture.cracks.Xy;
import org.porolith.input.InputException;
import org.porolith.problems.Results;
import org.porolith.problems.exact.PlaneCracks;

class ThermalFractureTest {
    private static final String SOLID = "solid: {model: elastic, youngs_modulus: 30 GPa, poisson_ratio: 0.25}";
    private static final String HEAT =
            "heat: {conductivity: 2.5 W/m/K, density: 2500 kg/m^3, specific_heat: 1000 J/kg/K, linear_expansion: 1e-5 1/K}";
    private static final String LINING =
            "{solid: {model: elastic, youngs_modulus: 10 GPa, poisson_ratio: 0.15}, heat: {conductivity: 0.8 W/m/K, density: 2000 kg/m^3, specific_heat: 900 J/kg/K, linear_expansion: 2e-5 1/K}}";
    private static final String DRY = "problem: thermal-fracture\nmaterial: {" + SOLID + "}\n";
    private static final String WARM =
            "problem: thermal-fracture\nmaterial: {" + SOLID + ", " + HEAT + "}\ninitial: {temperature: 300 K}\n";
    private static final String HOLE = "openings: [{circle: {center: [0 m, 0 m], radius: 1 m}}]\n";
    /** E α/(1 - ν), in Pa/K. */
    private static final double RESTRAINT = 4e5;

    @TempDir
    Path scratch;

    private Map<String, Double> probe(String yaml, String... settings) {
        return Results.run(scratch, yaml, settings).probes().get(0);
    }

    @Test
    void finiteAndBoundaryElementsAgreeOnALinedCooledOpening() {
        String common = "times: [2 d]\nprobes: {lining: [0.9 m, 0 m], near: [0 m, 1.15 m], slant: [1 m, 1 m]}\n";
        List<Map<String, Double>> boundary = Results.run(
                        scratch,
                        WARM + common
                                + "openings: [{circle: {center: [0 m, 0 m], radius: 1 m}, linings: [{thickness: 0.2 m, material: "
                                + LINING + "}], wall: {temperature: 240 K, pressure: 1 MPa}}]")
                .probes();
        List<Map<String, Double>> finite = Results.run(scratch, common + """
 problem: model
 geometry: plane-strain
 mesh:
   polygon:
     outline: [[-40 m, -40 m], [40 m, -40 m], [40 m, 40 m], [-40 m, 40 m]]
     cell_size: 12 m
     inclusions:
       near: {centre: [0 m, 0 m], radius: 1.8 m, cell_size: 0.09 m}
       lining: {centre: [0 m, 0 m], radius: 1 m, cell_size: 0.05 m}
     holes: {wall: {centre: [0 m, 0 m], radius: 0.8 m, cell_size: 0.05 m}}
 materials: {all: {%s, %s}, lining: %s}
 initial: {temperature: 300 K}
 boundaries:
   outer: {displacement: {x: 0 m, y: 0 m}}
   wall: {temperature: 240 K, normal_pressure: 1 MPa}
 """.formatted(SOLID, HEAT, LINING))
                .probes();
        for (int i = 0; i < 3; i++) {
            Map<String, Double> own = boundary.get(i);
            double stress = Math.hypot(
                    Math.hypot(own.get("stress_xx"), own.get("stress_yy")), Math.sqrt(2) * own.get("stress_xy"));
            double moved = Math.hypot(own.get("displacement_x"), own.get("displacement_y"));
            for (Map.Entry<String, Double> size : Map.of(
                            "temperature",
                            300 - own.get("temperature"),
                            "stress_xx",
                            stress,
                            "stress_yy",
                            stress,
                            "stress_xy",
                            stress,
                            "displacement_x",
                            moved,
                            "displacement_y",
                            moved)
                    .entrySet()) {
                assertEquals(
                        finite.get(i).get(size.getKey()),
                        own.get(size.getKey()),
                        0.01 * size.getValue(),
                        size.getKey() + " of probe " + i);
            }
        }
    }

    @Test
    void aWallsHoopStressIsKirschsLessItsRestrainedExpansion() {
        for (String wall : List.of(
                "{temperature: {table: [[0 s, 300 K], [1 d, 250 K], [2 d, 280 K]]}}", "{heat_flux: -200 W/m^2}")) {
            Map<String, Double> found = probe(
                    WARM + HOLE
                            + "far_field_stress: {xx: -4 MPa, yy: -9 MPa}\ntimes: [36 h]\nprobes: {wall: [1 m, 0 m]}",
                    "openings.0.wall=" + wall);
            // A flux into a half-space gives 2 q √(c t/π)/k, and a cylinder's curvature takes off the next two terms.
            double fourier = 1e-6 * 36 * 3600;
            double warming = wall.contains("flux")
                    ? -80
                            * (2 * Math.sqrt(fourier / Math.PI)
                                    - fourier / 2
                                    + Math.pow(fourier, 1.5) / (2 * Math.sqrt(Math.PI))
                                    - 3 * fourier * fourier / 16)
                    : -35;
            assertEquals(300 + warming, found.get("temperature"), 0.1);
            assertEquals(-23e6 - RESTRAINT * warming, found.get("stress_yy"), 6e4);
        }
    }

    /** Ling (1948): two equal holes, a diameter apart, across the tension. */
    @Test
    void twoOpeningsFeelEachOther() {
        String pair = DRY
                + "far_field_stress: {yy: 1 MPa}\nopenings: [{circle: {center: [-2 m, 0 m], radius: 1 m}}, {circle: {center: [2 m, 0 m], radius: 1 m}}]\nprobes: {inner: [1 m, 0 m], outer: [3 m, 0 m]}";
        assertArrayEquals(
                new double[] {3.020e6, 3.066e6},
                Results.run(scratch, pair).probes().stream()
                        .mapToDouble(row -> row.get("stress_yy"))
                        .toArray(),
                6e3);
    }

    @Test
    void aLongHeaterOrACoolCrackIsAPlaneWallAtFirst() {
        String common = WARM + "times: [1 d]\nprobes: {near: [0 m, 0.2 m]}\n";
        double reach = Math.sqrt(4e-6 * 86400);
        double x = 0.2 / reach;
        assertEquals(
                300 - 50 * Erf.erfc(x),
                probe(common + "cracks: [{points: [[-3 m, 0 m], [3 m, 0 m]], temperature: 250 K}]")
                        .get("temperature"),
                0.05);
        assertEquals(
                300 + 100 / 2.5 * reach * (Math.exp(-x * x) / Math.sqrt(Math.PI) - x * Erf.erfc(x)),
                probe(common + "sources: [{from: [-3 m, 0 m], to: [3 m, 0 m], heat: 1200 W/m}]")
                        .get("temperature"),
                0.01);
    }

    @ParameterizedTest
    @CsvSource({"20, 10, 0", "30, 25, 0.2", "60, 30, 0", "70, 35, 1"})
    void aClosedCrackSlidesOnlyPastItsFriction(double dip, double friction, double cohesion) {
        Xy end = Xy.at(Math.toRadians(dip));
        String crack =
                "far_field_stress: {yy: -10 MPa}\ncracks: [{points: [[%s m, %s m], [%s m, %s m]], friction_angle: %s deg, cohesion: %s MPa}]"
                        .formatted(-end.x(), -end.y(), end.x(), end.y(), friction, cohesion);
        for (double locked : new double[] {friction, 72}) {
            Map<String, Double> tip = Results.run(scratch, DRY + crack, "cracks.0.friction_angle=" + locked + " deg")
                    .table("tips.csv")
                    .get(0);
            double excess = 10 * end.x() * (end.y() - end.x() * Math.tan(Math.toRadians(locked))) - cohesion;
            assertEquals(0, tip.get("k1"), 1);
            assertEquals(1e6 * Math.max(0, excess) * Math.sqrt(Math.PI), Math.abs(tip.get("k2")), 1e3);
        }
    }

    @Test
    void frictionRemembersTheSlipOfAPressureThatHasGone() {
        List<Map<String, Double>> tips = Results.run(scratch, DRY + """
 far_field_stress: {yy: -10 MPa, xy: 3 MPa}
 cracks: [{points: [[-1 m, 0 m], [1 m, 0 m]], friction_angle: 45 deg, pressure: {table: [[0 s, 0 MPa], [1 h, 9 MPa], [2 h, 0 MPa]]}}]
 times: [30 min, 3 h]
 """).table("tips.csv");
        assertEquals(0, tips.get(0).get("k2"), 1e3);
        assertEquals(2e6 * Math.sqrt(Math.PI), tips.get(2).get("k2"), 1e3);
    }

    @Test
    void aShearCrackStartsWhereKirschsStressFirstMeetsCoulombsLine() {
        Results results = Results.run(
                scratch,
                DRY + HOLE
                        + "far_field_stress: {xx: -5 MPa, yy: -20 MPa}\ninitiation: {crack_length: 0.1 m, stop_at_first: true}",
                "material.strength={cohesion: 10 MPa, friction_angle: 30 deg}");
        assertEquals("shear", results.summary("/first_initiation/mode"));
        assertEquals(1.05, Math.abs(results.number("/first_initiation/x")), 2e-3);
        assertEquals(Math.toRadians(60), Math.abs(results.number("/first_initiation/angle")), 0.03);
    }

    @Test
    void twoCracksInLineGrowTogetherAndAreThenHalted() {
        Results results = Results.run(scratch, DRY + """
 far_field_stress: {yy: 1 MPa}
 cracks: [{points: [[-2.3 m, 0 m], [-0.3 m, 0 m]]}, {points: [[0.3 m, 0 m], [2.3 m, 0 m]]}]
 growth: {increment: 0.1 m, max_extension: 0.5 m}
 """, "material.strength={fracture_toughness: 2 MPa*m^0.5}");
        assertEquals("false", results.summary("/arrested"));
        assertEquals(5.6, results.number("/crack_length"), 1e-6);
        assertEquals(2e6 / PlaneCracks.innerIntensity(1e6, 0.3, 2.3), results.number("/critical_load_factor"), 1e-3);
        List<Map<String, Double>> tips = results.table("tips.csv");
        assertEquals(2, tips.size());
        tips.forEach(tip -> assertEquals(PlaneCracks.intensity(1e6, 2.8), tip.get("k1"), 0.02 * tip.get("k1")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 openings=[{circle: {center: [0 m, 0 m], radius: 1 m}}, {circle: {center: [1.5 m, 0 m], radius: 1 m}}] | overlap
 openings=[{polygon: [[0 m, 0 m], [1 m, 1 m], [1 m, 0 m], [0 m, 1 m]]}] | cross
 openings=[{polygon: [[0 m, 0 m], [1 m, 0 m], [1 m, 0 m], [0 m, 1 m]]}] | length
 openings.0.linings=[{thickness: 1.2 m, material: {solid: {model: elastic, youngs_modulus: 1 GPa, poisson_ratio: 0.2}}}] | thickness
 cracks=[{points: [[2 m, 0 m], [2 m, 0 m]]}] | length
 cracks=[{points: [[0 m, 0 m], [2 m, 0 m]]}] | opening
 probes={void: [0 m, 0 m]} | inside an opening
 openings.0.wall={temperature: 200 K} | material.heat
 growth={increment: 1 m} | fracture_toughness
 """)
    void aBadCaseIsRefusedWithItsCause(String setting, String cause) {
        String message = assertThrows(InputException.class, () -> Results.read(scratch, DRY + HOLE, setting))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
