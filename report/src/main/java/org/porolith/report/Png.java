package org.porolith.report;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Encodes a picture with a palette as PNG, without the start-up cost of AWT. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

    private Png() {}

    /** The pixels go row by row from the top, each an index into the RGB colours. Colour 0 is transparent. */
    static byte[] encode(int width, byte[] pixels, int[] colours) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        ByteArrayOutputStream palette = new ByteArrayOutputStream();
        for (int colour : colours) {
            palette.write(colour >> 16);
            palette.write(colour >> 8);
            palette.write(colour);
        }
        try (DataOutputStream out = new DataOutputStream(file)) {
            try (OutputStream rows = new BufferedOutputStream(new DeflaterOutputStream(packed))) {
                for (int row = 0; row < pixels.length / width; row++) {
                    // Each row starts with its filter: none.
                    rows.write(0);
                    rows.write(pixels, row * width, width);
                }
            }
            byte[] header = new byte[13];
            // Eight bits a pixel, colour type 3 (palette).
            ByteBuffer.wrap(header)
                    .putInt(width)
                    .putInt(pixels.length / width)
                    .put((byte) 8)
                    .put((byte) 3);
            out.write(SIGNATURE);
            chunk(out, "IHDR", header);
            chunk(out, "PLTE", palette.toByteArray());
            chunk(out, "tRNS", new byte[] {0});
            chunk(out, "IDAT", packed.toByteArray());
            chunk(out, "IEND", new byte[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) crc.getValue());
    }
}
