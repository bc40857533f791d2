package org.porolith.fem.internal;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Objects;

/** A run of doubles in which a state is saved. An array is its length, then its entries. */
public final class Numbers {
    private Numbers() {}

    /** Collects numbers. */
    public static final class Writer {
        private double[] values = new double[256];
        private int size;

        /** Starts with none. */
        public Writer() {}

        /** Adds one. */
        public Writer add(double value) {
            makeRoom(1);
            values[size++] = value;
            return this;
        }

        /** Adds an array. */
        public Writer add(double[] array) {
            add(array.length);
            makeRoom(array.length);
            System.arraycopy(array, 0, values, size, array.length);
            size += array.length;
            return this;
        }

        /** Adds a count that a double could not hold exactly. */
        public Writer addLong(long value) {
            return add((double) (value >> 32)).add((double) (value & 0xFFFFFFFFL));
        }

        /** All that was added. */
        public double[] toArray() {
            return Arrays.copyOf(values, size);
        }

        private void makeRoom(int more) {
            if (size + more > values.length) {
                values = Arrays.copyOf(values, Math.addExact(size + more, size / 2));
            }
        }
    }

    /** Gives numbers back in the order that they were added. */
    public static final class Reader {
        private final DoubleBuffer values;

        /** Starts at the first. */
        public Reader(double[] values) {
            this.values = DoubleBuffer.wrap(values);
        }

        /** The next one. */
        public double next() {
            return values.get();
        }

        /** The next array. */
        public double[] array() {
            double[] array = new double[Objects.checkIndex((int) next(), values.remaining() + 1)];
            values.get(array);
            return array;
        }

        /** The next long count. */
        public long nextLong() {
            return ((long) next() << 32) | (long) next();
        }
    }
}
