package org.porolith.fracture;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.History;
import org.porolith.fracture.fdem.Fdem;
import org.porolith.fracture.fdem.FdemModel;
import org.porolith.fracture.fdem.Load;
import org.porolith.fracture.fdem.Motion;
import org.porolith.fracture.fdem.Rock;
import org.porolith.materials.CohesiveJoint;
import org.porolith.materials.Elastic;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;

/** Steps a jointed cube that is squeezed, in two sizes, on one thread and on two. */
public final class FdemRate {
    private static final int ROUNDS = 7;
    private static final long ROUND = 700_000_000;

    private FdemRate() {}

    /** The last run's helper thread holds on to it for a moment. */
    private static long heap() {
        LockSupport.parkNanos(200_000_000);
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** Returns the median of the tetrahedron-steps in a second. */
    private static double rate(int side, int threads) {
        long before = heap();
        Mesh mesh = Meshes.box(1, 1, 1).cells(side, side, side).of(CellType.TET4);
        Rock rock = Rock.of(2500, new Elastic(2e10, 0.2)).withJoints(new CohesiveJoint(5e6, 3e7, 0.6, 10, 100, 100));
        Fdem fdem = new Fdem(
                new FdemModel(mesh, Motion.DYNAMIC)
                        .material(Mesh.ALL, rock)
                        .boundary("z_min", new Load.Displacement(Axis.Z, History.constant(0)))
                        .boundary("z_max", new Load.Pressure(History.constant(1e6))),
                threads);
        double bytes = (double) (heap() - before) / mesh.cellCount();
        ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] rates = new double[ROUNDS];
        double allocated = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long steps = fdem.steps();
            long used = bean.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            while (System.nanoTime() - start < ROUND) {
                fdem.advanceTowards(1);
            }
            rates[round] =
                    1e9 * (double) (fdem.steps() - steps) * mesh.cellCount() / (double) (System.nanoTime() - start);
            allocated = (double) (bean.getCurrentThreadAllocatedBytes() - used) / (double) (fdem.steps() - steps);
        }
        Arrays.sort(rates);
        System.out.printf(
                Locale.ROOT,
                "| %,d | %d | %.1f | %.0f | %.0f |%n",
                mesh.cellCount(),
                threads,
                rates[ROUNDS / 2] / 1e6,
                bytes,
                allocated);
        return rates[ROUNDS / 2];
    }

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        System.out.println(
                "| tetrahedra | threads | million tetrahedron-steps a second | bytes for each | bytes allocated in a step |\n|---|---|---|---|---|");
        double smallAlone = rate(15, 1);
        double small = rate(15, 2);
        double largeAlone = rate(32, 1);
        double large = rate(32, 2);
        System.out.printf(
                Locale.ROOT,
                "%nTwo threads over one: %.2f and %.2f. Time for a tetrahedron, large over small: %.2f.%n",
                small / smallAlone,
                large / largeAlone,
                small / large);
    }
}
