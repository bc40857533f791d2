package org.porolith.fracture.fdem;

import java.util.stream.IntStream;

/** Finds the boxes that meet, in linear time, through a uniform grid whose cells are hashed. */
final class BoxGrid {
    /** Takes two boxes, the lower number first. */
    @FunctionalInterface
    interface Meeting {
        void accept(int first, int second);
    }

    private final double[] boxes;
    private final double perLength;

    /** Each box has its least x, y and z, then its greatest. */
    private BoxGrid(double[] boxes) {
        this.boxes = boxes;
        // With this size a few large boxes cannot cover too many cells.
        perLength = 1
                / Math.cbrt(IntStream.range(0, boxes.length / 6)
                        .mapToDouble(box -> Math.pow(Math.max(side(box, 0), Math.max(side(box, 1), side(box, 2))), 3))
                        .average()
                        .orElse(1));
    }

    /** Tells of each pair once. */
    static void search(double[] boxes, Meeting meeting) {
        new BoxGrid(boxes).search(meeting);
    }

    private double side(int box, int axis) {
        return boxes[6 * box + 3 + axis] - boxes[6 * box + axis];
    }

    private long cell(int at) {
        return (long) Math.floor(boxes[at] * perLength);
    }

    private static long key(long x, long y, long z) {
        return ((x << 42) + (y << 21) + z) * 0x9E3779B97F4A7C15L;
    }

    private void search(Meeting meeting) {
        int count = boxes.length / 6;
        int entries = IntStream.range(0, count)
                .map(box -> (int) IntStream.range(6 * box, 6 * box + 3)
                        .mapToLong(at -> cell(at + 3) - cell(at) + 1)
                        .reduce(1, (a, b) -> a * b))
                .sum();
        int shift = Long.numberOfLeadingZeros(entries + 1L);
        // Each bucket is a chain of entries, which count from 1.
        int[] heads = new int[1 << (64 - shift)];
        int[] next = new int[entries + 1];
        int[] owners = new int[entries + 1];
        long[] keys = new long[entries + 1];
        int entry = 0;
        for (int box = 0; box < count; box++) {
            for (long x = cell(6 * box); x <= cell(6 * box + 3); x++) {
                for (long y = cell(6 * box + 1); y <= cell(6 * box + 4); y++) {
                    for (long z = cell(6 * box + 2); z <= cell(6 * box + 5); z++) {
                        long key = key(x, y, z);
                        int bucket = (int) (key >>> shift);
                        for (int other = heads[bucket]; other > 0; other = next[other]) {
                            if (keys[other] == key && meetIn(owners[other], box, key)) {
                                meeting.accept(owners[other], box);
                            }
                        }
                        keys[++entry] = key;
                        owners[entry] = box;
                        next[entry] = heads[bucket];
                        heads[bucket] = entry;
                    }
                }
            }
        }
    }

    /** Whether the lowest corner of what they share is in a cell. */
    private boolean meetIn(int first, int second, long key) {
        int a = 6 * first;
        int b = 6 * second;
        for (int axis = 0; axis < 3; axis++) {
            if (boxes[a + axis] > boxes[b + 3 + axis] || boxes[b + axis] > boxes[a + 3 + axis]) {
                return false;
            }
        }
        return key
                == key(
                        Math.max(cell(a), cell(b)),
                        Math.max(cell(a + 1), cell(b + 1)),
                        Math.max(cell(a + 2), cell(b + 2)));
    }
}
