/**
 * {@code problem: model}: any coupled problem on any mesh. The records mirror the case file, {@code Setup} turns them into
 * a {@link org.porolith.fem.model.Model}, and {@code ModelRun} observes its simulation.
 */
package org.porolith.problems.model;
