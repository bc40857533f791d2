package org.porolith.meshes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.porolith.meshes.Draft.Kind;

/**
 * Reads the mesh of an Abaqus input file: nodes, continuum elements, sets and surfaces, flat or as one placed part.
 * Materials, steps and loads are passed over.
 */
final class AbaqusReader {
    private static final Pattern PLANE =
            Pattern.compile("(?:CPS|CPEG?|CG?AX|DCC?2D|DCC?AX|M3D|R3D|SFM3D|D?S)(\\d)(?:[A-Z]+5?)?");
    private static final Pattern SOLID = Pattern.compile("D?C?C3D(\\d+)[A-Z]*");
    private static final Pattern LINE = Pattern.compile("(?:T[23]D|R2D|DC1D)([23])[A-Z]*");
    private static final String HEX27 =
            "0 1 2 3 4 5 6 7 01 12 23 30 45 56 67 74 04 15 26 37 01234567 0123 4567 0154 1265 2376 3047";
    /** Keywords that make or move nodes or elements, so that passing over them would give another mesh. */
    private static final Set<String> REFUSED =
            Set.of("INCLUDE", "SYSTEM", "NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY", "IMPORT");
    /** Keywords that join nodes, which a user may count on. */
    private static final Set<String> JOINING = Set.of("TIE", "MPC", "EQUATION");

    private final Cursor in;
    private final Draft draft;
    private final Tags nodes = new Tags();
    private final Tags elements = new Tags();
    /** Abaqus ignores the case of names. The first spelling is kept. */
    private final Map<String, Ints> nodeSets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Map<String, Ints> elementSets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    /** Sets that Abaqus/CAE makes for its own use. */
    private final Set<String> internal = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private final AbaqusPlacement placement = new AbaqusPlacement();
    private final List<String> open = new ArrayList<>();
    private String block = "";
    private int parts;
    private int instances;

    AbaqusReader(Cursor in, Draft draft) {
        this.in = in;
        this.draft = draft;
        in.commas = true;
    }

    void read() {
        skipData();
        while (in.hasWord()) {
            String line = in.restOfLine();
            // A keyword's line that ends in a comma goes on, unless data follow.
            while (line.endsWith(",")
                    && hasData()
                    && Character.isLetter(in.bytes[in.at])
                    && peekLine().contains("=")) {
                line += in.restOfLine();
            }
            readBlock(AbaqusKeyword.of(line));
        }
        if (!open.isEmpty()) {
            throw in.error(
                    "*" + open.get(0) + " has no *END " + open.get(0) + "; the file is cut off, so save it again");
        }
        if (draft.elements() == 0) {
            throw in.error(0, "the file has no *ELEMENT; write the input file of a meshed model");
        }
        placement.apply(draft.points);
        nodeSets.forEach((name, members) -> {
            if (!internal.contains(name)) {
                draft.nodeSets.put(name, members);
            }
        });
        elementSets.forEach((name, members) -> {
            for (int element : internal.contains(name) ? new int[0] : members.toSet()) {
                draft.group(name, draft.kind(element).dimension).add(element);
            }
        });
    }

    private void readBlock(AbaqusKeyword keyword) {
        String name = keyword.name();
        if (REFUSED.contains(name)
                || keyword.has("INPUT")
                || !keyword.value("SYSTEM").orElse("R").equalsIgnoreCase("R")) {
            throw in.error(
                    "*" + name + " is not followed here: list every node and element in this one file, in x, y and z");
        }
        if (JOINING.contains(name)) {
            draft.warnings.add("*" + name + " was passed over: only cells that share nodes are joined");
        }
        switch (name) {
            case "NODE" -> readNodes(keyword);
            case "ELEMENT" -> readElements(keyword);
            case "NSET" -> readSet(keyword, nodeSets, nodes);
            case "ELSET" -> readSet(keyword, elementSets, elements);
            case "SURFACE" -> readSurface(keyword);
            case "PART", "ASSEMBLY", "INSTANCE" -> begin(name);
            case "END PART", "END ASSEMBLY", "END INSTANCE" -> {
                open.remove(name.substring(4));
                block = open.isEmpty() ? "" : open.get(open.size() - 1);
            }
            default -> {}
        }
        skipData();
    }

