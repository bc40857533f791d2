package org.porolith.problems.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.zip.CRC32;
import org.porolith.input.InputException;
import org.porolith.report.ResultFolder;

/**
 * The file {@code sweep.journal}, from which a killed study goes on. It is UTF-8. The first line has the format and a hash of the
 * study. Each other is one run, added as it ends, in cells between tabs: its number, {@code done} or {@code failed}, its message, its values as a {@link Row} has them,
 * and the CRC-32 of all before that last tab, in hexadecimal. A line that was cut off fails that check, and its run is done again.
 */
final class Journal {
    static final String FILE = "sweep.journal";
    private static final String MARK = "Porolith study, format ";
    private static final int FORMAT = 1;

    private final Path file;
    private final String header;

    Journal(Path folder, String identity) {
        file = folder.resolve(FILE);
        header = MARK + FORMAT + ", " + identity;
    }

    boolean exists() {
        return Files.isRegularFile(file);
    }

    /** Adds its rows to a table, and tells whether it is of this study. */
    boolean readInto(ResultTable table) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            if (!header.equals(in.readLine())) {
                return false;
            }
            in.lines()
                    .filter(line -> line.equals(sealed(line.substring(0, Math.max(0, line.lastIndexOf('\t'))))))
                    .map(line -> List.of(line.split("\t", -1)))
                    .forEach(cells -> table.add(new Row(
                            Integer.parseInt(cells.get(0)),
                            cells.get(1).equals("done"),
                            cells.subList(3, cells.size() - 1),
                            cells.get(2),
                            List.of())));
            return true;
        } catch (IOException | UncheckedIOException e) {
            throw InputException.of(
                    file.toString(), "this file cannot be read; remove it, or choose another folder with --out");
        }
    }

    private static String sealed(String cells) {
        CRC32 crc = new CRC32();
        crc.update(cells.getBytes(UTF_8));
        return cells + "\t" + Long.toHexString(crc.getValue());
    }

    private static byte[] line(Row row) {
        return (sealed(row.run() + "\t" + (row.done() ? "done" : "failed") + "\t" + row.message() + "\t"
                                + String.join("\t", row.values()))
                        + "\n")
                .getBytes(UTF_8);
    }

    /** Writes it anew, with what is known. */
    void begin(ResultFolder results, ResultTable table) {
        results.write(FILE, out -> {
            out.write((header + "\n").getBytes(UTF_8));
            for (PrimitiveIterator.OfInt runs = table.known().iterator(); runs.hasNext(); ) {
                out.write(line(table.row(runs.nextInt())));
            }
        });
    }

    void add(Row row) {
        try {
            Files.write(file, line(row), StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }
}
