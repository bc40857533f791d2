package org.porolith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a few small cases in one process, so that the launcher can list the classes that runs need. */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes the folder of examples, and one for the results. */
    public static void main(String[] arguments) {
        String footing = "footing.yaml --set mesh.box.cells=[4,4,4]";
        for (String run : List.of(
                "borehole.yaml --set mesh.cells_around=8 --set mesh.growth=1.5",
                "tunnel.yaml",
                "pulse-decay.yaml",
                footing + " --set solver=direct",
                footing + " --set solver=iterative")) {
            List<String> words = new ArrayList<>(List.of(run.split(" ", -1)));
            words.set(0, Path.of(arguments[0], words.get(0)).toString());
            words.addAll(0, List.of("run", "--out", arguments[1]));
            PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8));
            Main.execute(out, out, false, words.toArray(String[]::new));
        }
    }
}
