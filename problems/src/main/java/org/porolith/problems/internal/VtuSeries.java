package org.porolith.problems.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.meshes.VtuWriter;
import org.porolith.meshes.VtuWriter.NodeArray;
import org.porolith.report.ResultFolder;

/** Files for ParaView and their index, in a folder of results. */
public final class VtuSeries {
    /** The usual series. */
    public static final String FIELDS = "fields";

    /** That of cracks. */
    public static final String CRACKS = "cracks";

    private final ResultFolder results;
    private final String name;
    private final Map<Double, String> files = new TreeMap<>();

    /** It already has a file for each of some times in s. */
    public VtuSeries(ResultFolder results, String name, List<Double> written) {
        this.results = results;
        this.name = name;
        written.forEach(time -> files.put(time, frame(name, files.size())));
        results.write(name + ".pvd", VtuWriter.collection(files));
    }

    private static String frame(String name, int index) {
        return String.format(Locale.ROOT, "%s/%04d.vtu", name, index + 1);
    }

    static Stream<String> frames(String name, int outputs) {
        return IntStream.range(0, outputs).mapToObj(index -> frame(name, index));
    }

    /** All the files of some series, after some others. */
    public static List<String> files(List<String> series, int outputs, String... others) {
        return Stream.concat(
                        Stream.of(others),
                        series.stream().flatMap(name -> Stream.concat(Stream.of(name + ".pvd"), frames(name, outputs))))
                .toList();
    }

    /** How many files it has. */
    public int size() {
        return files.size();
    }

    /** Whether it has a file for a time in s. */
    public boolean has(double time) {
        return files.containsKey(time);
    }

    /** Writes the next file, for a time in s. A study does not ask for the arrays. */
    public void add(double time, VtuWriter cells, Supplier<List<NodeArray>> arrays) {
        String file = frame(name, files.size());
        results.write(file, out -> cells.write(out, time, arrays.get()));
        files.put(time, file);
        results.write(name + ".pvd", VtuWriter.collection(files));
    }
}
