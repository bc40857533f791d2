package org.porolith.meshes;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Decodes base64 a stretch at a time. Writers differ in whether they pad an array's header apart from its data, which
 * the JDK's decoders would take for the end; here padding and blanks may come anywhere.
 */
final class Base64Text implements IntFunction<ByteBuffer> {
    private static final int[] DIGITS = IntStream.range(0, 256)
            .map("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"::indexOf)
            .toArray();

    private final byte[] text;
    private int at;
    private int pending;
    private int bits;

    Base64Text(byte[] text, int start) {
        this.text = text;
        at = start;
    }

    /** The next so many bytes. */
    @Override
    public ByteBuffer apply(int count) {
        byte[] bytes = new byte[Objects.checkIndex(count, text.length - at + 1)];
        for (int done = 0; done < count; ) {
            int symbol = text[at++] & 0xFF;
            if (DIGITS[symbol] >= 0) {
                pending = (pending << 6) | DIGITS[symbol];
                bits += 6;
                if (bits >= 8) {
                    bits -= 8;
                    bytes[done++] = (byte) (pending >> bits);
                }
            } else if (symbol == '=') {
                bits = 0;
            } else if (symbol > ' ') {
                throw new IllegalArgumentException("not base64");
            }
        }
        return ByteBuffer.wrap(bytes);
    }
}
