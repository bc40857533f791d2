package org.porolith.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Collects the broken rules between keys, so that a record's constructor can report them all at once. */
public final class Rules {
    private final List<Remark> broken = new ArrayList<>();

    /** Notes the message against the key unless the rule holds. */
    public Rules require(boolean holds, String key, String message) {
        if (!holds) {
            broken.add(new Remark(key, message));
        }
        return this;
    }

    /** Notes every declared bound that a value built in Java breaks, in it or in the records that it holds. */
    public Rules requireRanges(String key, Object value) {
        if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> requireRanges(key, present));
        } else if (value instanceof Record record) {
            for (Declaration declaration : Declaration.declaredIn(record.getClass())) {
                String path = new Remark(declaration.name(), "").under(key).key();
                Object part = declaration.valueIn(record);
                Object plain = part instanceof Optional<?> optional && optional.isPresent() ? optional.get() : part;
                if (plain instanceof Directional tensor) {
                    DoubleStream.of(tensor.xx(), tensor.yy(), tensor.zz() == 0 ? tensor.xx() : tensor.zz())
                            .distinct()
                            .forEach(one ->
                                    require(declaration.allows(one), path, one + " is not " + declaration.range()));
                } else if (plain instanceof Number number) {
                    require(declaration.allows(number.doubleValue()), path, number + " is not " + declaration.range());
                } else {
                    requireRanges(path, plain);
                }
            }
        }
        return this;
    }

    /** Notes a number that breaks the bounds which a record declares for one of its own keys. */
    public Rules requireRange(Class<? extends Record> owner, String key, Optional<Double> value) {
        Declaration declaration = Declaration.declaredIn(owner).stream()
                .filter(declared -> declared.name().equals(key))
                .findFirst()
                .orElseThrow();
        value.ifPresent(number -> require(declaration.allows(number), key, number + " is not " + declaration.range()));
        return this;
    }

    /** Runs a check that another record makes, and notes its broken rules under that record's key. */
    public Rules include(String key, Runnable check) {
        try {
            check.run();
        } catch (Broken inner) {
            inner.remarks().forEach(remark -> broken.add(remark.under(key)));
        }
        return this;
    }

    /**
     * Ends the checks.
     *
     * @throws Broken if any rule was broken
     */
    public void enforce() {
        if (!broken.isEmpty()) {
            throw new Broken(broken);
        }
    }

    /** Keys that do not fit together. */
    public static final class Broken extends IllegalArgumentException {
        private static final long serialVersionUID = 1;
        private final transient List<Remark> remarks;

        /** Takes the broken rules. */
        public Broken(List<Remark> remarks) {
            super(remarks.stream().map(Remark::toString).collect(Collectors.joining("\n")));
            this.remarks = List.copyOf(remarks);
        }

        /** Takes one. */
        public Broken(String key, String message) {
            this(List.of(new Remark(key, message)));
        }

        /** The broken rules. */
        public List<Remark> remarks() {
            return remarks;
        }
    }
}
