package org.porolith.meshes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.Deflater;

/** Writes a mesh and values at its nodes as a VTK unstructured grid: binary, compressed with zlib, in valid XML. */
public final class VtuWriter {
    private static final int BLOCK_BYTES = 1 << 16;

    private final Mesh mesh;
    private final String geometry;

    /** Encodes the mesh once, for any number of files. */
    public VtuWriter(Mesh mesh) {
        this.mesh = mesh;
        this.geometry = geometry(mesh);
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
                .append("</FieldData>\n<Piece NumberOfPoints=\"" + mesh.nodeCount() + "\" NumberOfCells=\""
                        + mesh.cellCount() + "\">\n")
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
                .map(array -> array("Float64", array.name, components(array.components), bytes(array.values))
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

    private static String geometry(Mesh mesh) {
        double[] points = new double[3 * mesh.nodeCount()];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            points[3 * node] = mesh.coordinate(node, 0);
            points[3 * node + 1] = mesh.coordinate(node, 1);
        }
        int cells = mesh.cellCount();
        ByteBuffer connectivity = buffer(4
                * IntStream.range(0, cells).map(cell -> mesh.type(cell).nodes()).sum());
        ByteBuffer offsets = buffer(4 * cells);
        ByteBuffer types = buffer(cells);
        for (int cell = 0; cell < cells; cell++) {
            for (int a = 0; a < mesh.type(cell).nodes(); a++) {
                connectivity.putInt(mesh.node(cell, a));
            }
            offsets.putInt(connectivity.position() / 4);
            types.put((byte) mesh.type(cell).vtkCode());
        }
        return "<Points>\n" + array("Float64", "Points", components(3), bytes(points)) + "</Points>\n<Cells>\n"
                + array("Int32", "connectivity", components(1), content(connectivity))
                + array("Int32", "offsets", components(1), content(offsets))
                + array("UInt8", "types", components(1), content(types)) + "</Cells>\n";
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