    private void begin(String name) {
        open.add(name);
        block = name;
        if ((name.equals("PART") && ++parts > 1) || (name.equals("INSTANCE") && ++instances > 1)) {
            throw in.error("the model has several parts or instances, which would not be joined; merge them into one");
        }
        while (name.equals("INSTANCE") && hasData()) {
            DoubleStream.Builder numbers = DoubleStream.builder();
            while (in.hasWordOnLine()) {
                numbers.add(in.real());
            }
            placement.add(numbers.build().toArray(), in);
        }
    }

    private void readNodes(AbaqusKeyword keyword) {
        // Nodes of the assembly itself are reference points, with numbers of their own.
        while (!block.equals("ASSEMBLY") && hasData()) {
            String[] cells = peekLine().split(",", -1);
            int count = cells.length;
            while (count > 0 && cells[count - 1].isBlank()) {
                count--;
            }
            long tag = in.integer();
            if (count < 3 || count > 7 || count == 5) {
                throw in.error("a node is its number and 2 or 3 coordinates, between commas, with decimal points");
            }
            double[] position = new double[3];
            for (int i = 1; i < Math.min(4, count); i++) {
                position[i - 1] = cells[i].isBlank() ? 0 : in.real();
            }
            if (!nodes.put(tag, draft.points.size())) {
                throw in.error("there are two nodes with the number " + tag + "; number them again");
            }
            in.restOfLine();
            int node = draft.points.add(position[0], position[1], position[2]);
            keyword.value("NSET").ifPresent(set -> set(nodeSets, set).add(node));
        }
    }

    private void readElements(AbaqusKeyword keyword) {
        Kind kind = kind(keyword.value("TYPE").orElse("").toUpperCase(Locale.ROOT));
        Ints set = keyword.value("ELSET").map(name -> set(elementSets, name)).orElse(new Ints());
        int[] own = new int[kind.places.length];
        while (hasData()) {
            long tag = in.integer();
            for (int a = 0; a < own.length; a++) {
                // Only a line that ends in a comma goes on.
                int before = in.at;
                if (!in.hasWordOnLine() && !(endsInComma(before) && hasData())) {
                    throw in.error("element " + tag + " has too few nodes for its type; the file may be cut off");
                }
                own[a] = find(nodes, in.integer(), "node");
            }
            if (in.hasWordOnLine()) {
                throw in.error("element " + tag + " has too many nodes for its type; check TYPE");
            }
            if (!elements.put(tag, draft.elements())) {
                throw in.error("there are two elements with the number " + tag + "; number them again");
            }
            set.add(draft.element(kind, own));
        }
    }

    private boolean endsInComma(int from) {
        return IntStream.range(from, in.at).anyMatch(i -> in.bytes[i] == ',');
    }

    private void readSet(AbaqusKeyword keyword, Map<String, Ints> sets, Tags tags) {
        String name = required(keyword, keyword.name());
        if (block.equals("ASSEMBLY") && !keyword.has("INSTANCE") && hasData() && Character.isDigit(in.bytes[in.at])) {
            // Its numbers are those of reference points.
            return;
        }
        Ints set = set(sets, name);
        if (keyword.has("INTERNAL")) {
            internal.add(name);
        }
        if (keyword.name().equals("NSET") && keyword.has("ELSET")) {
            for (int element : members(required(keyword, "ELSET"), elementSets, elements)) {
                Arrays.stream(draft.nodesOf(element)).forEach(set::add);
            }
        }
        while (hasData()) {
            if (keyword.has("GENERATE")) {
                generate(set, tags);
            } else if (Character.isDigit(in.bytes[in.at])) {
                set.add(find(tags, in.integer(), "member"));
            } else {
                Arrays.stream(members(name(), sets, tags)).forEach(set::add);
            }
            if (set.size() > 30L * (draft.points.size() + draft.elements())) {
                throw in.error("the set " + Cursor.quote(name) + " lists its members over and over; list each once");
            }
        }
    }

    private void generate(Ints set, Tags tags) {
        long first = in.integer();
        long last = in.hasWordOnLine() ? in.integer() : first;
        long step = in.hasWordOnLine() ? in.integer() : 1;
        if (step < 1 || last < first || (last - first) / step > 100L * (draft.points.size() + draft.elements())) {
            throw in.error("GENERATE needs a first number, a last one and a step that fit this mesh");
        }
        for (long tag = first; tag <= last; tag += step) {
            if (tags.get(tag) >= 0) {
                set.add(tags.get(tag));
            }
        }
    }

