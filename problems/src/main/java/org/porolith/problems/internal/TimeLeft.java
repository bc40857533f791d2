package org.porolith.problems.internal;

/** Guesses how long a run will still take, from its pace of late. */
public final class TimeLeft {
    /** Seconds before the first guess. The pace is that of about the last third of the run. */
    private static final double SILENCE = 2;

    private final long start = System.nanoTime();
    private double olderAt;
    private double olderShare = Double.NaN;
    private double newerAt;
    private double newerShare;

    /** Starts the clock. */
    public TimeLeft() {}

    /** Words to follow those on where the run is; none while it cannot tell. */
    public String after(double share) {
        double now = (System.nanoTime() - start) / 1e9;
        if (Double.isNaN(olderShare)) {
            olderShare = newerShare = share;
        }
        if (now > 1.3 * newerAt + SILENCE / 2) {
            olderAt = newerAt;
            olderShare = newerShare;
            newerAt = now;
            newerShare = share;
        }
        double left = (1 - share) * (now - olderAt) / (share - olderShare);
        return now > SILENCE && left >= 1 && left < 1e7
                ? ", about "
                        + (left < 100
                                ? Math.round(left) + " s"
                                : left < 6000 ? Math.round(left / 60) + " min" : Math.round(left / 3600) + " h")
                        + " left"
                : "";
    }
}
