package org.porolith.fem.internal;

import java.util.Arrays;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Period;
import org.porolith.meshes.Mesh;

/** A hash of what a saved state depends on: the mesh, the materials, the initial state and the stages' cells. */
public final class Fingerprint {
    private long hash = 1;

    private Fingerprint() {}

    /** The hash of a model. Round-off in the model's numbers, as between two machines, hardly ever changes it. */
    public static long of(Model model) {
        Fingerprint print = new Fingerprint();
        Mesh mesh = model.mesh();
        print.add(model.geometry().name());
        print.addRounded(model.gravity());
        print.addRounded(model.initialStress().toArray());
        model.geostatic()
                .ifPresent(ground ->
                        print.addRounded(ground.groundLevel(), ground.waterLevel(), ground.lateralStressRatio()));
        model.fields().forEach(field -> print.addRounded(model.initialValue(field)));
        model.media().forEach(print::addMedium);
        double[] origin = mesh.position(0);
        double size = mesh.size();
        print.addRounded(origin);
        for (int i = 0; i < 3 * mesh.nodeCount(); i++) {
            print.addRounded(mesh.coordinate(i / 3, i % 3) - origin[i % 3] + size * 1e-3);
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            print.add(model.media().indexOf(model.medium(cell)));
            Arrays.stream(mesh.nodes(cell)).forEach(print::add);
            for (Period period : model.periods()) {
                print.add(period.holds(cell) ? 1 : 0);
            }
        }
        model.periods().forEach(period -> print.addRounded(period.end()));
        return print.hash;
    }

    private void addMedium(Medium medium) {
        add(medium.isRigid() ? -1 : medium.solid().stateSize());
        addRounded(medium.density(), medium.fluidDensity(), medium.fluidSpecificHeat(), medium.heldPressure());
        addRounded(medium.solid()
                .elasticStiffness()
                .stressAt(new Tensor(1, 2, 3, 4, 5, 6))
                .toArray());
        for (int f = 0; f < medium.fields().size(); f++) {
            add(medium.fields().get(f).name());
            addRounded(medium.coupling(f).toArray());
            addRounded(medium.conductance(f).toArray());
            for (int g = 0; g <= f; g++) {
                addRounded(medium.storage(f, g), medium.exchange(f, g));
            }
        }
    }

    /** To seven digits. */
    private void addRounded(double... values) {
        for (double value : values) {
            long rounded = (Double.doubleToLongBits(value + 0.0) + (1L << 27)) >> 28;
            add(Long.hashCode(rounded));
        }
    }

    private void add(String text) {
        add(text.hashCode());
    }

    private void add(int value) {
        hash = 0x9E3779B97F4A7C15L * (hash ^ (hash >>> 29)) + value;
    }
}
