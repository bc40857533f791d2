package org.porolith.problems;

import java.util.List;
import org.porolith.input.Remark;

/**
 * What a run will do.
 *
 * @param warnings doubts about the case, such as keys without effect
 * @param facts quantities derived from the case
 * @param chosen the defaults that the driver worked out, each as {@code key.path=VALUE}
 * @param files the files that the driver will write, relative to the results folder
 * @param memory about the heap that it needs, in bytes
 */
public record Plan(List<Remark> warnings, List<Fact> facts, List<String> chosen, List<String> files, long memory) {
    /** The bytes that even the smallest run needs. */
    public static final long LEAST_MEMORY = 60_000_000;

    /**
     * A derived quantity.
     *
     * @param name what it is
     * @param value with its unit
     */
    public record Fact(String name, String value) {}
}
