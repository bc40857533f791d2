package org.porolith.problems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.porolith.input.InputException;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.meshes.VtuWriter;
import org.porolith.meshes.internal.WholeFile;
import org.porolith.problems.Progress;
import org.porolith.problems.Results;

class ResumeTest {
    private static final String STAGED = ModelTest.COLUMN.replace("times: [1000 s, 1e7 s]", """
                    regions: {lid: {y: [3 m, 4 m]}}
                    stages:
                      - {until: 1500 s}
                      - {until: 6000 s, remove: [lid], boundaries: {floor: {part_of: lid, within: {y: 3 m}, pore_pressure: 0 Pa}}}
                    times: [1000 s, 3000 s, 9000 s, 20000 s]""");

    /** Stands in for a kill: nothing catches it, so nothing more is written. */
    private static final class Killed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @TempDir
    Path folder;

    private Results resume(Progress progress, String... settings) {
        Path results = folder.resolve("results");
        Results.read(folder, STAGED, settings).resume(results, 2, progress, warning -> {});
        return new Results(results);
    }

    private static List<String> files(Results results) {
        return Stream.of("probes.csv", "boundaries.csv", "fields.pvd", "fields/0002.vtu", "fields/0004.vtu")
                .map(results::text)
                .toList();
    }

    private static String report(Results results) {
        String page = results.text("report.html");
        return page.substring(0, page.lastIndexOf("<p>Porolith"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.6, 0.9})
    void aKilledRunEndsAsAnUnbrokenOneDoes(double killedAt) throws IOException {
        Results whole = Results.run(Files.createDirectory(folder.resolve("whole")), STAGED);
        assertThrows(
                Killed.class,
                () -> resume((share, where) -> {
                    if (share > killedAt) {
                        throw new Killed();
                    }
                }));
        List<Double> shares = new ArrayList<>();
        Results resumed = resume((share, where) -> shares.add(share));
        assertEquals(files(whole), files(resumed));
        assertEquals(report(whole), report(resumed));
        assertEquals(killedAt > 0.25, shares.get(1) >= 0.25, "only the work after the first output is done again");
    }

    @Test
    void aFinishedRunGoesOnToLaterTimesInOtherUnits() throws IOException {
        Results whole = Results.run(Files.createDirectory(folder.resolve("whole")), STAGED);
        resume((share, where) -> {}, "times=[1000 s, 3000 s]");
        assertEquals(
                files(whole),
                files(resume((share, where) -> {}, "title=More", "materials.all.solid.youngs_modulus=10000 MPa")));
        assertEquals(files(whole), files(resume((share, where) -> assertEquals(0, share))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            materials.all.pores.permeability=2e-16 | materials.all.pores.permeability differs
            mesh.rectangle.cells=[2, 12] | mesh.rectangle.cells.1 differs
            boundaries.y_max.normal_pressure=2 MPa | boundaries.y_max.normal_pressure differs
            probes={top: [0.5 m, 4 m], base: [0.5 m, 0 m]} | the order of the probes differs
            times=[900 s, 3000 s] | only later output times may change
            """)
    void anotherCaseIsRefusedAndNothingIsLost(String setting, String cause) {
        List<String> before = files(Results.run(folder, STAGED));
        String message = assertThrows(InputException.class, () -> resume((share, where) -> {}, setting))
                .getMessage();
        assertTrue(message.contains(cause), message);
        assertEquals(before, files(new Results(folder.resolve("results"))));
    }

    @Test
    void theSolverMayChange() throws IOException {
        List<Map<String, Double>> expected = Results.run(Files.createDirectory(folder.resolve("whole")), STAGED)
                .probes();
        resume((share, where) -> {}, "times=[1000 s, 3000 s]", "solver=direct");
        Results resumed = resume((share, where) -> assertTrue(share == 0 || share >= 0.5), "solver=iterative");
        assertTrue(resumed.summary("/run/solver").startsWith("GMRES"));
        for (int row = 0; row < expected.size(); row++) {
            assertEquals(
                    expected.get(row).get("pore_pressure"),
                    resumed.probes().get(row).get("pore_pressure"),
                    0.1);
        }
    }

    @Test
    void aChangedMeshFileOrADamagedCheckpointIsRefused() throws IOException {
        for (double width : new double[] {1, 1.1}) {
            Mesh mesh = Meshes.rectangle(width, 4).cells(2, 8).of(CellType.QUAD8);
            WholeFile.write(folder.resolve(width + ".vtu"), out -> new VtuWriter(mesh).write(out, 0, List.of()));
        }
        Results.run(folder, STAGED, "mesh=1.0.vtu");
        assertTrue(assertThrows(InputException.class, () -> resume((share, where) -> {}, "mesh=1.1.vtu"))
                .getMessage()
                .contains("another mesh"));
        Path checkpoint = folder.resolve("results/checkpoint.bin");
        byte[] bytes = Files.readAllBytes(checkpoint);
        Files.write(checkpoint, Arrays.copyOf(bytes, bytes.length / 2));
        assertTrue(assertThrows(InputException.class, () -> resume((share, where) -> {}, "mesh=1.0.vtu"))
                .getMessage()
                .contains("damaged"));
    }

    /** The stored files are from this case with {@code times: [1000 s, 3000 s]}. They must open in every later release. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aCheckpointOfEachFormatStillOpens(int format) throws IOException {
        List<Map<String, Double>> expected = Results.run(folder, STAGED).probes();
        try (InputStream stored = ResumeTest.class.getResourceAsStream("format-" + format + ".bin")) {
            Files.copy(stored, folder.resolve("results/checkpoint.bin"), StandardCopyOption.REPLACE_EXISTING);
        }
        List<Map<String, Double>> found =
                resume((share, where) -> assertTrue(share == 0 || share >= 0.5)).probes();
        assertEquals(expected.size(), found.size());
        for (int row = 0; row < found.size(); row++) {
            assertEquals(expected.get(row).get("pore_pressure"), found.get(row).get("pore_pressure"), 500);
            assertEquals(expected.get(row).get("displacement_y"), found.get(row).get("displacement_y"), 1e-7);
        }
    }
}
