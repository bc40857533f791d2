package org.porolith.problems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.input.InputException;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.meshes.VtuWriter;
import org.porolith.meshes.internal.WholeFile;
import org.porolith.problems.Results;
import org.porolith.problems.exact.Terzaghi;

class ModelTest {
    static final String COLUMN = """
            problem: model
            geometry: plane-strain
            mesh:
              rectangle: {size: [1 m, 4 m], cells: [2, 8], element: quad8}
            materials:
              all:
                solid: {model: elastic, youngs_modulus: 10 GPa, poisson_ratio: 0.25}
                pores: {model: single-porosity, biot_coefficient: 0.8, biot_modulus: 10 GPa, permeability: 1e-16 m^2, fluid: {viscosity: 1 cP}}
            boundaries:
              x_min: {displacement: {x: 0 m}}
              x_max: {displacement: {x: 0 m}}
              y_min: {displacement: {y: 0 m}}
              y_max: {normal_pressure: 1 MPa, pore_pressure: 0 Pa}
            times: [1000 s, 1e7 s]
            probes:
              base: [0.5 m, 0 m]
              top: [0.5 m, 4 m]
            """;

    /** Nearly every key at once. */
    private static final String EVERYTHING = """
            problem: model
            geometry: plane-strain
            mesh: {rectangle: {size: [4 m, 4 m], cells: [4, 4], element: tri6, grading: [2, 1], origin: [1 m, 0 m]}}
            regions: {cap: {y: [3 m, 4 m]}}
            gravity: [0 m/s^2, -9.8 m/s^2]
            heat_advection: true
            materials:
              all:
                density: 2200 kg/m^3
                solid: {model: elastic, youngs_modulus: 1 GPa, poisson_ratio: 0.25}
                pores:
                  model: dual-porosity
                  grain_bulk_modulus: 30 GPa
                  block_compressibility_ratio: 0.8
                  matrix: {porosity: 0.1, permeability: {xx: 2 mD, yy: 1 mD, xy: 0.5 mD}}
                  fissures: {porosity: 0.01, permeability: 50 mD, spacing: 4 m}
                  fluid: {bulk_modulus: 2 GPa, viscosity: 1 cP, volumetric_expansion: 4e-4 1/K, density: 1000 kg/m^3, specific_heat: 4000 J/kg/K}
                heat: {conductivity: {xx: 3 W/m/K, yy: 2 W/m/K}, specific_heat: 900 J/kg/K, linear_expansion: 1e-5 1/K}
                strength: {cohesion: 1 MPa, friction_angle: 30 deg, tensile_strength: 90 MPa}
              cap:
                solid: {model: elastic, youngs_modulus: 2 GPa, poisson_ratio: 0.2}
                heat: {conductivity: 1 W/m/K, density: 1800 kg/m^3, specific_heat: 800 J/kg/K, linear_expansion: 2e-5 1/K}
            initial: {temperature: 20 degC, geostatic: {ground_level: 5 m, water_level: 3.5 m, lateral_stress_ratio: 0.6}}
            boundaries:
              y_min: {displacement: {x: 0 m, y: 1 mm}, heat_flux: 5 W/m^2, fissure_flux: 1e-7 m/s}
              x_min: {water_level: 2 m, water_load: {level: 2.5 m, density: 1020 kg/m^3}}
              x_max: {traction: {x: -3 kN, y: 2 kPa}, fluid_flux: 1 L/min}
              y_max: {rigid_plate: {force: 50 kN}, convection: {coefficient: 8 W/m^2/K, ambient: 5 degC}}
            sources:
              - {at: [2 m, 1.2 m], fissure_fluid: 0.5 L/min, temperature: 60 degC}
              - {region: cap, heat: 4 W/m^3}
            times: [1 h]
            time_step: 1 h
            time_scheme: backward-euler
            probes: {inside: [2.5 m, 1.5 m], cap: [3 m, 3.5 m]}
            """;

    @TempDir
    Path folder;

    private static String[] settings(String joined) {
        return joined.split(" ; ", -1);
    }

