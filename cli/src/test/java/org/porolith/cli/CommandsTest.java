package org.porolith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Plugin;
import org.porolith.materials.Solid;

class CommandsTest {
    private static final Path ROOT = Path.of("..");
    private static final String WELL = """
            problem: borehole
            well: {radius: 0.1 m}
            in_situ: {vertical_stress: 30 MPa, max_horizontal_stress: 20 MPa, min_horizontal_stress: 20 MPa, pore_pressure: 0 Pa}
            material:
              solid: {model: elastic, youngs_modulus: 10 GPa, poisson_ratio: 0.25}
            wall: {pressure: {table: [[0 s, 20 MPa], [20 s, 0 MPa]]}}
            times: [1 s, 20 s]
            mesh: {cells_around: 8, growth: 1.25}
            """;

    /** A user's solid, which gives up beyond a compression. */
    @Named(value = "brittle", help = "Fails to converge past its strength")
    public record Brittle(
            @Key(help = "the largest compression", unit = "Pa")
            double strength) implements Solid, SolidLaw {
        @Override
        public SolidLaw law(Axes fabric) {
            return this;
        }

        @Override
        public Stiffness elasticStiffness() {
            return Stiffness.isotropic(1e10, 0.25);
        }

        @Override
        public void update(MaterialPoint point) {
            elasticStiffness().update(point);
            if (-Tensor.of(point.stress, 0).principal()[2] > strength) {
                throw new SolveFailure("the rock broke");
            }
        }
    }

    public static final class UsersPlugin implements Plugin {
        @Override
        public List<Class<? extends Record>> records() {
            return List.of(Brittle.class);
        }
    }

    private record Call(int status, String out, String err) {}

    @TempDir
    Path folder;

    private static Call call(boolean terminal, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), terminal, arguments);
        assertFalse(err.toString().contains("\tat "), err.toString());
        return new Call(status, out.toString(), err.toString());
    }

    private Call run(boolean terminal, String yaml, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("well.yaml"), yaml);
        return call(
                terminal,
                Stream.concat(
                                Stream.of(
                                        "run",
                                        file.toString(),
                                        "--out",
                                        folder.resolve("out").toString()),
                                Stream.of(options))
                        .toArray(String[]::new));
    }

    private Map<Path, String> results() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.resolve("out").relativize(file), Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void aRunPrintsItsAnswerAndWritesItsFiles() throws IOException {
        Call call = run(false, WELL);
        assertEquals(0, call.status(), call.err());
        assertTrue(call.out().startsWith("Greatest effective hoop compression: 40 MPa"), call.out());
        assertTrue(call.err().contains("100 %") && !call.err().contains("\r"), call.err());
        assertEquals(
                "[.porolith-results, case.yaml, fields.pvd, fields/0001.vtu, fields/0002.vtu, probes.csv, report.html, summary.json]",
                results().keySet().toString());
        assertTrue(run(true, WELL).err().contains("\r[" + "#".repeat(30) + "]"));
        assertEquals(new Call(0, "", ""), run(true, WELL, "--quiet"));
    }

    @Test
    void badInputExitsWith2AndLeavesEarlierResults() throws IOException {
        run(false, WELL);
        Map<Path, String> before = results();
        Call call = run(false, WELL.replace("10 GPa", "10,5 GPa").replace("radius", "radus"));
        assertEquals(2, call.status());
        assertTrue(
                call.err().contains("well.yaml:2: well.radus")
                        && call.err().contains("well.yaml:5: material.solid.youngs_modulus"),
                call.err());
        for (String option :
                List.of("--threads=0", "--set=times", "--set=wall.presure=1", "--plugins=" + folder, "--unknown")) {
            assertEquals(2, run(false, WELL, option).status(), option);
        }
        assertEquals(before, results());
        assertEquals(
                2,
                call(false, "check", folder.resolve("missing.yaml").toString()).status());
        assertEquals(2, call(false, "new", "bore-hole").status());
        assertEquals(2, call(false).status());
    }

    @Test
    void aRunNeverChangesItsOwnCaseFile() throws IOException {
        run(false, WELL);
        String out = folder.resolve("out").toString();
        Path asRun = folder.resolve("out/case.yaml");
        assertEquals(0, call(false, "run", asRun.toString(), "--out", out).status());
        String edited = "# mine\n" + Files.readString(asRun);
        Files.writeString(asRun, edited);
        assertEquals(2, call(false, "run", asRun.toString(), "--out", out).status());
        assertEquals(edited, Files.readString(asRun));
    }

    @Test
    void aFailedSolveExitsWith3AndKeepsWhatConverged() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugins.resolve("mine.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + Plugin.class.getName()));
            jar.write(UsersPlugin.class.getName().getBytes(UTF_8));
        }
        run(false, WELL);
        String solid = "material.solid={model: brittle, strength: 35 MPa}";
        assertEquals(2, run(false, WELL, "--set", solid).status());
        Call call = run(false, WELL, "--set", solid, "--plugins", plugins.toString());
        assertEquals(3, call.status(), call.err());
        assertTrue(call.err().matches("(?s).*the solve failed after t = 1[45]\\.\\d+ s, the rock broke.*"), call.err());
        Map<Path, String> results = results();
        assertTrue(results.containsKey(Path.of("fields/0001.vtu")) && !results.containsKey(Path.of("fields/0002.vtu")));
        assertEquals(1 + 4, results.get(Path.of("probes.csv")).lines().count());
        assertTrue(results.get(Path.of("summary.json")).contains("\"failed\""));
        assertTrue(results.get(Path.of("report.html")).contains("The solve failed"));
    }

    @Test
    void theSampleAndTheExamplesAreValidWithoutWarnings() throws IOException {
        Path sample = Files.writeString(
                folder.resolve("new.yaml"), call(false, "new", "borehole").out());
        try (Stream<Path> examples = Files.list(ROOT.resolve("examples"))) {
            for (Path file : Stream.concat(Stream.of(sample), examples).toList()) {
                Call call = call(false, "check", file.toString());
                assertEquals("", call.err());
                assertTrue(call.out().contains("Unknowns"), call.out());
            }
        }
    }

    @Test
    void theManualIsCurrent() throws IOException {
        assertEquals(
                call(false, "keys").out(),
                Files.readString(ROOT.resolve("docs/keys.md")),
                "run ./porolith keys > docs/keys.md");
        assertTrue(Files.readString(ROOT.resolve("README.md"))
                .contains(Files.readString(ROOT.resolve("examples/borehole.yaml"))));
    }
}
