package org.porolith.meshes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** Writes a mesh and values at its nodes as a VTK unstructured grid: binary, compressed with zlib, in valid XML. */
public final class VtuWriter {
    private static final int BLOCK_BYTES = 1 << 16;

    private final Mesh mesh;
    private final int[] cells;
    private final int[] nodes;
    private final String geometry;

    /** Encodes the mesh once, for any number of files. */
    public VtuWriter(Mesh mesh) {
        this(mesh, cell -> true);
    }

    /** Encodes the cells that pass a test, and their nodes. Arrays still have a value for each node of the whole mesh. */
    public VtuWriter(Mesh mesh, IntPredicate holdsCell) {
        this.mesh = mesh;
        cells = IntStream.range(0, mesh.cellCount()).filter(holdsCell).toArray();
        BitSet used = new BitSet();
        for (int cell : cells) {
            for (int a = 0; a < mesh.type(cell).nodes(); a++) {
                used.set(mesh.node(cell, a));
            }
        }
        nodes = used.stream().toArray();
        geometry = geometry();
    }

    /**
     * The regions of a mesh by the value that the cell array {@code MaterialIDs} gives them. A cell in several regions has
     * the last one's value, and a cell in none has -1. Regions that came from that array keep their values.
     */
    public static Map<Integer, String> materialIds(Mesh mesh) {
        Map<Integer, String> ids = new LinkedHashMap<>();
        List<String> names = mesh.regionNames().stream().skip(1).toList();
        int next = 0;
        for (String name : names) {
            int id = name.matches(Groups.MATERIAL_ID + "-?\\d{1,9}")
                    ? Integer.parseInt(name.substring(Groups.MATERIAL_ID.length()))
                    : next;
            ids.put(id, name);
            next = Math.max(next, id + 1);
        }
        return ids;
    }

    /** Named values at every node. */
    public static final class NodeArray {
        private final String name;
        private final int components;
        private final double[] values;

        /**
         * Takes the values node by node. ParaView reads 3 components as a vector, and 6 as a symmetric tensor in the
         * order xx, yy, zz, xy, yz, xz.
         */
        public NodeArray(String name, int components, double[] values) {
            this.name = name;
            this.components = components;
            this.values = values.clone();
        }
    }

