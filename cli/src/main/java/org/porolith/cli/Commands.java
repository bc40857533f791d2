package org.porolith.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.porolith.input.InputException;
import org.porolith.input.Manual;
import org.porolith.problems.Job;
import org.porolith.problems.Plan;
import org.porolith.problems.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The commands. Results go to standard output; progress, warnings and errors to standard error. */
@Command(
        name = "porolith",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        description = "Finite elements for geomechanics.",
        footer = "%nExit status: 0 done, 2 bad input, 3 the solve failed, 1 anything else.")
final class Commands {
    private static final int MAX_THREADS = 1024;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Porolith " + Job.version()};
        }
    }

    /** The arguments that name a case. */
    static final class CaseArguments {
        @Parameters(paramLabel = "CASE.yaml", description = "The case file.")
        Path file = Path.of("");

        @Option(
                names = "--set",
                paramLabel = "key.path=VALUE",
                description = "Changes one value of the case; the value null removes the key.")
        List<String> settings = new ArrayList<>();

        @Mixin
        Plugins plugins = new Plugins();
    }

    Commands(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    @Command(name = "run", description = "Runs a case and writes its results.")
    int run(
            @Mixin CaseArguments arguments,
            @Option(
                            names = "--out",
                            paramLabel = "DIR",
                            description = "The folder for the results; results/<case name> by default.")
                    Optional<Path> folder,
            @Option(names = "--threads", paramLabel = "N", description = "Threads to use; all cores by default.")
                    Optional<Integer> threads,
            @Option(names = "--quiet", description = "Prints only warnings and errors.") boolean quiet) {
        int count = threads.orElse(Runtime.getRuntime().availableProcessors());
        if (count < 1 || count > MAX_THREADS) {
            throw InputException.of("--threads", "give a number from 1 to " + MAX_THREADS);
        }
        // All parallel work is on the common pool, which the calling thread joins. It reads this when it is first used.
        System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", Integer.toString(count - 1));
        if (folder.filter(given -> given.toString().isEmpty()).isPresent()) {
            throw InputException.of("--out", "the name is empty; write . for the current folder");
        }
        Job job = read(arguments);
        Path results = folder.orElseGet(() -> defaultFolder(arguments.file));
        Job.Result result;
        try (ProgressDisplay progress =
                new ProgressDisplay(quiet ? new PrintWriter(Writer.nullWriter()) : err, terminal)) {
            result = job.run(results, count, progress);
        }
        if (!quiet) {
            result.answer().forEach(out::println);
            out.println(result.work());
            out.println("Report: " + results.resolve("report.html"));
        }
        result.failure()
                .ifPresent(reason -> err.println(
                        "error: the solve failed " + reason + ". Any output times before that are in " + results));
        return result.failure().isPresent() ? Main.SOLVE_FAILED : Main.DONE;
    }

    @Command(name = "check", description = "Reads a case and prints what follows from it. Solves nothing.")
    int check(@Mixin CaseArguments arguments) {
        List<Plan.Fact> facts = read(arguments).facts();
        out.println("The case is valid.");
        facts.forEach(fact -> out.println("  " + fact.name() + ": " + fact.value()));
        return Main.DONE;
    }

    @Command(name = "new", description = "Prints a commented case to start from.")
    int sample(
            @Parameters(paramLabel = "PROBLEM", description = "The driver, such as borehole.") String problem,
            @Mixin Plugins plugins) {
        out.print(Job.sample(problem, plugins.catalog()));
        return Main.DONE;
    }

    @Command(name = "keys", description = "Prints the reference of every key, as Markdown.")
    int keys(@Mixin Plugins plugins) {
        out.println("# Keys\n");
        out.println(
                "`./porolith keys` prints this page from the declarations that read the case files. A key takes any unit of");
        out.println("the dimension shown. Under an optional key, \"required\" holds only when that key is given.");
        out.print(Manual.keyTables(Problem.class, plugins.catalog()));
        return Main.DONE;
    }

    private Job read(CaseArguments arguments) {
        Job job = Job.read(arguments.file, arguments.settings, arguments.plugins.catalog());
        job.warnings().forEach(warning -> err.println("warning: " + warning));
        err.flush();
        return job;
    }

    private static Path defaultFolder(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "");
        return Path.of("results", stem.matches("\\.*") ? name : stem);
    }
}
