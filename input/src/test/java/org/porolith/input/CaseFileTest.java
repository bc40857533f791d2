package org.porolith.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFileTest {
    @Family("model")
    interface Rock {}

    @Named(value = "soft-shale", help = "A rock")
    record Shale(
            @Key(help = "stiffness", unit = "Pa", min = "1 kPa")
            double youngsModulus) implements Rock {}

    enum Drainage {
        OPEN,
        SEALED_MATRIX
    }

    record Point(@Key(help = "where", unit = "m") double radius) {}

    record Sample(
            @Key(help = "a title") Optional<String> title,
            @Key(help = "the rock") Rock rock,

            @Key(help = "how warm", unit = "K", otherwise = "20 degC")
            double temperature,

            @Key(help = "how much warmer", unit = "K", difference = true)
            Optional<Double> heating,

            @Key(help = "which way", unit = "rad") Optional<Double> angle,
            @Key(help = "the wall", otherwise = "open") Drainage drainage,

            @Key(help = "how many", min = "1", max = "3", otherwise = "3")
            int sets,

            @Key(help = "when", unit = "s") Optional<List<Double>> times,

            @Key(help = "the mud", unit = "Pa", orUnits = "kg/m^3", min = "0")
            Optional<Schedule> pressure,

            @Key(help = "points") Optional<Map<String, Point>> probes) {
        Sample {
            new Rules()
                    .require(heating.isEmpty() || drainage == Drainage.OPEN, "heating", "needs an open wall")
                    .enforce();
        }
    }

    private static final Catalog CATALOG = Catalog.of(List.of(Shale.class));
    private static final String ROCK = "rock: {model: soft-shale, youngs_modulus: 9.5 GPa}\n";

    private static CaseFile<Sample> parse(String text, String... settings) {
        return CaseFile.parse("a.yaml", text, List.of(settings), Sample.class, CATALOG);
    }

    private static void assertRefused(String cause, String text, String... settings) {
        String message =
                assertThrows(InputException.class, () -> parse(text, settings)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void bindsValuesAndDefaults() {
        Sample sample = parse(ROCK
                        + "heating: 18 degF\ntimes: [6,80,800]\npressure: {table: [[0 s, 1 bar], [1 min, 10 ppg]]}")
                .value();
        assertEquals(new Shale(9.5e9), sample.rock());
        assertEquals(293.15, sample.temperature());
        assertEquals(10, sample.heating().orElseThrow(), 1e-12);
        assertEquals(List.of(6.0, 80.0, 800.0), sample.times().orElseThrow());
        assertEquals(60, sample.pressure().orElseThrow().rows().get(1).time());
        assertEquals(
                Drainage.SEALED_MATRIX,
                parse(ROCK + "drainage: Sealed_Matrix").value().drainage());
    }

    @Test
    void listsEveryErrorWithItsLineAndKey() {
        List<Finding> errors =
                assertThrows(InputException.class, () -> parse("""
                rock:
                  model: soft-shale
                  youngs_modulos: 9.5 m
                temperature: 50
                sets: 4
                sets: 2
                drainage: seeled-matrix
                probes: {a: {}}
                """)).errors();
        List<String> expected = List.of(
                "a.yaml:3: rock.youngs_modulos: unknown key; did you mean 'youngs_modulus'?",
                "a.yaml:3: rock.youngs_modulos: '9.5 m' is a length; expected a pressure",
                "a.yaml:4: temperature: '50' needs a unit",
                "a.yaml:5: sets: '4' is out of range: it must be at least 1 and at most 3",
                "a.yaml:6: sets: duplicate key, first given on line 5",
                "a.yaml:7: drainage: unknown choice 'seeled-matrix'; did you mean 'sealed-matrix'?",
                "a.yaml:8: probes.a.radius: this key is missing");
        assertEquals(expected.size(), errors.size(), errors.toString());
        for (int i = 0; i < errors.size(); i++) {
            assertTrue(
                    errors.get(i).toString().startsWith(expected.get(i)),
                    errors.get(i).toString());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            heating: 9,5 K | decimal comma
            probes: {a: {radius: 0,1 m}} | probes.a.radius: '0,1 m' has a decimal comma
            probes: {a: {radius: 0,1}} | decimal comma
            times: [1,5 s, 80 s] | decimal comma
            times: [0,5, 10] | decimal comma
            pressure: {table: [[0 s, 1,5 MPa]]} | decimal comma
            angle: 30 | needs a unit
            angle: 0.5 m/m | expected an angle
            sets: 1.5 | whole number
            sets: 2 deg | is an angle
            title: [a] | expected text
            temperature: | found no value
            pressure: -1 ppg | out of range
            pressure: {table: [[5 s, 1 Pa], [5 s, 2 Pa]]} | times must increase
            pressure: {table: [[5 s]]} | a row is [time, value]
            pressure: {tabel: [[5 s, 1 Pa]]} | did you mean 'table'
            radius: 1 m | it belongs under 'probes'
            probes: {a: {radius:1 m}} | put a space after the colon
            title: a: b | in quotes
            times: [1 s, 2 s | opened on line 2
            title: !!File x | tags
            title: *missing | no complete anchor
            """)
    void namesTheCause(String line, String cause) {
        assertRefused(cause, ROCK + line + "\n");
    }

    @Test
    void namesFaultsOfTheWholeFile() {
        assertRefused("code fence", "```yaml\n" + ROCK + "```");
        assertRefused("empty", "# nothing\n");
        assertRefused("a.yaml:2: YAML does not allow a tab", "rock:\n\tmodel: soft-shale\n");
        assertRefused("a.yaml:3: a second YAML document", ROCK + "---\n" + ROCK);
        assertRefused("a.yaml:2: remove the control character U+0007", ROCK + "title: \u0007");
        assertRefused("a.yaml:3: heating: needs an open wall", ROCK + "drainage: sealed-matrix\nheating: 1 K");
        assertRefused("did you mean 'soft-shale'", ROCK.replace("shale", "shael"));
    }

    @Test
    void refusesInputPastTheLimits(@TempDir Path folder) throws IOException {
        assertRefused("limit of 32 levels", "title: " + "[".repeat(100_000));
        assertRefused("limit of 100", "a: &a 1\nb: [" + "*a, ".repeat(101) + "]");
        StringBuilder bomb = new StringBuilder("a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1]\n");
        for (int i = 1; i < 10; i++) {
            bomb.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(8)));
        }
        assertRefused("limit of 100000", bomb.toString());
        assertRefused("no complete anchor", "a: &a [*a]");
        Path large = Files.writeString(folder.resolve("large.yaml"), ROCK + "#".repeat(1 << 20));
        assertTrue(assertThrows(InputException.class, () -> CaseFile.read(large, List.of(), Sample.class, CATALOG))
                .getMessage()
                .contains("1 MiB"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void readsAnyEncodingAndLineEnd(String charset, boolean mark, @TempDir Path folder) throws IOException {
        String text = ROCK + "title: Forêt\ntemperature: 50 °C\nprobes:\n  a:\n    radius: 5 µm\n";
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            Path file = Files.writeString(
                    folder.resolve("a.yaml"),
                    (mark ? "\uFEFF" : "") + text.replace("\n", lineEnd),
                    Charset.forName(charset));
            CaseFile<Sample> read = CaseFile.read(file, List.of(), Sample.class, CATALOG);
            assertEquals(parse(text).value(), read.value());
            assertEquals(charset.startsWith("windows") ? 1 : 0, read.warnings().size());
        }
    }

    @Test
    void aStrayByteIsTracedToItsLine(@TempDir Path folder) throws IOException {
        byte[] bytes = (ROCK + "temperature: 50 °C\ntitle: ?").getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        Path file = Files.write(folder.resolve("a.yaml"), bytes);
        String message = assertThrows(InputException.class, () -> CaseFile.read(file, List.of(), Sample.class, CATALOG))
                .getMessage();
        assertTrue(message.contains("a.yaml:3: this line has a byte that is not UTF-8"), message);
    }

    @Test
    void settingsChangeAddAndRemoveKeys() {
        String text = ROCK + "title: old\ntimes: [1 s, 2 s]\nprobes: {r1.5: {radius: 1 m}}";
        Sample sample = parse(
                        text,
                        "rock.youngs_modulus=1 MPa",
                        "times.1=1 h",
                        "probes.r1.5.radius=2 m",
                        "probes.b.radius=3 m",
                        "title=null")
                .value();
        assertEquals(new Shale(1e6), sample.rock());
        assertEquals(List.of(1.0, 3600.0), sample.times().orElseThrow());
        assertEquals(
                Map.of("r1.5", new Point(2), "b", new Point(3)), sample.probes().orElseThrow());
        assertEquals(Optional.empty(), sample.title());
        assertRefused("--set 'set=2': set: unknown key; did you mean 'sets'?", text, "set=2");
        assertRefused("key.path=VALUE", text, "sets");
        assertRefused("give the whole list", ROCK, "times.0=3 s");
        assertRefused("count from 0", text, "times.2=3 s");
        assertRefused("no 'angle' to remove", text, "angle=null");
    }

    @Test
    void anAliasIsACopy() {
        Sample sample = parse(ROCK + "probes: {a: &p {radius: 1 m}, b: *p}", "probes.b.radius=2 m")
                .value();
        assertEquals(
                Map.of("a", new Point(1), "b", new Point(2)), sample.probes().orElseThrow());
    }

    @Property(tries = 500, seed = "3")
    void anyTextSurvivesTheCaseAsRun(@ForAll @StringLength(max = 20) String text) {
        String quoted = YamlWriter.flow(new Node.Scalar(new Node.Place("", 0), text, true));
        CaseFile<Sample> first = parse(ROCK + "title: " + quoted + "\nprobes: {" + quoted + ": {radius: 1 ft}}");
        assertEquals(text, first.value().title().orElseThrow());
        assertEquals(first.value(), parse(first.asRun(List.of())).value());
        assertTrue(first.asRun(List.of()).contains("temperature: 20 degC"));
    }

    @Test
    void javaValuesMeetTheSameBounds() {
        Rules rules = new Rules().requireRanges("rock", Optional.of(new Shale(9.5)));
        assertEquals(
                "rock.youngs_modulus: 9.5 is not at least 1 kPa",
                assertThrows(Rules.Broken.class, rules::enforce).getMessage());
    }

    @ParameterizedTest
    @CsvSource({"30000, 1", "30000 Pa, 0", "3e10, 0"})
    void aModulusThatSeemsToLackItsUnitIsDoubted(String modulus, int warnings) {
        assertEquals(
                warnings,
                parse(ROCK, "rock.youngs_modulus=" + modulus).warnings().size());
    }

    @Test
    void aMissingFileIsListedWithTheOtherErrors(@TempDir Path folder) throws IOException {
        record Log(
                @Key(help = "where") Path file,
                @Key(help = "how many") int rows) {}
        Path file = Files.writeString(folder.resolve("a.yaml"), "rows: many\nfile: gone.csv\n");
        List<Finding> errors = assertThrows(
                        InputException.class, () -> CaseFile.read(file, List.of(), Log.class, CATALOG))
                .errors();
        assertEquals(
                List.of("1 rows", "2 file"),
                errors.stream()
                        .map(error -> error.line() + " " + error.key())
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"psi, Pa", "bbl/min, m^3*s^-1", "MPa*m^0.5, kg*m^-0.5*s^-2"})
    void anyUnitKnowsItsSi(String unit, String si) {
        assertEquals(si, Unit.of(unit).si().symbol());
        assertEquals(1, Unit.of(unit).si().toSi(1));
    }
}
