package org.porolith.fem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.porolith.fem.internal.Fingerprint;
import org.porolith.fem.model.Model;

/**
 * All that a simulation needs to go on from one moment, exactly as if it had not stopped. It never changes.
 *
 * <p>Its bytes, big-endian: the ASCII line {@code Porolith state}, the format version (int), a hash of the model (long),
 * one or more arrays, each a count (int) and that many doubles, and the CRC-32 of all before it (int). The first array
 * is the state, and the others are earlier solutions, from which a large linear run guesses the next.
 */
public final class Checkpoint {
    private static final byte[] MARK = "Porolith state\n".getBytes(UTF_8);
    private static final int FORMAT = 2;
    private static final int HEADER = MARK.length + 16;

    final long fingerprint;
    final double[] numbers;
    /** What the solver makes its next guess of; shared with it. */
    final List<double[]> span;

    Checkpoint(long fingerprint, double[] numbers, List<double[]> span) {
        this.fingerprint = fingerprint;
        this.numbers = numbers;
        this.span = span;
    }

    /**
     * Reads what {@link #toBytes} gave, in this release or an earlier one.
     *
     * @throws IllegalArgumentException if it is not a whole checkpoint, or is from a later release
     */
    public static Checkpoint of(byte[] bytes) {
        if (bytes.length < HEADER + 4 || !Arrays.equals(bytes, 0, MARK.length, MARK, 0, MARK.length)) {
            throw new IllegalArgumentException("this is not a checkpoint");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).position(MARK.length).limit(bytes.length - 4);
        int format = in.getInt();
        if (format < 1 || format > FORMAT) {
            throw new IllegalArgumentException("the checkpoint has format " + format + ", and this release reads up to "
                    + FORMAT + "; use a later release");
        }
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length - 4);
        require(ByteBuffer.wrap(bytes).getInt(bytes.length - 4) == (int) crc.getValue());
        long fingerprint = in.getLong();
        double[] numbers = array(in);
        List<double[]> span = new ArrayList<>();
        while (in.hasRemaining()) {
            span.add(array(in));
        }
        return new Checkpoint(fingerprint, format == 1 ? withIterations(numbers) : numbers, span);
    }

    /** Format 1 ends with the counts of solves and of recoveries. Its solves were direct: one iteration each. */
    private static double[] withIterations(double[] numbers) {
        require(numbers.length >= 2);
        double[] longer = Arrays.copyOf(numbers, numbers.length + 2);
        longer[numbers.length + 1] = numbers[numbers.length - 2];
        return longer;
    }

    private static double[] array(ByteBuffer in) {
        require(in.remaining() >= 4);
        int count = in.getInt();
        require(count >= 0 && 8L * count <= in.remaining());
        double[] array = new double[count];
        in.asDoubleBuffer().get(array);
        in.position(in.position() + 8 * count);
        return array;
    }

    private static void require(boolean whole) {
        if (!whole) {
            throw new IllegalArgumentException("the checkpoint is cut off or damaged");
        }
    }

    /** The number of bytes to store. */
    public long size() {
        return HEADER
                + 8L * numbers.length
                + span.stream().mapToLong(vector -> 4 + 8L * vector.length).sum()
                + 4;
    }

    /** The bytes to store. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(Math.toIntExact(size()));
        try {
            writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Writes those bytes, without holding them all at once. */
    public void writeTo(OutputStream stream) throws IOException {
        CRC32 crc = new CRC32();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, crc));
        out.write(MARK);
        out.writeInt(FORMAT);
        out.writeLong(fingerprint);
        ByteBuffer buffer = ByteBuffer.allocate(1 << 18);
        for (double[] array : Stream.concat(Stream.of(numbers), span.stream()).toList()) {
            out.writeInt(array.length);
            for (int from = 0, count; from < array.length; from += count) {
                count = Math.min(buffer.capacity() / 8, array.length - from);
                buffer.asDoubleBuffer().put(array, from, count);
                out.write(buffer.array(), 0, 8 * count);
            }
        }
        out.writeInt((int) crc.getValue());
    }

    /**
     * Whether a model has the mesh, the coefficients, the initial state and the stages that this was saved with. Its
     * loads may differ. What a nonlinear solid keeps to itself, such as a strength, is not compared.
     */
    public boolean suits(Model model) {
        return fingerprint == Fingerprint.of(model);
    }
}
