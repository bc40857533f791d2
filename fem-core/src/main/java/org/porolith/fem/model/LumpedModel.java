package org.porolith.fem.model;

/**
 * Nonlinear balances on cells with lumped storage, for a driver whose physics no {@code Medium} describes:
 *
 * <pre>
 * d content(x)/dt + drain(t, x) = 0
 * </pre>
 *
 * <p>The unknowns x must be scaled to change by about 1. The model solves its own linear equations, since it knows their
 * pattern. The kernel steps it, and conserves the content to the tolerance of Newton's method.
 */
public interface LumpedModel {
    /** Sets what each cell holds in a state. */
    void content(double[] x, double[] content);

    /** Sets the rate at which content leaves each cell, at a time in s. It follows {@link #content} of the same state. */
    void drain(double time, double[] x, double[] drain);

    /** Overwrites b with the y that meets (d content/dx + τ d drain/dx) y = b, in the state of the last {@link #drain}. */
    void solve(double tau, double[] b);

    /** May improve the first guess at the state at a time in s, which is the state before. */
    default void predict(double time, double[] x) {}

    /** Hears of each step that is accepted, to keep a history or to move what the flow carries. It must not change x. */
    default void stepped(double time, double[] x) {}
}
