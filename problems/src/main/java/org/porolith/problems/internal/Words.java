package org.porolith.problems.internal;

/** Names as a report writes them. */
public final class Words {
    private Words() {}

    /** To start a heading or a sentence. */
    public static String capitalised(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
