package org.porolith.meshes;

/** A mesh file that cannot be used. */
public final class MeshException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final String reason;

    MeshException(String file, int line, String reason) {
        super(file + (line > 0 ? ":" + line : "") + ": " + reason);
        this.file = file;
        this.line = line;
        this.reason = reason;
    }

    /** The file's name. */
    public String file() {
        return file;
    }

    /** The line, counted from 1; 0 if there is none. */
    public int line() {
        return line;
    }

    /** What is wrong, and what to do. */
    public String reason() {
        return reason;
    }
}
