package org.porolith.problems.internal.study;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What each run gave. It keeps a number and a reference for each cell, and each distinct text once. */
final class ResultTable {
    private final BitSet known = new BitSet();
    private final BitSet done = new BitSet();
    /** By collected value and run: NaN for a word or for nothing. */
    private final double[][] numbers;

    private final String[][] words;
    private final String[] messages;
    private final Map<String, String> texts = new HashMap<>();

    ResultTable(int runs, int values) {
        numbers = new double[values][runs];
        words = new String[values][runs];
        messages = new String[runs];
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, own -> own);
    }

    void add(Row row) {
        known.set(row.run());
        done.set(row.run(), row.done());
        messages[row.run()] = shared(row.message());
        for (int value = 0; value < numbers.length; value++) {
            String cell = row.values().get(value);
            boolean isNumber = !cell.isEmpty() && !cell.startsWith(Row.WORD);
            numbers[value][row.run()] = isNumber ? Double.parseDouble(cell) : Double.NaN;
            words[value][row.run()] = isNumber || cell.isEmpty() ? "" : shared(cell.substring(1));
        }
    }

    Row row(int run) {
        return new Row(
                run,
                isDone(run),
                IntStream.range(0, numbers.length)
                        .mapToObj(value -> !word(value, run).isEmpty()
                                ? Row.WORD + word(value, run)
                                : Double.isNaN(number(value, run)) ? "" : Double.toString(number(value, run)))
                        .toList(),
                message(run),
                List.of());
    }

    IntStream known() {
        return known.stream();
    }

    int nextUnknown(int from) {
        return known.nextClearBit(from);
    }

    int count() {
        return known.cardinality();
    }

    int failed() {
        return count() - done.cardinality();
    }

    boolean isDone(int run) {
        return done.get(run);
    }

    double number(int value, int run) {
        return numbers[value][run];
    }

    String word(int value, int run) {
        return words[value][run];
    }

    String message(int run) {
        return messages[run];
    }
}
