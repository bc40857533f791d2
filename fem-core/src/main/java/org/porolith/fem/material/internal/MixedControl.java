package org.porolith.fem.material.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.meshes.internal.Mapping;

/**
 * Advances a point whose strain is not known, but tied to its stress by six linear conditions on the increments,
 * V Δε + W Δσ = c. It keeps nothing, so threads may share it.
 */
public final class MixedControl {
    private final SolidLaw law;
    /** The inverse of V + W C, for the elastic stiffness C, and its products with V and W; row by row. */
    private final double[] inverse;

    private final double[] onStrain;
    private final double[] onStress;

    private MixedControl(SolidLaw law, RealMatrix v, RealMatrix w) {
        this.law = law;
        RealMatrix elastic = v.add(w.multiply(matrix(law.elasticStiffness().toArray())));
        RealMatrix scaling = new LUDecomposition(elastic, 0).getSolver().getInverse();
        inverse = entries(scaling);
        onStrain = entries(scaling.multiply(v));
        onStress = entries(scaling.multiply(w));
    }

    /** Here c has the increments of stress in the listed components, and those of strain in the others. */
    public static MixedControl ofStresses(SolidLaw law, int... components) {
        RealMatrix w = MatrixUtils.createRealMatrix(6, 6);
        Arrays.stream(components).forEach(i -> w.setEntry(i, i, 1));
        return new MixedControl(law, MatrixUtils.createRealIdentityMatrix(6).subtract(w), w);
    }

    /** Here c is the increment of strain of the law and of a multiple of a spring, which carries the same stress. */
    public static MixedControl inSeries(SolidLaw law, double multiple, Stiffness spring) {
        return new MixedControl(
                law,
                MatrixUtils.createRealIdentityMatrix(6),
                MatrixUtils.inverse(matrix(spring.toArray()), 0).scalarMultiply(multiple));
    }

    /** Sets the point's strain increment to what an elastic solid would take. */
    public void guess(MaterialPoint point, double[] c) {
        Root.multiply(inverse, c, point.strainIncrement);
    }

    /**
     * Updates the point, starting from the guess in its strain increment, which becomes the true one.
     *
     * @throws SolveFailure if there is none; the point's stress and state are then as they were
     */
    public void update(MaterialPoint point, double[] c) {
        double[] oldStress = point.stress.clone();
        double[] oldState = point.state.clone();
        double[] elastic = new double[6];
        double[] change = new double[6];
        double[] product = new double[6];
        Root.multiply(inverse, c, elastic);
        double size = Mapping.length(elastic)
                + Mapping.length(oldStress) / law.elasticStiffness().constrainedModulus();
        Runnable restore = () -> {
            System.arraycopy(oldStress, 0, point.stress, 0, 6);
            System.arraycopy(oldState, 0, point.state, 0, oldState.length);
        };
        Root.Equations equations = (strain, residuals) -> {
            restore.run();
            System.arraycopy(strain, 0, point.strainIncrement, 0, 6);
            law.update(point);
            Arrays.setAll(change, i -> point.stress[i] - oldStress[i]);
            Root.multiply(onStress, change, product);
            Root.multiply(onStrain, strain, residuals);
            Arrays.setAll(residuals, i -> residuals[i] + product[i] - elastic[i]);
            return size;
        };
        boolean found = false;
        try {
            double[] strain = point.strainIncrement.clone();
            found = law.hasTangent()
                    ? Root.byNewton(equations, () -> slope(point), strain)
                    : Root.byBroyden(equations, strain);
        } finally {
            if (!found) {
                restore.run();
            }
        }
        if (!found) {
            throw new SolveFailure("no strain of the solid gives the stress that it must carry");
        }
    }

    /** Turns an updated point's tangent into the derivative of its stress by c. */
    public void condense(MaterialPoint point) {
        RealMatrix perCondition = Root.solverOf(slope(point)).solve(matrix(inverse));
        System.arraycopy(entries(matrix(point.tangent).multiply(perCondition)), 0, point.tangent, 0, 36);
    }

    private RealMatrix slope(MaterialPoint point) {
        return matrix(onStrain).add(matrix(onStress).multiply(matrix(point.tangent)));
    }

    private static RealMatrix matrix(double[] entries) {
        double[][] rows = new double[6][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(entries, 6 * i, 6 * i + 6));
        return new Array2DRowRealMatrix(rows, false);
    }

    private static double[] entries(RealMatrix matrix) {
        double[] entries = new double[36];
        Arrays.setAll(entries, i -> matrix.getEntry(i / 6, i % 6));
        return entries;
    }
}
