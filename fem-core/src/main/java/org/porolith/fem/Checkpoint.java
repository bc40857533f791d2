package org.porolith.fem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.porolith.fem.internal.Fingerprint;
import org.porolith.fem.model.Model;

/**
 * All that a simulation needs to go on from one moment, exactly as if it had not stopped. It never changes.
 *
 * <p>Its bytes, big-endian: the ASCII line {@code Porolith state}, the format version (int), a hash of the model (long),
 * a count (int), that many doubles, and the CRC-32 of all before it (int).
 */
public final class Checkpoint {
    private static final byte[] MARK = "Porolith state\n".getBytes(UTF_8);
    private static final int FORMAT = 1;
    private static final int HEADER = MARK.length + 16;

    final long fingerprint;
    final double[] numbers;

    Checkpoint(long fingerprint, double[] numbers) {
        this.fingerprint = fingerprint;
        this.numbers = numbers;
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
        ByteBuffer in = ByteBuffer.wrap(bytes).position(MARK.length);
        int format = in.getInt();
        if (format != FORMAT) {
            throw new IllegalArgumentException("the checkpoint has format " + format + ", and this release reads up to "
                    + FORMAT + "; use a later release");
        }
        long fingerprint = in.getLong();
        int count = in.getInt();
        if (bytes.length != HEADER + 8L * count + 4 || in.getInt(bytes.length - 4) != checksum(bytes)) {
            throw new IllegalArgumentException("the checkpoint is cut off or damaged");
        }
        double[] numbers = new double[count];
        in.asDoubleBuffer().get(numbers);
        return new Checkpoint(fingerprint, numbers);
    }

    /** The bytes to store. */
    public byte[] toBytes() {
        byte[] bytes = new byte[Math.toIntExact(HEADER + 8L * numbers.length + 4)];
        ByteBuffer out = ByteBuffer.wrap(bytes)
                .put(MARK)
                .putInt(FORMAT)
                .putLong(fingerprint)
                .putInt(numbers.length);
        out.asDoubleBuffer().put(numbers);
        out.putInt(bytes.length - 4, checksum(bytes));
        return bytes;
    }

    /**
     * Whether a model has the mesh, the coefficients, the initial state and the stages that this was saved with. Its
     * loads may differ. What a nonlinear solid keeps to itself, such as a strength, is not compared.
     */
    public boolean suits(Model model) {
        return fingerprint == Fingerprint.of(model);
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length - 4);
        return (int) crc.getValue();
    }
}