    @Test
    void aColumnSettlesAndItsFilesSaySo() {
        Results results = Results.run(folder, COLUMN);
        Medium rock = Medium.of(Stiffness.isotropic(1e10, 0.25))
                .withField(Field.PORE_PRESSURE, Tensor.isotropic(0.8), 1e-10, Tensor.isotropic(1e-13));
        assertEquals(
                new Terzaghi(rock, 4, 1e6).pressure(0, 1000),
                results.probes().get(0).get("pore_pressure"),
                2e3);
        assertEquals(-4e6 / 12e9, results.number("/probes/top/displacement_y"), 1e-9);
        assertEquals(-1e6, results.number("/probes/base/effective_stress_yy"), 1);
        assertEquals(1e6, results.number("/boundaries/y_min/force_y"), 1e-3);
        assertEquals(4e6 / 3, results.number("/boundaries/x_min/force_x"), 1);
        assertEquals(-1e6, results.number("/boundaries/y_max/load_y"), 1e-3);
        assertTrue(results.table("boundaries.csv").get(3).get("fluid_rate") > 1e-8);
        assertTrue(results.text("report.html").contains("Displacement: 0 to 0.3333 mm"));
        assertTrue(results.text("fields.pvd").contains("fields/0002.vtu"));
    }

    @Test
    void theCaseAsRunFindsItsMeshFromAnyFolder() throws IOException {
        Mesh mesh = Meshes.rectangle(1000, 4000).cells(2, 8).of(CellType.QUAD8).withRegion("rock", cell -> true);
        WholeFile.write(folder.resolve("my meshes/säule.vtu"), out -> new VtuWriter(mesh).write(out, 0, List.of()));
        String generated = Results.run(folder, COLUMN).text("probes.csv");
        Results read =
                Results.run(folder, COLUMN.replace("  all:", "  0:"), "mesh={file: my meshes/säule.vtu, unit: mm}");
        assertEquals(generated, read.text("probes.csv"));
        assertEquals(
                generated,
                Results.run(Files.createDirectory(folder.resolve("elsewhere")), read.text("case.yaml"))
                        .text("probes.csv"));
        String own = "mesh={file: results/fields/0001.vtu}";
        assertTrue(assertThrows(InputException.class, () -> Results.run(folder, COLUMN, own))
                .getMessage()
                .contains("would replace it"));
    }

    @Test
    void everyNumberThatIsAcceptedChangesTheResults() {
        Results first = Results.run(folder, EVERYTHING);
        assertEquals("", first.summary("/run/warnings/0"));
        List<Map<String, Double>> probes = first.probes();
        Matcher number = Pattern.compile("(?<=[:,\\[] ?-?)\\d+(\\.\\d+)?(?=(e-\\d)?[ ,}\\]\\n])")
                .matcher(EVERYTHING);
        int tried = 0;
        while (number.find()) {
            String line = EVERYTHING.substring(EVERYTHING.lastIndexOf('\n', number.start()) + 1, number.end());
            double value = Double.parseDouble(number.group());
            // The rock is nearer to failing in shear than in tension.
            if (value != 0 && !line.matches("(mesh|regions|time|.*tensile).*")) {
                String changed =
                        EVERYTHING.substring(0, number.start()) + 0.93 * value + EVERYTHING.substring(number.end());
                assertNotEquals(probes, Results.run(folder, changed).probes(), line);
                tried++;
            }
        }
        assertTrue(tried > 50, "tried " + tried);
    }

    @Test
    void flowAloneStoresAsAConfinedLayerDoes() {
        String drawdown = "boundaries.y_max={pore_pressure: 1 MPa}";
        double coupled = Results.run(folder, COLUMN, drawdown, "times=1e4 s").number("/probes/base/pore_pressure");
        Results alone = Results.run(folder, COLUMN, drawdown, "times=1e4 s", "physics=flow-only");
        assertEquals(coupled, alone.number("/probes/base/pore_pressure"), 1);
        assertEquals("", alone.summary("/probes/base/displacement_y"));
        Results rigid = Results.run(
                folder,
                COLUMN,
                "boundaries={y_max: {pore_pressure: 1 MPa}}",
                "times=" + 1e4 / (1 + 6.4 / 12),
                "materials.all.solid=null");
        assertEquals(coupled, rigid.number("/probes/base/pore_pressure"), 1);
    }

