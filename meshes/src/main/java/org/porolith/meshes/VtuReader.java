package org.porolith.meshes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.porolith.meshes.Draft.Kind;

/** Reads a VTK unstructured grid. Each value of the cell array {@code MaterialIDs} becomes a group. */
final class VtuReader {
    private static final int MAX_DEPTH = 32;
    /** No compression gets near this many points or cells for each byte of a file. */
    private static final int MOST_PER_BYTE = 10;

    private static final Kind PIXEL = Kind.of(CellType.QUAD4, "0 1 3 2");
    private static final Kind VOXEL = Kind.of(CellType.HEX8, "0 1 3 2 4 5 7 6");

    /** One piece of the grid, and the arrays that matter, by their section and name. */
    private record Piece(int points, int cells, Map<String, VtuArray> arrays) {}

    private final Cursor in;
    private final Draft draft;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<List<Integer>, Kind> kinds = new HashMap<>();
    /** Pieces each repeat the points that they share. */
    private final Map<List<Double>, Integer> shared = new HashMap<>();

    private Optional<VtuDecoder> decoder = Optional.empty();

    VtuReader(Cursor in, Draft draft) {
        this.in = in;
        this.draft = draft;
    }

    void read() {
        // Raw appended data are not XML, so the parser gets only what comes before them.
        int appended = in.find("<AppendedData");
        int start = in.find("<VTKFile");
        if (new String(in.bytes, 0, start, UTF_8).contains("<!DOCTYPE")) {
            throw in.error(0, "the file has a DOCTYPE, and XML entities are not read; remove it");
        }
        if (appended >= 0 && appended < start) {
            throw in.error(0, "the appended data come before the grid; save the file again");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Only ASCII matters here, and every byte is valid in Latin-1.
        InputStream bytes =
                new ByteArrayInputStream(in.bytes, start, (appended < 0 ? in.bytes.length : appended) - start);
        int linesBefore =
                (int) IntStream.range(0, start).filter(i -> in.bytes[i] == '\n').count();
        try {
            parse(
                    factory.createXMLStreamReader(new InputStreamReader(bytes, StandardCharsets.ISO_8859_1)),
                    appended,
                    linesBefore);
        } catch (XMLStreamException e) {
            throw in.error(
                    e.getLocation() == null ? 0 : linesBefore + e.getLocation().getLineNumber(),
                    "this is not well-formed XML; the file is cut off or damaged, so save it again");
        }
        pieces.forEach(this::add);
    }

    private void parse(XMLStreamReader xml, int appended, int linesBefore) throws XMLStreamException {
        Deque<String> path = new ArrayDeque<>();
        while (true) {
            int event = xml.next();
            int line = linesBefore + xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.END_ELEMENT) {
                // What follows the grid is at most the appended data.
                if (path.pop().equals(appended < 0 ? "VTKFile" : "UnstructuredGrid") || path.isEmpty()) {
                    return;
                }
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String section = path.isEmpty() ? "" : path.peek();
                String name = xml.getLocalName();
                String array = section + "/" + (section.equals("Points") ? "" : attribute(xml, "Name", ""));
                if (path.isEmpty()) {
                    decoder = Optional.of(header(xml, appended, line));
                } else if (name.equals("Piece")) {
                    pieces.add(new Piece(
                            count(xml, "NumberOfPoints", line), count(xml, "NumberOfCells", line), new HashMap<>()));
                } else if (name.equals("DataArray")
                        && !pieces.isEmpty()
                        && array.matches("Points/|Cells/.*|CellData/(MaterialIDs|vtkGhostType)")) {
                    pieces.get(pieces.size() - 1).arrays().put(array, array(xml, array, line));
                    continue;
                }
                path.push(name);
                if (path.size() > MAX_DEPTH) {
                    throw in.error(line, "the XML is nested deeper than the limit of " + MAX_DEPTH + " levels");
                }
            }
        }
    }

    private VtuDecoder header(XMLStreamReader xml, int appended, int line) {
        String type = attribute(xml, "type", "");
        if (!type.equals("UnstructuredGrid")) {
            throw in.error(line, "this is VTK's " + Cursor.quote(type) + "; save one unstructured grid (.vtu)");
        }
        return new VtuDecoder(
                in,
                appended,
                attribute(xml, "byte_order", "").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                attribute(xml, "header_type", "").equals("UInt64") ? 8 : 4,
                attribute(xml, "compressor", ""));
    }

    /** Reads to the end of a data array. Its text may lie round other elements. */
    private VtuArray array(XMLStreamReader xml, String name, int line) throws XMLStreamException {
        String type = attribute(xml, "type", "");
        String format = attribute(xml, "format", "ascii");
        String offset = attribute(xml, "offset", "");
        String components = attribute(xml, "NumberOfComponents", "1");
        if (!components.equals(name.equals("Points/") ? "3" : "1")) {
            throw in.error(
                    line,
                    "this array has " + Cursor.quote(components) + " components; points have 3, and the others 1");
        }
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > MAX_DEPTH) {
                throw in.error(line, "the XML is nested deeper than the limit of " + MAX_DEPTH + " levels");
            }
            if (depth == 1 && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return new VtuArray(
                name.equals("Points/") ? "Points" : name.substring(name.indexOf('/') + 1),
                line,
                type,
                format,
                offset,
                text.toString());
    }

