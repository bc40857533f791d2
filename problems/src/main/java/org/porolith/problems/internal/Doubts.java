package org.porolith.problems.internal;

import java.util.ArrayList;
import java.util.List;
import org.porolith.input.Remark;

/** Collects the warnings about a case, as {@link org.porolith.input.Rules} collects its errors. */
public final class Doubts {
    private final List<Remark> remarks = new ArrayList<>();

    /** Starts with none. */
    public Doubts() {}

    /** Notes a message against a key, if the doubt holds. */
    public void when(boolean holds, String key, String message) {
        if (holds) {
            add(new Remark(key, message));
        }
    }

    /** Notes one. */
    public void add(Remark remark) {
        remarks.add(remark);
    }

    /** In order, and each once. */
    public List<Remark> all() {
        return remarks.stream().distinct().toList();
    }
}