    @Test
    void aPipeLosesItsSteadyHeatThroughTwoLayers() {
        Results results = Results.run(folder, """
                problem: model
                geometry: axisymmetric
                steady: true
                mesh: {rectangle: {size: [2 m, 3 m], cells: [80, 1], origin: [1 m, 0 m], element: quad4}}
                regions: {jacket: {x: [2 m, 3 m]}}
                materials:
                  jacket: {heat: {conductivity: 0.5 W/m/K, density: 100 kg/m^3, specific_heat: 900 J/kg/K}}
                  all: {heat: {conductivity: 4 W/m/K, density: 2500 kg/m^3, specific_heat: 900 J/kg/K}}
                initial: {temperature: 20 degC}
                boundaries:
                  inside: {within: {x: 1 m}, temperature: 212 degF}
                  x_max: {convection: {coefficient: 2 W/m^2/K, ambient: 0 degC}}
                """);
        double watts = 2 * Math.PI * 3 * 100 / (Math.log(2) / 4 + Math.log(1.5) / 0.5 + 1 / 6.0);
        assertEquals(watts, results.number("/boundaries/x_max/heat_rate"), 1e-4 * watts);
        assertEquals(-watts, results.number("/boundaries/inside/heat_rate"), 1e-4 * watts);
    }

    @Test
    void aProbeInARemovedRegionIsEmptyAndOneOnTheBorderIsInTheWetRock() {
        Results results = Results.run(
                folder,
                COLUMN,
                "regions={lid: {y: [3 m, 4 m]}}",
                "materials.lid={solid: {model: elastic, youngs_modulus: 1 GPa, poisson_ratio: 0}}",
                "boundaries.y_max={normal_pressure: 1 MPa}",
                "probes.border=[0.5 m, 3 m]",
                "probes.top=[0.5 m, 3.01 m]",
                "stages=[{until: 1000 s}, {name: '=dig', until: 2000 s, remove: lid}]");
        List<Map<String, Double>> rows = results.probes();
        assertEquals(0.8e10 / 18.4e9 * 1e6, rows.get(2).get("pore_pressure"), 1e-3);
        assertEquals(Double.NaN, rows.get(1).get("pore_pressure"));
        assertEquals(Double.NaN, rows.get(4).get("displacement_y"));
        assertEquals(0, rows.get(5).get("displacement_y"), 1e-15);
        assertEquals("=dig", results.summary("/times/1/stage"));
    }

    @Test
    void aCurveInTwoGroupsTakesTheConditionsOfBoth() throws IOException {
        String lines =
                "$MeshFormat|2.2 0 8|$EndMeshFormat|$PhysicalNames|3|1 1 \"drained\"|1 2 \"fixed\"|2 1 \"rock\"|$EndPhysicalNames"
                        + "|$Nodes|4|10 0 0 0|20 1 0 0|30 1 4 0|40 0 4 0|$EndNodes"
                        + "|$Elements|3|1 1 2 1 7 20 10|2 1 2 2 7 20 10|3 3 2 1 2 40 30 20 10|$EndElements";
        Files.writeString(folder.resolve("one.msh"), lines.replace('|', '\n'));
        Results results = Results.run(
                folder,
                COLUMN,
                "mesh=one.msh",
                "boundaries={drained: {pore_pressure: 2 MPa}, fixed: {displacement: {x: 0, y: 1 mm}}}");
        assertEquals(2e6, results.number("/probes/top/pore_pressure"), 100);
        assertEquals(1e-3, results.number("/probes/base/displacement_y"), 1e-15);
    }