    private void readSurface(AbaqusKeyword keyword) {
        String name = required(keyword, "NAME");
        String type = keyword.value("TYPE").orElse("ELEMENT").toUpperCase(Locale.ROOT);
        while (type.equals("NODE") && hasData()) {
            Arrays.stream(members(name(), nodeSets, nodes)).forEach(set(nodeSets, name)::add);
            in.restOfLine();
        }
        while (type.equals("ELEMENT") && hasData()) {
            int[] members = members(name(), elementSets, elements);
            String face = in.hasWordOnLine() ? in.word().toUpperCase(Locale.ROOT) : "";
            for (int element : members) {
                Optional<CellType> cell = draft.kind(element).type;
                if (cell.isEmpty() || !face.matches("S[1-" + cell.get().sides() + "]")) {
                    throw in.error("a line of a surface needs cells and one of their faces, such as 'top, S3'");
                }
                addFace(name, element, cell.get().shape().linear.sideNodes[face.charAt(1) - '1']);
            }
        }
    }

    private void addFace(String surface, int element, int[] corners) {
        int[] own = draft.nodesOf(element);
        Kind kind = corners.length == 2 ? Kind.LINE2 : Kind.of(corners.length == 3 ? CellType.TRI3 : CellType.QUAD4);
        draft.group(surface, kind.dimension)
                .add(draft.element(kind, Arrays.stream(corners).map(a -> own[a]).toArray()));
    }

    /** What a word of a data line means: a number or a set, perhaps after the name of the instance and a dot. */
    private int[] members(String word, Map<String, Ints> sets, Tags tags) {
        String local = sets.containsKey(word) ? word : word.substring(word.indexOf('.') + 1);
        if (local.matches("\\d{1,18}")) {
            return new int[] {find(tags, Long.parseLong(local), "member")};
        }
        Ints set = sets.get(local);
        if (set == null) {
            throw in.error("there is no set " + Cursor.quote(word) + " above this line; check the name");
        }
        return set.toSet();
    }

    /** A name in a data line, which has quotes if it has blanks. */
    private String name() {
        StringBuilder name = new StringBuilder(in.word());
        while (name.chars().filter(c -> c == '"').count() % 2 == 1 && in.hasWordOnLine()) {
            name.append(' ').append(in.word());
        }
        return name.toString().replace("\"", "");
    }

    private int find(Tags tags, long tag, String what) {
        if (tags.get(tag) < 0) {
            throw in.error(
                    "this line has " + what + " " + tag + ", but nothing above it has that number; check the file");
        }
        return tags.get(tag);
    }

    private String required(AbaqusKeyword keyword, String parameter) {
        return keyword.value(parameter)
                .orElseThrow(() -> in.error("*" + keyword.name() + " needs " + parameter + "=name"));
    }

    private static Ints set(Map<String, Ints> sets, String name) {
        return sets.computeIfAbsent(name, key -> new Ints());
    }

    private Kind kind(String type) {
        Matcher line = LINE.matcher(type);
        if (line.matches()) {
            return line.group(1).equals("2") ? Kind.LINE2 : new Kind(1, Optional.empty(), new int[] {0, 2, 1});
        }
        for (CellType cell : CellType.values()) {
            Matcher match = (cell.dimension() == 2 ? PLANE : SOLID).matcher(type);
            if (match.matches() && match.group(1).equals(Integer.toString(cell.nodes()))) {
                return cell == CellType.HEX27 ? Kind.of(cell, HEX27) : Kind.of(cell);
            }
        }
        throw in.error("elements of TYPE " + Cursor.quote(type) + " cannot be used; " + Draft.SUPPORTED);
    }

    /** Skips blanks and comments, and says whether data come before the next keyword. */
    private boolean hasData() {
        while (in.hasWord() && in.bytes[in.at] == '*' && in.at + 1 < in.bytes.length && in.bytes[in.at + 1] == '*') {
            in.restOfLine();
        }
        return in.hasWord() && in.bytes[in.at] != '*';
    }

    private void skipData() {
        while (hasData()) {
            in.restOfLine();
        }
    }

    private String peekLine() {
        int start = in.at;
        String line = in.restOfLine();
        in.at = start;
        return line;
    }
}