    private int count(XMLStreamReader xml, String name, int line) {
        String text = attribute(xml, name, "");
        long others = pieces.stream()
                .mapToLong(piece -> (long) piece.points() + piece.cells())
                .sum();
        if (!text.matches("\\d{1,9}")
                || others + Long.parseLong(text) > (long) MOST_PER_BYTE * in.bytes.length
                || pieces.size() >= 1000) {
            throw in.error(
                    line,
                    name + " is " + Cursor.quote(text)
                            + ", which a file of this size cannot hold in up to 1000 pieces; it is cut off or damaged, so save it again");
        }
        return Integer.parseInt(text);
    }

    private static String attribute(XMLStreamReader xml, String name, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise)
                .strip();
    }

    private void add(Piece piece) {
        if (piece.cells() == 0) {
            return;
        }
        int[] index = addPoints(values(piece, "Points/", 3L * piece.points()));
        double[] types = values(piece, "Cells/types", piece.cells());
        double[] ends = values(piece, "Cells/offsets", piece.cells());
        Kind[] cellKinds = new Kind[piece.cells()];
        for (int cell = 0; cell < cellKinds.length; cell++) {
            List<Integer> key = List.of((int) types[cell], (int) (ends[cell] - (cell == 0 ? 0 : ends[cell - 1])));
            cellKinds[cell] = kinds.computeIfAbsent(key, known -> kind(known.get(0), known.get(1)));
        }
        double[] connectivity = values(piece, "Cells/connectivity", (long) ends[ends.length - 1]);
        boolean grouped = piece.arrays().containsKey("CellData/MaterialIDs");
        double[] ids = grouped ? values(piece, "CellData/MaterialIDs", piece.cells()) : new double[0];
        boolean hasGhosts = piece.arrays().containsKey("CellData/vtkGhostType");
        double[] ghosts = hasGhosts ? values(piece, "CellData/vtkGhostType", piece.cells()) : new double[0];
        Map<Long, Ints> members = new TreeMap<>();
        for (int cell = 0, at = 0; cell < cellKinds.length; cell++) {
            int[] own = new int[cellKinds[cell].places.length];
            for (int a = 0; a < own.length; a++) {
                double point = connectivity[at++];
                if (!(point >= 0 && point < index.length)) {
                    throw in.error(
                            0,
                            "cell " + cell + " uses point " + (long) point + ", but there are only " + index.length
                                    + "; save the file again");
                }
                own[a] = index[(int) point];
            }
            // A ghost with the lowest bit set repeats a cell of another piece.
            if (hasGhosts && ghosts[cell] % 2 == 1) {
                continue;
            }
            int element = draft.element(cellKinds[cell], own);
            if (grouped) {
                if (ids[cell] != (int) ids[cell]) {
                    throw in.error(0, "MaterialIDs must be whole numbers, but one is " + ids[cell]);
                }
                members.computeIfAbsent(4 * (long) ids[cell] + cellKinds[cell].dimension, id -> new Ints())
                        .add(element);
            }
        }
        members.forEach((key, elements) -> Arrays.stream(elements.toArray())
                .forEach(draft.group(Groups.MATERIAL_ID + Math.floorDiv(key, 4), Math.floorMod(key, 4))::add));
    }

    private int[] addPoints(double[] xyz) {
        int[] index = new int[xyz.length / 3];
        Map<List<Double>, Integer> own = new HashMap<>();
        for (int i = 0; i < index.length; i++) {
            double x = xyz[3 * i];
            double y = xyz[3 * i + 1];
            double z = xyz[3 * i + 2];
            if (pieces.size() == 1) {
                index[i] = draft.points.add(x, y, z);
            } else {
                List<Double> key = List.of(x + 0.0, y + 0.0, z + 0.0);
                Integer earlier = shared.get(key);
                index[i] = earlier != null ? earlier : draft.points.add(x, y, z);
                own.put(key, index[i]);
            }
        }
        shared.putAll(own);
        return index;
    }

    private double[] values(Piece piece, String name, long count) {
        VtuArray array = piece.arrays().get(name);
        if (array == null) {
            throw in.error(
                    0, "the grid lacks the array " + name.replace('/', ' ').strip() + "; save the file again");
        }
        return decoder.orElseThrow().decode(array, count);
    }

    private Kind kind(int code, int nodes) {
        Stream<Kind> candidates = switch (code) {
            case 1 -> Stream.of(Kind.POINT);
            case 3, 21, 68 -> Stream.of(Kind.LINE2, Kind.LINE3);
            case 8 -> Stream.of(PIXEL);
            case 11 -> Stream.of(VOXEL);
            // Polygons and Lagrange cells, where they are numbered as ours are.
            case 7 -> Stream.of(CellType.TRI3, CellType.QUAD4).map(Kind::of);
            case 69 -> Stream.of(CellType.TRI3, CellType.TRI6).map(Kind::of);
            case 70 -> Stream.of(CellType.QUAD4, CellType.QUAD9).map(Kind::of);
            case 71 -> Stream.of(CellType.TET4, CellType.TET10).map(Kind::of);
            case 72 -> Stream.of(Kind.of(CellType.HEX8));
            default ->
                Arrays.stream(CellType.values())
                        .filter(type -> type.vtkCode() == code)
                        .map(Kind::of);
        };
        return candidates
                .filter(kind -> kind.places.length == nodes)
                .findFirst()
                .orElseThrow(() -> in.error(
                        0,
                        "the grid has cells of VTK's type " + code + " with " + nodes + " nodes; " + Draft.SUPPORTED));
    }
}