    @Test
    void namesStayText() {
        Results results = Results.run(
                folder, COLUMN, "probes={'=<script>,\"a\"': [0 m, 0 m]}", "stages=[{name: '</svg><b>', until: 1e7 s}]");
        assertFalse(results.text("report.html").matches("(?s).*<(script|b)>.*"));
        assertTrue(results.text("probes.csv").contains("\"'=<script>,\"\"a\"\"\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            boundaries.y_mx={pore_pressure: 0} | boundaries.y_mx: the mesh has no boundary 'y_mx'; its boundaries are x_min, x_max, y_min, y_max
            boundaries.f={part_of: y_max, within: {x: [3, 4]}} | boundaries.f: no face has its centre here; the mesh spans x from 0 to 1 m
            boundaries.pin={at: [0.1, 0], displacement: {x: 0}} | boundaries.pin.at: there is no node here; the nearest is at (0.25, 0)
            boundaries.pin={at: [0, 0], normal_pressure: 1} | a load or a flux needs faces
            boundaries.y_max.temperature=300 K | well.yaml:13: boundaries.y_max: there is no material with temperature
            boundaries.y_max.fluid_flux=1e-9 | boundaries.y_max.fluid_flux: a boundary takes a value or a flux
            boundaries.y_min.displacement.z=0 | no displacement along z
            boundaries.y_min=null | well.yaml:9: boundaries: the body is free to slide along y
            steady=true ; boundaries.y_max.pore_pressure=null | no boundary fixes the pore_pressure
            geometry=null | geometry: this key is missing
            geometry=plane-stress | materials.all.pores: plane stress is for dry solids
            geometry=axisymmetric ; mesh.rectangle.origin=[-0.5, 0] ; probes=null | cannot be negative
            materials.rock={solid: {model: elastic, youngs_modulus: 1e9, poisson_ratio: 0}} | materials.rock: the mesh has no region 'rock'; it has all
            materials.all.pores.permeability={xx: 1 mD, yy: 1 mD, xy: 2 mD} | positive in every direction
            materials.all.pores.permeability=[1 mD, 2 mD] | components as {xx
            gravity=[0, -9.8] | materials.all.pores.fluid.density: this key is missing
            heat_advection=true | no flow can carry heat
            initial.geostatic={ground_level: 4, water_level: 4, lateral_stress_ratio: 1} | needs gravity
            probes.far=[0.5, 9] | probes.far: this point is not in the mesh
            probes.far=[0.5, 1, 0] | probes.far: give [x, y]
            sources=[{at: [0.5, 1], fluid: 1e-9}, {at: [0.5, 1], fluid: 1e-9, heat: 1 W}] | sources.1: no material has temperature
            sources=[{at: [0.5, 1], fluid: 1 1/s}] | a point takes the total
            stages=[{until: 2}, {until: 1}] | stages.1.until: a stage must end after
            stages=[{until: 2, remove: all}] | no cell is left
            times=null | times: this key is missing
            mesh.rectangle.element=hex8 | choose one of tri3, tri6, quad4, quad8, quad9
            mesh.rectangle.cells=[100000, 100000] | does not fit in the memory
            mesh={file: nothing.msh} | mesh.file: there is no such file
            view={x: [5, 6]} | view: this holds no part of the mesh
            """)
    void badInputNamesItsKeyAndItsRemedy(String settings, String expected) {
        String message = assertThrows(InputException.class, () -> Results.read(folder, COLUMN, settings(settings)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            materials.all.density=2000 | materials.all.density: unused
            initial.temperature=20 degC | initial.temperature: unused
            initial.stress={xx: 1 MPa} | this is a tension
            physics=flow-only | boundaries.x_min: its loads and displacements are unused
            steady=true ; time_step=1 s ; times=5 s | time_step: unused
            regions.spare={y: [0, 1]} | regions.spare: unused
            regions.lid={y: [3, 4]} ; materials.lid={solid: {model: elastic, youngs_modulus: 1e9, poisson_ratio: 0}, pores: {model: dual-porosity, grain_bulk_modulus: 3e10, block_compressibility_ratio: 0.9, matrix: {porosity: 0.1, permeability: 1e-16}, fissures: {porosity: 0.01, permeability: 1e-14, spacing: 1}, fluid: {viscosity: 1e-3, bulk_modulus: 2e9}}} | materials.lid.pores: its fissures end
            times=1 s | times as thick as the layer
            probes.top=[0.5, 4.01] | is read at (0.5, 4)
            mesh.rectangle.element=tri3 ; materials.all.solid.poisson_ratio=0.49 | too stiff
            mesh.rectangle.element=quad4 ; stabilization=none | oscillate
            stages=[{until: 1e7}, {until: 2e7}] | stages.1: unused
            stages=[{until: 1, boundaries: {x_min: {displacement: {x: 0 m}}}}] | x_max, y_min, y_max still hold
            """)
    void doubtfulInputIsPointedOut(String settings, String expected) {
        assertEquals(List.of(), Results.read(folder, COLUMN).warnings());
        String warnings =
                Results.read(folder, COLUMN, settings(settings)).warnings().toString();
        assertTrue(warnings.contains(expected), warnings);
    }
}
