package org.porolith.fem.internal;

import org.porolith.fem.internal.sparse.Vectors;
import org.porolith.fem.internal.sparse.Workers;

/** Newton's method with a line search, for any equations that can say how to correct a state. */
final class Newton {
    static final int MAX_ITERATIONS = 25;
    private static final int MAX_HALVINGS = 4;

    /** Equations, as they were last evaluated. */
    interface Equations {
        /** Finds the residuals in a state, and their slopes. */
        void evaluate(double[] x);

        /** Sets the correction, and returns the share of it to subtract: 0 if the state is close enough as it is. */
        double findCorrection(double[] x, int iteration);

        /** Whether that correction is to be halved until the merit falls, or a few times. */
        boolean searches(int iteration);

        /** A size of the residuals. */
        double merit();

        /** It throws if it is time to give up. */
        boolean hasConverged(double[] x, int iteration);
    }

    private Newton() {}

    /** Turns a guess, at which the equations have been evaluated, into their solution. They set the correction. */
    static void iterate(Equations equations, Workers workers, double[] correction, double[] x) {
        for (int iteration = 0; iteration == 0 || !equations.hasConverged(x, iteration); iteration++) {
            double share = equations.findCorrection(x, iteration);
            if (share == 0) {
                return;
            }
            boolean searching = equations.searches(iteration);
            double before = searching ? equations.merit() : 0;
            Vectors.add(workers, -share, correction, x);
            equations.evaluate(x);
            for (int halved = 1; searching && halved <= MAX_HALVINGS && !(equations.merit() < before); halved++) {
                Vectors.add(workers, Math.scalb(share, -halved), correction, x);
                equations.evaluate(x);
            }
        }
    }
}
