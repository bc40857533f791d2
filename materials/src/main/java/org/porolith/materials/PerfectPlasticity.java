package org.porolith.materials;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.material.Yielding;

/** An isotropic elastic solid inside a fixed yield surface. Its state is its {@link PlasticStrain}. */
final class PerfectPlasticity implements SolidLaw {
    private final Moduli moduli;
    private final Stiffness elastic;
    private final YieldSurface surface;
    private final boolean associated;
    private final boolean isotropic;
    /** The stress under a unit of each strain. */
    private final List<Tensor> columns;

    PerfectPlasticity(Moduli moduli, YieldSurface surface, boolean associated, boolean isotropic) {
        this.moduli = moduli;
        this.surface = surface;
        this.associated = associated;
        this.isotropic = isotropic;
        elastic = moduli.stiffness();
        columns = IntStream.range(0, 6)
                .mapToObj(j -> Tensor.of(elastic.toArray(), 6 * j))
                .toList();
    }

    @Override
    public void update(MaterialPoint point) {
        elastic.update(point);
        Tensor trial = Tensor.of(point.stress, 0);
        Optional<YieldSurface.Return> found = surface.returnOf(trial);
        if (found.isEmpty()) {
            return;
        }
        Tensor stress = found.get().stress();
        System.arraycopy(stress.toArray(), 0, point.stress, 0, 6);
        PlasticStrain.add(MaterialPoint.engineering(moduli.strainUnder(trial.plus(-1, stress))), 0, point.state, 0);
        for (int j = 0; j < 6; j++) {
            double[] column = found.get().slope().apply(columns.get(j)).toArray();
            for (int i = 0; i < 6; i++) {
                point.tangent[6 * i + j] = column[i];
            }
        }
    }

    @Override
    public Stiffness elasticStiffness() {
        return elastic;
    }

    @Override
    public int stateSize() {
        return PlasticStrain.SIZE;
    }

    @Override
    public boolean hasSymmetricTangent() {
        return associated;
    }

    @Override
    public boolean isIsotropic() {
        return isotropic;
    }

    @Override
    public boolean yields() {
        return true;
    }

    @Override
    public Yielding yielding(double[] state) {
        return PlasticStrain.withoutDamage(state);
    }
}
