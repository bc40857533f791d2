package org.porolith.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.porolith.input.Node.Entry;
import org.porolith.input.Node.Mapping;
import org.porolith.input.Node.Place;
import org.porolith.input.Node.Scalar;
import org.porolith.input.Node.Sequence;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds {@link Node}s from the parser's events, so that the limits hold before anything large or deep is built. */
final class YamlReader {
    static final int MAX_BYTES = 1 << 20;
    static final int MAX_DEPTH = 32;
    static final int MAX_ALIASES = 100;
    /** With aliases expanded. */
    static final int MAX_VALUES = 100_000;

    private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+−]?[\\d.,]*\\d");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** A node, the number of values in it, and the stretch of text that it came from. */
    private record Read(Node node, int values, int start, int end) {}

    private final String source;
    private final boolean numbered;
    private final Iterator<Event> events;
    private final Map<String, Read> anchors = new HashMap<>();
    private int aliases;
    private int values;

    private YamlReader(String source, boolean numbered, String text) {
        this.source = source;
        this.numbered = numbered;
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 1).build();
        this.events = new Parse(settings).parseString(text).iterator();
    }

    /** Reads the text of a file. */
    static Node file(String source, String text) {
        return read(source, true, text);
    }

    /** Reads a value that has no line: an option or a default. */
    static Node value(String source, String text) {
        return read(source, false, text);
    }

    private static Node read(String source, boolean numbered, String written) {
        // Text pasted from a web page or a PDF is indented and spaced with no-break spaces.
        String text = written.replace('\u00A0', ' ').replace('\u202F', ' ');
        YamlReader reader = new YamlReader(source, numbered, text);
        try {
            return reader.document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
            throw reader.fault(
                    line,
                    syntaxMessage(e, text.lines().skip(line - 1L).findFirst().orElse("")));
        } catch (ReaderException e) {
            int line = (int) text.codePoints()
                            .limit(e.getPosition())
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw reader.fault(
                    line, String.format(Locale.ROOT, "remove the control character U+%04X", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw reader.fault(0, "this is not valid YAML: " + e.getMessage());
        }
    }

    private static String syntaxMessage(MarkedYamlEngineException e, String line) {
        String problem = String.valueOf(e.getProblem());
        String context = String.valueOf(e.getContext());
        int begun = e.getContextMark().map(Mark::getLine).orElse(0) + 1;
        if (line.contains("\t")) {
            return "YAML does not allow a tab here; use spaces";
        }
        if (line.stripLeading().startsWith("```")) {
            return "this line is a Markdown code fence; remove it, and the one that closes it";
        }
        String remedy = "check the indentation, and that each key is followed by a colon and a space";
        if (context.contains("flow") || context.contains("quoted")) {
            remedy = "check the commas, and that the bracket or quote opened on line " + begun + " is closed";
        } else if (context.contains("simple key")) {
            remedy = "line " + begun + " needs a colon and a space after its key, or a # to make it a comment";
        } else if (problem.contains("mapping values")) {
            remedy = "check this line's indentation and the colon of the line above, start a comment with #,"
                    + " and put text that holds ': ' in quotes";
        }
        return "this is not valid YAML (" + problem + "): " + remedy;
    }

    private Node document() {
        Node root = new Scalar(place(0), "", false);
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent first) {
                Node node = node(first, 1).node();
                if (node instanceof Scalar scalar && scalar.isNull()) {
                    continue;
                }
                if (!(root instanceof Scalar scalar && scalar.isNull())) {
                    throw fault(line(first), "a second YAML document starts here; keep one case in a file");
                }
                root = node;
            }
        }
        return root;
    }

    private Read node(NodeEvent event, int depth) {
        if (depth > MAX_DEPTH) {
            throw fault(line(event), "the nesting is deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (event instanceof AliasEvent alias) {
            return alias(alias);
        }
        int before = values;
        count(1, event);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            refuseTag(scalar.getTag(), event);
            node = new Scalar(place(line(event)), scalar.getValue(), !scalar.isPlain());
        } else {
            node = collection((CollectionStartEvent) event, depth);
        }
        Read read = new Read(node, values - before, index(event.getStartMark()), index(event.getEndMark()));
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), read));
        return read;
    }

    private Read alias(AliasEvent event) {
        Read target = anchors.get(event.getAlias().getValue());
        if (target == null) {
            throw fault(line(event), "the alias *" + event.getAlias().getValue() + " has no complete anchor above it");
        }
        if (++aliases > MAX_ALIASES) {
            throw fault(line(event), "there are more aliases than the limit of " + MAX_ALIASES);
        }
        count(target.values(), event);
        return new Read(target.node(), target.values(), -1, -1);
    }

    private Node collection(CollectionStartEvent start, int depth) {
        refuseTag(start.getTag(), start);
        List<Read> parts = new ArrayList<>();
        for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
            parts.add(node((NodeEvent) next, depth + 1));
        }
        Place place = place(line(start));
        return start instanceof MappingStartEvent ? mapping(place, parts) : sequence(place, parts);
    }

    private Mapping mapping(Place place, List<Read> parts) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < parts.size(); i += 2) {
            if (!(parts.get(i).node() instanceof Scalar key)) {
                throw fault(parts.get(i).node().place().line(), "a key must be a word; check the brackets");
            }
            Node value = parts.get(i + 1).node();
            if (i > 0 && splitByComma(parts.get(i - 1), parts.get(i)) && value instanceof Scalar s && s.isNull()) {
                Entry last = entries.remove(entries.size() - 1);
                entries.add(new Entry(last.place(), last.key(), rejoin(last.value(), key)));
            } else {
                entries.add(new Entry(key.place(), key.text(), value));
            }
        }
        return new Mapping(place, entries);
    }

    private static Sequence sequence(Place place, List<Read> parts) {
        // In [6,80,800] every comma separates items. In [1,5 s] or [0,5, 10] one is a decimal comma.
        boolean packedIntegers = parts.stream()
                        .allMatch(p -> p.node() instanceof Scalar s
                                && DIGITS.matcher(s.text()).matches())
                && IntStream.range(1, parts.size()).allMatch(i -> splitByComma(parts.get(i - 1), parts.get(i)));
        List<Node> items = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Node item = parts.get(i).node();
            if (!packedIntegers && i > 0 && splitByComma(parts.get(i - 1), parts.get(i))) {
                item = rejoin(items.remove(items.size() - 1), item);
            }
            items.add(item);
        }
        return new Sequence(place, items);
    }

    /** Inside brackets, YAML cuts {@code 9,5 GPa} into {@code 9} and {@code 5 GPa}. */
    private static boolean splitByComma(Read left, Read right) {
        return right.start() == left.end() + 1
                && left.node() instanceof Scalar whole
                && right.node() instanceof Scalar rest
                && !whole.quoted()
                && !rest.quoted()
                && !whole.text().contains(".")
                && WHOLE_NUMBER.matcher(whole.text()).matches()
                && DIGITS.matcher(rest.text()).lookingAt();
    }

    /** Puts the number together again, so that its reader can name the comma. */
    private static Scalar rejoin(Node left, Node right) {
        String start = ((Scalar) left).text();
        boolean enough = start.length() > UnitParser.MAX_LENGTH;
        return new Scalar(left.place(), enough ? start : start + "," + ((Scalar) right).text(), false);
    }

    private void refuseTag(Optional<String> tag, Event event) {
        if (tag.isPresent()) {
            throw fault(line(event), "YAML tags (text that starts with !) are not read; remove it or put it in quotes");
        }
    }

    private void count(int more, Event event) {
        values += more;
        if (values > MAX_VALUES) {
            throw fault(line(event), "with aliases expanded, there are more values than the limit of " + MAX_VALUES);
        }
    }

    private InputException fault(int line, String message) {
        return InputException.at(source, place(line).line(), message);
    }

    private Place place(int line) {
        return new Place(source, numbered ? line : 0);
    }

    private static int line(Event event) {
        return event.getStartMark().map(Mark::getLine).orElse(-1) + 1;
    }

    private static int index(Optional<Mark> mark) {
        return mark.map(Mark::getIndex).orElse(-1);
    }
}
