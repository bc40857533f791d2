package org.porolith.meshes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.InflaterInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** CI also reads a run's files with VTK's own reader. */
class VtuWriterTest {
    @Test
    void arraysComeBackExactly() throws Exception {
        Mesh mesh = Meshes.rectangle(1, 1).cells(30, 30).of(CellType.QUAD9);
        double[] values = new SplittableRandom(1).doubles(6L * mesh.nodeCount()).toArray();
        String name = "a <b> & \"c\"";
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        new VtuWriter(mesh).write(file, 2.5, List.of(new VtuWriter.NodeArray(name, 6, values)));
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(file.toByteArray()));
        assertEquals(name, XPathFactory.newInstance().newXPath().evaluate("//PointData/DataArray/@Name", xml));
        double[] read = new double[values.length];
        decode(xml, "//PointData/DataArray").asDoubleBuffer().get(read);
        assertArrayEquals(values, read);
        assertEquals(28, decode(xml, "//DataArray[@Name='types']").get(899));
        assertEquals(2.5, decode(xml, "//FieldData/DataArray").getDouble());
    }

    private static ByteBuffer decode(Document xml, String path) throws Exception {
        String text = XPathFactory.newInstance().newXPath().evaluate(path, xml);
        int blocks =
                (int) little(Base64.getDecoder().decode(text.substring(0, 12))).getLong();
        int headerLength = (8 * (3 + blocks) + 2) / 3 * 4;
        ByteBuffer header = little(Base64.getDecoder().decode(text.substring(0, headerLength)));
        byte[] packed = Base64.getDecoder().decode(text.substring(headerLength));
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int block = 0, at = 0; block < blocks; block++) {
            int length = (int) header.getLong(24 + 8 * block);
            new InflaterInputStream(new ByteArrayInputStream(packed, at, length)).transferTo(data);
            at += length;
        }
        assertEquals((blocks - 1) * header.getLong(8) + header.getLong(16), data.size());
        return little(data.toByteArray());
    }

    private static ByteBuffer little(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
