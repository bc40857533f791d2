package org.porolith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ServiceConfigurationError;
import org.porolith.input.InputException;
import picocli.CommandLine;

/** The entry point: turns each kind of fault into a message and an exit status. */
public final class Main {
    static final int DONE = 0;
    static final int OTHER_FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int SOLVE_FAILED = 3;

    private static final int MAX_ERRORS_SHOWN = 100;

    private Main() {}

    /** Runs a command and exits. */
    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8));
        // Java cannot tell whether standard error is a terminal, so the launcher says.
        System.exit(execute(out, err, Boolean.getBoolean("porolith.terminal"), arguments));
    }

    static int execute(PrintWriter out, PrintWriter err, boolean terminal, String... arguments) {
        try {
            return new CommandLine(new Commands(out, err, terminal))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err))
                    .execute(arguments);
        } catch (OutOfMemoryError | LinkageError | ServiceConfigurationError fault) {
            return report(fault, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int report(Throwable fault, PrintWriter err) {
        if (fault instanceof CommandLine.ExecutionException && fault.getCause() != null) {
            return report(fault.getCause(), err);
        }
        if (fault instanceof InputException input) {
            int count = input.errors().size();
            input.errors().stream().limit(MAX_ERRORS_SHOWN).forEach(error -> err.println("error: " + error));
            if (count > 1) {
                err.println(count + " errors"
                        + (count > MAX_ERRORS_SHOWN
                                ? ", of which the first " + MAX_ERRORS_SHOWN + " are shown."
                                : "."));
            }
            return BAD_INPUT;
        }
        if (fault instanceof OutOfMemoryError) {
            err.println(
                    "error: out of memory; use a coarser mesh, or allow more, as with POROLITH_JAVA_OPTIONS=-Xmx8g");
        } else if (fault instanceof UncheckedIOException) {
            err.println("error: " + fault.getMessage());
        } else {
            err.println(
                    "error: a fault in Porolith or in a plug-in: " + fault + " (set POROLITH_TRACE=1 to see where)");
        }
        if (System.getenv("POROLITH_TRACE") != null) {
            fault.printStackTrace(err);
        }
        return OTHER_FAULT;
    }
}
