package org.porolith.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.porolith.input.Catalog;

/** Runs a case as the command does, and reads back its files. */
public record Results(Path folder) {
    public static final Catalog CATALOG = Catalog.load(Results.class.getClassLoader());

    public static Job read(Path scratch, String yaml, String... settings) {
        try {
            return Job.read(Files.writeString(scratch.resolve("well.yaml"), yaml), List.of(settings), CATALOG);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The results replace those of the last call. */
    public static Results run(Path scratch, String yaml, String... settings) {
        Path folder = scratch.resolve("results");
        assertEquals(
                Optional.empty(),
                read(scratch, yaml, settings)
                        .run(folder, 2, (share, where) -> {})
                        .failure());
        return new Results(folder);
    }

    public String text(String file) {
        try {
            return Files.readString(folder.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The numbers of each row of probes.csv, by column without its unit. */
    public List<Map<String, Double>> probes() {
        return table("probes.csv");
    }

    /** The same for any table. An empty cell is NaN, and a name is 0. */
    public List<Map<String, Double>> table(String file) {
        try {
            List<Map<String, Double>> rows = new ArrayList<>();
            for (CSVRecord record :
                    CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text(file)))) {
                Map<String, Double> row = new LinkedHashMap<>();
                record.toMap()
                        .forEach((header, cell) -> row.put(
                                header.split(" ", 2)[0],
                                header.matches("probe|boundary|region|mode|status|message|test|still_rising")
                                        ? 0
                                        : cell.isEmpty() ? Double.NaN : Double.parseDouble(cell)));
                rows.add(row);
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text of a value in summary.json, by a path such as {@code /times/0/time}; empty if it is absent. */
    public String summary(String pointer) {
        try (JsonParser json = new JsonFactory().createParser(text("summary.json"))) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue()
                        && json.getParsingContext().pathAsPointer().toString().equals(pointer)) {
                    return json.getText();
                }
            }
            return "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double number(String pointer) {
        return Double.parseDouble(summary(pointer));
    }
}
