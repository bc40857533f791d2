package org.porolith.problems.borehole;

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
import org.porolith.problems.Job;

/** Runs a case as the command does, and reads back its files. */
record Results(Path folder) {
    static final Catalog CATALOG = Catalog.load(Results.class.getClassLoader());

    /** A vertical well in fissured rock that is the same all round, and so quick to solve. */
    static final String HEATED = """
            problem: borehole
            well: {radius: 0.1 m}
            in_situ: {vertical_stress: 29 MPa, max_horizontal_stress: 23.5 MPa, min_horizontal_stress: 23.5 MPa,
              pore_pressure: 9.8 MPa, temperature: 50 degC}
            material:
              solid: {model: elastic, youngs_modulus: 9.5 GPa, poisson_ratio: 0.25}
              pores:
                model: dual-porosity
                grain_bulk_modulus: 10 GPa
                block_compressibility_ratio: 0.9
                matrix: {porosity: 0.15, permeability: 5e-20 m^2}
                fissures: {porosity: 0.015, permeability: 5e-19 m^2, spacing: 0.03 m, sets: 1}
                fluid: {bulk_modulus: 4.3 GPa, viscosity: 1 cP, volumetric_expansion: 4.5e-4 1/K}
              heat: {conductivity: 2.65 W/m/K, density: 1980 kg/m^3, specific_heat: 837 J/kg/K, linear_expansion: 6e-6 1/K}
            wall: {pressure: 12 MPa, temperature: 100 degC}
            times: [80 s]
            mesh: {cells_around: 8}
            probes:
              near: {radius: 0.105 m, angle: 20 deg}
            """;

    static Job read(Path scratch, String yaml, String... settings) {
        try {
            return Job.read(Files.writeString(scratch.resolve("well.yaml"), yaml), List.of(settings), CATALOG);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The results replace those of the last call. */
    static Results run(Path scratch, String yaml, String... settings) {
        Path folder = scratch.resolve("results");
        assertEquals(
                Optional.empty(),
                read(scratch, yaml, settings)
                        .run(folder, 2, (share, where) -> {})
                        .failure());
        return new Results(folder);
    }

    String text(String file) {
        try {
            return Files.readString(folder.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The numbers of each row of probes.csv, by column without its unit. */
    List<Map<String, Double>> probes() {
        try {
            List<Map<String, Double>> rows = new ArrayList<>();
            for (CSVRecord record :
                    CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text("probes.csv")))) {
                Map<String, Double> row = new LinkedHashMap<>();
                record.toMap()
                        .forEach((header, cell) -> row.put(
                                header.split(" ", 2)[0], header.equals("probe") ? 0 : Double.parseDouble(cell)));
                rows.add(row);
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text of a value in summary.json, by a path such as {@code /times/0/time}; empty if it is absent. */
    String summary(String pointer) {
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

    double number(String pointer) {
        return Double.parseDouble(summary(pointer));
    }
}
