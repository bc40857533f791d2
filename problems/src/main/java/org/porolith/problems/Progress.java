package org.porolith.problems;

/** Hears how far a run has come. */
@FunctionalInterface
public interface Progress {
    /** Takes the share that is done, from 0 to 1, and a few words on where the run is. */
    void report(double share, String where);
}
