package org.porolith.materials;

import java.util.Arrays;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.solver.SolveFailure;

/** A solid and an elastic spring that carry the same stress, and whose strains add. */
final class InSeries implements SolidLaw {
    private static final int MAX_ITERATIONS = 50;

    private final SolidLaw solid;
    private final Stiffness both;

    /** From stresses to engineering strains. */
    private final RealMatrix spring = MatrixUtils.createRealMatrix(6, 6);

    private InSeries(SolidLaw solid, Stiffness spring, Stiffness both) {
        this.solid = solid;
        this.both = both;
        for (int j = 0; j < 6; j++) {
            Tensor unit = Tensor.of(MatrixUtils.createRealIdentityMatrix(6).getRow(j), 0);
            this.spring.setColumn(j, MaterialPoint.engineering(spring.strainUnder(unit)));
        }
    }

    static SolidLaw of(SolidLaw solid, Stiffness spring) {
        Stiffness both = Stiffness.fromCompliance(
                stress -> solid.elasticStiffness().strainUnder(stress).plus(1, spring.strainUnder(stress)));
        return solid instanceof Stiffness ? both : new InSeries(solid, spring, both);
    }

    @Override
    public Stiffness elasticStiffness() {
        return both;
    }

    @Override
    public int stateSize() {
        return solid.stateSize();
    }

    @Override
    public void initialise(MaterialPoint point) {
        solid.initialise(point);
    }

    @Override
    public boolean hasSymmetricTangent() {
        return solid.hasSymmetricTangent();
    }

    /** Finds the solid's share of the strain, starting from the elastic one, with the solid's own tangent. */
    @Override
    public void update(MaterialPoint point) {
        RealVector total = MatrixUtils.createRealVector(point.strainIncrement);
        double[] oldStress = point.stress.clone();
        double[] oldState = point.state.clone();
        RealVector elastic =
                MatrixUtils.createRealVector(both.stressAt(MaterialPoint.strainTensor(point.strainIncrement, 0))
                        .toArray());
        RealVector share = total.subtract(spring.operate(elastic));
        double tolerance = 1e-13
                * (total.getNorm()
                        + MatrixUtils.createRealVector(spring.operate(oldStress))
                                .getNorm());
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            System.arraycopy(share.toArray(), 0, point.strainIncrement, 0, 6);
            System.arraycopy(oldStress, 0, point.stress, 0, 6);
            System.arraycopy(oldState, 0, point.state, 0, oldState.length);
            solid.update(point);
            RealVector change =
                    MatrixUtils.createRealVector(point.stress).subtract(MatrixUtils.createRealVector(oldStress));
            RealVector excess = share.add(spring.operate(change)).subtract(total);
            RealMatrix tangent = MatrixUtils.createRealMatrix(6, 6);
            for (int i = 0; i < 36; i++) {
                tangent.setEntry(i / 6, i % 6, point.tangent[i]);
            }
            LUDecomposition slope =
                    new LUDecomposition(MatrixUtils.createRealIdentityMatrix(6).add(spring.multiply(tangent)));
            if (!slope.getSolver().isNonSingular()) {
                break;
            }
            if (excess.getNorm() <= tolerance) {
                RealMatrix combined = tangent.multiply(slope.getSolver().getInverse());
                Arrays.setAll(point.tangent, i -> combined.getEntry(i / 6, i % 6));
                System.arraycopy(total.toArray(), 0, point.strainIncrement, 0, 6);
                return;
            }
            share = share.subtract(slope.getSolver().solve(excess));
        }
        throw new SolveFailure("the strain could not be shared between the rock and its joints");
    }
}
