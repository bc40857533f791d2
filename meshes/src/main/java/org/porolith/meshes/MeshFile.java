package org.porolith.meshes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** Opens a mesh file, and tells its format from its content. */
final class MeshFile {
    private static final long MAX_BYTES = 2_000_000_000L;
    /** How far into a file its format must show. */
    private static final int HEAD = 1 << 16;

    private static final String FORMATS = "Gmsh 2.2 or 4.1 (.msh), VTU or Abaqus (.inp)";

    private MeshFile() {}

    static Mesh read(Path file, double metresPerUnit) {
        if (!(metresPerUnit > 0)) {
            throw new IllegalArgumentException("a unit of length must be positive");
        }
        String name = file.toString();
        Cursor in = new Cursor(name, inUtf8(bytes(file)));
        String head = new String(in.bytes, 0, Math.min(HEAD, in.bytes.length), StandardCharsets.ISO_8859_1);
        Draft draft = new Draft();
        try {
            if (head.contains("$MeshFormat")) {
                GmshReader.read(in, draft);
            } else if (head.contains("<VTKFile")) {
                new VtuReader(in, draft).read();
            } else if (Pattern.compile("(?im)^[ \t]*\\*[ \t]*[a-z*]")
                            .matcher(head)
                            .find()
                    && !isGeometry(name)) {
                new AbaqusReader(in, draft).read();
            } else {
                throw new MeshException(name, 0, unknown(name, head));
            }
            return draft.toMesh(metresPerUnit);
        } catch (IllegalArgumentException e) {
            throw new MeshException(name, 0, String.valueOf(e.getMessage()));
        }
    }

    private static String unknown(String name, String head) {
        if (head.isBlank()) {
            return "the file is empty; save the mesh again";
        }
        if (head.startsWith("\u001f\u008b") || head.startsWith("PK")) {
            return "this is a compressed archive; unpack it first";
        }
        if (head.startsWith("version https://git-lfs")) {
            return "this is only a Git LFS pointer; fetch the file with 'git lfs pull'";
        }
        if (isGeometry(name)) {
            return "this is Gmsh's geometry, not a mesh; make one with 'gmsh -2 -order 2' or 'gmsh -3 -order 2'";
        }
        return (head.startsWith("# vtk") ? "this is VTK's legacy format" : "the format is not known")
                + "; save the mesh as " + FORMATS;
    }

    /** Its comments can look like the keywords of Abaqus. */
    private static boolean isGeometry(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".geo");
    }

    private static byte[] bytes(Path file) {
        String name = file.toString();
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new MeshException(name, 0, "this is a folder or a device; name a file");
            }
            if (Files.size(file) > MAX_BYTES) {
                throw new MeshException(name, 0, "the file is larger than the limit of 2 GB; save it as binary");
            }
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new MeshException(name, 0, "there is no such file; check the name and the folder");
        } catch (AccessDeniedException e) {
            throw new MeshException(name, 0, "you have no permission to read this file");
        } catch (IOException e) {
            throw new MeshException(name, 0, "the file cannot be read: " + e.getMessage());
        }
    }

    /** Text that an editor saved in a wide encoding, or with a byte-order mark. Every format starts with ASCII. */
    private static byte[] inUtf8(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        String wide = start.matches("fffe0000|..000000")
                ? "UTF-32LE"
                : start.startsWith("0000")
                        ? "UTF-32BE"
                        : start.matches("fffe.*|..00..00")
                                ? "UTF-16LE"
                                : start.matches("feff.*|00.*") ? "UTF-16BE" : "";
        if (!wide.isEmpty()) {
            return new String(bytes, Charset.forName(wide))
                    .replace("\uFEFF", "")
                    .getBytes(UTF_8);
        }
        return start.startsWith("efbbbf") ? inUtf8(Arrays.copyOfRange(bytes, 3, bytes.length)) : bytes;
    }
}
