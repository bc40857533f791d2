package org.porolith.problems.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.porolith.fem.Checkpoint;
import org.porolith.input.InputException;
import org.porolith.report.Figures;

/**
 * The file {@code checkpoint.bin}: the simulation's state, and all that the run has recorded up to it.
 *
 * <p>Big-endian: the ASCII line {@code Porolith run}; the format version (int); the time (double); a count and that many
 * pairs of texts, for the case; a count and that many named {@link Table}s; the state's bytes; the CRC-32 of all before
 * it (int). A run without the kernel has no such bytes, and keeps its state in tables. Texts are UTF-8, and every run of bytes follows its length (int).
 *
 * @param time s
 * @param identity what the case says that the results depend on
 */
public record RunCheckpoint(
        double time, Map<String, String> identity, Map<String, Table> tables, Optional<Checkpoint> state) {
    /** Its name. */
    public static final String FILE = "checkpoint.bin";

    /** The table that has a row for each output, and its column of times. */
    public static final String OUTPUTS = "outputs";

    /** See {@link #OUTPUTS}. */
    public static final String TIME = "time";

    private static final byte[] MARK = "Porolith run\n".getBytes(UTF_8);
    private static final int FORMAT = 1;

    /** Writes the file's bytes. */
    public void writeTo(OutputStream stream) throws IOException {
        CRC32 crc = new CRC32();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, crc));
        out.write(MARK);
        out.writeInt(FORMAT);
        out.writeDouble(time);
        out.writeInt(identity.size());
        for (Map.Entry<String, String> entry : identity.entrySet()) {
            write(out, entry.getKey().getBytes(UTF_8));
            write(out, entry.getValue().getBytes(UTF_8));
        }
        out.writeInt(tables.size());
        for (Map.Entry<String, Table> entry : tables.entrySet()) {
            write(out, entry.getKey().getBytes(UTF_8));
            entry.getValue().write(out);
        }
        out.writeInt(Math.toIntExact(state.map(Checkpoint::size).orElse(0L)));
        if (state.isPresent()) {
            state.get().writeTo(out);
        }
        out.writeInt((int) crc.getValue());
    }

    /** Throws an {@link IllegalArgumentException} that says what is wrong with the bytes. */
    static RunCheckpoint read(byte[] bytes) {
        String damaged = "the checkpoint is cut off or damaged";
        if (bytes.length < MARK.length + 8 || !Arrays.equals(bytes, 0, MARK.length, MARK, 0, MARK.length)) {
            throw new IllegalArgumentException(damaged);
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).position(MARK.length);
        int format = in.getInt();
        if (format != FORMAT) {
            throw new IllegalArgumentException("the checkpoint has format " + format + ", and this release reads up to "
                    + FORMAT + "; use a later release");
        }
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length - 4);
        if (in.getInt(bytes.length - 4) != (int) crc.getValue()) {
            throw new IllegalArgumentException(damaged);
        }
        try {
            double time = in.getDouble();
            Map<String, String> identity = new LinkedHashMap<>();
            for (int i = in.getInt(); i > 0; i--) {
                identity.put(new String(bytes(in), UTF_8), new String(bytes(in), UTF_8));
            }
            Map<String, Table> tables = new LinkedHashMap<>();
            for (int i = in.getInt(); i > 0; i--) {
                tables.put(new String(bytes(in), UTF_8), Table.read(in));
            }
            return new RunCheckpoint(
                    time,
                    identity,
                    tables,
                    Optional.of(bytes(in)).filter(kept -> kept.length > 0).map(Checkpoint::of));
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException(damaged, e);
        }
    }

    /** The times in s of the outputs that were written. */
    public List<Double> outputTimes() {
        return Arrays.stream(table(OUTPUTS).column(TIME)).boxed().toList();
    }

    /** An empty one if there is none of that name. */
    public Table table(String name) {
        return tables.getOrDefault(name, new Table(List.of()));
    }

    /**
     * The checkpoint in a folder of results, if there is one.
     *
     * @param check throws an {@link IllegalArgumentException} that says why the state does not suit
     * @throws InputException if it is damaged or of another case, or if a file of its series is missing
     */
    public static Optional<RunCheckpoint> in(
            Path folder,
            Map<String, String> identity,
            List<Double> times,
            List<String> series,
            Consumer<RunCheckpoint> check) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            RunCheckpoint checkpoint = read(Files.readAllBytes(file));
            checkpoint.requireFit(identity, times);
            check.accept(checkpoint);
            checkpoint.files(series).stream()
                    .sorted()
                    .filter(name -> !Files.exists(folder.resolve(name)))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new IllegalArgumentException("the run's earlier file " + name + " is missing");
                    });
            return Optional.of(checkpoint);
        } catch (IOException | IllegalArgumentException e) {
            String reason = e instanceof IOException ? "the checkpoint cannot be read" : String.valueOf(e.getMessage());
            throw InputException.of(
                    file.toString(), "cannot resume: " + reason + "; run without --resume to start again");
        }
    }

    /** Its own file, those that some series had by then, and some others. An index may list later ones, so it is not among them. */
    public Set<String> files(List<String> series, String... others) {
        return Stream.concat(
                        Stream.concat(Stream.of(FILE), Stream.of(others)),
                        series.stream()
                                .flatMap(name ->
                                        VtuSeries.frames(name, outputTimes().size())))
                .collect(Collectors.toSet());
    }

    private void requireFit(Map<String, String> caseIdentity, List<Double> times) {
        Stream.concat(caseIdentity.keySet().stream(), identity.keySet().stream())
                .filter(key -> !Objects.equals(identity.get(key), caseIdentity.get(key)))
                .findFirst()
                .ifPresent(key -> {
                    throw new IllegalArgumentException(
                            "the checkpoint is of another case, in which " + key + " differs");
                });

        List<Double> done = outputTimes();

        if (times.size() < done.size()
                || !times.subList(0, done.size()).equals(done)
                || (times.size() > done.size() && times.get(done.size()) < time)) {
            throw new IllegalArgumentException(
                    "the checkpoint is at " + Figures.duration(time) + ", and only later output times may change");
        }
    }

    static void write(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static byte[] bytes(ByteBuffer in) {
        byte[] bytes = new byte[Objects.checkIndex(in.getInt(), in.remaining() + 1)];
        in.get(bytes);
        return bytes;
    }
}
