package org.porolith.meshes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.function.IntFunction;
import java.util.zip.Deflater;

/** One binary array of a VTK file: zlib blocks, in base 64. */
final class DataArray {
    private static final int BLOCK_BYTES = 1 << 16;

    /** Puts the bytes from one up to another into a buffer. */
    private interface Source {
        void fill(ByteBuffer block, int from, int to);
    }

    private final String tag;
    /** The block count, the block size, the last block's size and the packed sizes. */
    private final byte[] header;

    private final ByteArrayOutputStream packed;

    private DataArray(String type, String name, String shape, int length, Source source, int level) {
        tag = "<DataArray type=\"" + type + "\" Name=\"" + escape(name) + "\" " + shape + " format=\"binary\">";
        int blocks = (length + BLOCK_BYTES - 1) / BLOCK_BYTES;
        header = new byte[8 * (3 + blocks)];
        ByteBuffer sizes = buffer(header).putLong(blocks).putLong(BLOCK_BYTES).putLong(length % BLOCK_BYTES);
        packed = new ByteArrayOutputStream(level == Deflater.NO_COMPRESSION ? length + 32 * blocks : BLOCK_BYTES);
        byte[] block = new byte[BLOCK_BYTES];
        byte[] chunk = new byte[2 * BLOCK_BYTES];
        Deflater deflater = new Deflater(level);
        for (int from = 0; from < length; from += BLOCK_BYTES) {
            int to = Math.min(length, from + BLOCK_BYTES);
            source.fill(buffer(block), from, to);
            deflater.reset();
            deflater.setInput(block, 0, to - from);
            deflater.finish();
            while (!deflater.finished()) {
                packed.write(chunk, 0, deflater.deflate(chunk));
            }
            sizes.putLong(deflater.getBytesWritten());
        }
        deflater.end();
    }

    /** The shape is an attribute that gives the components or the tuples, and the level is the {@link Deflater}'s. */
    static DataArray of(String name, String shape, int tuples, int components, IntFunction<double[]> tuple, int level) {
        double[] values = new double[BLOCK_BYTES / 8 + 2 * components];
        Source source = (block, from, to) -> {
            int first = from / 8 / components;
            for (int i = first; i * components < to / 8; i++) {
                System.arraycopy(tuple.apply(i), 0, values, (i - first) * components, components);
            }
            block.asDoubleBuffer().put(values, from / 8 - first * components, (to - from) / 8);
        };
        return new DataArray("Float64", name, shape, Math.multiplyExact(8 * components, tuples), source, level);
    }

    static DataArray of(String name, String shape, int[] values) {
        return new DataArray(
                "Int32",
                name,
                shape,
                Math.multiplyExact(4, values.length),
                (block, from, to) -> block.asIntBuffer().put(values, from / 4, (to - from) / 4),
                Deflater.BEST_SPEED);
    }

    static DataArray of(String name, String shape, byte[] values) {
        return new DataArray(
                "UInt8",
                name,
                shape,
                values.length,
                (block, from, to) -> block.put(0, values, from, to - from),
                Deflater.BEST_SPEED);
    }

    /** VTK wants the header encoded apart from the blocks. */
    void writeTo(OutputStream out) throws IOException {
        out.write(tag.getBytes(UTF_8));
        out.write(Base64.getEncoder().encode(header));
        OutputStream leftOpen = new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                out.write(bytes, from, length);
            }

            @Override
            public void close() {}
        };
        try (OutputStream encoder = Base64.getEncoder().wrap(leftOpen)) {
            packed.writeTo(encoder);
        }
        out.write("</DataArray>\n".getBytes(UTF_8));
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Text for an attribute. */
    static String escape(String text) {
        return text.replaceAll("\\p{Cc}", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
