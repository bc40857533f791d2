package org.porolith.input;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads products, quotients and powers of the symbols in {@link UnitTable}, with brackets. */
final class UnitParser {
    /** Also bounds the depth of brackets. */
    static final int MAX_LENGTH = 100;

    private static final Pattern SYMBOL = Pattern.compile("[\\p{L}°]+|%");
    private static final Pattern POWER = Pattern.compile("(?: *(?:\\^|\\*\\*) *\\+?)?(-?\\d+(?:\\.\\d+)?)");
    private static final Pattern BRACKETED_POWER = Pattern.compile("\\^\\((-?\\d+(?:\\.\\d+)?)(?:/([1-9]))?\\)");
    private static final Pattern SUPERSCRIPTS = Pattern.compile("[⁻⁰¹²³⁴-⁹]+");
    private static final Pattern SPACED_DEGREES = Pattern.compile("(°|deg) ([CFR])\\b");

    private final String text;
    private int at;

    private UnitParser(String text) {
        this.text = text;
    }

    static Unit parse(String written) {
        if (written.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a unit has at most " + MAX_LENGTH + " characters");
        }
        UnitParser parser = new UnitParser(plain(written));
        if (parser.text.isEmpty()) {
            return UnitTable.ONE;
        }
        Unit unit = parser.product();
        if (parser.at < parser.text.length()) {
            throw parser.malformed();
        }
        return unit.named(written.strip());
    }

    /** Replaces the typographic forms that word processors and keyboards produce by the ones in the table. */
    static String plain(String text) {
        String marked =
                SUPERSCRIPTS.matcher(text).replaceAll("^$0").replace('º', '°').replace('˚', '°');
        String folded = Normalizer.normalize(marked, Normalizer.Form.NFKC)
                .replace('μ', 'µ')
                .replace('−', '-')
                .replace('–', '-')
                .replace('·', '*')
                .replace('⋅', '*')
                .replace('×', '*')
                .replace('\t', ' ');
        return SPACED_DEGREES.matcher(folded).replaceAll("$1$2").strip();
    }

    private Unit product() {
        Unit unit = text.startsWith("/", at) ? UnitTable.ONE : power();
        while (true) {
            skipSpaces();
            if (at == text.length() || text.charAt(at) == ')') {
                return unit;
            }
            boolean divides = accept('/');
            if (!divides && !accept('*')) {
                accept('.');
            }
            skipSpaces();
            if (text.startsWith("1", at)) {
                throw malformed();
            }
            unit = unit.times(power(), divides ? -1 : 1);
        }
    }

    private Unit power() {
        if (accept('1')) {
            skipSpaces();
            if (!text.startsWith("/", at)) {
                throw malformed();
            }
            return UnitTable.ONE;
        }
        Unit base = base();
        Matcher bracketed = BRACKETED_POWER.matcher(text);
        if (accept(bracketed)) {
            double denominator = bracketed.group(2) == null ? 1 : Double.parseDouble(bracketed.group(2));
            return UnitTable.ONE.times(base, Double.parseDouble(bracketed.group(1)) / denominator);
        }
        Matcher power = POWER.matcher(text);
        return accept(power) ? UnitTable.ONE.times(base, Double.parseDouble(power.group(1))) : base;
    }

    private Unit base() {
        if (accept('(')) {
            skipSpaces();
            Unit inner = product();
            if (!accept(')')) {
                throw malformed();
            }
            return inner;
        }
        Matcher symbol = SYMBOL.matcher(text);
        if (!accept(symbol)) {
            throw malformed();
        }
        return UnitTable.find(symbol.group()).orElseThrow(() -> unknown(symbol.group()));
    }

    private static IllegalArgumentException unknown(String symbol) {
        List<String> known = UnitTable.all().stream().map(Unit::symbol).toList();
        // Case carries meaning in a unit (mPa, MPa), so offer every symbol that differs by case alone.
        List<String> similar = known.stream()
                .filter(s -> s.equalsIgnoreCase(symbol) || s.equalsIgnoreCase("deg" + symbol))
                .sorted()
                .toList();
        if (similar.isEmpty()) {
            similar = Spelling.closest(symbol, known).stream().toList();
        }
        String hint = similar.isEmpty() ? "" : " (did you mean '" + String.join("' or '", similar) + "'?)";
        return new IllegalArgumentException("unknown unit '" + symbol + "'" + hint);
    }

    private IllegalArgumentException malformed() {
        return new IllegalArgumentException("cannot read '" + text + "' as a unit");
    }

    private boolean accept(Matcher matcher) {
        boolean found = matcher.region(at, text.length()).lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private boolean accept(char c) {
        boolean found = at < text.length() && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpaces() {
        while (text.startsWith(" ", at)) {
            at++;
        }
    }
}