    /** Writes one file, for a time in s. */
    public void write(OutputStream out, double time, List<NodeArray> arrays) throws IOException {
        StringBuilder xml = new StringBuilder();
        xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\"")
                .append(" byte_order=\"LittleEndian\" header_type=\"UInt64\" compressor=\"vtkZLibDataCompressor\">\n")
                .append("<UnstructuredGrid>\n<FieldData>\n")
                .append(array("Float64", "TimeValue", "NumberOfTuples=\"1\"", bytes(new double[] {time})))
                .append("</FieldData>\n<Piece NumberOfPoints=\"" + nodes.length + "\" NumberOfCells=\"" + cells.length
                        + "\">\n")
                .append(geometry)
                .append("<PointData>\n");
        out.write(xml.toString().getBytes(UTF_8));
        for (NodeArray array : arrays) {
            if (array.values.length != array.components * mesh.nodeCount()) {
                throw new IllegalArgumentException(array.name + " does not have a value for each node");
            }
        }
        // Compressing takes most of the time.
        List<byte[]> encoded = arrays.parallelStream()
                .map(array -> array("Float64", array.name, components(array.components), bytes(kept(array)))
                        .getBytes(UTF_8))
                .toList();
        for (byte[] array : encoded) {
            out.write(array);
        }
        out.write("</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n".getBytes(UTF_8));
    }

    /** The text of a {@code .pvd} file, from the relative path of the file at each time in s. */
    public static String collection(Map<Double, String> files) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .append("<VTKFile type=\"Collection\" version=\"1.0\" byte_order=\"LittleEndian\">\n<Collection>\n");
        new TreeMap<>(files)
                .forEach((time, file) ->
                        xml.append("<DataSet timestep=\"" + time + "\" part=\"0\" file=\"" + escape(file) + "\"/>\n"));
        return xml.append("</Collection>\n</VTKFile>\n").toString();
    }

    private double[] kept(NodeArray array) {
        double[] values = new double[array.components * nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            System.arraycopy(array.values, array.components * nodes[i], values, array.components * i, array.components);
        }
        return values;
    }

    private String geometry() {
        double[] points = new double[3 * nodes.length];
        int[] index = new int[mesh.nodeCount()];
        for (int i = 0; i < points.length; i++) {
            index[nodes[i / 3]] = i / 3;
            points[i] = mesh.coordinate(nodes[i / 3], i % 3);
        }
        ByteBuffer connectivity = buffer(
                4 * Arrays.stream(cells).map(cell -> mesh.type(cell).nodes()).sum());
        ByteBuffer offsets = buffer(4 * cells.length);
        ByteBuffer types = buffer(cells.length);
        for (int cell : cells) {
            CellType type = mesh.type(cell);
            for (int a = 0; a < type.nodes(); a++) {
                // VTK's wedge is the mirror image of ours.
                connectivity.putInt(index[mesh.node(cell, type == CellType.WEDGE6 ? type.shape().mirrored[a] : a)]);
            }
            offsets.putInt(connectivity.position() / 4);
            types.put((byte) type.vtkCode());
        }
        return Stream.<Supplier<String>>of(
                        () -> "<Points>\n" + array("Float64", "Points", components(3), bytes(points)) + "</Points>\n",
                        () -> "<Cells>\n" + array("Int32", "connectivity", components(1), content(connectivity)),
                        () -> array("Int32", "offsets", components(1), content(offsets))
                                + array("UInt8", "types", components(1), content(types)) + "</Cells>\n",
                        this::regions)
                .parallel()
                .map(Supplier::get)
                .collect(Collectors.joining());
    }

    private String regions() {
        Map<Integer, String> regions = materialIds(mesh);
        if (regions.isEmpty()) {
            return "";
        }
        int[] ids = new int[mesh.cellCount()];
        Arrays.fill(ids, -1);
        regions.forEach((id, name) -> Arrays.stream(mesh.region(name)).forEach(cell -> ids[cell] = id));
        ByteBuffer data = buffer(4 * cells.length);
        Arrays.stream(cells).forEach(cell -> data.putInt(ids[cell]));
        return "<CellData>\n" + array("Int32", "MaterialIDs", components(1), content(data)) + "</CellData>\n";
    }

    private static String components(int count) {
        return "NumberOfComponents=\"" + count + "\"";
    }

    /** VTK wants the header (block count, block size, last block's size, packed sizes) encoded apart from the blocks. */
    private static String array(String type, String name, String shape, byte[] data) {
        int blocks = (data.length + BLOCK_BYTES - 1) / BLOCK_BYTES;
        ByteBuffer header =
                buffer(8 * (3 + blocks)).putLong(blocks).putLong(BLOCK_BYTES).putLong(data.length % BLOCK_BYTES);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] chunk = new byte[BLOCK_BYTES];
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        for (int start = 0; start < data.length; start += BLOCK_BYTES) {
            deflater.reset();
            deflater.setInput(data, start, Math.min(BLOCK_BYTES, data.length - start));
            deflater.finish();
            while (!deflater.finished()) {
                packed.write(chunk, 0, deflater.deflate(chunk));
            }
            header.putLong(deflater.getBytesWritten());
        }
        deflater.end();
        Base64.Encoder base64 = Base64.getEncoder();
        return "<DataArray type=\"" + type + "\" Name=\"" + escape(name) + "\" " + shape + " format=\"binary\">"
                + base64.encodeToString(content(header)) + base64.encodeToString(packed.toByteArray())
                + "</DataArray>\n";
    }

    private static byte[] bytes(double[] values) {
        ByteBuffer buffer = buffer(8 * values.length);
        buffer.asDoubleBuffer().put(values);
        return content(buffer);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] content(ByteBuffer buffer) {
        byte[] content = new byte[buffer.capacity()];
        buffer.get(0, content);
        return content;
    }

    private static String escape(String text) {
        return text.replaceAll("\\p{Cc}", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
